import { and, eq, inArray, or, sql } from 'drizzle-orm';
import { z } from 'zod';
import { users } from '@/db/schema/identity';
import { groupMembers, groups } from '@/db/schema/people';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { existing, idsSchema, listed } from './grants';
import { lockGroup } from './groups';

/** A membership has no id of its own, so one is derived from its two. */
const memberId = sql<string>`md5(group_id::text || user_id::text)::uuid`;

const shown = { id: memberId, groupId: groupMembers.groupId, userId: groupMembers.userId };

export type GroupMember = Record<keyof typeof shown, string>;

const byGroup = <Schema extends z.ZodType>(schema: Schema) =>
  z
    .record(z.guid(), schema)
    .refine((members) => Object.keys(members).length <= 100, 'Name at most 100 groups.');

const additionSchema = z.object({
  members: byGroup(z.array(z.object({ userId: z.guid().toLowerCase() })).max(1000)),
});

/** With `replaces`, the named groups lose their other members. Answers those who were named, by group. */
export async function addMembers(
  actor: Actor,
  input: unknown,
  { replaces = false } = {},
): Promise<Record<string, GroupMember[]>> {
  requirePermission(actor, 'manage:identity');
  const { members } = parseWith(additionSchema, input);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const added: Record<string, GroupMember[]> = {};
    for (const key of Object.keys(members).sort()) {
      const { id: groupId, name } = await lockGroup(transaction, key);
      const userIds = [...new Set(members[key]?.map(({ userId }) => userId))];
      const found = await transaction
        .select({ id: users.id, name: users.loginId })
        .from(users)
        .where(inArray(users.id, userIds));
      if (found.length < userIds.length) throw Refusal.field('members', 'One of these users does not exist.');
      const inGroup = eq(groupMembers.groupId, groupId);
      if (replaces) await transaction.delete(groupMembers).where(inGroup);
      if (userIds.length > 0)
        await transaction
          .insert(groupMembers)
          .values(userIds.map((userId) => ({ groupId, userId })))
          .onConflictDoNothing();
      added[groupId] = await transaction
        .select(shown)
        .from(groupMembers)
        .where(and(inGroup, inArray(groupMembers.userId, userIds)));
      const detail = `${name}; ${replaces ? 'members' : 'added'}: ${listed(found)}`;
      await audit(transaction, actor, { action: 'group.changed', detail });
    }
    return added;
  });
}

const removalSchema = z.object({ memberIds: maybe(idsSchema), members: maybe(byGroup(idsSchema)) });

export async function removeMembers(actor: Actor, input: unknown): Promise<void> {
  requirePermission(actor, 'manage:identity');
  const { memberIds = [], members = {} } = parseWith(removalSchema, input);
  if (memberIds.length + Object.values(members).flat().length === 0)
    throw Refusal.field('members', 'Name the members to remove.');
  const isNamed = or(
    inArray(memberId, memberIds),
    ...Object.entries(members).map(([groupId, userIds]) =>
      and(eq(groupMembers.groupId, groupId), inArray(groupMembers.userId, userIds)),
    ),
  );
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const removed = await transaction.delete(groupMembers).where(isNamed).returning();
    if (removed.length === 0) throw new Refusal('not-found', 'There is no such member.');
    for (const group of await existing(
      transaction,
      groups,
      removed.map(({ groupId }) => groupId),
    )) {
      const userIds = removed.filter(({ groupId }) => groupId === group.id).map(({ userId }) => userId);
      const gone = await transaction
        .select({ id: users.id, name: users.loginId })
        .from(users)
        .where(inArray(users.id, userIds));
      await audit(transaction, actor, {
        action: 'group.changed',
        detail: `${group.name}; removed: ${listed(gone)}`,
      });
    }
  });
}

const searchSchema = z.object({
  groupId: maybe(z.guid()),
  userId: maybe(z.guid()),
  startRow: maybe(z.int().min(0)),
  numberOfResults: maybe(z.int().min(0).max(10_000)),
});

export async function searchMembers(
  actor: Actor,
  input: unknown,
): Promise<{ total: number; members: GroupMember[] }> {
  requirePermission(actor, 'manage:identity');
  const { groupId, userId, startRow = 0, numberOfResults = 25 } = parseWith(searchSchema, input);
  const isWanted = and(
    groupId ? eq(groupMembers.groupId, groupId) : undefined,
    userId ? eq(groupMembers.userId, userId) : undefined,
  );
  return inWorkspace(actor.workspaceId, async (transaction) => ({
    total: await transaction.$count(groupMembers, isWanted),
    members: await transaction
      .select(shown)
      .from(groupMembers)
      .where(isWanted)
      .orderBy(groupMembers.groupId, groupMembers.userId)
      .offset(startRow)
      .limit(numberOfResults),
  }));
}
