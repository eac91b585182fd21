import { and, eq, gt, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { lookUpWorkspace, type WorkspaceSummary } from '@/db/lookups';
import { invitations } from '@/db/schema/people';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Policy } from '@/lib/base/identity/policy';
import { newId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Role } from '@/lib/base/roles';
import { say } from '@/lib/base/texts/bundles';
import type { UserActor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { hashNewPassword } from '@/lib/server/identity/accounts/set-password';
import { policyOf } from '@/lib/server/identity/settings/policy';
import { selectUserByLogin } from '@/lib/server/identity/users/find-user';
import { insertUser } from '@/lib/server/identity/users/store-user';
import { digest } from '@/lib/server/platform/secrets';
import { describeRights, grant } from './grants';

export interface OpenInvitation {
  workspace: WorkspaceSummary;
  email: string;
  role: Role;
}

const noLongerValid = (): Refusal => new Refusal('not-found', say('problem.invitation-spent'));

const isOpen = (token: string): SQL | undefined =>
  and(eq(invitations.tokenHash, digest(token)), gt(invitations.expiresAt, new Date()));

export async function readInvitation(workspaceSlug: string, token: string): Promise<OpenInvitation> {
  const workspace = await lookUpWorkspace(workspaceSlug);
  const [found] = workspace
    ? await inWorkspace(workspace.id, (transaction) =>
        transaction.select().from(invitations).where(isOpen(token)),
      )
    : [];
  if (!workspace || !found) throw noLongerValid();
  return { workspace, email: found.email, role: found.role };
}

/** Makes the account. The link works once. */
export async function acceptInvitation(
  workspaceSlug: string,
  token: string,
  input: unknown,
  rules: Partial<Policy> = {},
): Promise<OpenInvitation & { userId: string }> {
  const invitation = await readInvitation(workspaceSlug, token);
  const { password } = parseWith(z.object({ password: z.unknown() }), input);
  const passwordHash = await hashNewPassword(
    { ...(await policyOf(invitation.workspace.id)), ...rules },
    password,
  );
  const userId = newId();
  await inWorkspace(invitation.workspace.id, async (transaction) => {
    const [used] = await transaction.delete(invitations).where(isOpen(token)).returning();
    if (!used) throw noLongerValid();
    const { email, role, groupIds, appIds, workspaceId } = used;
    const user: UserActor = { kind: 'user', workspaceId, id: userId, role, groupIds, appIds };
    if (await selectUserByLogin(transaction, email))
      throw new Refusal('conflict', say('problem.joined-already'));
    await grant(
      transaction,
      user,
      await insertUser(transaction, { id: user.id, email, role, passwordHash }),
      user,
    );
    await audit(transaction, user, {
      action: 'user.joined',
      detail: await describeRights(transaction, user),
    });
  });
  return { ...invitation, userId };
}
