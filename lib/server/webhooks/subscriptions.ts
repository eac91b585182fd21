import { eq } from 'drizzle-orm';
import { subscriptions } from '@/db/schema/webhooks';
import { inWorkspace, type Transaction } from '@/db/transactions';
import type { AuditAction } from '@/lib/base/audit-actions';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { newId } from '@/lib/base/ids';
import { pageOf } from '@/lib/base/paging';
import { parseWith } from '@/lib/base/parse-with';
import type { Subscription } from '@/lib/base/webhooks';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { may, requirePermission } from '@/lib/server/access/permissions';
import { findApp } from '@/lib/server/apps/find-app';
import { config } from '@/lib/server/platform/config';
import { checkOutboundUrl } from '@/lib/server/platform/outbound-http/outbound-fetch';
import { credentialsOf, noCredentials, sealCredentials, withChanges } from './credentials';
import { findSubscription, requireMayHear } from './find-subscription';
import type { SubscriptionRow } from './send/attempt-event';
import { wakeForNext } from './send/send-due-events';
import { newSigningSecret } from './send/sign-event';
import { newSubscriptionSchema, subscriptionChangesSchema } from './subscription-settings';

async function toSubscription(row: SubscriptionRow): Promise<Subscription> {
  const { id, url, description, eventTypes, appId, active, bearerToken, sendsTokens } = row;
  const { headers, basic } = await credentialsOf(row);
  return {
    ...{ id, url, description, eventTypes, appId, active, bearerToken, sendsTokens },
    headerNames: Object.keys(headers),
    basicUsername: basic?.username ?? null,
    createdAt: row.createdAt.toISOString(),
  };
}

function requireEvents({ active, eventTypes }: Pick<Subscription, 'active' | 'eventTypes'>): void {
  if (active && eventTypes.length === 0) throw Refusal.field('eventTypes', 'Choose at least one event.');
}

/** Whoever chooses where secrets are sent can read them. */
function requireTrust(actor: Actor, deed: string): void {
  if (!may(actor, 'manage:identity'))
    throw new Refusal('forbidden', `Only an admin in the console, or an API key, may ${deed}.`);
}

function requireSafeChange(actor: Actor, before: SubscriptionRow, after: SubscriptionRow): void {
  if (after.sendsTokens && !before.sendsTokens) requireTrust(actor, 'have tokens sent');
  if (before.sendsTokens && after.url !== before.url)
    requireTrust(actor, 'move a webhook that is sent tokens');
  if (before.encryptedHeaders && new URL(after.url).origin !== new URL(before.url).origin)
    requireTrust(
      actor,
      'move a webhook to another host while it has headers or a password. Remove them first',
    );
}

async function checkUrl(url: string): Promise<void> {
  await checkOutboundUrl(url).catch((error) => {
    if (!isRefusal(error)) throw error;
    const problems = [{ name: 'url', message: error.message }];
    throw new Refusal(error.status < 500 ? error.code : 'address-refused', error.message, { problems });
  });
}

/** The rest of an address often is its secret, so the audit log gets only the host. */
function note(
  transaction: Transaction,
  actor: Actor,
  action: AuditAction,
  { url, eventTypes, active, sendsTokens }: SubscriptionRow,
): Promise<void> {
  return audit(transaction, actor, {
    action,
    detail: `${new URL(url).host}: ${active ? eventTypes.join(', ') : 'paused'}${sendsTokens ? ', with tokens' : ''}`,
  });
}

export async function createSubscription(
  actor: Actor,
  input: unknown,
  id: string = newId(),
): Promise<Subscription & { secret: string }> {
  requirePermission(actor, 'create:subscriptions');
  const { headers, basicAuthentication, ...settings } = parseWith(newSubscriptionSchema, input);
  requireEvents(settings);
  if (settings.sendsTokens) requireTrust(actor, 'have tokens sent');
  requireMayHear(actor, settings.eventTypes);
  await checkUrl(settings.url);
  const credentials = withChanges(noCredentials, { headers, basicAuthentication });
  const encryptedHeaders = await sealCredentials({ ...settings, id }, credentials);
  const [shown, secret] = await newSigningSecret(id);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    if (settings.appId) await findApp(transaction, { id: settings.appId });
    const limit = config().limits.subscriptions;
    if ((await transaction.$count(subscriptions)) >= limit)
      throw new Refusal('limit-exceeded', `A workspace may have ${limit} subscriptions. Delete one first.`);
    const [row] = await transaction
      .insert(subscriptions)
      .values({ ...settings, id, secret, encryptedHeaders })
      .onConflictDoNothing()
      .returning();
    if (!row) throw Refusal.field('id', 'This id is already in use. Choose another.');
    await note(transaction, actor, 'subscription.created', row);
    return { ...(await toSubscription(row)), secret: shown };
  });
}

/** Oldest first. */
export async function listSubscriptions(
  actor: Actor,
  query: unknown,
): Promise<{ subscriptions: Subscription[]; nextCursor: string | null }> {
  requirePermission(actor, 'read:subscriptions');
  const rows = await inWorkspace(actor.workspaceId, (transaction) =>
    transaction.select().from(subscriptions),
  );
  const all = await Promise.all(rows.map(toSubscription));
  const [page, nextCursor] = pageOf(all, query, ({ createdAt, id }) => createdAt + id);
  return { subscriptions: page, nextCursor };
}

export function readSubscription(actor: Actor, id: string): Promise<Subscription> {
  return inWorkspace(actor.workspaceId, async (transaction) =>
    toSubscription(await findSubscription(transaction, actor, id, 'read:subscriptions')),
  );
}

/** Events that are waiting go to the new address. */
export async function updateSubscription(actor: Actor, id: string, input: unknown): Promise<Subscription> {
  const { workspaceId } = actor;
  const before = await inWorkspace(workspaceId, (transaction) =>
    findSubscription(transaction, actor, id, 'update:subscriptions'),
  );
  const { headers, basicAuthentication, ...changes } = parseWith(subscriptionChangesSchema, input);
  requireMayHear(actor, [...before.eventTypes, ...(changes.eventTypes ?? [])]);
  // An endpoint whose name no longer resolves can still be paused.
  if (changes.url !== undefined && changes.url !== before.url) await checkUrl(changes.url);
  return inWorkspace(workspaceId, async (transaction) => {
    if (changes.appId) await findApp(transaction, { id: changes.appId });
    const isIt = eq(subscriptions.id, id);
    const [locked] = await transaction.select().from(subscriptions).where(isIt).for('no key update');
    const [changed] = await transaction
      .update(subscriptions)
      .set({ ...changes, wakeAt: null })
      .where(isIt)
      .returning();
    if (!locked || !changed) throw new Refusal('not-found', 'There is no such subscription.');
    requireEvents(changed);
    requireSafeChange(actor, locked, changed);
    const credentials = withChanges(await credentialsOf(locked), { headers, basicAuthentication });
    const row = { ...changed, encryptedHeaders: await sealCredentials(changed, credentials) };
    await transaction.update(subscriptions).set({ encryptedHeaders: row.encryptedHeaders }).where(isIt);
    await wakeForNext(transaction, { workspaceId, id });
    await note(transaction, actor, 'subscription.changed', row);
    return toSubscription(row);
  });
}

/** Its log, and the events that are still waiting, go with it. */
export function deleteSubscription(actor: Actor, id: string): Promise<void> {
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const row = await findSubscription(transaction, actor, id, 'delete:subscriptions');
    await transaction.delete(subscriptions).where(eq(subscriptions.id, id));
    await note(transaction, actor, 'subscription.deleted', row);
  });
}
