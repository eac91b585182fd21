import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { userActions } from '@/db/schema/accounts';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { maybe } from '@/lib/base/identity/user';
import { actionDetailsSchema, FOREVER } from '@/lib/base/identity/user-action';
import { isId } from '@/lib/base/ids';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { forgetWrongPasswords } from '@/lib/server/identity/sign-in/lock-out';
import { findUser, lockUser } from '@/lib/server/identity/users/find-user';
import { endAccess, requireAnotherAdmin } from '@/lib/server/identity/users/store-user';
import { findActionKind } from './action-kinds';
import { withReason } from './action-reasons';
import {
  announceAction,
  closeAction,
  insertAction,
  isInForce,
  selectActions,
  type TakenAction,
} from './store-action';

/** Milliseconds since 1970. Without one, an action lasts until it is cancelled. */
const expirySchema = z
  .number()
  .refine((expiry) => expiry > Date.now(), 'Choose a time in the future.')
  .transform((expiry) => new Date(Math.min(expiry, FOREVER.getTime())))
  .default(FOREVER);

const detailsSchema = actionDetailsSchema.extend({ reasonId: maybe(z.guid()) });

const newActionSchema = detailsSchema.extend({
  kindId: z.guid('Choose an action.'),
  byUserId: z.guid().optional(),
  expiry: expirySchema,
});

async function findAction(transaction: Transaction, id: string): Promise<TakenAction> {
  const [action] = isId(id) ? await selectActions(transaction, eq(userActions.id, id)) : [];
  if (!action) throw new Refusal('not-found', 'There is no such action.');
  return action;
}

export async function readAction(actor: Actor, id: string): Promise<TakenAction> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, (transaction) => findAction(transaction, id));
}

export async function listActions(actor: Actor, userId: string): Promise<TakenAction[]> {
  requirePermission(actor, 'manage:identity');
  return inWorkspace(actor.workspaceId, async (transaction) =>
    selectActions(transaction, eq(userActions.userId, (await findUser(transaction, userId)).id)),
  );
}

/** One that keeps someone out also signs them out. */
export async function takeAction(actor: Actor, userId: string, input: unknown): Promise<TakenAction> {
  requirePermission(actor, 'manage:identity');
  const { kindId, expiry, byUserId, ...details } = parseWith(newActionSchema, input);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const user = await lockUser(transaction, userId);
    const kind = await findActionKind(transaction, kindId);
    const { name, active, temporal, preventLogin } = kind.settings;
    if (!active) throw Refusal.field('kindId', `${name} has been turned off.`);
    if (preventLogin) {
      await requireAnotherAdmin(transaction, user);
      await endAccess(transaction, user.id);
    }
    await audit(transaction, actor, { action: 'user.acted-on', detail: `${user.loginId}: ${name}` });
    return insertAction(transaction, actor, kind, {
      userId,
      byUserId: actor.kind === 'user' ? actor.id : byUserId,
      details: await withReason(transaction, details),
      expiresAt: temporal ? expiry : null,
    });
  });
}

async function findActionInForce(transaction: Transaction, id: string): Promise<TakenAction> {
  const action = await findAction(transaction, id);
  if (!isInForce(action)) throw new Refusal('conflict', 'This action is over.');
  return action;
}

export async function prolongAction(actor: Actor, id: string, input: unknown): Promise<TakenAction> {
  requirePermission(actor, 'manage:identity');
  const { expiry: expiresAt, ...given } = parseWith(detailsSchema.extend({ expiry: expirySchema }), input);
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const before = await findActionInForce(transaction, id);
    const details = { ...before.details, ...(await withReason(transaction, given)) };
    await transaction.update(userActions).set({ expiresAt, details }).where(eq(userActions.id, id));
    const action = { ...before, expiresAt, details };
    await announceAction(transaction, actor, action, 'modify');
    const { loginId } = await findUser(transaction, action.userId);
    await audit(transaction, actor, {
      action: 'user.acted-on',
      detail: `${loginId}: changed ${action.kind.name}`,
    });
    return action;
  });
}

export async function cancelAction(actor: Actor, id: string, input: unknown = {}): Promise<TakenAction> {
  requirePermission(actor, 'manage:identity');
  const given = parseWith(detailsSchema, input);
  const { user, action } = await inWorkspace(actor.workspaceId, async (transaction) => {
    const before = await findActionInForce(transaction, id);
    const user = await findUser(transaction, before.userId);
    await audit(transaction, actor, {
      action: 'user.acted-on',
      detail: `${user.loginId}: ended ${before.kind.name}`,
    });
    return {
      user,
      action: await closeAction(
        transaction,
        actor,
        { ...before, details: { ...before.details, ...(await withReason(transaction, given)) } },
        'cancel',
      ),
    };
  });
  if (action.isLockOut) await forgetWrongPasswords(user);
  return action;
}
