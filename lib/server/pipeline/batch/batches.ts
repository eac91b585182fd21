import { and, eq, or } from 'drizzle-orm';
import { z } from 'zod';
import { files } from '@/db/schema/apps';
import { jobs } from '@/db/schema/jobs';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { isId } from '@/lib/base/ids';
import type { Job } from '@/lib/base/jobs';
import { describeBytes } from '@/lib/base/limits';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { actorIdOf } from '@/lib/server/access/audit';
import { admit, chooseSource } from '@/lib/server/pipeline/admit';
import { addJob, type JobRow, toJob } from '@/lib/server/pipeline/jobs/jobs';
import { type Call, versionNumber } from '@/lib/server/pipeline/request';
import { config } from '@/lib/server/platform/config';
import { readStoredFile, storeFile } from '@/lib/server/platform/files';
import { readQuery } from '@/lib/server/platform/http/read-request';
import { readUpload } from '@/lib/server/platform/http/read-upload';
import type { StreamedFile } from '@/lib/server/platform/http/send-file';
import { openBatch } from './open-batch';
import { type BatchReport, batchJobSchema, partName, type StoredBatchReport } from './run-batch';

export type Batch = Job<BatchReport>;

const list = z.string().transform((text) => text.split(',').map((item) => item.trim()));

export const batchQuerySchema = z.object({
  outputs: list.optional().describe("Names with commas between. By default, the form's single-cell outputs."),
  keep: list
    .optional()
    .describe('Headings, with commas between, of columns that are only copied to the result.'),
  version: z.coerce.number().pipe(versionNumber).optional(),
});

const callOf = (actor: Actor, id: string): Call => ({ actor, channel: 'api', app: { id } });

/** Takes a CSV file as the request's body. The version is fixed now, whatever is published while it runs. */
export async function startBatch(actor: Actor, appId: string, request: Request): Promise<Batch> {
  const call = callOf(actor, appId);
  const app = await admit(call, 'calculate');
  const { version: wanted, outputs, keep = [] } = parseWith(batchQuerySchema, readQuery(request));
  const source = await chooseSource(call, app, wanted);
  if (!('number' in source)) throw new Error('A batch was given the draft.');
  if (request.headers.get('content-type')?.startsWith('multipart/'))
    throw new Refusal('unsupported-media-type', 'Send the CSV file itself as the body, not in a form.');
  const limit = config().limits.batchFileBytes;
  const content = await readUpload(request, {
    workspaceId: app.workspaceId,
    limit,
    tooLarge: `The file is over the limit of ${describeBytes(limit)}. Split it.`,
  });
  await openBatch(call, source, content, { outputs, keep });
  return inWorkspace(app.workspaceId, async (transaction) => {
    const fileId = await storeFile(
      transaction,
      { appId: app.id, role: 'batch' },
      { name: 'rows.csv', content },
    );
    return addJob({ transaction, app }, actor, 'batch', { fileId, version: source.number, outputs, keep });
  });
}

/** A batch is its starter's alone. */
async function findBatch(actor: Actor, appId: string, id: string): Promise<JobRow> {
  const app = await admit(callOf(actor, appId), 'calculate');
  const isBatch = and(eq(jobs.appId, app.id), eq(jobs.kind, 'batch'), eq(jobs.id, id));
  const [row] = isId(id)
    ? await inWorkspace(app.workspaceId, (transaction) => transaction.select().from(jobs).where(isBatch))
    : [];
  if (!row || row.actorId !== actorIdOf(actor))
    throw new Refusal('not-found', 'You have no such batch for this app. One is kept for 7 days.');
  return row;
}

export async function readBatch(actor: Actor, appId: string, id: string): Promise<Batch> {
  const job = toJob<StoredBatchReport>(await findBatch(actor, appId, id));
  const { result } = job;
  return {
    ...job,
    result: result && { version: result.version, rows: result.rows, refused: result.refused },
  };
}

export async function downloadBatch(actor: Actor, appId: string, id: string): Promise<StreamedFile> {
  const { result, failure, done, total } = toJob<StoredBatchReport>(await findBatch(actor, appId, id));
  if (!result) {
    const standing = failure
      ? `It failed. ${failure}`
      : `It has done ${done} of ${total} rows. Ask again later.`;
    throw new Refusal('conflict', `This batch has no result. ${standing}`);
  }
  async function* chunks(partIds: string[]): AsyncGenerator<Uint8Array> {
    for (const partId of partIds) yield (await readStoredFile(actor.workspaceId, partId)).content;
  }
  return { name: 'results.csv', chunks: chunks(result.partIds) };
}

/** Stops it if it is running. */
export async function deleteBatch(actor: Actor, appId: string, id: string): Promise<void> {
  const job = await findBatch(actor, appId, id);
  const { fileId } = batchJobSchema.parse(job.request);
  const isItsFile = or(eq(files.id, fileId), eq(files.name, partName(fileId)));
  await inWorkspace(actor.workspaceId, async (transaction) => {
    await transaction.delete(jobs).where(eq(jobs.id, job.id));
    await transaction
      .delete(files)
      .where(and(eq(files.appId, job.appId), eq(files.role, 'batch'), isItsFile));
  });
}
