import { and, between, desc, eq, inArray, isNull, or, sql } from 'drizzle-orm';
import { subscriptions, webhookDeliveries } from '@/db/schema/webhooks';
import type { Transaction } from '@/db/transactions';
import { newId } from '@/lib/base/ids';
import { type EventType, isWanted, splitFilter, type WebhookEvent } from '@/lib/base/webhooks';
import type { Actor } from '@/lib/server/access/actor';
import { actorIdOf } from '@/lib/server/access/audit';
import { enqueue } from '@/lib/server/platform/queue/queue';
import { sealTokens } from './event-tokens';
import { expiryAfter } from './send/schedule';

export interface Happening {
  subtype: string;
  recordId?: string;
  content: object;
  /** Joins the content only for a subscription with `sendsTokens`, and never in the log. */
  tokens?: object;
}

export function envelopeOf(
  actor: Actor,
  applicationId: string | null,
  type: string,
  subtype: string,
): WebhookEvent {
  const info = { actorKind: actor.kind, actorId: actorIdOf(actor) };
  return {
    id: newId(),
    type,
    subtype,
    createInstant: Date.now(),
    tenantId: actor.workspaceId,
    applicationId,
    info,
  };
}

/**
 * An event that is still waiting for its first attempt has a job coming. The lock holds that job back until this
 * transaction is over, so it will find the new events too, and an import need not queue a job for each row.
 */
async function hasBacklog(transaction: Transaction, subscriptionId: string): Promise<boolean> {
  const { id, tries, dueAt, position } = webhookDeliveries;
  // Only a recent one counts, so that a job which was lost after all is made up for by a later event.
  const isRecent = between(dueAt, new Date(Date.now() - 60_000), new Date());
  const waiting = await transaction
    .select({ id })
    .from(webhookDeliveries)
    .where(and(eq(webhookDeliveries.subscriptionId, subscriptionId), isRecent, eq(tries, 0)))
    .orderBy(desc(dueAt), desc(position))
    .limit(1)
    .for('share', { skipLocked: true });
  return waiting.length > 0;
}

/**
 * Call it in the transaction that makes the change. `describe` is called only if someone listens. An event of the whole
 * workspace also goes to the subscriptions of the apps that it `concerns`.
 */
export async function emit(
  transaction: Transaction,
  actor: Actor,
  { appId, type, concerns = [] }: { appId: string | null; type: EventType; concerns?: string[] },
  describe: () => Happening[] | Promise<Happening[]>,
): Promise<void> {
  // The lock keeps a subscription that is being deleted from failing the save.
  const candidates = await transaction
    .select({
      id: subscriptions.id,
      eventTypes: subscriptions.eventTypes,
      sendsTokens: subscriptions.sendsTokens,
    })
    .from(subscriptions)
    .where(
      and(
        subscriptions.active,
        or(isNull(subscriptions.appId), inArray(subscriptions.appId, appId ? [appId] : concerns)),
      ),
    )
    .for('key share');
  const listeners = candidates.filter(({ eventTypes }) =>
    eventTypes.some((filter) => splitFilter(filter)[0] === type),
  );
  if (listeners.length === 0) return;

  const now = new Date();
  const events = (await describe()).map(({ subtype, recordId, content, tokens }) => ({
    tokens,
    envelope: envelopeOf(actor, appId, type, subtype),
    recordId,
    content,
    dueAt: now,
    expiresAt: expiryAfter(now),
    attempts: [],
  }));
  for (const { id, eventTypes, sendsTokens } of listeners) {
    const wanted = events.filter(({ envelope }) => isWanted(eventTypes, type, envelope.subtype));
    if (wanted.length === 0) continue;
    if (!(await hasBacklog(transaction, id)))
      await enqueue(transaction, 'webhooks', { workspaceId: actor.workspaceId, id });
    const deliveries = wanted.map(async ({ tokens, ...event }) => ({
      ...event,
      subscriptionId: id,
      encryptedContent: sendsTokens && tokens ? await sealTokens(event.envelope.id, tokens) : null,
    }));
    await transaction.insert(webhookDeliveries).values(await Promise.all(deliveries));
  }
}

/** The events of erased records stay in the log and are still sent, with nothing but the record's id. */
export async function emptyEventsOf(transaction: Transaction, recordIds: string[]): Promise<void> {
  await transaction
    .update(webhookDeliveries)
    .set({ content: sql`jsonb_build_object('record', jsonb_build_object('id', record_id))` })
    .where(inArray(webhookDeliveries.recordId, recordIds));
}
