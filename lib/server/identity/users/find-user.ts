import { eq, type SQL, sql } from 'drizzle-orm';
import { users } from '@/db/schema/identity';
import type { Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { isId } from '@/lib/base/ids';
import { toStorableText } from '@/lib/base/storable-text';
import type { UserActor } from '@/lib/server/access/actor';

export type UserRow = typeof users.$inferSelect;

export const toLoginId = (typed: string): string => toStorableText(typed.trim().toLowerCase());

export const hasEmail = (email: string): SQL => eq(users.email, toLoginId(email));

export const hasUsername = (username: string): SQL =>
  eq(users.usernameKey, sql`lower(${toStorableText(username.trim())})`);

export async function selectUser(transaction: Transaction, condition: SQL): Promise<UserRow | undefined> {
  return (await transaction.select().from(users).where(condition))[0];
}

export async function selectUserByLogin(
  transaction: Transaction,
  loginId: string,
): Promise<UserRow | undefined> {
  return (await selectUser(transaction, hasEmail(loginId))) ?? selectUser(transaction, hasUsername(loginId));
}

export const noSuchUser = (): Refusal => new Refusal('not-found', 'There is no such user.');

export async function findUser(transaction: Transaction, id: string): Promise<UserRow> {
  const user = isId(id) ? await selectUser(transaction, eq(users.id, id)) : undefined;
  if (!user) throw noSuchUser();
  return user;
}

/** For a change that starts from what is stored. */
export async function lockUser(transaction: Transaction, id: string): Promise<UserRow> {
  const [user] = isId(id)
    ? await transaction.select().from(users).where(eq(users.id, id)).for('no key update')
    : [];
  if (!user) throw noSuchUser();
  return user;
}

/** Names a user in logs and events for what they do to their own account. It carries no apps. */
export const asSelf = ({
  workspaceId,
  id,
  role,
}: Pick<UserRow, 'workspaceId' | 'id' | 'role'>): UserActor => ({
  kind: 'user',
  workspaceId,
  id,
  role,
  groupIds: [],
  appIds: [],
});
