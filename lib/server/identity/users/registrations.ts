import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { dataSchema } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { findApplication } from '@/lib/server/identity/applications/find-application';
import { lockUser } from './find-user';
import { putRegistration, removeRegistration } from './store-registration';
import type { RegistrationRow } from './user-resource';

export const registrationSchema = z.object({
  applicationId: z.guid('Choose an application.'),
  roles: z.array(z.string()).max(500).optional(),
  data: dataSchema.optional(),
  verified: z.boolean().optional(),
});

export async function saveRegistration(
  actor: Actor,
  userId: string,
  input: unknown,
): Promise<RegistrationRow> {
  requirePermission(actor, 'manage:identity');
  const { applicationId, ...values } = parseWith(registrationSchema, input);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const user = await lockUser(transaction, userId);
    const application = await findApplication(transaction, applicationId);
    const registration = await putRegistration(transaction, actor, user, application, values);
    const detail = `${user.loginId} to ${application.name}; roles: ${registration.roles.join(', ') || 'none'}`;
    await audit(transaction, actor, { action: 'registration.changed', detail });
    return registration;
  });
}

export async function deleteRegistration(actor: Actor, userId: string, applicationId: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const user = await lockUser(transaction, userId);
    const { name } = await findApplication(transaction, applicationId);
    if (!(await removeRegistration(transaction, actor, user, applicationId)))
      throw new Refusal('not-found', 'This user is not registered to that application.');
    await audit(transaction, actor, {
      action: 'registration.changed',
      detail: `${user.loginId} removed from ${name}`,
    });
  });
}
