import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { applications } from '@/db/schema/applications';
import { inWorkspace } from '@/db/transactions';
import { displayNameSchema } from '@/lib/base/display-name';
import { Refusal } from '@/lib/base/errors';
import { type Application, applicationSettingsSchema, roleSchema } from '@/lib/base/identity/application';
import { dataSchema } from '@/lib/base/identity/user';
import { newId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { revokeGrants } from '@/lib/server/identity/tokens/store-grant';
import { checkSettings } from './check-settings';
import { findApplication, insertApplication, lockApplication, selectApplications } from './find-application';

const newApplicationSchema = z.object({
  id: z.guid().default(newId),
  name: displayNameSchema,
  data: dataSchema.default({}),
  roles: z
    .array(roleSchema.extend({ id: z.guid().default(newId) }))
    .refine(
      (roles) => new Set(roles.map(({ name }) => name)).size === roles.length,
      'Two roles have the same name.',
    )
    .default([]),
});

const changesSchema = z.looseObject({
  name: displayNameSchema.optional(),
  active: z.boolean().optional(),
  data: dataSchema.optional(),
});

export async function listApplications(actor: Actor): Promise<Application[]> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, selectApplications);
}

export async function readApplication(actor: Actor, id: string): Promise<Application> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, (transaction) => findApplication(transaction, id));
}

/** For the customer's own software. A hosted app becomes an application when it is made. */
export async function createApplication(actor: Actor, input: unknown): Promise<Application> {
  requirePermission(actor, 'manage:identity');
  const values = {
    ...parseWith(newApplicationSchema, input),
    settings: parseWith(applicationSettingsSchema, input),
  };
  return inWorkspace(actor.workspaceId, async (transaction) => {
    await checkSettings(transaction, values.id, values.settings);
    await insertApplication(transaction, values);
    await audit(transaction, actor, { action: 'application.saved', detail: values.name });
    return findApplication(transaction, values.id);
  });
}

/** Each group of settings that is given replaces the stored one. */
export async function changeApplication(actor: Actor, id: string, input: unknown): Promise<Application> {
  requirePermission(actor, 'manage:identity');
  const { name, active, data, ...given } = parseWith(changesSchema, input);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const before = await lockApplication(transaction, id);
    if (before.path && (active === false || (name ?? before.name) !== before.name))
      throw new Refusal('conflict', 'A hosted app is renamed and closed in its own settings.');
    const settings = parseWith(applicationSettingsSchema, { ...before.settings, ...given });
    await checkSettings(transaction, before.id, settings);
    if (active === false) await revokeGrants(transaction, actor, { applicationId: before.id });
    await transaction
      .update(applications)
      .set({ name: before.path ? null : name, active, data, settings })
      .where(eq(applications.id, id));
    await audit(transaction, actor, { action: 'application.saved', detail: name ?? before.name });
    return findApplication(transaction, id);
  });
}

/** Its users stay, without their registrations to it. */
export async function deleteApplication(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const { name, path } = await lockApplication(transaction, id);
    if (path) throw new Refusal('conflict', 'A hosted app is deleted in its own settings.');
    await revokeGrants(transaction, actor, { applicationId: id });
    await transaction.delete(applications).where(eq(applications.id, id));
    await audit(transaction, actor, { action: 'application.deleted', detail: name });
  });
}
