import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { lookUpWorkspaceById } from '@/db/lookups';
import { users } from '@/db/schema/identity';
import { records } from '@/db/schema/records';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { emailSchema } from '@/lib/base/email-address';
import { Refusal } from '@/lib/base/errors';
import { dataSchema, maybe, profileSchema, usernameSchema } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { removeSecondFactor } from '@/lib/server/identity/accounts/second-factor';
import { linkUrl, mailLink, storeLink } from '@/lib/server/identity/mailed-links/mailed-link';
import { localesOf } from '@/lib/server/identity/mailed-links/request-link';
import { workspaceOf } from '@/lib/server/identity/sign-in/entrance';
import { announceUser } from './announce';
import { findUser, lockUser, type UserRow } from './find-user';
import { changeUser, endAccess, requireAnotherAdmin, type UserValues } from './store-user';
import { removeWayIn, selectDetails, type UserDetails, type WayIn } from './user-details';
import { describeUser, type UserResource } from './user-resource';

const userFieldsSchema = profileSchema.extend({
  email: maybe(emailSchema),
  username: maybe(usernameSchema),
  verified: z.boolean().optional(),
  passwordChangeRequired: z.boolean().default(false),
  /** Milliseconds since 1970. */
  expiry: maybe(z.number().min(0).max(250e12)),
  data: dataSchema.default({}),
});

/** What is not given is cleared. A new address is unverified unless the fields say otherwise. */
export function toUserValues(input: unknown, before?: UserRow): Partial<UserValues> {
  const {
    email = null,
    username = null,
    verified,
    passwordChangeRequired,
    expiry,
    data,
    ...profile
  } = parseWith(userFieldsSchema, input);
  const earlier = email === before?.email ? before : undefined;
  const emailVerifiedAt =
    (verified ?? earlier?.emailVerifiedAt) && email ? (earlier?.emailVerifiedAt ?? new Date()) : null;
  return {
    email,
    username,
    emailVerifiedAt,
    emailIsClaimed: !emailVerifiedAt && (earlier?.emailIsClaimed ?? false),
    passwordChangeReason: passwordChangeRequired ? (before?.passwordChangeReason ?? 'Administrative') : null,
    expiresAt: expiry === undefined ? null : new Date(expiry),
    data,
    profile,
  };
}

export function manageUser<T>(
  actor: Actor,
  id: string,
  deed: string,
  work: (transaction: Transaction, user: UserRow) => Promise<T>,
): Promise<T> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const user = await lockUser(transaction, id);
    await audit(transaction, actor, { action: 'user.edited', detail: `${user.loginId}: ${deed}` });
    return work(transaction, user);
  });
}

export async function readUserDetails(
  actor: Actor,
  id: string,
): Promise<UserDetails & { resource: UserResource }> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const details = await selectDetails(transaction, id);
    return { ...details, resource: await describeUser(transaction, details.user) };
  });
}

export async function editUser(actor: Actor, id: string, input: unknown): Promise<void> {
  await manageUser(actor, id, 'profile', (transaction, user) =>
    changeUser(transaction, actor, user, toUserValues(input, user)),
  );
}

/** For someone who has lost both their device and their recovery codes. */
export async function resetSecondFactor(actor: Actor, id: string): Promise<void> {
  await manageUser(actor, id, 'removed the authenticator app', (transaction, user) =>
    removeSecondFactor(transaction, actor, user),
  );
}

export async function signOutUser(actor: Actor, id: string): Promise<void> {
  await manageUser(actor, id, 'signed out everywhere', (transaction) => endAccess(transaction, id));
}

export async function removeUsersWayIn(actor: Actor, id: string, way: WayIn): Promise<void> {
  await manageUser(actor, id, 'removed a way of signing in', async (transaction) => {
    if (!(await removeWayIn(transaction, actor, id, way)))
      throw new Refusal('not-found', 'This user does not have that.');
  });
}

/** For passing on by hand, as where there is no mail. */
export async function makePasswordLink(actor: Actor, id: string): Promise<{ url: string; token: string }> {
  const { email } = await manageUser(
    actor,
    id,
    'made a link to choose a password',
    async (_transaction, user) => user,
  );
  const { slug } = workspaceOf({ workspace: await lookUpWorkspaceById(actor.workspaceId) });
  const token = await storeLink(actor.workspaceId, {
    kind: 'reset',
    email: email ?? '',
    userId: id,
    journey: {},
  });
  return { url: linkUrl(slug, token), token };
}

export async function mailUser(
  actor: Actor,
  id: string,
  kind: 'reset' | 'verify',
): Promise<'sent' | 'printed'> {
  requirePermission(actor, 'manage:identity');
  const user = await inWorkspace(actor.workspaceId, (transaction) => findUser(transaction, id));
  if (!user.email) throw new Refusal('conflict', 'This user has no email address.');
  if (kind === 'verify' && user.emailIsClaimed)
    throw new Refusal(
      'conflict',
      'This user must ask for that link on their account page, to show that account and mailbox are one person’s.',
    );
  const workspace = workspaceOf({ workspace: await lookUpWorkspaceById(actor.workspaceId) });
  return mailLink(workspace, { kind, email: user.email, userId: id, journey: {} }, localesOf(user));
}

/** Their records stay, with no owner. */
export async function eraseUser(transaction: Transaction, actor: Actor, user: UserRow): Promise<void> {
  await requireAnotherAdmin(transaction, user);
  await audit(transaction, actor, { action: 'user.deleted', detail: user.loginId });
  await endAccess(transaction, user.id);
  await announceUser(transaction, actor, 'user.delete', user);
  await transaction.update(records).set({ ownerId: null }).where(eq(records.ownerId, user.id));
  await transaction.delete(users).where(eq(users.id, user.id));
}

export async function deleteUser(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) =>
    eraseUser(transaction, actor, await lockUser(transaction, id)),
  );
}
