import { and, eq, type SQL, sql } from 'drizzle-orm';
import { apiClients, users } from '@/db/schema/identity';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { heldScopes } from '@/lib/base/scopes';
import type { Actor, ClientGrant, UserActor } from './actor';

/** A subquery for the hosted apps that a user was given in person. */
export const registeredApps = sql`select app_id::text from registrations
  join applications on applications.id = application_id where user_id = users.id and app_id is not null`;

/** What a query on `users` selects to make an actor. Rights are read on every request, so a change counts at once. */
export const userRights = {
  id: users.id,
  role: users.role,
  groupIds: sql<string[]>`array(select group_id::text from group_members where user_id = users.id)`,
  appIds: sql<string[]>`array(
    ${registeredApps}
    union select app_id::text from group_apps join group_members using (group_id) where user_id = users.id)`,
};

export const isActiveUser = sql`(${users.deactivatedAt} is null and coalesce(${users.expiresAt} > now(), true))`;

export async function findActiveUser(
  transaction: Transaction,
  condition: SQL,
): Promise<UserActor | undefined> {
  const [user] = await transaction
    .select({ ...userRights, workspaceId: users.workspaceId })
    .from(users)
    .where(and(condition, isActiveUser));
  return user && { kind: 'user', ...user };
}

export function grantOf(client: typeof apiClients.$inferSelect): ClientGrant {
  return { id: client.id, scopes: heldScopes(client), appId: client.appId ?? undefined };
}

/** Someone who asked for work earlier, with the rights that they have now. */
export function loadActor(
  workspaceId: string,
  kind: 'user' | 'client',
  id: string,
  viaClientId: string | null = null,
): Promise<Actor> {
  return inWorkspace(workspaceId, async (transaction): Promise<Actor> => {
    const clientId = kind === 'client' ? id : viaClientId;
    const [client] = clientId
      ? await transaction.select().from(apiClients).where(eq(apiClients.id, clientId))
      : [];
    if (kind === 'client' && client) return { kind, workspaceId, ...grantOf(client) };
    const user = kind === 'user' ? await findActiveUser(transaction, eq(users.id, id)) : undefined;
    if (user && clientId === null) return user;
    if (user && client?.mayImpersonate) return { ...user, via: grantOf(client) };
    throw new Refusal('forbidden', 'Whoever asked for this no longer has access to the workspace.');
  });
}
