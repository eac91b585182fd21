import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { identityLinks, identityProviders } from '@/db/schema/federation';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { requiredText, shortText } from '@/lib/base/identity/fields';
import type { Protocol } from '@/lib/base/identity/provider';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission, requireSessionForAdmins } from '@/lib/server/access/permissions';
import { manageUser } from '@/lib/server/identity/users/manage-user';
import { type LinkRow, putLink, selectLink } from './links';
import { findProvider } from './provider';

export interface IdentityLink extends Omit<LinkRow, 'workspaceId' | 'encryptedToken'> {
  providerName: string;
  protocol: Protocol;
}

const keySchema = z.object({ providerId: z.guid(), subject: requiredText.max(500), userId: z.guid() });

type Filter = Partial<z.output<typeof keySchema>>;

async function selectLinks(transaction: Transaction, filter: Filter): Promise<IdentityLink[]> {
  const { providerId, subject, userId, displayName, createdAt, lastLoginAt } = identityLinks;
  const rows = await transaction
    .select({
      providerId,
      subject,
      userId,
      displayName,
      createdAt,
      lastLoginAt,
      settings: identityProviders.settings,
    })
    .from(identityLinks)
    .innerJoin(identityProviders, eq(identityProviders.id, providerId))
    .where(
      and(
        filter.providerId ? eq(providerId, filter.providerId) : undefined,
        filter.subject ? eq(subject, filter.subject) : undefined,
        filter.userId ? eq(userId, filter.userId) : undefined,
      ),
    )
    .orderBy(createdAt);
  return rows.map(({ settings, ...link }) => ({
    ...link,
    providerName: settings.name,
    protocol: settings.connection.protocol,
  }));
}

async function findLink(transaction: Transaction, key: Required<Filter>): Promise<IdentityLink> {
  const [link] = await selectLinks(transaction, key);
  if (!link) throw new Refusal('not-found', 'There is no such link.');
  return link;
}

export async function listIdentityLinks(actor: Actor, filter: unknown): Promise<IdentityLink[]> {
  requirePermission(actor, 'manage:identity');
  const wanted = parseWith(keySchema.partial(), filter);
  return inWorkspace(actor.workspaceId, (transaction) => selectLinks(transaction, wanted));
}

/** Whoever holds the identity can then sign in as the user. */
export async function linkIdentity(actor: Actor, input: unknown): Promise<IdentityLink> {
  requirePermission(actor, 'manage:identity');
  const { displayName, ...key } = parseWith(
    keySchema.extend({ displayName: shortText.max(254).default('') }),
    input,
  );
  return manageUser(actor, key.userId, 'linked an identity', async (transaction, user) => {
    requireSessionForAdmins(actor, user.role);
    await findProvider(transaction, key.providerId);
    if (await selectLink(transaction, key.providerId, key.subject))
      throw Refusal.field('subject', 'This identity is already linked. Remove that link first.');
    await putLink(transaction, { ...key, displayName: displayName || key.subject.slice(0, 254) });
    return findLink(transaction, key);
  });
}

export async function unlinkIdentity(actor: Actor, input: unknown): Promise<IdentityLink> {
  requirePermission(actor, 'manage:identity');
  const key = parseWith(keySchema, input);
  return manageUser(actor, key.userId, 'unlinked an identity', async (transaction, user) => {
    requireSessionForAdmins(actor, user.role);
    const link = await findLink(transaction, key);
    await transaction
      .delete(identityLinks)
      .where(and(eq(identityLinks.providerId, link.providerId), eq(identityLinks.subject, link.subject)));
    return link;
  });
}
