import { and, eq, lte, sql } from 'drizzle-orm';
import { deliveries } from '@/db/schema/deliveries';
import { inWorkspace } from '@/db/transactions';
import type { Delivery, Run } from '@/lib/server/messages/log/delivery-log';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';
import { underLease } from '@/lib/server/platform/queue/held-leases';
import type { QueuedJob } from '@/lib/server/platform/queue/queue';
import { attemptDelivery } from './attempt-delivery';
import { followEnvelope } from './follow-envelope';
import { endLease, renewLease, renewMilliseconds, takeLease } from './lease';
import { Pass } from './pass';

async function nextDue(run: Run): Promise<Delivery | undefined> {
  const [delivery] = await inWorkspace(run.workspaceId, (transaction) =>
    transaction
      .select()
      .from(deliveries)
      .where(and(eq(deliveries.runId, run.id), lte(deliveries.dueAt, sql`now()::timestamptz(3)`)))
      .orderBy(deliveries.dueAt, deliveries.position)
      .limit(1),
  );
  return delivery;
}

async function doWhatIsDue(run: Run, onFirstStep?: () => void): Promise<void> {
  const renewing = setInterval(
    () => renewLease(run).catch((error) => log().warn({ error }, 'a lease was not renewed')),
    renewMilliseconds(),
  );
  try {
    const pass = new Pass(run);
    const hooks = await pass.hooks();
    await hooks?.payOwed();
    onFirstStep?.();
    for (let due = await nextDue(run); due && (await renewLease(run)); due = await nextDue(run)) {
      await (due.state === 'done' ? followEnvelope(pass, due) : attemptDelivery(pass, due));
      await hooks?.payOwed();
    }
  } finally {
    clearInterval(renewing);
  }
}

async function work(job: QueuedJob, onFirstStep?: () => void): Promise<void> {
  const run = await takeLease(job);
  if (!run) return;
  await underLease(
    () => doWhatIsDue(run, onFirstStep),
    () => endLease(run),
  );
}

/** Does whatever is due, in the button's order. One step's failure holds up no other. It is safe to call at any time. */
export function workOnRun(job: QueuedJob): Promise<void> {
  return work(job);
}

/** Waits for `afterSave`, which has a deadline of its own, and then only so long. The work goes on in this process, and failing that in the queue. */
export async function startRun(
  job: QueuedJob,
  milliseconds = config().limits.pressWaitMilliseconds,
): Promise<void> {
  const { promise: timeUp, resolve } = Promise.withResolvers<void>();
  let timer: NodeJS.Timeout | undefined;
  const startTimer = (): void => {
    timer = setTimeout(resolve, milliseconds);
  };
  await Promise.race([
    work(job, startTimer).catch((error) => log().error({ error }, 'a run was left to the queue')),
    timeUp,
  ]);
  clearTimeout(timer);
}
