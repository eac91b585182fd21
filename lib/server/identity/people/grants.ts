import { eq, inArray, isNotNull } from 'drizzle-orm';
import { z } from 'zod';
import { applications } from '@/db/schema/applications';
import { apps } from '@/db/schema/apps';
import { groupMembers, groups } from '@/db/schema/people';
import type { Transaction } from '@/db/transactions';
import type { Named, Rights } from '@/lib/base/people';
import { roleDescriptions, roles } from '@/lib/base/roles';
import type { Actor } from '@/lib/server/access/actor';
import { selectApplications } from '@/lib/server/identity/applications/find-application';
import type { UserRow } from '@/lib/server/identity/users/find-user';
import { putRegistration, removeRegistration } from '@/lib/server/identity/users/store-registration';

export const idsSchema = z.array(z.guid()).max(1000).default([]);

export const rightsSchema = z.object({ role: z.enum(roles), groupIds: idsSchema, appIds: idsSchema });

/** Those of the groups or apps that exist in this workspace. One may have been deleted since a form was opened. */
export function existing(
  transaction: Transaction,
  table: typeof groups | typeof apps,
  ids: string[],
): Promise<Named[]> {
  return transaction.select({ id: table.id, name: table.name }).from(table).where(inArray(table.id, ids));
}

export const listed = (items: Named[]): string => items.map(({ name }) => name).join(', ') || 'none';

/** For the audit log. */
export async function describeRights(
  transaction: Transaction,
  { role, groupIds, appIds }: Rights,
): Promise<string> {
  const [inGroups, withApps] = [
    await existing(transaction, groups, groupIds),
    await existing(transaction, apps, appIds),
  ];
  return `${roleDescriptions[role].label}; groups: ${listed(inGroups)}; apps: ${listed(withApps)}`;
}

/** Replaces a user's groups and hosted apps. A registration that stays keeps its roles and data. */
export async function grant(
  transaction: Transaction,
  actor: Actor,
  user: UserRow,
  { groupIds, appIds, shownAppIds }: Rights & { shownAppIds?: string[] },
): Promise<void> {
  const userId = user.id;
  await transaction.delete(groupMembers).where(eq(groupMembers.userId, userId));
  for (const { id } of await existing(transaction, groups, groupIds))
    await transaction.insert(groupMembers).values({ userId, groupId: id });
  const given = new Set(appIds.map((id) => id.toLowerCase()));
  for (const application of await selectApplications(transaction, isNotNull(applications.appId))) {
    if (given.has(application.id)) await putRegistration(transaction, actor, user, application);
    else if (shownAppIds?.includes(application.id) ?? true)
      await removeRegistration(transaction, actor, user, application.id);
  }
}
