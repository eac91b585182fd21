import { and, eq, isNull, lt, or, type SQL, sql } from 'drizzle-orm';
import { deliveries, runs } from '@/db/schema/deliveries';
import { inWorkspace } from '@/db/transactions';
import { newId } from '@/lib/base/ids';
import type { Run } from '@/lib/server/messages/log/delivery-log';
import { config } from '@/lib/server/platform/config';
import type { QueuedJob } from '@/lib/server/platform/queue/queue';
import { inSeconds, wakeRun } from './wake-run';

// One process at a time works on a run. No transaction stays open meanwhile, so it holds a lease instead of a lock.

const leaseEnd = (): SQL => inSeconds(config().leaseSeconds);

export const renewMilliseconds = (): number => (config().leaseSeconds * 1000) / 4;

/** If another process has the run, the queue looks again when that one's lease would have run out. */
export function takeLease({ workspaceId, id }: QueuedJob): Promise<Run | undefined> {
  return inWorkspace(workspaceId, async (transaction) => {
    const [run] = await transaction
      .update(runs)
      .set({ leaseId: newId(), leasedUntil: leaseEnd() })
      .where(and(eq(runs.id, id), or(isNull(runs.leasedUntil), lt(runs.leasedUntil, sql`now()`))))
      .returning();
    if (!run) await wakeRun(transaction, id, leaseEnd());
    return run;
  });
}

const isHeld = ({ id, leaseId }: Run) => and(eq(runs.id, id), sql`${runs.leaseId} = ${leaseId}`);

/** False if the lease has passed to another process, or the run has been erased. */
export async function renewLease(run: Run): Promise<boolean> {
  const renewed = await inWorkspace(run.workspaceId, (transaction) =>
    transaction.update(runs).set({ leasedUntil: leaseEnd() }).where(isHeld(run)).returning({ id: runs.id }),
  );
  return renewed.length > 0;
}

/** Hands what is still owed to the queue. */
export function endLease(run: Run): Promise<void> {
  return inWorkspace(run.workspaceId, async (transaction) => {
    await transaction.update(runs).set({ leaseId: null, leasedUntil: null }).where(isHeld(run));
    const [next] = await transaction
      .select({ at: sql<string | null>`min(${deliveries.dueAt})::text` })
      .from(deliveries)
      .where(eq(deliveries.runId, run.id));
    if (next?.at) await wakeRun(transaction, run.id, sql`${next.at}::timestamptz`);
  });
}
