import { Refusal } from '@/lib/base/errors';
import { formFields } from '@/lib/definition/api/app-interface';
import { findName, type ResolvedName } from '@/lib/definition/design';
import type { Source } from '@/lib/server/apps/model-run';
import { resolveNames } from '@/lib/server/pipeline/inputs/resolve-names';
import { type Call, mayUseAnyName } from '@/lib/server/pipeline/request';
import { chunksOf } from '@/lib/server/platform/csv/chunks-of';
import { type CsvFile, openCsv } from '@/lib/server/platform/csv/open-csv';
import { batchOutputs } from './calculate-rows';

export interface BatchColumns {
  outputs?: string[];
  /** Headings that are copied to the result, and are no inputs. */
  keep: string[];
}

export interface OpenBatch {
  csv: CsvFile;
  /** For each column, the input that it holds, if any. */
  inputs: (string | undefined)[];
  outputs: string[];
}

/** Reads a file's header, and refuses what would fail every row. */
export async function openBatch(
  call: Call,
  source: Source,
  content: Uint8Array,
  columns: BatchColumns,
): Promise<OpenBatch> {
  const settable = new Set(formFields(source).inputs.map(({ name }) => name));
  const isSettable = ({ name }: ResolvedName): boolean => mayUseAnyName(call) || settable.has(name);
  const csv = await openCsv(() => chunksOf(content), {
    keepsBadRows: true,
    isKnownHeading: (heading) => [findName(source, heading) ?? []].flat().some(isSettable),
  });
  const inputs = csv.headings.map((heading) =>
    heading === '' || columns.keep.includes(heading) ? undefined : heading,
  );
  const entries = inputs.flatMap((heading): [string, null][] =>
    heading === undefined ? [] : [[heading, null]],
  );
  const table = resolveNames(source, entries, isSettable, 'input').find(([{ type }]) => type === 'table');
  if (table)
    throw Refusal.of('invalid-input', [
      { name: table[0].name, message: 'Is a table, so it cannot be one column of a file.' },
    ]);
  const wanted = await batchOutputs(call, source, columns.outputs);
  const outputs = wanted.flatMap(([{ type }, spelling]) =>
    columns.outputs || type !== 'table' ? spelling : [],
  );
  return { csv, inputs, outputs };
}
