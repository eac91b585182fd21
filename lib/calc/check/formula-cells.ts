import type { FormulaGraph } from '@/lib/calc/graph/formula-graph';
import { descendantsOf, type Node } from '@/lib/calc/syntax/tree';
import { formatReference, type Position } from '@/lib/workbook/address';
import { cellsIn } from '@/lib/workbook/find-cell';
import type { Cell, Formula, Workbook } from '@/lib/workbook/workbook';

/** One formula, however many cells it fills. */
export interface FormulaCell {
  sheet: number;
  cell: Cell;
  formula: Formula;
  /** Why its saved result says nothing about ours, as a sentence for the author. */
  incomparable: string | undefined;
  /** Its result changes by itself, with the clock, chance or the place of the file. */
  drifts: boolean;
}

const reasons = {
  unsaved: 'The file holds no saved result to compare with. Open it in Excel, save it, and check it again.',
  volatile:
    'The result depends on the clock or on random numbers, so it differs from the saved one by design.',
  location:
    'The result describes the computer or folder in which the file was saved, so it is different here.',
};

function outsideReason(need: string): string {
  return `The formula ${need}. The value that Excel saved is kept, and becomes an error if a changed input reaches it.`;
}

function asksAboutComputer(node: Node): boolean {
  if (node.kind !== 'call') return false;
  const [what] = node.arguments;
  const asksForFile = what?.kind === 'literal' && String(what.value).toLowerCase() === 'filename';
  return node.name === 'INFO' || (node.name === 'CELL' && asksForFile);
}

function describe(graph: FormulaGraph, sheet: number, cell: Cell, formula: Formula): FormulaCell {
  const shape = formula.kind === 'dataTable' ? undefined : graph.shapeOf(sheet, formula, cell);
  const mayAsk = formula.kind !== 'dataTable' && /CELL\(|INFO\(/i.test(formula.text);
  const isLocal = mayAsk && shape !== undefined && descendantsOf(shape.tree).some(asksAboutComputer);
  const drift = isLocal ? reasons.location : shape?.volatile ? reasons.volatile : undefined;
  const outside = shape?.outside && outsideReason(shape.outside);
  const unsaved = cell.value === null ? reasons.unsaved : undefined;
  const unsavedOutside =
    unsaved && outside && `The formula ${shape.outside}, and the file holds no result for it.`;
  const incomparable = unsavedOutside ?? outside ?? drift ?? unsaved;
  return { sheet, cell, formula, incomparable, drifts: drift !== undefined && !outside };
}

export function listFormulas(graph: FormulaGraph): FormulaCell[] {
  return graph.workbook.sheets.flatMap(({ cells }, sheet) =>
    cells.flatMap((cell) => (cell.formula ? [describe(graph, sheet, cell, cell.formula)] : [])),
  );
}

/** The cells that a formula filled when the file was saved. */
export function filledCells(workbook: Workbook, { sheet, cell, formula }: FormulaCell): Iterable<Cell> {
  const source = workbook.sheets[sheet];
  return formula.kind === 'plain' || !source ? [cell] : cellsIn(source, formula.area);
}

export function refOf(workbook: Workbook, sheet: number, position: Position): string {
  return formatReference(workbook.sheets[sheet]?.name ?? '', position);
}
