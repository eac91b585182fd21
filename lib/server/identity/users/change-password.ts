import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { say } from '@/lib/base/texts/bundles';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { refund, spend } from '@/lib/server/access/rate-limits';
import { verifyPassword } from '@/lib/server/identity/accounts/passwords';
import { hashNewPassword, storePassword } from '@/lib/server/identity/accounts/set-password';
import { spentTicket, splitTicket, ticketsOf, toTicket } from '@/lib/server/identity/api-keys/tickets';
import { mailedLinks, storeLink } from '@/lib/server/identity/mailed-links/mailed-link';
import { resetPassword } from '@/lib/server/identity/mailed-links/open-link';
import { policyOf } from '@/lib/server/identity/settings/policy';
import { endLockOut } from '@/lib/server/identity/sign-in/lock-out';
import type { Holder } from '@/lib/server/identity/tokens/holder';
import { config } from '@/lib/server/platform/config';
import { asSelf, findUser, lockUser, noSuchUser, type UserRow } from './find-user';
import { findNamedUser, type UserName } from './look-up-user';
import { mailUser } from './manage-user';

export interface Passwords {
  password?: unknown;
  currentPassword?: string;
}

/** Whoever has one of these knew the old password. Unlike a mailed link, it says nothing of the mailbox. */
const demands = ticketsOf('api password demand', z.object({ userId: z.string() }));

export const demandNewPassword = ({ workspaceId, id: userId }: UserRow): Promise<string> =>
  demands.issue(workspaceId, { userId }, { userId });

export async function requireCurrentPassword({ id, passwordHash }: UserRow, given: string): Promise<void> {
  const allowances = [
    { key: ['own password', id], limit: config().limits.failedSignInsPerAccount, windowSeconds: 900 },
  ];
  await spend(allowances, say('problem.too-many-attempts'));
  if (!passwordHash || !(await verifyPassword(passwordHash, given)))
    throw new Refusal('not-found', say('problem.not-current-password'));
  await refund(allowances);
}

async function replacePassword(actor: Actor, user: UserRow, hash: string): Promise<void> {
  await inWorkspace(user.workspaceId, async (transaction) => {
    await storePassword(transaction, actor, await lockUser(transaction, user.id), hash);
    await audit(transaction, actor, { action: 'user.edited', detail: `${user.loginId}: password` });
  });
  await endLockOut(user);
}

async function changePassword(
  actor: Actor,
  user: UserRow,
  { password, currentPassword }: Passwords,
): Promise<void> {
  if (currentPassword !== undefined) await requireCurrentPassword(user, currentPassword);
  await replacePassword(actor, user, await hashNewPassword(await policyOf(user.workspaceId), password));
}

export async function changeUsersPassword(actor: Actor, name: UserName, passwords: Passwords): Promise<void> {
  requirePermission(actor, 'manage:identity');
  const user = await inWorkspace(actor.workspaceId, (transaction) => findNamedUser(transaction, name));
  await changePassword(actor, user, passwords);
}

export async function changePasswordByToken({ user }: Holder, passwords: Passwords): Promise<void> {
  if (!passwords.currentPassword) throw Refusal.field('currentPassword', 'Enter the current password.');
  await changePassword(asSelf(user), user, passwords);
}

/** Answers a `changePasswordId`, which is as good as a mailed link. */
export async function forgotPassword(actor: Actor, name: UserName, sendsMail: boolean): Promise<string> {
  requirePermission(actor, 'manage:identity');
  const user = await inWorkspace(actor.workspaceId, async (transaction) => {
    const found = await findNamedUser(transaction, name);
    if (found.deactivatedAt) throw noSuchUser();
    await audit(transaction, actor, {
      action: 'user.edited',
      detail: `${found.loginId}: began a password reset`,
    });
    return found;
  });
  if (sendsMail) await mailUser(actor, user.id, 'reset');
  const link = { kind: 'reset', email: user.email ?? '', userId: user.id, journey: {} } as const;
  return toTicket(user.workspaceId, await storeLink(user.workspaceId, link));
}

interface PasswordTicket {
  userId: string;
  /** A password that is refused leaves the id working. */
  use(password: unknown): Promise<unknown>;
}

export async function openPasswordTicket(ticket: string): Promise<PasswordTicket> {
  const { workspace, token } = await splitTicket(ticket);
  const link = await mailedLinks(workspace.id).peek(token);
  if (link?.kind === 'reset')
    return { userId: link.userId, use: (password) => resetPassword(workspace.id, token, link, password) };
  const demand = await demands.peek(ticket);
  if (!demand) throw spentTicket();
  return {
    ...demand,
    async use(password) {
      const user = await inWorkspace(workspace.id, (transaction) => findUser(transaction, demand.userId));
      const hash = await hashNewPassword(await policyOf(workspace.id), password, user.passwordHash);
      await demands.spend(ticket);
      await replacePassword(asSelf(user), user, hash);
    },
  };
}
