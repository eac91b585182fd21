import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { countOf } from '@/lib/base/count-of';
import { Refusal } from '@/lib/base/errors';
import type { Value } from '@/lib/base/values';
import { findVersion } from '@/lib/server/apps/versions';
import { admit } from '@/lib/server/pipeline/admit';
import type { RunningJob } from '@/lib/server/pipeline/jobs/job-runner';
import type { Call, Given } from '@/lib/server/pipeline/request';
import { config } from '@/lib/server/platform/config';
import { csvLine, withoutFormulaGuard } from '@/lib/server/platform/csv/csv-line';
import type { CsvRow } from '@/lib/server/platform/csv/open-csv';
import { readStoredFile, storeOwedFile } from '@/lib/server/platform/files';
import { calculateRows, type RowResult } from './calculate-rows';
import { type OpenBatch, openBatch } from './open-batch';

export const batchJobSchema = z.object({
  fileId: z.uuid(),
  version: z.int(),
  outputs: z.array(z.string()).optional(),
  keep: z.array(z.string()),
});

export interface BatchReport {
  version: number;
  rows: number;
  /** Those with a reason in the result's last column, and no outputs. */
  refused: number;
}

/** The result is kept in parts, so that neither making nor sending it holds the whole. */
export type StoredBatchReport = BatchReport & { partIds: string[] };

const ROWS_PER_TURN = 64;
const PART_CHARACTERS = 2_000_000;

/** A batch's files are known by this name, and leave with it. */
export const partName = (fileId: string): string => `${fileId}.csv`;

async function countRows({ csv }: OpenBatch, report: RunningJob['report']): Promise<number> {
  const { batchJobRows } = config().limits;
  let total = 0;
  for await (const _ of csv.rows()) {
    if (++total > batchJobRows)
      throw new Refusal(
        'limit-exceeded',
        `The file is over the limit of ${countOf(batchJobRows, 'row')}. Split it.`,
      );
    await report(0, total);
  }
  return total;
}

async function* turnsOf({ csv }: OpenBatch): AsyncGenerator<CsvRow[]> {
  let turn: CsvRow[] = [];
  for await (const row of csv.rows()) {
    if (turn.push(row) < ROWS_PER_TURN) continue;
    yield turn;
    turn = [];
  }
  yield turn;
}

function givenIn({ fields }: CsvRow, { inputs }: OpenBatch): Given {
  return inputs.flatMap(
    (name, index): Given => (name === undefined ? [] : [[name, withoutFormulaGuard(fields[index] ?? '')]]),
  );
}

function lineOf(row: CsvRow, result: RowResult | undefined, { csv, outputs }: OpenBatch): string {
  // Written as a number, a negative input is not taken for a formula and guarded.
  const echoed = csv.headings.map((_, index): Value => {
    const field = withoutFormulaGuard(row.fields[index] ?? '');
    return String(Number(field)) === field ? Number(field) : field;
  });
  const values = outputs.map((name): Value => {
    const value = result && 'outputs' in result ? (result.outputs[name]?.value ?? null) : null;
    return Array.isArray(value) ? JSON.stringify(value) : value;
  });
  return csvLine([
    ...echoed,
    ...values,
    row.problem ?? (result && 'error' in result ? result.error.message : ''),
  ]);
}

/** Writes one line for each row of the file: its fields, its outputs, and why it has none. */
export async function runBatch({ actor, appId, request, report }: RunningJob): Promise<StoredBatchReport> {
  const { fileId, version, ...columns } = batchJobSchema.parse(request);
  const call: Call = { actor, channel: 'api', app: { id: appId } };
  const app = await admit(call, 'calculate');
  const source = await inWorkspace(app.workspaceId, (transaction) => findVersion(transaction, app, version));
  const owner = { appId, role: 'batch' } as const;
  const batch = await openBatch(
    call,
    source,
    (await readStoredFile(app.workspaceId, fileId, owner)).content,
    columns,
  );
  const total = await countRows(batch, report);

  const made: StoredBatchReport = { version, rows: 0, refused: 0, partIds: [] };
  let text = csvLine([...batch.csv.headings, ...batch.outputs, 'error']);
  async function storePart(): Promise<void> {
    const part = { name: partName(fileId), content: Buffer.from(text) };
    made.partIds.push(
      await inWorkspace(app.workspaceId, (transaction) => storeOwedFile(transaction, owner, part)),
    );
    text = '';
  }
  for await (const rows of turnsOf(batch)) {
    const whole = rows.filter(({ problem }) => !problem);
    const results = await calculateRows(
      call,
      source,
      whole.map((row) => givenIn(row, batch)),
      batch.outputs,
    );
    for (const row of rows) text += lineOf(row, results[whole.indexOf(row)], batch);
    made.rows += rows.length;
    made.refused += rows.length - results.filter((result) => 'outputs' in result).length;
    await report(made.rows, total);
    if (text.length >= PART_CHARACTERS) await storePart();
  }
  await storePart();
  return made;
}
