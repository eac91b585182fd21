import { and, desc, eq, ne } from 'drizzle-orm';
import { jobs } from '@/db/schema/jobs';
import { Refusal } from '@/lib/base/errors';
import { isId } from '@/lib/base/ids';
import type { Job, JobKind } from '@/lib/base/jobs';
import type { Actor } from '@/lib/server/access/actor';
import { enqueue } from '@/lib/server/platform/queue/queue';
import { requireRoom } from '@/lib/server/platform/quotas';
import type { RecordScope } from '@/lib/server/records/record-scope';

export type JobRow = typeof jobs.$inferSelect;

/** `Result` is what this kind of job stored there itself. */
export function toJob<Result>({ id, state, done, total, createdAt, result, failure }: JobRow): Job<Result> {
  return {
    id,
    state,
    done,
    total,
    createdAt: createdAt.toISOString(),
    result: result as Result | null,
    failure,
  };
}

type JobScope = Pick<RecordScope, 'transaction' | 'app'>;

/** Queues a job. Someone's earlier jobs of that kind on that app end, but for batches and an import that is under way. */
export async function addJob<Result>(
  { transaction, app }: JobScope,
  actor: Actor,
  kind: JobKind,
  request: object,
): Promise<Job<Result>> {
  if (actor.kind === 'anonymous') throw new Error('A visitor cannot start a job.');
  const isEarlier = and(eq(jobs.appId, app.id), eq(jobs.kind, kind), eq(jobs.actorId, actor.id));
  if (kind !== 'batch')
    await transaction
      .delete(jobs)
      .where(
        and(isEarlier, ...(kind === 'import' ? [ne(jobs.state, 'running'), ne(jobs.state, 'waiting')] : [])),
      );
  await requireRoom(transaction, 'jobs');
  const [row] = await transaction
    .insert(jobs)
    .values({
      appId: app.id,
      kind,
      actorKind: actor.kind,
      actorId: actor.id,
      viaClientId: actor.kind === 'user' ? actor.via?.id : null,
      request,
    })
    .returning();
  if (!row) throw new Error('The job was not stored.');
  await enqueue(transaction, 'app-jobs', { workspaceId: row.workspaceId, id: row.id });
  return toJob(row);
}

export async function findJob({ transaction, app }: JobScope, kind: JobKind, id: string): Promise<JobRow> {
  const isJob = and(eq(jobs.appId, app.id), eq(jobs.kind, kind), eq(jobs.id, id));
  const [row] = isId(id) ? await transaction.select().from(jobs).where(isJob) : [];
  if (!row)
    throw new Refusal('not-found', `This app has no such ${kind}. A later one may have taken its place.`);
  return row;
}

export async function findLatestJob<Result>(
  { transaction, app }: JobScope,
  kind: JobKind,
): Promise<Job<Result> | undefined> {
  const [row] = await transaction
    .select()
    .from(jobs)
    .where(and(eq(jobs.appId, app.id), eq(jobs.kind, kind)))
    .orderBy(desc(jobs.createdAt))
    .limit(1);
  return row && toJob(row);
}
