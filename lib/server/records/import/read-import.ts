import { countOf } from '@/lib/base/count-of';
import { Refusal } from '@/lib/base/errors';
import type { InputValue } from '@/lib/base/values';
import { type BoundInput, boundInputs } from '@/lib/definition/bindings';
import type { Design } from '@/lib/definition/design';
import { isLocked } from '@/lib/definition/records/carry-inputs';
import type { DataLayout } from '@/lib/definition/records/data-layout';
import { systemHeadings } from '@/lib/definition/records/export-tables';
import type { ImportedColumn, ImportSettings } from '@/lib/definition/records/import-report';
import {
  computedHeadings,
  isHeading,
  recordTargets,
  type Target,
  targetOf,
} from '@/lib/definition/records/import-targets';
import { config } from '@/lib/server/platform/config';
import { looksLikeTotal } from '@/lib/server/platform/csv/find-header';
import type { Assignment } from '@/lib/server/records/assignment/resolve-assignment';
import { type FileList, openLists, textOf } from './open-lists';
import { fieldUnder, linkOf, openSideSheet, type SideSheet } from './side-sheets';
import { type TypedRow, typingFor } from './type-fields';

export interface ImportRow extends Pick<TypedRow, 'line' | 'problems' | 'ambiguous'> {
  inputs: Map<BoundInput, InputValue>;
  assignment: Assignment;
}

export interface ImportFile {
  columns: ImportedColumn[];
  targets: Target[];
  rowCount: number;
  /** Complete once the rows have been read. */
  notes: string[];
  rows(): AsyncGenerator<ImportRow>;
}

/** Of two columns that mean the same, the second is left out, and is shown as such. */
function mapColumns(
  { headings }: FileList,
  targets: Target[],
  { mapping }: ImportSettings,
): (Target | undefined)[] {
  const chosen = new Map(Object.entries(mapping));
  const unknown = [...chosen.values()].find(
    (key) => key !== '' && !targets.some((target) => target.key === key),
  );
  if (unknown)
    throw new Refusal('invalid-input', `A column is mapped to "${unknown}", which is no input of this app.`);
  const isFree = ({ key }: Target): boolean =>
    ![...chosen].some(([heading, taken]) => taken === key && headings.includes(heading));
  const mapped = headings.map((heading) =>
    chosen.has(heading)
      ? targets.find(({ key }) => key === chosen.get(heading))
      : [targetOf(heading, targets) ?? []].flat().find(isFree),
  );
  return mapped.map((target, index) => (mapped.indexOf(target) === index ? target : undefined));
}

function missingNote(design: Design, filled: (BoundInput | undefined)[]): string[] {
  const missing = boundInputs(design).filter(
    (input) =>
      !filled.includes(input) &&
      !isLocked(input) &&
      (input.type === 'table' || !input.name.range.hasFormulas),
  );
  const labels = missing.map(({ control, name }) => control.label || name.name);
  return labels.length > 0
    ? [`The file has nothing for these inputs, so they keep the app's own values: ${labels.join(', ')}.`]
    : [];
}

/** Finds the records in a CSV file or a workbook, and types their values for the app's inputs. */
export async function readImport(
  content: Uint8Array,
  design: Design & { workspaceId: string },
  layout: DataLayout,
  settings: ImportSettings,
): Promise<ImportFile> {
  const targets = recordTargets(design, layout);
  const computed = computedHeadings(design, layout);
  const isComputed = (heading: string): boolean => computed.some((known) => isHeading(heading, known));
  const isKnown = (heading: string): boolean =>
    Boolean(targetOf(heading, targets)) || isComputed(heading) || Object.hasOwn(settings.mapping, heading);
  const { lists, notes } = await openLists(design.workspaceId, content, isKnown, settings.encoding);
  const main = lists.find(({ headings }) => headings.some(isKnown)) ?? lists[0];
  if (!main) throw new Error('A file has no list.');

  const mapped = mapColumns(main, targets, settings);
  const { rowCount, typeRow } = await typingFor(main, mapped, settings, design.facts.date1904);
  const limit = config().limits.importRows;
  if (rowCount > limit)
    throw new Refusal(
      'limit-exceeded',
      `The file has ${rowCount} rows, and the limit for one import is ${limit}. Split it.`,
    );
  const sides: SideSheet[] = [];
  for (const list of lists.filter((other) => other !== main)) {
    const side = await openSideSheet(list, { design, layout, targets }, settings);
    if (side) sides.push(side);
    else notes.push(`The sheet ${list.name} fills no input, and is left out.`);
  }
  const filled = [...mapped.map((target) => target?.input), ...sides.flatMap(({ fills }) => fills)];
  notes.push(...missingNote(design, filled));
  const unmapped = filled.some(Boolean)
    ? []
    : ['No column fills an input. Name the inputs in the first row, or choose what each column fills.'];

  async function* rows(list: FileList): AsyncGenerator<ImportRow> {
    let inactive = 0;
    let read = 0;
    for await (const row of list.rows()) {
      const onSides = sides.map((side) => side.valuesFor(linkOf(list, row)));
      const isEarlierVersion =
        linkOf(list, row) && /^false$/i.test(fieldUnder(list, row, systemHeadings.active));
      if (++read === rowCount && looksLikeTotal(row.fields.map(textOf)))
        notes.push(
          `Line ${row.line} looks like a total, but is treated like any row. Remove it if it is one.`,
        );
      if (isEarlierVersion) {
        inactive++;
        continue;
      }
      const typed = typeRow(row);
      const values = [...typed.values];
      yield {
        line: row.line,
        inputs: new Map([
          ...onSides.flatMap(({ inputs }) => inputs),
          ...values.flatMap(([{ input }, value]): [BoundInput, InputValue][] =>
            input ? [[input, value]] : [],
          ),
        ]),
        assignment: Object.fromEntries(
          values.flatMap(([{ part }, value]) => (part && value !== null ? [[part, String(value)]] : [])),
        ),
        problems: [unmapped, typed.problems, ...onSides.map(({ problems }) => problems)].flat(),
        ambiguous: [typed, ...onSides].flatMap(({ ambiguous }) => ambiguous),
      };
    }
    if (inactive > 0) notes.push(`Left out, as versions that are not active: ${countOf(inactive, 'row')}.`);
    for (const { name, leftOver } of sides)
      if (leftOver() > 0)
        notes.push(
          `Left out of the sheet ${name}, for want of a record with that identifier: ${countOf(leftOver(), 'row')}.`,
        );
  }

  const columns = main.headings.flatMap((heading, index) =>
    heading === ''
      ? []
      : { heading, target: mapped[index]?.key ?? null, isComputed: !mapped[index] && isComputed(heading) },
  );
  return { columns, targets, rowCount, notes, rows: () => rows(main) };
}
