import { eq, sql } from 'drizzle-orm';
import { logins } from '@/db/schema/accounts';
import { registrations } from '@/db/schema/applications';
import { users } from '@/db/schema/identity';
import { inWorkspace, type Transaction } from '@/db/transactions';
import type { Application } from '@/lib/base/identity/application';
import type { Policy } from '@/lib/base/identity/policy';
import { findActiveUser } from '@/lib/server/access/load-actor';
import { may } from '@/lib/server/access/permissions';
import { selectLocks } from '@/lib/server/identity/actions/store-action';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { selectPolicy } from '@/lib/server/identity/settings/policy';
import { announceUser } from '@/lib/server/identity/users/announce';
import { asSelf, lockUser, type UserRow } from '@/lib/server/identity/users/find-user';
import { putRegistration, selectRegistration } from '@/lib/server/identity/users/store-registration';
import type { Device, Proof } from './proof';

const KEPT_LOGINS = 100;
const DAY = 86_400_000;

export const stops = ['deactivated', 'expired', 'locked', 'application-off', 'not-registered'] as const;
export const steps = ['second-factor', 'verify-email', 'enrol', 'change-password', 'register'] as const;

export type Obstacle = (typeof stops)[number] | (typeof steps)[number];

export interface Verdict {
  /** A stop ends the sign-in. After a step, ask again. Without either, the user is in. */
  obstacle?: Obstacle;
  user: UserRow;
  isRegistered: boolean;
  /** They are stopped as not registered, because their registration has yet to be verified. */
  awaitsVerification?: boolean;
}

async function stopFor(
  transaction: Transaction,
  user: UserRow,
  { method }: Proof,
): Promise<Obstacle | undefined> {
  if (user.deactivatedAt) return 'deactivated';
  if (user.expiresAt && user.expiresAt <= new Date()) return 'expired';
  // A stranger's guesses end no session, so they do not stop one either.
  const locks = await selectLocks(transaction, user.id);
  return locks.some(({ isLockOut }) => !isLockOut || method !== 'PING') ? 'locked' : undefined;
}

function passwordIsTooOld(user: UserRow, { passwordDays }: Policy): boolean {
  const age = Date.now() - (user.passwordChangedAt ?? user.createdAt).getTime();
  return user.passwordHash !== null && passwordDays > 0 && age > passwordDays * DAY;
}

export const needsSecondFactor = ({ role }: UserRow, { secondFactor }: Policy): boolean =>
  secondFactor === 'everyone' || (secondFactor === 'admins' && role === 'admin');

/** The second factor comes first, so that a password alone changes nothing. */
function stepFor(user: UserRow, policy: Policy, proof: Proof): Obstacle | undefined {
  if (user.totpSecret && !proof.hasSecondFactor) return 'second-factor';
  const mustEnrol = needsSecondFactor(user, policy) && !user.totpSecret && !proof.hasSecondFactor;
  const mustVerify = policy.requiresVerifiedEmail || (mustEnrol && user.emailIsClaimed);
  if (mustVerify && user.email && !user.emailVerifiedAt) return 'verify-email';
  if (mustEnrol) return 'enrol';
  const isStale = proof.method === 'PASSWORD' && passwordIsTooOld(user, policy);
  return isStale || (user.passwordChangeReason && user.passwordHash) ? 'change-password' : undefined;
}

/** A role or a group can give a hosted app too. */
export async function isRegisteredTo(
  transaction: Transaction,
  userId: string,
  application: Application,
): Promise<boolean> {
  if (!application.path) return (await selectRegistration(transaction, userId, application.id)) !== undefined;
  const actor = await findActiveUser(transaction, eq(users.id, userId));
  return actor !== undefined && may(actor, 'calculate:apps', application.id);
}

async function register(
  transaction: Transaction,
  user: UserRow,
  application: Application,
  { registration, isHeadless }: Proof,
): Promise<Omit<Verdict, 'user'>> {
  const { selfRegistration, requiresRegistration } = application.settings;
  if (
    registration &&
    (registration.creates || (await selectRegistration(transaction, user.id, application.id)))
  )
    await putRegistration(transaction, asSelf(user), user, application, registration);
  if ((await selectRegistration(transaction, user.id, application.id))?.verified === false)
    return { isRegistered: false, obstacle: 'not-registered', awaitsVerification: true };
  if (await isRegisteredTo(transaction, user.id, application)) return { isRegistered: true };
  if (selfRegistration.enabled && !isHeadless) return { isRegistered: false, obstacle: 'register' };
  return { isRegistered: false, obstacle: requiresRegistration ? 'not-registered' : undefined };
}

/** Someone who signs in for an application comes back to it with the new session. That is one login. */
async function isEcho(transaction: Transaction, proof: Proof): Promise<boolean> {
  if (proof.method !== 'PING' || proof.isHeadless) return false;
  const isJustNow = sql`user_id = ${proof.userId} and application_id = ${proof.applicationId ?? null}
    and method <> 'PING' and created_at > now() - interval '30 seconds'`;
  return (await transaction.$count(logins, isJustNow)) > 0;
}

async function recordLogin(
  transaction: Transaction,
  user: UserRow,
  proof: Proof,
  { address }: Device,
): Promise<UserRow> {
  if (await isEcho(transaction, proof)) return user;
  const { method, applicationId, provider } = proof;
  const lastLoginAt = new Date();
  await transaction.update(users).set({ lastLoginAt }).where(eq(users.id, user.id));
  await transaction
    .update(registrations)
    .set({ lastLoginAt })
    .where(sql`user_id = ${user.id} and application_id = ${applicationId ?? null}`);
  await transaction.insert(logins).values({ userId: user.id, applicationId, method, address });
  await transaction
    .delete(logins)
    .where(
      sql`id in (select id from logins where user_id = ${user.id} order by created_at desc offset ${KEPT_LOGINS})`,
    );
  const signedIn = { ...user, lastLoginAt };
  await announceUser(transaction, asSelf(user), 'user.login.success', signedIn, {
    applicationId,
    authenticationType: method,
    identityProviderId: provider?.id,
    identityProviderName: provider?.name,
    ipAddress: address,
  });
  return signedIn;
}

/** Every way in ends here. No session starts and no token is issued unless this finds no obstacle. */
export function admit(proof: Proof, device: Device): Promise<Verdict> {
  return inWorkspace(proof.workspaceId, async (transaction): Promise<Verdict> => {
    const user = await lockUser(transaction, proof.userId);
    const obstacle =
      (await stopFor(transaction, user, proof)) ?? stepFor(user, await selectPolicy(transaction), proof);
    if (obstacle) return { obstacle, user, isRegistered: false };
    const application = await selectApplication(transaction, proof.applicationId);
    if (proof.applicationId && !application?.active)
      return { obstacle: 'application-off', user, isRegistered: false };
    const standing = application
      ? await register(transaction, user, application, proof)
      : { isRegistered: false };
    return {
      ...standing,
      user: standing.obstacle ? user : await recordLogin(transaction, user, proof, device),
    };
  });
}
