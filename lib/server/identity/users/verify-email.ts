import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { spentTicket, splitTicket, toTicket } from '@/lib/server/identity/api-keys/tickets';
import { mailedLinks, storeLink } from '@/lib/server/identity/mailed-links/mailed-link';
import { verifyAddress } from '@/lib/server/identity/mailed-links/open-link';
import { findNamedUser } from './look-up-user';
import { mailUser, manageUser } from './manage-user';
import { proveEmail } from './store-user';

/** Answers a `verificationId`. */
export async function beginEmailVerification(
  actor: Actor,
  email: string,
  sendsMail: boolean,
): Promise<string> {
  requirePermission(actor, 'manage:identity');
  const user = await inWorkspace(actor.workspaceId, (transaction) => findNamedUser(transaction, { email }));
  if (sendsMail) await mailUser(actor, user.id, 'verify');
  const link = { kind: 'verify', email: user.email ?? '', userId: user.id, journey: {} } as const;
  return toTicket(user.workspaceId, await storeLink(user.workspaceId, link));
}

export async function openEmailTicket(ticket: string): Promise<{ userId: string; use(): Promise<void> }> {
  const { workspace, token } = await splitTicket(ticket);
  const link = await mailedLinks(workspace.id).peek(token);
  if (link?.kind !== 'verify') throw spentTicket();
  return {
    userId: link.userId,
    async use() {
      if (!(await mailedLinks(workspace.id).take(token))) throw spentTicket();
      // Whoever asked for the id had a key, and so may vouch for the account's holder.
      await verifyAddress(workspace.id, link, true);
    },
  };
}

export async function vouchForEmail(actor: Actor, id: string): Promise<void> {
  await manageUser(actor, id, 'confirmed the address', (transaction, user) => {
    if (!user.email) throw new Refusal('conflict', 'This user has no email address.');
    return proveEmail(transaction, user, { byHolder: true });
  });
}
