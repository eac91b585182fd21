import { inWorkspace } from '@/db/transactions';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { hashNewPassword } from '@/lib/server/identity/accounts/set-password';
import { policyOf } from '@/lib/server/identity/settings/policy';
import { endLockOut } from '@/lib/server/identity/sign-in/lock-out';
import { type Passwords, requireCurrentPassword } from './change-password';
import { findUser } from './find-user';
import { manageUser, toUserValues } from './manage-user';
import { changeUser, endAccess } from './store-user';
import { describeUser, type UserResource } from './user-resource';

/**
 * Replaces a user by what `revise` makes of them. A caller that reads a user and writes them back sends the old
 * address's `verified` along, so a new address is verified only with `trustsAddress`.
 */
export async function reviseUser(
  actor: Actor,
  id: string,
  revise: (current: UserResource) => unknown,
  { password, currentPassword, trustsAddress }: Passwords & { trustsAddress?: boolean } = {},
): Promise<UserResource> {
  requirePermission(actor, 'manage:identity');
  const { workspaceId } = actor;
  if (currentPassword !== undefined)
    await requireCurrentPassword(
      await inWorkspace(workspaceId, (transaction) => findUser(transaction, id)),
      currentPassword,
    );
  const passwordHash = password ? await hashNewPassword(await policyOf(workspaceId), password) : undefined;
  const deed = passwordHash ? 'profile and password' : 'profile';
  const { row, user } = await manageUser(actor, id, deed, async (transaction, before) => {
    const values = toUserValues(revise(await describeUser(transaction, before)), before);
    if (values.email !== before.email)
      values.emailVerifiedAt = trustsAddress && values.email ? new Date() : null;
    if (passwordHash) await endAccess(transaction, before.id);
    const secret = passwordHash && {
      passwordHash,
      passwordChangedAt: new Date(),
      passwordIsElsewhere: false,
    };
    const row = await changeUser(transaction, actor, before, { ...values, ...secret });
    return { row, user: await describeUser(transaction, row) };
  });
  if (passwordHash) await endLockOut(row);
  return user;
}

export function reactivateUser(actor: Actor, id: string): Promise<UserResource> {
  return manageUser(actor, id, 'reactivated', async (transaction, user) =>
    describeUser(transaction, await changeUser(transaction, actor, user, { deactivatedAt: null })),
  );
}
