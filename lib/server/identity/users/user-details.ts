import { and, desc, eq, gt } from 'drizzle-orm';
import { logins, passkeys } from '@/db/schema/accounts';
import { identityLinks, identityProviders } from '@/db/schema/federation';
import { sessions } from '@/db/schema/identity';
import type { Transaction } from '@/db/transactions';
import { isId } from '@/lib/base/ids';
import { toStorableText } from '@/lib/base/storable-text';
import type { Actor } from '@/lib/server/access/actor';
import { selectAccess, withdrawAccess } from '@/lib/server/identity/tokens/application-access';
import { findUser } from './find-user';

/** Someone's ways in and their traces, for their own page and for an admin's. */
export async function selectDetails(transaction: Transaction, userId: string) {
  const user = await findUser(transaction, userId);
  const { id, name, createdAt, lastUsedAt } = passkeys;
  const links = await transaction
    .select({ link: identityLinks, provider: identityProviders.settings })
    .from(identityLinks)
    .innerJoin(identityProviders, eq(identityProviders.id, identityLinks.providerId))
    .where(eq(identityLinks.userId, userId))
    .orderBy(identityLinks.createdAt);
  return {
    user,
    passkeys: await transaction
      .select({ id, name, createdAt, lastUsedAt })
      .from(passkeys)
      .where(eq(passkeys.userId, userId))
      .orderBy(createdAt),
    links: links.map(({ link: { providerId, subject, displayName }, provider }) => ({
      providerId,
      subject,
      displayName,
      providerName: provider.name,
    })),
    sessions: await transaction
      .select()
      .from(sessions)
      .where(and(eq(sessions.userId, userId), gt(sessions.expiresAt, new Date())))
      .orderBy(desc(sessions.createdAt))
      .limit(100),
    access: await selectAccess(transaction, userId),
    logins: await transaction
      .select()
      .from(logins)
      .where(eq(logins.userId, userId))
      .orderBy(desc(logins.createdAt)),
  };
}

export type UserDetails = Awaited<ReturnType<typeof selectDetails>>;

/** One of a user's ways in. A link's id is its provider's. */
export type WayIn =
  { kind: 'session' | 'passkey' | 'application'; id: string } | { kind: 'link'; id: string; subject: string };

/** Answers whether the user had it. */
export async function removeWayIn(
  transaction: Transaction,
  actor: Actor,
  userId: string,
  way: WayIn,
): Promise<boolean> {
  if (!isId(String(way.id))) return false;
  if (way.kind === 'application') return withdrawAccess(transaction, actor, userId, way.id);
  if (way.kind === 'link') {
    const { providerId, subject } = identityLinks;
    const isIt = and(
      eq(identityLinks.userId, userId),
      eq(providerId, way.id),
      eq(subject, toStorableText(String(way.subject))),
    );
    return (await transaction.delete(identityLinks).where(isIt).returning({ subject })).length > 0;
  }
  const table = way.kind === 'session' ? sessions : passkeys;
  return (
    (
      await transaction
        .delete(table)
        .where(and(eq(table.userId, userId), eq(table.id, way.id)))
        .returning({ id: table.id })
    ).length > 0
  );
}
