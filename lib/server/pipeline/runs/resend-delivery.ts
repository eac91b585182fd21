import { eq, sql } from 'drizzle-orm';
import { deliveries, runs } from '@/db/schema/deliveries';
import { canResend } from '@/lib/base/deliveries';
import { Refusal } from '@/lib/base/errors';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { spend } from '@/lib/server/access/rate-limits';
import { findDelivery } from '@/lib/server/messages/log/delivery-log';
import { withRecords } from '@/lib/server/records/record-scope';
import { POLL_SECONDS } from './follow-envelope';
import { afterGrace, wakeRun } from './wake-run';
import { startRun } from './work-on-run';

/**
 * Makes an attempt now. What may have arrived unnoticed keeps its idempotency key, and what is known to have gone
 * gets a new one. `attemptsSeen` is how many the caller knew of, so that two clicks or two people send once.
 */
export async function resendDelivery(
  actor: Actor,
  appId: string,
  id: string,
  attemptsSeen: number,
): Promise<void> {
  const job = await withRecords(actor, 'manage:records', appId, async ({ transaction, app }) => {
    const { run } = await findDelivery(transaction, eq(runs.appId, app.id), id);
    const [delivery] = await transaction
      .select()
      .from(deliveries)
      .where(eq(deliveries.id, id))
      .for('no key update');
    const isUnderWay = delivery?.attempts.at(-1)?.outcome === 'started';
    if (!delivery || isUnderWay || delivery.state === 'pending' || delivery.attempts.length !== attemptsSeen)
      throw new Refusal('conflict', 'It has just been tried again. Reload the page to see how that went.');
    const { state, event, round, title, tester } = delivery;
    if (!canResend({ state, kind: event.kind, isTest: tester !== null }))
      throw new Refusal('conflict', 'There is nothing to send again.');
    const fresh = state === 'done' ? { round: round + 1, reference: null, envelopeStatus: null } : {};
    await transaction
      .update(deliveries)
      .set({ ...fresh, state: 'pending', tries: 0, isVouched: true, dueAt: sql`now()` })
      .where(eq(deliveries.id, id));
    await wakeRun(transaction, run.id, afterGrace());
    await audit(transaction, actor, {
      action: 'delivery.resent',
      app,
      recordId: run.recordId ?? undefined,
      detail: title,
    });
    return { workspaceId: run.workspaceId, id: run.id };
  });
  await startRun(job);
}

/** Asks DocuSign now, rather than at the next regular time. */
export async function checkEnvelope(actor: Actor, appId: string, id: string): Promise<void> {
  const { run, delivery } = await withRecords(actor, 'manage:records', appId, ({ transaction, app }) =>
    findDelivery(transaction, eq(runs.appId, app.id), id),
  );
  if (delivery.envelopeStatus === null) throw new Refusal('conflict', 'No envelope has been sent yet.');
  await spend(
    [{ key: ['envelope', id], limit: 1, windowSeconds: POLL_SECONDS }],
    'DocuSign limits how often it may be asked.',
  );
  await withRecords(actor, 'manage:records', appId, ({ transaction }) =>
    transaction.update(deliveries).set({ dueAt: sql`now()` }).where(eq(deliveries.id, id)),
  );
  await startRun({ workspaceId: run.workspaceId, id: run.id });
}
