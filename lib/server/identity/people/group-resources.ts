import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { groups } from '@/db/schema/people';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { displayNameSchema } from '@/lib/base/display-name';
import { Refusal } from '@/lib/base/errors';
import type { ApplicationRole } from '@/lib/base/identity/application';
import { type Data, dataSchema, maybe } from '@/lib/base/identity/user';
import { isId, newId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { selectApplications } from '@/lib/server/identity/applications/find-application';
import { idsSchema } from './grants';
import { giveRoles, lockGroup, nameGroup } from './groups';

/** A group in FusionAuth's shape. */
export interface GroupResource {
  id: string;
  tenantId: string;
  name: string;
  data: Data;
  /** By application. */
  roles: Record<string, ApplicationRole[]>;
  insertInstant: number;
}

export const roleIdsOf = ({ roles }: GroupResource): string[] =>
  Object.values(roles).flatMap((given) => given.map(({ id }) => id));

async function selectResources(transaction: Transaction, condition?: SQL): Promise<GroupResource[]> {
  const applications = await selectApplications(transaction);
  const rows = await transaction.select().from(groups).where(condition).orderBy(sql`lower(${groups.name})`);
  return rows.map(({ id, workspaceId, name, data, roleIds, createdAt }) => ({
    id,
    tenantId: workspaceId,
    name,
    data,
    roles: Object.fromEntries(
      applications.flatMap((application) => {
        const given = application.roles.filter((role) => roleIds.includes(role.id));
        return given.length > 0 ? [[application.id, given]] : [];
      }),
    ),
    insertInstant: createdAt.getTime(),
  }));
}

async function findResource(transaction: Transaction, id: string): Promise<GroupResource> {
  const [group] = isId(id) ? await selectResources(transaction, eq(groups.id, id)) : [];
  if (!group) throw new Refusal('not-found', 'There is no such group.');
  return group;
}

export async function listGroupResources(actor: Actor): Promise<GroupResource[]> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, (transaction) => selectResources(transaction));
}

export async function readGroupResource(actor: Actor, id: string): Promise<GroupResource> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, (transaction) => findResource(transaction, id));
}

const resourceSchema = z.object({
  id: maybe(z.guid()),
  name: displayNameSchema,
  data: maybe(dataSchema),
  roleIds: maybe(idsSchema),
});

/** Adds a group, or with an id changes one. Its members and its hosted apps stay. */
export async function saveGroupResource(actor: Actor, input: unknown, id?: string): Promise<GroupResource> {
  requirePermission(actor, 'manage:identity');
  const { name, data = {}, roleIds = [], id: chosenId } = parseWith(resourceSchema, input);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const before = id === undefined ? undefined : await lockGroup(transaction, id);
    const groupId = before?.id ?? chosenId ?? newId();
    await nameGroup(transaction, { id: groupId, name }, before);
    await transaction.update(groups).set({ data }).where(eq(groups.id, groupId));
    const detail = `${name}; roles: ${await giveRoles(transaction, groupId, roleIds)}`;
    await audit(transaction, actor, { action: before ? 'group.changed' : 'group.created', detail });
    return findResource(transaction, groupId);
  });
}
