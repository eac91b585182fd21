import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { applications, registrations } from '@/db/schema/applications';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { type Application, type ApplicationRole, roleSchema } from '@/lib/base/identity/application';
import { newId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { lockApplication } from './find-application';

const MOST_ROLES = 500;

function findRole({ roles }: Application, id: string): ApplicationRole {
  const role = roles.find((candidate) => candidate.id === id);
  if (!role) throw new Refusal('not-found', 'There is no such role.');
  return role;
}

/** The application must have been locked. */
export async function storeRoles(
  transaction: Transaction,
  id: string,
  roles: ApplicationRole[],
): Promise<void> {
  if (roles.length > MOST_ROLES)
    throw new Refusal('limit-exceeded', `An application can have ${MOST_ROLES} roles.`);
  await transaction.update(applications).set({ roles }).where(eq(applications.id, id));
}

/** Adds a role, or with `roleId` changes one. Software checks roles by name, so a name never changes. */
export async function saveRole(
  actor: Actor,
  applicationId: string,
  input: unknown,
  roleId?: string,
): Promise<ApplicationRole> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const application = await lockApplication(transaction, applicationId);
    const before = roleId === undefined ? undefined : findRole(application, roleId);
    const role = before
      ? { ...before, ...parseWith(roleSchema.omit({ name: true }), input) }
      : parseWith(roleSchema.extend({ id: z.guid().default(newId) }), input);
    const others = application.roles.filter((other) => other !== before);
    if (others.some(({ id, name }) => name === role.name || id === role.id))
      throw Refusal.field('name', 'The application already has this role.');
    await storeRoles(
      transaction,
      applicationId,
      [...others, role].sort((a, b) => a.name.localeCompare(b.name)),
    );
    await audit(transaction, actor, {
      action: 'application.saved',
      detail: `${application.name}: role ${role.name}`,
    });
    return role;
  });
}

/** Everyone who has it loses it. */
export async function deleteRole(actor: Actor, applicationId: string, roleId: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const application = await lockApplication(transaction, applicationId);
    const role = findRole(application, roleId);
    await storeRoles(
      transaction,
      applicationId,
      application.roles.filter((other) => other !== role),
    );
    await transaction
      .update(registrations)
      .set({ roles: sql`array_remove(${registrations.roles}, ${role.name})` })
      .where(
        sql`${registrations.applicationId} = ${applicationId} and ${role.name} = any(${registrations.roles})`,
      );
    const detail = `${application.name}: deleted the role ${role.name}`;
    await audit(transaction, actor, { action: 'application.saved', detail });
  });
}
