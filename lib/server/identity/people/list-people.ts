import { and, eq, gt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { apps } from '@/db/schema/apps';
import { users } from '@/db/schema/identity';
import { groups, invitations } from '@/db/schema/people';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { parseWith } from '@/lib/base/parse-with';
import { type Group, type Invitation, MOST_LISTED_USERS, type People, type Person } from '@/lib/base/people';
import { toStorableText } from '@/lib/base/storable-text';
import type { Actor } from '@/lib/server/access/actor';
import { registeredApps, userRights } from '@/lib/server/access/load-actor';
import { requirePermission } from '@/lib/server/access/permissions';

const PAGE_SIZE = 50;

export function selectPersons(
  transaction: Transaction,
  condition?: SQL,
  order: SQL = sql`${users.loginId}`,
  limit = 2 ** 31 - 1,
): Promise<Person[]> {
  return transaction
    .select({
      ...userRights,
      appIds: sql<string[]>`array(${registeredApps})`,
      email: users.loginId,
      active: sql<boolean>`deactivated_at is null`,
    })
    .from(users)
    .where(condition)
    .orderBy(order)
    .limit(limit);
}

export async function selectInvitations(transaction: Transaction): Promise<Invitation[]> {
  const rows = await transaction.select().from(invitations).orderBy(invitations.email);
  return rows.map(({ id, email, role, groupIds, appIds, expiresAt }) => ({
    id,
    email,
    role,
    groupIds,
    appIds,
    hasExpired: expiresAt <= new Date(),
  }));
}

export function selectGroups(transaction: Transaction): Promise<Group[]> {
  return transaction
    .select({
      id: groups.id,
      name: groups.name,
      appIds: sql<string[]>`array(select app_id::text from group_apps where group_id = groups.id)`,
      userIds: sql<string[]>`array(select user_id::text from group_members where group_id = groups.id)`,
    })
    .from(groups)
    .orderBy(sql`lower(${groups.name})`);
}

/** Part of an address, a username or a name, or a whole id. */
export function isFoundBy(search: string): SQL | undefined {
  const text = sql`lower(concat_ws(' ', users.id, email, username, profile->>'firstName', profile->>'lastName', profile->>'fullName'))`;
  const words = toStorableText(search).split(/\s+/).filter(Boolean).slice(0, 10);
  return and(...words.map((word) => sql`strpos(${text}, lower(${word})) > 0`));
}

const querySchema = z.object({
  search: z.string().max(200).default(''),
  application: z.guid().optional(),
  /** The last address of the page before. */
  after: z.string().transform(toStorableText).optional(),
});

/** A page of users, with all else that is needed to show and change them. */
export async function listPeople(actor: Actor, query: unknown = {}): Promise<People> {
  requirePermission(actor, 'read:people');
  const { search, application, after } = parseWith(querySchema, query);
  const isWanted = and(
    isFoundBy(search),
    application
      ? sql`users.id in (select user_id from registrations where application_id = ${application})`
      : undefined,
  );
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const found = await selectPersons(
      transaction,
      and(isWanted, after ? gt(users.loginId, after) : undefined),
      undefined,
      PAGE_SIZE + 1,
    );
    const everyone = await transaction
      .select({ id: users.id, name: users.loginId })
      .from(users)
      .orderBy(users.loginId)
      .limit(MOST_LISTED_USERS + 1);
    const open = after || application ? [] : await selectInvitations(transaction);
    return {
      users: found.slice(0, PAGE_SIZE),
      hasMore: found.length > PAGE_SIZE,
      total: await transaction.$count(users, isWanted),
      everyone: everyone.length > MOST_LISTED_USERS ? undefined : everyone,
      invitations: open.filter(({ email }) => email.includes(search.trim().toLowerCase())),
      groups: await selectGroups(transaction),
      apps: await transaction
        .select({ id: apps.id, name: apps.name })
        .from(apps)
        .orderBy(sql`lower(${apps.name})`),
    };
  });
}

/** Everyone, or the one with this address. */
export async function listUsers(actor: Actor, email?: string): Promise<Person[]> {
  requirePermission(actor, 'read:people');
  const isWanted = email === undefined ? undefined : eq(users.loginId, toStorableText(email).toLowerCase());
  return inWorkspace(actor.workspaceId, (transaction) => selectPersons(transaction, isWanted));
}
