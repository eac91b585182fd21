import { editableText, readTyped, type TypedField } from '@/components/controls/typed-value';
import type { InputViewProps } from '@/components/controls/view-props';
import { type Grid, isErrorValue, type Scalar } from '@/lib/base/values';
import { isFormulaCell } from '@/lib/definition/facts';
import type { Entry } from '@/lib/definition/form/entries';
import type { FormGridColumn } from '@/lib/definition/form/form';
import { ruleProblem } from '@/lib/definition/input-rules';
import type { Option } from '@/lib/definition/schema/common';
import { cellsOf, type ShownCell } from '@/lib/definition/shown-cells';

/** What was typed, by `row:column`. */
export type Texts = Record<string, string>;

export interface GridCell {
  /** Absent for a cell that cannot be changed. */
  input?: { text: string; value: Scalar; problem?: string };
  shown: ShownCell;
}

export interface GridModel {
  headers: string[];
  /** The row of the range that is the first below the header. */
  firstRow: number;
  /** All rows of the range. */
  cells: Grid<GridCell>;
}

type GridProps = Pick<InputViewProps<'inputGrid'>, 'control' | 'scene'>;

function readChoice(text: string, options: Option[]): { value: Scalar } | { problem: string } {
  const typed = text.trim().toLowerCase();
  if (typed === '') return { value: null };
  const option =
    options.find(({ value }) => String(value).toLowerCase() === typed) ??
    options.find(({ label }) => label.toLowerCase() === typed);
  return option ? { value: option.value } : { problem: `"${text}" is not one of the options.` };
}

function inputOf(
  { scene }: GridProps,
  column: FormGridColumn,
  shown: ShownCell,
  text: string | undefined,
): GridCell['input'] {
  const field: TypedField = { ...scene, ...column };
  if (text === undefined) {
    const value = isErrorValue(shown.value) ? null : shown.value;
    return { value, text: column.optionsKey ? String(value ?? '') : editableText(value, field) };
  }
  const read = column.optionsKey
    ? readChoice(text, scene.options[column.optionsKey] ?? [])
    : readTyped(text, field);
  if ('problem' in read) return { text, value: null, problem: read.problem };
  return { text, value: read.value, problem: ruleProblem(column.rules, read.value, () => true) };
}

/** The range as last calculated, with what has been typed laid over it. */
export function gridModelOf(props: GridProps, texts: Texts): GridModel {
  const { control, scene } = props;
  const shownRows = cellsOf(scene.outputs[control.name]);
  const firstRow = control.hasHeader ? 1 : 0;
  const headers = control.columns.map(
    ({ header }, index) =>
      header || (control.hasHeader && shownRows[0]?.[index]?.text) || `Column ${index + 1}`,
  );
  const cells = shownRows.map((shownCells, row) =>
    shownCells.map((shown, index) => {
      const column = control.columns[index];
      const isInput = column && row >= firstRow && !column.readOnly && !isFormulaCell(column, row);
      return { shown, input: isInput ? inputOf(props, column, shown, texts[`${row}:${index}`]) : undefined };
    }),
  );
  return { headers, firstRow, cells };
}

/** The column to fill in, if there is just one: the quantity of a price list, say. */
export function onlyInputColumn({ headers, cells }: GridModel): number | undefined {
  const columns = [...headers.keys()].filter((column) => cells.some((row) => row[column]?.input));
  return columns.length === 1 ? columns[0] : undefined;
}

function cellName({ headers, firstRow }: GridModel, row: number, column: number): string {
  return `${headers[column]}, row ${row - firstRow + 1}`;
}

export function gridEntryOf(props: GridProps, texts: Texts): Entry {
  const model = gridModelOf(props, texts);
  const [problem] = model.cells.flatMap((cells, row) =>
    cells.flatMap(({ input }, column) =>
      input?.problem ? `${cellName(model, row, column)}: ${input.problem}` : [],
    ),
  );
  return {
    texts,
    problem,
    value: model.cells.map((cells) => cells.map(({ input }) => input?.value ?? null)),
  };
}

/** The texts that pasting a block at a cell gives. Nothing is cut off: a block that does not fit is refused. */
export function pasteAt(model: GridModel, block: Grid<string>, top: number, left: number): Texts | string {
  const isHeader =
    block.length > 1 && block[0]?.every((text, offset) => text.trim() === model.headers[left + offset]);
  const rows = isHeader ? block.slice(1) : block;
  const texts: Texts = {};
  for (const [down, pasted] of rows.entries()) {
    for (const [across, text] of pasted.entries()) {
      const cell = model.cells[top + down]?.[left + across];
      if (!cell && text.trim() !== '') {
        const room = `${model.cells.length - top} rows of ${model.headers.length - left} cells`;
        return `Nothing was pasted: you copied ${rows.length} rows of ${pasted.length} cells, and from here there is room for ${room}.`;
      }
      if (cell?.input) texts[`${top + down}:${left + across}`] = text;
    }
  }
  return texts;
}
