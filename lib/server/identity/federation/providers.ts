import { isDeepStrictEqual } from 'node:util';
import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { identityLinks, identityProviders, lambdas } from '@/db/schema/federation';
import { users } from '@/db/schema/identity';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { shortText } from '@/lib/base/identity/fields';
import { lambdaTypeFor } from '@/lib/base/identity/lambda';
import {
  OWN_SECRET,
  type ProviderSettings,
  type ProviderView,
  providerSchema,
} from '@/lib/base/identity/provider';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { chosenIdIn, requireInserted } from '@/lib/server/identity/chosen-id';
import { findProvider, type Provider, sealSecrets, selectProviders, toProviderView } from './provider';
import { newKeyPair, withReadCertificates } from './saml/certificates';

/** An empty or missing secret keeps the stored one. */
const inputSchema = providerSchema.extend({ clientSecrets: z.record(z.string(), shortText).default({}) });

async function requireFit(
  transaction: Transaction,
  { domains, lambdaId, connection }: ProviderSettings,
  others: Provider[],
): Promise<void> {
  for (const { settings } of others) {
    const shared = settings.domains.find((domain) => domains.includes(domain));
    if (shared) throw Refusal.field('domains', `${shared} is already sent to ${settings.name}.`);
  }
  if (!lambdaId) return;
  const fits = and(eq(lambdas.id, lambdaId), eq(lambdas.type, lambdaTypeFor(connection.protocol)));
  if ((await transaction.$count(lambdas, fits)) === 0)
    throw Refusal.field('lambdaId', 'Choose a lambda that was written for this protocol.');
}

async function requireNoAdminLinked(transaction: Transaction, providerId: string): Promise<void> {
  const linked = await transaction
    .select({ id: users.id })
    .from(identityLinks)
    .innerJoin(users, eq(users.id, identityLinks.userId))
    .where(and(eq(identityLinks.providerId, providerId), eq(users.role, 'admin')))
    .limit(1);
  if (linked.length > 0)
    throw new Refusal(
      'forbidden',
      'An admin signs in with this provider, so change its connection in the console.',
    );
}

function mergeSecrets(
  { applications }: ProviderSettings,
  stored: Record<string, string>,
  given: Record<string, string>,
): Record<string, string> {
  const owners = [OWN_SECRET, ...Object.keys(applications)];
  return Object.fromEntries(
    owners.flatMap((owner) => {
      const secret = given[owner] || stored[owner];
      const isNeeded = owner === OWN_SECRET || applications[owner]?.enabled || applications[owner]?.clientId;
      return secret && isNeeded ? [[owner, secret]] : [];
    }),
  );
}

/**
 * Adds a provider, or with an id changes one. An API client may only add: by changing the addresses of a
 * provider that an admin has linked, it could sign in as that admin. An API key may change all but that.
 */
export async function saveProvider(actor: Actor, input: unknown, id?: string): Promise<ProviderView> {
  requirePermission(actor, id === undefined ? 'manage:people' : 'manage:identity');
  const { clientSecrets, ...settings } = parseWith(inputSchema, input);
  const { connection } = settings;
  // A provider that is off may hold placeholders.
  if (connection.protocol === 'saml2' && settings.enabled)
    settings.connection = withReadCertificates(connection);
  const newKeys = connection.protocol === 'saml2' && id === undefined ? await newKeyPair() : undefined;

  return inWorkspace(actor.workspaceId, async (transaction) => {
    await transaction.execute(
      sql`select pg_advisory_xact_lock(hashtext(${`providers ${actor.workspaceId}`}))`,
    );
    const before = id === undefined ? undefined : await findProvider(transaction, id);
    if (before && before.settings.connection.protocol !== connection.protocol)
      throw new Refusal('conflict', "A provider's protocol cannot change. Add another provider.");
    if (
      before &&
      actor.kind === 'client' &&
      !isDeepStrictEqual(before.settings.connection, settings.connection)
    )
      await requireNoAdminLinked(transaction, before.id);
    const others = (await selectProviders(transaction)).filter((other) => other.id !== id);
    await requireFit(transaction, settings, others);
    const encryptedSecrets = await sealSecrets({
      clientSecrets: mergeSecrets(settings, before?.secrets.clientSecrets ?? {}, clientSecrets),
      saml: before?.secrets.saml ?? newKeys,
    });
    const providerId = before?.id ?? chosenIdIn(input);
    const row = { id: providerId, settings, encryptedSecrets };
    if (before)
      await transaction.update(identityProviders).set(row).where(eq(identityProviders.id, providerId));
    else
      requireInserted(
        await transaction.insert(identityProviders).values(row).onConflictDoNothing().returning(),
      );
    const action = before ? 'provider.changed' : 'provider.created';
    await audit(transaction, actor, { action, detail: settings.name });
    return toProviderView(await findProvider(transaction, providerId));
  });
}

export async function listProviders(actor: Actor): Promise<ProviderView[]> {
  requirePermission(actor, 'manage:people');
  return (await inWorkspace(actor.workspaceId, selectProviders)).map(toProviderView);
}

export async function readProvider(actor: Actor, id: string): Promise<ProviderView> {
  requirePermission(actor, 'manage:people');
  return toProviderView(await inWorkspace(actor.workspaceId, (transaction) => findProvider(transaction, id)));
}

/** Its users stay, without their links to it. */
export async function deleteProvider(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:people');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const { settings } = await findProvider(transaction, id);
    await transaction.delete(identityProviders).where(eq(identityProviders.id, id));
    await audit(transaction, actor, { action: 'provider.deleted', detail: settings.name });
  });
}
