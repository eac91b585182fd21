import { isDeepStrictEqual } from 'node:util';
import { and, eq, type SQL } from 'drizzle-orm';
import { registrations } from '@/db/schema/applications';
import type { Transaction } from '@/db/transactions';
import type { Application } from '@/lib/base/identity/application';
import type { Data } from '@/lib/base/identity/user';
import type { Actor } from '@/lib/server/access/actor';
import { revokeGrants } from '@/lib/server/identity/tokens/store-grant';
import { announceUser } from './announce';
import type { UserRow } from './find-user';
import { type RegistrationRow, toRegistrationResource } from './user-resource';

export interface RegistrationValues {
  roles?: string[];
  data?: Data;
  verified?: boolean;
}

const isOf = (userId: string, applicationId: string): SQL | undefined =>
  and(eq(registrations.userId, userId), eq(registrations.applicationId, applicationId));

export async function selectRegistration(
  transaction: Transaction,
  userId: string,
  applicationId: string,
): Promise<RegistrationRow | undefined> {
  return (await transaction.select().from(registrations).where(isOf(userId, applicationId)))[0];
}

export const defaultRolesOf = ({ roles }: Application): string[] =>
  roles.filter(({ isDefault }) => isDefault).map(({ name }) => name);

/** Registers a user, or changes what is given of their registration. A role that the application lacks is left out. */
export async function putRegistration(
  transaction: Transaction,
  actor: Actor,
  user: UserRow,
  application: Application,
  given: RegistrationValues = {},
): Promise<RegistrationRow> {
  const applicationId = application.id;
  const before = await selectRegistration(transaction, user.id, applicationId);
  const wanted = (before || given.roles?.length ? given.roles : defaultRolesOf(application)) ?? before?.roles;
  const set = {
    roles: application.roles.map(({ name }) => name).filter((name) => wanted?.includes(name)),
    data: given.data ?? before?.data ?? {},
    verified: given.verified ?? before?.verified ?? true,
  };
  if (before && isDeepStrictEqual({ ...before, ...set }, before)) return before;
  const [after] = await transaction
    .insert(registrations)
    .values({ userId: user.id, applicationId, ...set })
    .onConflictDoUpdate({ target: [registrations.userId, registrations.applicationId], set })
    .returning();
  if (!after) throw new Error('The registration was not stored.');
  await announceUser(
    transaction,
    actor,
    before ? 'user.registration.update' : 'user.registration.create',
    user,
    {
      applicationId,
      original: before && toRegistrationResource(before),
      registration: toRegistrationResource(after),
    },
  );
  return after;
}

/** Answers whether there was one. */
export async function removeRegistration(
  transaction: Transaction,
  actor: Actor,
  user: UserRow,
  applicationId: string,
): Promise<boolean> {
  const [removed] = await transaction.delete(registrations).where(isOf(user.id, applicationId)).returning();
  if (!removed) return false;
  await revokeGrants(transaction, actor, { userId: user.id, applicationId });
  const registration = toRegistrationResource(removed);
  await announceUser(transaction, actor, 'user.registration.delete', user, { applicationId, registration });
  return true;
}
