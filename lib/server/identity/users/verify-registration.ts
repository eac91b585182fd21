import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { registrations } from '@/db/schema/applications';
import { inWorkspace } from '@/db/transactions';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { spentTicket, ticketsOf } from '@/lib/server/identity/api-keys/tickets';
import { inSeconds } from '@/lib/server/identity/states';
import { announceUser } from './announce';
import { asSelf, lockUser } from './find-user';
import { findNamedUser, type UserName } from './look-up-user';
import { findRegistration } from './registrations';
import { toRegistrationResource } from './user-resource';

const tickets = ticketsOf(
  'api registration',
  z.object({ workspaceId: z.string(), userId: z.string(), applicationId: z.string(), id: z.string() }),
);

/** Answers a `verificationId`, for the caller to pass on to the user. */
export async function beginRegistrationVerification(
  actor: Actor,
  name: UserName,
  applicationId: string,
): Promise<string> {
  requirePermission(actor, 'manage:identity');
  const { workspaceId, userId, id } = await inWorkspace(actor.workspaceId, async (transaction) =>
    findRegistration(transaction, (await findNamedUser(transaction, name)).id, applicationId),
  );
  return tickets.issue(
    workspaceId,
    { workspaceId, userId, applicationId, id },
    { userId, expiresAt: inSeconds(86_400) },
  );
}

export async function verifyRegistration(ticket: string): Promise<void> {
  const { workspaceId, userId, applicationId, id } = await tickets.spend(ticket);
  await inWorkspace(workspaceId, async (transaction) => {
    const user = await lockUser(transaction, userId);
    const before = await findRegistration(transaction, userId, applicationId);
    if (before.id !== id) throw spentTicket();
    if (before.verified) return;
    await transaction.update(registrations).set({ verified: true }).where(eq(registrations.id, id));
    await announceUser(transaction, asSelf(user), 'user.registration.verified', user, {
      applicationId: before.applicationId,
      registration: toRegistrationResource({ ...before, verified: true }),
    });
  });
}
