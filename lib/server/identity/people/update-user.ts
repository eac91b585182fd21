import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission, requireSessionForAdmins } from '@/lib/server/access/permissions';
import { lockUser } from '@/lib/server/identity/users/find-user';
import { changeUser } from '@/lib/server/identity/users/store-user';
import { describeRights, grant, rightsSchema } from './grants';

export const userChangesSchema = rightsSchema.extend({ active: z.boolean().default(true) });

/** A form takes away only what it showed, and not a registration that was made since it was opened. */
const formSchema = userChangesSchema.extend({ shownAppIds: z.array(z.string()).optional() });

/** Sets someone's role, groups and apps. Deactivating ends their sessions, and keeps their records. */
export async function updateUser(actor: Actor, id: string, input: unknown): Promise<void> {
  requirePermission(actor, 'manage:people');
  const { active, ...rights } = parseWith(formSchema, input);
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const before = await lockUser(transaction, id);
    requireSessionForAdmins(actor, before.role, rights.role);
    const deactivatedAt = active ? null : (before.deactivatedAt ?? new Date());
    const user = await changeUser(transaction, actor, before, { role: rights.role, deactivatedAt });
    await grant(transaction, actor, user, rights);
    const detail = `${user.loginId}: ${active ? await describeRights(transaction, rights) : 'deactivated'}`;
    await audit(transaction, actor, { action: 'user.changed', detail });
  });
}
