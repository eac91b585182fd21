import { and, eq, type SQL } from 'drizzle-orm';
import { users } from '@/db/schema/identity';
import { userGrants } from '@/db/schema/issuer';
import type { Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Application } from '@/lib/base/identity/application';
import { oauthSettingsSchema } from '@/lib/base/identity/oauth';
import { isId } from '@/lib/base/ids';
import type { Actor } from '@/lib/server/access/actor';
import { selectLocks } from '@/lib/server/identity/actions/store-action';
import { selectApplications } from '@/lib/server/identity/applications/find-application';
import { inSeconds } from '@/lib/server/identity/states';
import { announce } from '@/lib/server/identity/users/announce';
import { lockUser, selectUser } from '@/lib/server/identity/users/find-user';
import { describeUser } from '@/lib/server/identity/users/user-resource';

export type GrantRow = typeof userGrants.$inferSelect;

export const OFFLINE = 'offline_access';
export const CODE_SECONDS = 60;
/** The longest that an access token can outlive its grant. */
export const LONGEST_TOKEN_SECONDS = 86_400;

export const oauthOf = (application: Application | undefined) =>
  application?.settings.oauth ?? oauthSettingsSchema.parse({});

export async function selectGrant(transaction: Transaction, id: string): Promise<GrantRow | undefined> {
  return isId(id) ? (await transaction.select().from(userGrants).where(eq(userGrants.id, id)))[0] : undefined;
}

export async function insertGrant(
  transaction: Transaction,
  application: Application | undefined,
  values: Omit<typeof userGrants.$inferInsert, 'expiresAt' | 'applicationId'>,
): Promise<GrantRow> {
  // A lock may have come since the user was admitted, and found no grant to end.
  await lockUser(transaction, values.userId);
  if ((await selectLocks(transaction, values.userId)).some(({ isLockOut }) => !isLockOut))
    throw new Refusal('unauthenticated', 'This user has been locked.');
  const { issuesRefreshTokens, refreshTokenMinutes } = oauthOf(application);
  const scopes = values.scopes.filter((scope) => scope !== OFFLINE || (application && issuesRefreshTokens));
  const expiresAt = inSeconds(scopes.includes(OFFLINE) ? refreshTokenMinutes * 60 : CODE_SECONDS);
  const [grant] = await transaction
    .insert(userGrants)
    .values({ ...values, scopes, expiresAt, applicationId: application?.id })
    .returning();
  if (!grant) throw new Error('The grant was not stored.');
  return grant;
}

export interface Revocation {
  id?: string;
  userId?: string;
  applicationId?: string;
}

/**
 * Ends grants, and tells resource servers how long their access tokens may still be about. The event names the user,
 * the application, or both, as the revocation did. Answers how many there were.
 */
export async function revokeGrants(
  transaction: Transaction,
  actor: Actor,
  which: Revocation,
): Promise<number> {
  const conditions: SQL[] = (['id', 'userId', 'applicationId'] as const).flatMap((key) => {
    const value = which[key];
    return value === undefined ? [] : eq(userGrants[key], value);
  });
  if (conditions.length === 0) throw new Error('A revocation must name something.');
  const revoked = await transaction
    .delete(userGrants)
    .where(and(...conditions))
    .returning({ userId: userGrants.userId, applicationId: userGrants.applicationId });
  const [first] = revoked;
  if (!first) return 0;
  const { userId, applicationId } = which.id ? first : which;
  const concerns = [...new Set(revoked.flatMap((grant) => grant.applicationId ?? []))];
  await announce(
    transaction,
    actor,
    { type: 'jwt.refresh-token.revoke', applicationId, concerns },
    async () => {
      const lifetimes = (await selectApplications(transaction))
        .filter(({ id }) => concerns.includes(id))
        .map(({ id, settings }) => [id, settings.oauth.accessTokenSeconds]);
      const user = userId ? await selectUser(transaction, eq(users.id, userId)) : undefined;
      return {
        userId,
        user: user && (await describeUser(transaction, user)),
        refreshToken: which.id && { id: which.id, userId, applicationId },
        applicationTimeToLiveInSeconds: Object.fromEntries(lifetimes),
      };
    },
  );
  return revoked.length;
}
