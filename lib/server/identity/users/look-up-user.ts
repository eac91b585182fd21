import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';

import type { Holder } from '@/lib/server/identity/tokens/holder';
import {
  findUser,
  hasEmail,
  hasUsername,
  noSuchUser,
  selectUser,
  selectUserByLogin,
  type UserRow,
} from './find-user';
import { describeUser, type UserResource } from './user-resource';

/** The first that is given counts. */
export type UserName = Partial<Record<'id' | 'loginId' | 'email' | 'username', string>>;

export async function findNamedUser(
  transaction: Transaction,
  { id, loginId, email, username }: UserName,
): Promise<UserRow> {
  if (id) return findUser(transaction, id);
  let user: UserRow | undefined;
  if (loginId) user = await selectUserByLogin(transaction, loginId);
  else if (email) user = await selectUser(transaction, hasEmail(email));
  else if (username) user = await selectUser(transaction, hasUsername(username));
  else throw Refusal.field('loginId', "Give the user's email address or username.");
  if (!user) throw noSuchUser();
  return user;
}

export async function readUser(actor: Actor, name: UserName): Promise<UserResource> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, async (transaction) =>
    describeUser(transaction, await findNamedUser(transaction, name)),
  );
}

export function userOfToken({ user }: Holder): Promise<UserResource> {
  return inWorkspace(user.workspaceId, (transaction) => describeUser(transaction, user));
}
