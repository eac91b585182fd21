import { z } from 'zod';
import { groupMembers, groups } from '@/db/schema/people';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { hashNewPassword } from '@/lib/server/identity/accounts/set-password';
import { quietly } from '@/lib/server/identity/mailed-links/mailed-link';
import { existing } from '@/lib/server/identity/people/grants';
import { policyOf } from '@/lib/server/identity/settings/policy';
import { mailUser, toUserValues } from './manage-user';
import { registerUser, type registrationSchema } from './registrations';
import { insertUser } from './store-user';
import { describeUser, type UserResource } from './user-resource';

const extrasSchema = z.object({
  id: maybe(z.guid()),
  password: z.unknown().optional(),
  memberships: maybe(z.array(z.object({ groupId: z.guid().toLowerCase() })).max(100)),
});

export interface NewUserOptions {
  /** They get a link to choose a password, and none is taken from the input. */
  mailsPasswordLink?: boolean;
  registration?: z.output<typeof registrationSchema>;
}

/** They get the role that reaches only what is given to them. */
export async function createUser(
  actor: Actor,
  input: unknown,
  { mailsPasswordLink, registration }: NewUserOptions = {},
): Promise<UserResource> {
  requirePermission(actor, 'manage:identity');
  const values = toUserValues(input);
  const { id, password, memberships = [] } = parseWith(extrasSchema, input);
  if (mailsPasswordLink && !values.email)
    throw Refusal.field('email', 'Enter the address to mail the link to.');
  const policy = await policyOf(actor.workspaceId);
  const passwordHash = mailsPasswordLink ? null : await hashNewPassword(policy, password);
  const user = await inWorkspace(actor.workspaceId, async (transaction) => {
    const row = await insertUser(transaction, { ...values, id, passwordHash, role: 'limited' }, actor);
    await audit(transaction, actor, { action: 'user.edited', detail: `${row.loginId}: created` });
    const groupIds = [...new Set(memberships.map(({ groupId }) => groupId))];
    if ((await existing(transaction, groups, groupIds)).length < groupIds.length)
      throw Refusal.field('memberships', 'The workspace has no such group.');
    for (const groupId of groupIds)
      await transaction.insert(groupMembers).values({ groupId, userId: row.id });
    if (registration) await registerUser(transaction, actor, row, registration);
    return describeUser(transaction, row);
  });
  if (user.email && (mailsPasswordLink || (policy.requiresVerifiedEmail && !user.verified)))
    await quietly(actor.workspaceId, user.email, () =>
      mailUser(actor, user.id, mailsPasswordLink ? 'reset' : 'verify'),
    );
  return user;
}
