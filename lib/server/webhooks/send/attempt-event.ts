import { and, eq, ne, sql } from 'drizzle-orm';
import { type subscriptions, webhookDeliveries } from '@/db/schema/webhooks';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { toStorableText } from '@/lib/base/storable-text';
import type { WebhookAttempt } from '@/lib/base/webhooks';
import { config } from '@/lib/server/platform/config';
import { metrics } from '@/lib/server/platform/metrics/metrics';
import { outboundFetch } from '@/lib/server/platform/outbound-http/outbound-fetch';
import { quoteAnswer, readRetryAfter } from '@/lib/server/platform/outbound-http/refuse-answer';
import { waitAfter } from '@/lib/server/platform/queue/back-off';
import { toRefusal } from '@/lib/server/platform/to-refusal';
import { credentialsOf, toHeaders } from '@/lib/server/webhooks/credentials';
import { openTokens } from '@/lib/server/webhooks/event-tokens';
import { type Clock, RETRY_SECONDS } from './schedule';
import { signEvent } from './sign-event';

export type SubscriptionRow = typeof subscriptions.$inferSelect;
export type DeliveryRow = typeof webhookDeliveries.$inferSelect;

export const TEST_EVENT = 'test';

const SUCCESSES = [200, 201, 202, 204];

/** An attempt whose process dies is made again after this. */
export const claimedUntil = (now: Date): Date =>
  new Date(now.getTime() + config().limits.webhookMilliseconds + (config().leaseSeconds * 1000) / 2);

async function post(
  subscription: SubscriptionRow,
  { envelope, content, encryptedContent }: DeliveryRow,
  now: Date,
): Promise<Pick<WebhookAttempt, 'status' | 'detail'> & { retryAfterSeconds?: number }> {
  const tokens =
    subscription.sendsTokens && encryptedContent
      ? await openTokens(envelope.id, encryptedContent)
      : undefined;
  const body = JSON.stringify({ event: { ...envelope, ...content, ...tokens } });
  const own = toHeaders(await credentialsOf(subscription));
  const signatures = await signEvent(subscription, envelope.id, body, now);
  try {
    const answer = await outboundFetch(subscription.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'user-agent': 'Sheetwright', ...own, ...signatures },
      body,
      signal: AbortSignal.timeout(config().limits.webhookMilliseconds),
    });
    // An error page may repeat the request, tokens and all.
    const isQuoted = !SUCCESSES.includes(answer.status) && !tokens;
    const detail = isQuoted ? toStorableText(quoteAnswer(await answer.text())) : '';
    return {
      status: answer.status,
      detail,
      retryAfterSeconds: readRetryAfter(answer.headers.get('retry-after'), now.getTime()),
    };
  } catch (error) {
    return { status: null, detail: toRefusal(error).message };
  }
}

/** Sends a delivery that the caller has claimed, and writes down what came of it. Every kind of failure is retried. */
export async function attemptEvent(
  subscription: SubscriptionRow,
  delivery: DeliveryRow,
  clock: Clock,
): Promise<void> {
  const started = clock.now();
  const { retryAfterSeconds, ...answer } = await post(subscription, delivery, started);
  const ended = clock.now().getTime();
  const attempt = { ...answer, at: started.toISOString(), milliseconds: ended - started.getTime() };

  const isDelivered = SUCCESSES.includes(answer.status ?? 0);
  const failure = new Refusal('unavailable', answer.detail, { retryAfterSeconds });
  const schedule = isDelivered || delivery.envelope.type === TEST_EVENT ? [] : RETRY_SECONDS;
  const wait = waitAfter(schedule, delivery.tries, failure, clock.random) ?? Infinity;
  const dueAt = ended + wait * 1000 < delivery.expiresAt.getTime() ? new Date(ended + wait * 1000) : null;
  const state = isDelivered ? 'delivered' : dueAt ? 'retrying' : 'failed';
  metrics().deliveries.inc({ kind: 'webhook', outcome: state });
  const isThis = eq(webhookDeliveries.id, delivery.id);
  await inWorkspace(subscription.workspaceId, async (transaction) => {
    await transaction
      .update(webhookDeliveries)
      .set({ attempts: sql`attempts || ${JSON.stringify([attempt])}::text::jsonb` })
      .where(isThis);
    // Someone may have sent it again meanwhile, with success.
    await transaction
      .update(webhookDeliveries)
      .set({ state, dueAt })
      .where(and(isThis, ne(webhookDeliveries.state, 'delivered')));
  });
}
