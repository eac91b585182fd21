import { and, eq, gt, isNull, lte, or, type SQL, sql } from 'drizzle-orm';
import { runs } from '@/db/schema/deliveries';
import type { Transaction } from '@/db/transactions';
import { config } from '@/lib/server/platform/config';
import { enqueue } from '@/lib/server/platform/queue/queue';

/** Whoever asks for work starts on it at once. The queue steps in only if it is still owed after this long. */
export const afterGrace = (): SQL => inSeconds(config().leaseSeconds / 3);

/** Times are the database's, which is also the clock that the queue goes by. */
export const inSeconds = (seconds: number): SQL => sql`now() + make_interval(secs => ${seconds})`;

/** Has the queue look at a run at that time, unless a job is waiting that will do so sooner. */
export async function wakeRun(transaction: Transaction, id: string, at: SQL): Promise<void> {
  const [run] = await transaction
    .update(runs)
    .set({ wakeAt: at })
    .where(
      and(
        eq(runs.id, id),
        or(
          isNull(runs.wakeAt),
          lte(runs.wakeAt, sql`now() + interval '1 second'`),
          gt(runs.wakeAt, sql`(${at})::timestamptz(3)`),
        ),
      ),
    )
    .returning({ workspaceId: runs.workspaceId, wakeAt: runs.wakeAt });
  if (run?.wakeAt)
    await enqueue(transaction, 'runs', { workspaceId: run.workspaceId, id }, { startAfter: run.wakeAt });
}
