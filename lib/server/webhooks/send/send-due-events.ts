import { setTimeout } from 'node:timers/promises';
import { and, eq, gt, isNotNull, isNull, lt, lte, min, or, sql } from 'drizzle-orm';
import { webhookDeliveries as events, subscriptions } from '@/db/schema/webhooks';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';
import { underLease } from '@/lib/server/platform/queue/held-leases';
import { enqueue, type QueuedJob } from '@/lib/server/platform/queue/queue';
import { attemptEvent, claimedUntil, type DeliveryRow, type SubscriptionRow } from './attempt-event';
import { type Clock, systemClock } from './schedule';

/** After this, an endpoint that has more waiting goes to the back of the queue. */
const TURN_MILLISECONDS = 5000;
const WORKER_MILLISECONDS = 250;

/** Queues a job for the next event that is due, unless one is waiting that will start sooner. */
export async function wakeForNext(transaction: Transaction, job: QueuedJob): Promise<void> {
  const [next] = await transaction
    .select({ at: min(events.dueAt) })
    .from(events)
    .where(and(eq(events.subscriptionId, job.id), isNotNull(events.dueAt)));
  if (!next?.at) return;
  const { wakeAt } = subscriptions;
  const isNeeded = or(isNull(wakeAt), lte(wakeAt, sql`now() + interval '1 second'`), gt(wakeAt, next.at));
  const woken = await transaction
    .update(subscriptions)
    .set({ wakeAt: next.at })
    .where(and(eq(subscriptions.id, job.id), subscriptions.active, isNeeded))
    .returning({ id: subscriptions.id });
  if (woken.length > 0) await enqueue(transaction, 'webhooks', job, { startAfter: next.at });
}

/** A job that finds the lease taken can leave: its holder looks for more before it goes. Unless that was this job's own dead process. */
function takeLease(job: QueuedJob, now: Date, isRetry: boolean): Promise<SubscriptionRow | undefined> {
  const { id, leasedUntil } = subscriptions;
  const until = claimedUntil(new Date(now.getTime() + TURN_MILLISECONDS));
  return inWorkspace(job.workspaceId, async (transaction) => {
    // Waits for a holder who has looked already, and is about to let go.
    await transaction.select({ id }).from(subscriptions).where(eq(id, job.id)).for('no key update');
    const [subscription] = await transaction
      .update(subscriptions)
      .set({ leasedUntil: until })
      .where(and(eq(id, job.id), or(isNull(leasedUntil), lt(leasedUntil, now))))
      .returning();
    if (!subscription && isRetry) await enqueue(transaction, 'webhooks', job, { startAfter: until });
    return subscription;
  });
}

function claimNext({ id, workspaceId }: SubscriptionRow, now: Date): Promise<DeliveryRow | undefined> {
  return inWorkspace(workspaceId, async (transaction) => {
    const [next] = await transaction
      .select({ id: events.id })
      .from(events)
      .where(and(eq(events.subscriptionId, id), lte(events.dueAt, now), gt(events.expiresAt, now)))
      .orderBy(events.dueAt, events.position)
      .limit(1)
      .for('no key update');
    if (!next) return undefined;
    const [claimed] = await transaction
      .update(events)
      .set({ tries: sql`tries + 1`, dueAt: claimedUntil(now) })
      .where(eq(events.id, next.id))
      .returning();
    return claimed;
  });
}

/** An event whose attempt was cut short is due again at once. */
function endLease(job: QueuedJob, now: Date, lastClaimed: DeliveryRow | undefined): Promise<void> {
  const isOwn = eq(events.subscriptionId, job.id);
  return inWorkspace(job.workspaceId, async (transaction) => {
    await transaction.update(subscriptions).set({ leasedUntil: null }).where(eq(subscriptions.id, job.id));
    if (lastClaimed?.dueAt) {
      const isStillClaimed = and(eq(events.id, lastClaimed.id), eq(events.dueAt, lastClaimed.dueAt));
      await transaction.update(events).set({ dueAt: now }).where(isStillClaimed);
    }
    await transaction
      .update(events)
      .set({ state: 'failed', dueAt: null })
      .where(and(isOwn, lte(events.dueAt, now), lte(events.expiresAt, now)));
    await wakeForNext(transaction, job);
  });
}

/** One turn at a subscription's events, oldest first. It is safe to call at any time. */
export async function sendDueEvents(
  job: QueuedJob,
  { retries = 0, clock = systemClock }: { retries?: number; clock?: Clock } = {},
): Promise<void> {
  const started = clock.now();
  const subscription = await takeLease(job, started, retries > 0);
  if (!subscription) return;
  const hasTime = (): boolean => clock.now().getTime() - started.getTime() < TURN_MILLISECONDS;
  let claimed: DeliveryRow | undefined;
  await underLease(
    async (signal) => {
      while (subscription.active && hasTime() && !signal.aborted) {
        claimed = await claimNext(subscription, clock.now());
        if (!claimed) break;
        await attemptEvent(subscription, claimed, clock);
      }
    },
    () => endLease(job, clock.now(), claimed),
  );
}

/**
 * The queue's handler. A turn that takes long goes on without its worker, so that no number of slow endpoints can hold
 * them all. A job at the end of its lease stands in for it, should the process die.
 */
export async function startTurn(job: QueuedJob, { retries }: { retries: number }): Promise<void> {
  const turn = sendDueEvents(job, { retries }).then(() => true);
  if (await Promise.race([turn, setTimeout(WORKER_MILLISECONDS, false)])) return;
  turn.catch((error) => log().warn({ error }, 'events were left to a later job'));
  const startAfter = claimedUntil(new Date(Date.now() + TURN_MILLISECONDS + config().leaseSeconds * 1000));
  await inWorkspace(job.workspaceId, (transaction) => enqueue(transaction, 'webhooks', job, { startAfter }));
}
