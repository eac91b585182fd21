import { and, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { users } from '@/db/schema/identity';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { lockUser, type UserRow } from './find-user';
import { eraseUser } from './manage-user';
import { chosenUsers, MOST_USERS_AT_ONCE, userIdsSchema, userQuerySchema } from './search-users';
import { changeUser } from './store-user';

async function deactivate(transaction: Transaction, actor: Actor, user: UserRow): Promise<void> {
  if (user.deactivatedAt) return;
  await changeUser(transaction, actor, user, { deactivatedAt: new Date() });
  await audit(transaction, actor, { action: 'user.changed', detail: `${user.loginId}: deactivated` });
}

export async function deactivateUser(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) =>
    deactivate(transaction, actor, await lockUser(transaction, id)),
  );
}

const flag = z.union([z.boolean(), z.stringbool()]).nullish().transform(Boolean);

const removalSchema = userQuerySchema.extend({
  userIds: userIdsSchema,
  hardDelete: flag,
  dryRun: flag,
  limit: maybe(z.coerce.number().int().min(1)),
});

/** Deactivates or deletes all of them, or none. */
export async function removeUsers(
  actor: Actor,
  input: unknown,
): Promise<{ dryRun: boolean; hardDelete: boolean; total: number; userIds: string[] }> {
  requirePermission(actor, 'manage:identity');
  const {
    userIds,
    queryString,
    hardDelete,
    dryRun,
    limit = MOST_USERS_AT_ONCE,
  } = parseWith(removalSchema, input);
  const isWanted = and(
    chosenUsers(userIds, queryString),
    hardDelete ? undefined : isNull(users.deactivatedAt),
  );
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const rows = await transaction
      .select()
      .from(users)
      .where(isWanted)
      .orderBy(users.id)
      .limit(Math.min(limit, MOST_USERS_AT_ONCE))
      .for('no key update');
    for (const user of dryRun ? [] : rows)
      await (hardDelete ? eraseUser : deactivate)(transaction, actor, user);
    return { dryRun, hardDelete, total: rows.length, userIds: rows.map(({ id }) => id) };
  });
}
