import { desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { actionKinds } from '@/db/schema/accounts';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { actionKindSchema } from '@/lib/base/identity/user-action';
import { isId, newId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';

export type ActionKind = typeof actionKinds.$inferSelect;

/** It is made when it is first needed. */
export async function builtInLock(transaction: Transaction): Promise<ActionKind> {
  await transaction.execute(
    sql`select pg_advisory_xact_lock(hashtext('lock ' || current_setting('sheetwright.workspace')))`,
  );
  const [found] = await transaction.select().from(actionKinds).where(eq(actionKinds.isBuiltIn, true));
  if (found) return found;
  const settings = actionKindSchema.parse({ name: 'Lock', temporal: true, preventLogin: true });
  await transaction.insert(actionKinds).values({ settings, isBuiltIn: true });
  return builtInLock(transaction);
}

export async function findActionKind(transaction: Transaction, id: string): Promise<ActionKind> {
  const [kind] = isId(id) ? await transaction.select().from(actionKinds).where(eq(actionKinds.id, id)) : [];
  if (!kind) throw new Refusal('not-found', 'There is no such kind of action.');
  return kind;
}

async function findOwnKind(transaction: Transaction, id: string): Promise<ActionKind> {
  const kind = await findActionKind(transaction, id);
  if (kind.isBuiltIn) throw new Refusal('conflict', 'The lock is built in, and stays as it is.');
  return kind;
}

export async function listActionKinds(actor: Actor): Promise<ActionKind[]> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, async (transaction) => {
    await builtInLock(transaction);
    return transaction.select().from(actionKinds).orderBy(desc(actionKinds.isBuiltIn), actionKinds.createdAt);
  });
}

export async function readActionKind(actor: Actor, id: string): Promise<ActionKind> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, (transaction) => findActionKind(transaction, id));
}

/** Adds a kind, or with an id changes one. */
export async function saveActionKind(actor: Actor, input: unknown, id?: string): Promise<ActionKind> {
  requirePermission(actor, 'manage:identity');
  const settings = parseWith(actionKindSchema, input);
  const kindId = id ?? parseWith(z.object({ id: z.guid().default(newId) }), input).id;
  return inWorkspace(actor.workspaceId, async (transaction) => {
    if (id === undefined) {
      const added = await transaction
        .insert(actionKinds)
        .values({ id: kindId, settings })
        .onConflictDoNothing()
        .returning();
      if (added.length === 0) throw Refusal.field('id', 'Another action already has this id.');
    } else {
      const before = (await findOwnKind(transaction, id)).settings;
      if (before.temporal !== settings.temporal || before.preventLogin !== settings.preventLogin)
        throw new Refusal(
          'conflict',
          'Whether an action lasts, and keeps someone out, cannot change. Add another.',
        );
      await transaction.update(actionKinds).set({ settings }).where(eq(actionKinds.id, id));
    }
    await audit(transaction, actor, { action: 'identity.changed', detail: `The action ${settings.name}` });
    return findActionKind(transaction, kindId);
  });
}

/** The actions of this kind that were taken go with it. */
export async function deleteActionKind(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const { settings } = await findOwnKind(transaction, id);
    await transaction.delete(actionKinds).where(eq(actionKinds.id, id));
    await audit(transaction, actor, {
      action: 'identity.changed',
      detail: `Deleted the action ${settings.name}`,
    });
  });
}
