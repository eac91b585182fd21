import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { readUserToken } from '@/lib/server/identity/tokens/user-token';
import { findUser, hasEmail, hasUsername, noSuchUser, selectUser, selectUserByLogin, type UserRow } from './find-user';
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

/** A third party is told only what the user agreed to, so its token does not open the whole account. */
export async function accountOfToken(token: string): Promise<{ row: UserRow; user: UserResource }> {
  const { user: row, grant } = await readUserToken(token);
  return inWorkspace(row.workspaceId, async (transaction) => {
    const application = await selectApplication(transaction, grant.applicationId ?? undefined);
    if (application?.settings.oauth.relationship === 'ThirdParty')
      throw new Refusal('unauthenticated', "A third party's token is good for /oauth2/userinfo only.");
    return { row, user: await describeUser(transaction, row) };
  });
}
