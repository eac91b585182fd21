import { isDeepStrictEqual } from 'node:util';
import { and, eq, isNull, ne, sql } from 'drizzle-orm';
import { identityStates } from '@/db/schema/accounts';
import { identityLinks } from '@/db/schema/federation';
import { sessions, users } from '@/db/schema/identity';
import type { Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Actor } from '@/lib/server/access/actor';
import { revokeGrants } from '@/lib/server/identity/tokens/store-grant';
import { requireRoom } from '@/lib/server/platform/quotas';
import { announce, announceUser } from './announce';
import { asSelf, findUser, selectUserByLogin, type UserRow } from './find-user';
import { describeUser } from './user-resource';

// Every change to a user goes through here, so that none misses its event.

export type UserValues = Omit<typeof users.$inferInsert, 'workspaceId'>;

/** Someone signs in with either name, so each must be free among both. */
async function requireFreeNames(
  transaction: Transaction,
  values: Partial<UserValues>,
  id?: string,
): Promise<void> {
  for (const name of ['email', 'username'] as const) {
    const loginId = values[name];
    if (!loginId) continue;
    await transaction.execute(
      sql`select pg_advisory_xact_lock(hashtext(${`login ${loginId.toLowerCase()}`}))`,
    );
    const holder = await selectUserByLogin(transaction, loginId);
    if (holder && holder.id !== id) throw Refusal.field(name, `Another user already has this ${name}.`);
  }
}

/** Without an actor, the user made the account themselves. */
export async function insertUser(
  transaction: Transaction,
  values: UserValues,
  actor?: Actor,
): Promise<UserRow> {
  if (!values.email && !values.username)
    throw Refusal.field('email', 'Enter an email address or a username.');
  await requireFreeNames(transaction, values);
  await requireRoom(transaction, 'users');
  const [user] = await transaction.insert(users).values(values).onConflictDoNothing().returning();
  if (!user) throw Refusal.field('id', 'Another user already has this id.');
  await announceUser(transaction, actor ?? asSelf(user), 'user.create', user);
  return user;
}

/** Signs someone out everywhere, and ends their tokens, their mailed links and their sign-ins under way. */
export async function endAccess(
  transaction: Transaction,
  userId: string,
  exceptSession?: string,
): Promise<void> {
  await transaction
    .delete(sessions)
    .where(and(eq(sessions.userId, userId), exceptSession ? ne(sessions.id, exceptSession) : undefined));
  await transaction.delete(identityStates).where(eq(identityStates.userId, userId));
  await revokeGrants(transaction, asSelf(await findUser(transaction, userId)), { userId });
}

/** Before an admin loses access. The lock keeps two admins from each removing the other. */
export async function requireAnotherAdmin(transaction: Transaction, user: UserRow): Promise<void> {
  if (user.role !== 'admin') return;
  await transaction.execute(sql`select pg_advisory_xact_lock(hashtext(${`admins ${user.workspaceId}`}))`);
  const isLasting = and(eq(users.role, 'admin'), isNull(users.deactivatedAt), isNull(users.expiresAt));
  const isLocked = sql`exists (select from user_actions join action_kinds on action_kinds.id = kind_id
    where user_id = users.id and not is_lock_out and closed_at is null and user_actions.expires_at > now()
    and settings @> '{"preventLogin": true}')`;
  if ((await transaction.$count(users, and(isLasting, ne(users.id, user.id), sql`not ${isLocked}`))) === 0)
    throw new Refusal('conflict', 'A workspace needs an admin. Make someone else one first.');
}

export async function changeUser(
  transaction: Transaction,
  actor: Actor,
  before: UserRow,
  changes: Partial<UserValues>,
): Promise<UserRow> {
  const stored: Record<string, unknown> = before;
  const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
  const set: Partial<UserValues> = Object.fromEntries(
    Object.entries(changes).filter(
      ([key, value]) => value !== undefined && !isDeepStrictEqual(plain(value), plain(stored[key])),
    ),
  );
  if (Object.keys(set).length === 0) return before;
  const { email, username } = { ...before, ...set };
  if (!email && !username) throw Refusal.field('email', 'Enter an email address or a username.');
  if (set.deactivatedAt || set.expiresAt || set.role) await requireAnotherAdmin(transaction, before);
  await requireFreeNames(transaction, set, before.id);
  const [after = before] = await transaction
    .update(users)
    .set(set)
    .where(eq(users.id, before.id))
    .returning();
  // Extending an account that has expired must not bring its old sessions and tokens back.
  const hasExpired = [before, after].some(({ expiresAt }) => expiresAt && expiresAt <= new Date());
  if (set.deactivatedAt || ('expiresAt' in set && hasExpired)) await endAccess(transaction, before.id);
  if (set.emailVerifiedAt && (!before.emailVerifiedAt || set.email))
    await announceUser(transaction, actor, 'user.email.verified', after);
  if ('deactivatedAt' in set)
    await announceUser(transaction, actor, set.deactivatedAt ? 'user.deactivate' : 'user.reactivate', after);
  if (Object.keys(set).some((key) => key !== 'deactivatedAt')) {
    await announce(transaction, actor, { type: 'user.update' }, async () => ({
      original: await describeUser(transaction, before),
      user: await describeUser(transaction, after),
    }));
  }
  return after;
}

/**
 * Someone has shown that the mailbox is theirs. If the address was only claimed, and they are not the one who
 * claimed it, that one loses the account.
 */
export async function proveEmail(
  transaction: Transaction,
  user: UserRow,
  { byHolder = false } = {},
): Promise<UserRow> {
  if (user.emailVerifiedAt) return user;
  const evicts = user.emailIsClaimed && !byHolder;
  if (evicts) {
    await transaction.delete(identityLinks).where(eq(identityLinks.userId, user.id));
    await endAccess(transaction, user.id);
  }
  const [verified = user] = await transaction
    .update(users)
    .set({
      emailVerifiedAt: new Date(),
      emailIsClaimed: false,
      ...(evicts && { passwordHash: null, passwordIsElsewhere: false }),
    })
    .where(eq(users.id, user.id))
    .returning();
  await announceUser(transaction, asSelf(user), 'user.email.verified', verified);
  return verified;
}
