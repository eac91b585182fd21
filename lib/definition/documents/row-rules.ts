import { type Design, findName, placedControls } from '@/lib/definition/design';
import { isMapped } from './document-uses';
import type { RowRule, WordDocument } from './schema';

export function isSameName(first: string, second: string): boolean {
  return first.toLowerCase() === second.toLowerCase();
}

export function rowRuleOf({ rowRules }: WordDocument, name: string): RowRule {
  return rowRules.find((rule) => isSameName(rule.name, name)) ?? { name, hasHeader: false, skip: 'empty' };
}

/** The form knows if it shows the name. Failing that, a row of text above numbers or formulas is a header. */
function seemsToHaveHeader(design: Design, name: string): boolean {
  for (const { control } of placedControls(design.definition)) {
    if ('hasHeader' in control && isSameName(control.name, name)) return control.hasHeader;
  }
  const columns = findName(design, name)?.range.columnFacts ?? [];
  return (
    columns.every(({ heading }) => heading) &&
    columns.some(({ type, formulaRows }) => type !== 'text' || formulaRows.length > 0)
  );
}

/** Gives a document one rule for each name whose rows it prints. A stub that names a column's heading proves a header. */
export function withRowRules(design: Design, document: WordDocument): WordDocument {
  const columns = document.stubs
    .filter(isMapped)
    .flatMap((stub) => (stub.kind === 'text' && stub.column !== undefined ? stub : []));
  const names = [document.repeatOver ?? '', ...columns.map(({ name }) => name)].filter(Boolean);
  const rowRules = [...new Map(names.map((name) => [name.toLowerCase(), name])).values()].map(
    (name): RowRule =>
      document.rowRules.find((rule) => isSameName(rule.name, name)) ?? {
        name,
        hasHeader:
          columns.some((stub) => isSameName(stub.name, name) && stub.heading !== undefined) ||
          seemsToHaveHeader(design, name),
        skip: 'empty',
      },
  );
  return { ...document, rowRules };
}
