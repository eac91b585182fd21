import { desc, eq, inArray, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { logins } from '@/db/schema/accounts';
import { users } from '@/db/schema/identity';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { keysOf, shortText } from '@/lib/base/identity/fields';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { selectApplications } from '@/lib/server/identity/applications/find-application';
import { findUser } from './find-user';
import { matchesQuery } from './user-query';
import { toUserResources, type UserResource } from './user-resource';

export const MOST_USERS_AT_ONCE = 1000;

export const userIdsSchema = maybe(z.array(z.guid()).max(MOST_USERS_AT_ONCE));

export const userQuerySchema = z.object({
  queryString: maybe(shortText),
  query: maybe(z.never('Elasticsearch queries are not covered. Use queryString.')),
});

/** Naming nobody never stands for everybody. */
export function chosenUsers(ids: string[] | undefined, queryString: string | undefined): SQL | undefined {
  if (ids?.length) return inArray(users.id, ids);
  if (!queryString) throw Refusal.field('queryString', 'Give ids or a queryString.');
  return matchesQuery(queryString);
}

const sortKeys = {
  id: users.id,
  login: users.loginId,
  email: users.email,
  username: users.usernameKey,
  fullName: sql`lower(${users.profile}->>'fullName')`,
  birthDate: sql`${users.profile}->>'birthDate'`,
  insertInstant: users.createdAt,
  lastLoginInstant: users.lastLoginAt,
};

const searchSchema = userQuerySchema.extend({
  ids: userIdsSchema,
  startRow: maybe(z.coerce.number().int().min(0)),
  numberOfResults: maybe(z.coerce.number().int().min(0).max(10_000)),
  sortFields: maybe(
    z.array(z.object({ name: z.enum(keysOf(sortKeys)), order: maybe(z.enum(['asc', 'desc'])) })).max(8),
  ),
});

export async function searchUsers(
  actor: Actor,
  input: unknown,
): Promise<{ total: number; users: UserResource[] }> {
  requirePermission(actor, 'manage:identity');
  const { ids, queryString, startRow = 0, numberOfResults, sortFields = [] } = parseWith(searchSchema, input);
  const isWanted = chosenUsers(ids, queryString);
  const order = sortFields.map(
    ({ name, order }) => sql`${sortKeys[name]} ${order === 'desc' ? sql`desc` : sql`asc`} nulls last`,
  );
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const rows = await transaction
      .select()
      .from(users)
      .where(isWanted)
      .orderBy(...order, users.loginId)
      .offset(startRow)
      .limit(numberOfResults ?? (ids?.length || 25));
    return {
      total: await transaction.$count(users, isWanted),
      users: await toUserResources(transaction, rows),
    };
  });
}

const loginsSchema = z.object({
  userId: z.guid().optional(),
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(1).max(1000).default(10),
});

/** Of one user or of all, newest first. */
export async function listRecentLogins(actor: Actor, input: unknown): Promise<object[]> {
  requirePermission(actor, 'manage:identity');
  const { userId, offset, limit } = parseWith(loginsSchema, input);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const rows = await transaction
      .select({ login: logins, loginId: users.loginId })
      .from(logins)
      .innerJoin(users, eq(users.id, logins.userId))
      .where(userId ? eq(logins.userId, (await findUser(transaction, userId)).id) : undefined)
      .orderBy(desc(logins.createdAt))
      .offset(offset)
      .limit(limit);
    const applications = await selectApplications(transaction);
    return rows.map(({ login, loginId }) => ({
      userId: login.userId,
      loginId,
      applicationId: login.applicationId ?? undefined,
      applicationName: applications.find(({ id }) => id === login.applicationId)?.name,
      instant: login.createdAt.getTime(),
      ipAddress: login.address,
    }));
  });
}
