import { z } from 'zod';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { dataSchema, maybe } from '@/lib/base/identity/user';
import { isId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { findApplication } from '@/lib/server/identity/applications/find-application';
import { lockUser, type UserRow } from './find-user';
import { putRegistration, removeRegistration, selectRegistration } from './store-registration';
import type { RegistrationRow } from './user-resource';

export const registrationSchema = z.object({
  applicationId: z.guid('Choose an application.'),
  roles: maybe(z.array(z.string()).max(500)),
  data: maybe(dataSchema),
  verified: maybe(z.boolean()),
});

const notRegistered = (): Refusal =>
  new Refusal('not-found', 'This user is not registered to that application.');

export async function findRegistration(
  transaction: Transaction,
  userId: string,
  applicationId: string,
): Promise<RegistrationRow> {
  const found =
    isId(userId) && isId(applicationId) && (await selectRegistration(transaction, userId, applicationId));
  if (!found) throw notRegistered();
  return found;
}

export async function registerUser(
  transaction: Transaction,
  actor: Actor,
  user: UserRow,
  { applicationId, ...values }: z.output<typeof registrationSchema>,
): Promise<RegistrationRow> {
  const application = await findApplication(transaction, applicationId);
  const registration = await putRegistration(transaction, actor, user, application, values);
  const detail = `${user.loginId} to ${application.name}; roles: ${registration.roles.join(', ') || 'none'}`;
  await audit(transaction, actor, { action: 'registration.changed', detail });
  return registration;
}

export async function saveRegistration(
  actor: Actor,
  userId: string,
  input: unknown,
): Promise<RegistrationRow> {
  requirePermission(actor, 'manage:identity');
  const values = parseWith(registrationSchema, input);
  return inWorkspace(actor.workspaceId, async (transaction) =>
    registerUser(transaction, actor, await lockUser(transaction, userId), values),
  );
}

/** As `saveRegistration`, but it refuses one that exists. */
export async function addRegistration(
  actor: Actor,
  userId: string,
  input: unknown,
): Promise<RegistrationRow> {
  requirePermission(actor, 'manage:identity');
  const values = parseWith(registrationSchema, input);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const user = await lockUser(transaction, userId);
    if (await selectRegistration(transaction, user.id, values.applicationId))
      throw Refusal.field('', 'The user is already registered to this application.');
    return registerUser(transaction, actor, user, values);
  });
}

/** Replaces the roles and data by what `revise` makes of them. */
export async function reviseRegistration(
  actor: Actor,
  userId: string,
  applicationId: string,
  revise: (current: Pick<RegistrationRow, 'roles' | 'data'>) => unknown,
): Promise<RegistrationRow> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const user = await lockUser(transaction, userId);
    const before = await findRegistration(transaction, userId, applicationId);
    const revised = revise({ roles: before.roles, data: before.data });
    const { roles = [], data = {} } = parseWith(
      registrationSchema.pick({ roles: true, data: true }),
      revised,
    );
    return registerUser(transaction, actor, user, { applicationId, roles, data });
  });
}

export async function deleteRegistration(actor: Actor, userId: string, applicationId: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const user = await lockUser(transaction, userId);
    const { name } = await findApplication(transaction, applicationId);
    if (!(await removeRegistration(transaction, actor, user, applicationId))) throw notRegistered();
    await audit(transaction, actor, {
      action: 'registration.changed',
      detail: `${user.loginId} removed from ${name}`,
    });
  });
}
