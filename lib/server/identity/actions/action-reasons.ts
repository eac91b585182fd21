import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { actionReasons } from '@/db/schema/accounts';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { requiredText } from '@/lib/base/identity/fields';
import { maybe } from '@/lib/base/identity/user';
import type { ActionDetails } from '@/lib/base/identity/user-action';
import { isId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';

export type ActionReason = typeof actionReasons.$inferSelect;

const reasonSchema = z.object({ id: maybe(z.guid()), code: requiredText, text: requiredText });

async function selectReason(transaction: Transaction, id: string): Promise<ActionReason | undefined> {
  return isId(id)
    ? (await transaction.select().from(actionReasons).where(eq(actionReasons.id, id)))[0]
    : undefined;
}

async function findReason(transaction: Transaction, id: string): Promise<ActionReason> {
  const reason = await selectReason(transaction, id);
  if (!reason) throw new Refusal('not-found', 'There is no such reason.');
  return reason;
}

/** An action keeps a copy of its reason, which may later be changed or deleted. */
export async function withReason(
  transaction: Transaction,
  { reasonId, ...details }: ActionDetails & { reasonId?: string },
): Promise<ActionDetails> {
  if (!reasonId) return details;
  const reason = await selectReason(transaction, reasonId);
  if (!reason) throw Refusal.field('reasonId', 'There is no such reason.');
  return { ...details, reason: reason.text, reasonCode: reason.code };
}

export async function listActionReasons(actor: Actor): Promise<ActionReason[]> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, (transaction) =>
    transaction.select().from(actionReasons).orderBy(actionReasons.createdAt),
  );
}

export async function readActionReason(actor: Actor, id: string): Promise<ActionReason> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, (transaction) => findReason(transaction, id));
}

/** Adds a reason, or with an id changes one. */
export async function saveActionReason(actor: Actor, input: unknown, id?: string): Promise<ActionReason> {
  requirePermission(actor, 'manage:identity');
  const { id: chosenId, ...values } = parseWith(reasonSchema, input);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const before = id === undefined ? undefined : await findReason(transaction, id);
    const [saved] = before
      ? await transaction.update(actionReasons).set(values).where(eq(actionReasons.id, before.id)).returning()
      : await transaction
          .insert(actionReasons)
          .values({ id: chosenId, ...values })
          .onConflictDoNothing()
          .returning();
    if (!saved) throw Refusal.field('id', 'Another reason already has this id.');
    await audit(transaction, actor, { action: 'identity.changed', detail: `The reason ${saved.text}` });
    return saved;
  });
}

export async function deleteActionReason(actor: Actor, id: string): Promise<void> {
  requirePermission(actor, 'manage:identity');
  await inWorkspace(actor.workspaceId, async (transaction) => {
    const { text } = await findReason(transaction, id);
    await transaction.delete(actionReasons).where(eq(actionReasons.id, id));
    await audit(transaction, actor, { action: 'identity.changed', detail: `Deleted the reason ${text}` });
  });
}
