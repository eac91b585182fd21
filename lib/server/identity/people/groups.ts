import { and, eq, inArray, ne, sql } from 'drizzle-orm';
import { z } from 'zod';
import { apps } from '@/db/schema/apps';
import { users } from '@/db/schema/identity';
import { groupApps, groupMembers, groups } from '@/db/schema/people';
import { records } from '@/db/schema/records';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { displayNameSchema } from '@/lib/base/display-name';
import { Refusal } from '@/lib/base/errors';
import { isId, newId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Named } from '@/lib/base/people';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { selectApplications } from '@/lib/server/identity/applications/find-application';
import { appsAssigningGroup } from '@/lib/server/records/assignment/fixed-assignees';
import { existing, idsSchema, listed } from './grants';

export const groupSchema = z.object({ name: displayNameSchema, userIds: idsSchema, appIds: idsSchema });

export async function lockGroup(transaction: Transaction, id: string): Promise<Named> {
  const [group] = isId(id)
    ? await transaction.select().from(groups).where(eq(groups.id, id)).for('update')
    : [];
  if (!group) throw new Refusal('not-found', 'There is no such group.');
  return group;
}

/** A Save button names its group, and would fail every save without it. */
async function requireUnnamed(transaction: Transaction, { name }: Named): Promise<void> {
  const naming = await appsAssigningGroup(transaction, name);
  if (naming.length === 0) return;
  const remedy = 'Publish it with another group first.';
  throw new Refusal(
    'conflict',
    `A Save button of ${naming.join(', ')} gives records to "${name}". ${remedy}`,
  );
}

/** Adds a group under `id`, or renames the one that was `before`. */
export async function nameGroup(
  transaction: Transaction,
  { id, name }: Named,
  before?: Named,
): Promise<void> {
  if ((await transaction.$count(groups, and(sql`lower(name) = lower(${name})`, ne(groups.id, id)))) > 0)
    throw Refusal.field('name', 'There is already a group of that name.');
  if (before) {
    if (before.name.toLowerCase() !== name.toLowerCase()) await requireUnnamed(transaction, before);
    await transaction.update(groups).set({ name }).where(eq(groups.id, id));
    return;
  }
  const added = await transaction.insert(groups).values({ id, name }).onConflictDoNothing().returning();
  if (added.length === 0) throw Refusal.field('id', 'There is already a group with this id or name.');
}

/** Replaces the applications' roles that a group gives, and names them for the audit log. */
export async function giveRoles(
  transaction: Transaction,
  groupId: string,
  roleIds: string[],
): Promise<string> {
  const wanted = new Set(roleIds.map((id) => id.toLowerCase()));
  const given = (await selectApplications(transaction))
    .flatMap(({ roles }) => roles)
    .filter(({ id }) => wanted.has(id));
  if (given.length < wanted.size) throw Refusal.field('roleIds', 'One of these roles does not exist.');
  await transaction
    .update(groups)
    .set({ roleIds: [...wanted] })
    .where(eq(groups.id, groupId));
  return listed(given);
}

const formSchema = groupSchema.extend({
  /** For a form that cannot list everyone. */
  keepsMembers: z.boolean().default(false),
  roleIds: idsSchema.unwrap().optional(),
});

/** Makes a group, or with an id changes one. */
export async function saveGroup(actor: Actor, input: unknown, id?: string): Promise<{ id: string }> {
  requirePermission(actor, 'manage:people');
  const { name, userIds, appIds, keepsMembers, roleIds } = parseWith(formSchema, input);
  if (roleIds) requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const before = id === undefined ? undefined : await lockGroup(transaction, id);
    const groupId = before?.id ?? newId();
    await nameGroup(transaction, { id: groupId, name }, before);
    const roles = roleIds ? `; roles: ${await giveRoles(transaction, groupId, roleIds)}` : '';

    const members = await transaction
      .select({ id: users.id, name: users.loginId })
      .from(users)
      .where(inArray(users.id, userIds));
    const given = await existing(transaction, apps, appIds);
    if (!keepsMembers) await transaction.delete(groupMembers).where(eq(groupMembers.groupId, groupId));
    await transaction.delete(groupApps).where(eq(groupApps.groupId, groupId));
    for (const user of keepsMembers ? [] : members)
      await transaction.insert(groupMembers).values({ groupId, userId: user.id });
    for (const app of given) await transaction.insert(groupApps).values({ groupId, appId: app.id });

    const title = before && before.name !== name ? `${before.name}, now ${name}` : name;
    const detail = `${title}; members: ${keepsMembers ? 'as before' : listed(members)}; apps: ${listed(given)}${roles}`;
    await audit(transaction, actor, { action: before ? 'group.changed' : 'group.created', detail });
    return { id: groupId };
  });
}

/** Its records stay, with no group. */
export async function deleteGroup(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:people');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const group = await lockGroup(transaction, id);
    await requireUnnamed(transaction, group);
    await transaction.update(records).set({ groupId: null }).where(eq(records.groupId, id));
    await transaction.delete(groups).where(eq(groups.id, id));
    await audit(transaction, actor, { action: 'group.deleted', detail: group.name });
  });
}
