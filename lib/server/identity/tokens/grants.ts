import { and, arrayContains, desc, eq, gt, type SQL } from 'drizzle-orm';
import { lookUpGrantToken } from '@/db/lookups';
import { userGrants } from '@/db/schema/issuer';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { isId } from '@/lib/base/ids';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { findApplication } from '@/lib/server/identity/applications/find-application';
import { asSelf, findUser } from '@/lib/server/identity/users/find-user';
import { digest } from '@/lib/server/platform/secrets';
import { type GrantRow, OFFLINE, revokeGrants, selectGrant } from './store-grant';

const noSuchToken = (): Refusal => new Refusal('not-found', 'There is no such refresh token.');

const isRefreshable = (): SQL | undefined =>
  and(arrayContains(userGrants.scopes, [OFFLINE]), gt(userGrants.expiresAt, new Date()));

/** The grant of a refresh token, also of one that has been replaced. */
export async function grantOfRefreshToken(
  token: string,
): Promise<(GrantRow & { isReplaced: boolean }) | undefined> {
  const row = await lookUpGrantToken(digest(token));
  if (row?.payload.kind !== 'RefreshToken') return undefined;
  const grant = await inWorkspace(row.workspaceId, (transaction) => selectGrant(transaction, row.grantId));
  return grant && { ...grant, isReplaced: row.consumedAt !== null };
}

/** A refresh token keeps its grant's id through every rotation. */
export async function listRefreshTokens(actor: Actor, userId: string): Promise<GrantRow[]> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const { id } = await findUser(transaction, userId);
    return transaction
      .select()
      .from(userGrants)
      .where(and(eq(userGrants.userId, id), isRefreshable()))
      .orderBy(desc(userGrants.createdAt))
      .limit(1000);
  });
}

export async function readRefreshToken(actor: Actor, id: string): Promise<GrantRow> {
  requirePermission(actor, 'manage:identity');
  const [grant] = isId(id)
    ? await inWorkspace(actor.workspaceId, (transaction) =>
        transaction
          .select()
          .from(userGrants)
          .where(and(eq(userGrants.id, id), isRefreshable())),
      )
    : [];
  if (!grant) throw noSuchToken();
  return grant;
}

/** One token; or all of a user, of an application, or of a user in an application. Their access tokens end here too. */
export async function revokeRefreshTokens(
  actor: Actor,
  { token, ...named }: { id?: string; token?: string; userId?: string; applicationId?: string },
): Promise<number> {
  requirePermission(actor, 'manage:identity');
  const id = token === undefined ? named.id : ((await grantOfRefreshToken(token))?.id ?? '');
  const { userId, applicationId } = named;
  if ((id ?? userId ?? applicationId) === undefined)
    throw Refusal.field('token', 'Name a token, a user or an application.');
  return inWorkspace(actor.workspaceId, async (transaction) => {
    if (id !== undefined && !(await selectGrant(transaction, id))) throw noSuchToken();
    const names = [
      id && 'one token',
      userId !== undefined && (await findUser(transaction, userId)).loginId,
      applicationId !== undefined && (await findApplication(transaction, applicationId)).name,
    ];
    await audit(transaction, actor, { action: 'tokens.revoked', detail: names.filter(Boolean).join(', ') });
    return revokeGrants(transaction, actor, { id, userId, applicationId });
  });
}

/** For whoever holds the token. `global` ends all of its user's. An unknown token is as good as revoked. */
export async function revokeByToken(refreshToken: string, { global = false } = {}): Promise<void> {
  const grant = await grantOfRefreshToken(refreshToken);
  if (!grant) return;
  await inWorkspace(grant.workspaceId, async (transaction) => {
    const user = asSelf(await findUser(transaction, grant.userId));
    await revokeGrants(
      transaction,
      user,
      global && !grant.isReplaced ? { userId: grant.userId } : { id: grant.id },
    );
  });
}
