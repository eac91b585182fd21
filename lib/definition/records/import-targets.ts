import { type BoundInput, boundInputs, distinctOutputs } from '@/lib/definition/bindings';
import { type Design, findName } from '@/lib/definition/design';
import { gridColumnsOf } from '@/lib/definition/grid-columns';
import type { ValueType } from '@/lib/definition/names';
import { type Assignable, assignables } from '@/lib/definition/schema/button';
import { isLocked } from './carry-inputs';
import { type DataField, type DataLayout, type DataTable, singleFields } from './data-layout';
import { exportedFields, systemHeadings } from './export-tables';

/** What a column of a file can fill. */
export interface Target {
  key: string;
  title: string;
  type: ValueType;
  /** The headings that mean it, in three ranks: as exported, its name, its label. */
  headings: string[][];
  input?: BoundInput;
  part?: Assignable;
  /** In a grid: the column. */
  position?: number;
  isChoice?: boolean;
}

/** Letter case, spacing and punctuation make no difference. */
const headingKey = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%#]+/gu, '');

export const isHeading = (heading: string, wanted: string): boolean =>
  headingKey(heading) === headingKey(wanted);

/** A CSV file has the single fields side by side, and a workbook has them on their tables' sheets. */
function asExported(layout: DataLayout): DataField[] {
  return [
    singleFields(layout),
    ...layout.tables.filter(({ kind }) => kind === 'oneToOne').map(({ fields }) => fields),
  ].flatMap(exportedFields);
}

export function recordTargets(design: Design, layout: DataLayout): Target[] {
  const fields = asExported(layout).filter(({ isRetired }) => !isRetired);
  const inputs = boundInputs(design).flatMap((input): Target[] => {
    const { control, name, type } = input;
    if (type === 'table' || control.kind === 'file' || isLocked(input)) return [];
    const titles = fields.filter((field) => field.name === name.name).map(({ title }) => title);
    const headings = [titles, [name.name], [control.label, name.label]];
    return [
      {
        key: `input.${name.name}`,
        title: control.label || name.name,
        type,
        headings,
        input,
        isChoice: 'options' in control,
      },
    ];
  });
  const parts = assignables.map(
    (part): Target => ({
      key: part,
      title: `The record's ${part}`,
      type: 'text',
      headings: [[systemHeadings[part]]],
      part,
    }),
  );
  return [...inputs, ...parts];
}

/** The headings of what an export holds and an import works out anew. */
export function computedHeadings(design: Design, layout: DataLayout): string[] {
  const isInput = (key: string | undefined): boolean =>
    boundInputs(design).some(({ name }) => name.name === key);
  return [
    ...Object.values(systemHeadings),
    ...asExported(layout).flatMap(({ title, name, isRetired }) => (isRetired || isInput(name) ? [] : title)),
    ...distinctOutputs(design).flatMap(({ name, label }) => [name.name, label]),
  ];
}

/** The target that a heading means. One that fits two alike means neither. */
export function targetOf(heading: string, targets: Target[]): Target | undefined {
  const ranks = [0, 1, 2].map((rank) =>
    targets.filter(
      ({ headings }) =>
        headingKey(heading) !== '' && headings[rank]?.some((known) => isHeading(heading, known)),
    ),
  );
  const best = ranks.find((found) => found.length > 0);
  return best?.length === 1 ? best[0] : undefined;
}

export interface GridTarget {
  input: BoundInput;
  /** The row of the range that sequence id 1 stands for. */
  top: number;
  columns: Target[];
}

/** The input grid that a table's rows fill, if they come from one. */
export function gridTarget(design: Design, table: DataTable): GridTarget | undefined {
  const input = boundInputs(design).find(({ name }) => name === findName(design, table.name ?? ''));
  if (input?.control.kind !== 'inputGrid' || isLocked(input)) return undefined;
  const stored = design.definition.tables.find(({ id }) => id === table.id);
  const rows = stored?.kind === 'oneToMany' ? stored : undefined;
  const ofGrid = gridColumnsOf(design, input.control, input.name);
  const columns = exportedFields(table.fields).flatMap(({ key, id, title, isRetired }): Target[] => {
    const position = rows ? (rows.columns.find((column) => column.id === id)?.position ?? -1) : Number(id);
    const column = ofGrid[position];
    return column && !isRetired
      ? [
          {
            key,
            title,
            type: column.type,
            headings: [[title]],
            position,
            isChoice: Boolean(column.optionsKey),
          },
        ]
      : [];
  });
  return { input, top: Number(rows?.hasHeader ?? input.control.hasHeader), columns };
}
