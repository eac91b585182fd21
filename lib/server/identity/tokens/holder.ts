import { eq, sql } from 'drizzle-orm';
import { users } from '@/db/schema/identity';
import type { Transaction } from '@/db/transactions';
import type { Application } from '@/lib/base/identity/application';
import type { UserActor } from '@/lib/server/access/actor';
import { findActiveUser } from '@/lib/server/access/load-actor';
import { may } from '@/lib/server/access/permissions';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { findUser, type UserRow } from '@/lib/server/identity/users/find-user';
import { selectRegistration } from '@/lib/server/identity/users/store-registration';
import { type GrantRow, selectGrant } from './store-grant';

/** Whom a grant is for, as they are now. */
export interface Holder {
  grant: GrantRow;
  user: UserRow;
  actor: UserActor;
  application: Application | undefined;
  /** Undefined if they are not registered. */
  roles: string[] | undefined;
}

async function rolesOf(
  transaction: Transaction,
  actor: UserActor,
  application: Application,
  registration: { roles: string[] } | undefined,
): Promise<string[] | undefined> {
  if (!registration && !(application.path && may(actor, 'calculate:apps', application.id))) return undefined;
  const ofGroups = await transaction.execute<{ id: string }>(
    sql`select unnest(role_ids)::text as id from groups join group_members on group_id = groups.id where user_id = ${actor.id}`,
  );
  return application.roles
    .filter(({ id, name }) => registration?.roles.includes(name) || ofGroups.some((role) => role.id === id))
    .map(({ name }) => name);
}

/** Undefined once the grant is revoked, or its user or application may no longer be used. */
export async function selectHolder(transaction: Transaction, grantId: string): Promise<Holder | undefined> {
  const grant = await selectGrant(transaction, grantId);
  const actor = grant && (await findActiveUser(transaction, eq(users.id, grant.userId)));
  if (!grant || !actor) return undefined;
  const application = await selectApplication(transaction, grant.applicationId ?? undefined);
  const registration = application && (await selectRegistration(transaction, actor.id, application.id));
  if (registration?.verified === false) return undefined;
  const roles = application && (await rolesOf(transaction, actor, application, registration));
  if (application && (!application.active || (application.settings.requiresRegistration && !roles)))
    return undefined;
  return { grant, actor, application, roles, user: await findUser(transaction, actor.id) };
}
