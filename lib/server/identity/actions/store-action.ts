import { and, desc, eq, gt, isNull, type SQL } from 'drizzle-orm';
import { actionKinds, userActions } from '@/db/schema/accounts';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { type ActionKindSettings, FOREVER } from '@/lib/base/identity/user-action';
import type { Actor } from '@/lib/server/access/actor';
import { announce } from '@/lib/server/identity/users/announce';
import { enqueue, type QueuedJob } from '@/lib/server/platform/queue/queue';

export type TakenAction = typeof userActions.$inferSelect & { kind: ActionKindSettings };

export const isInForce = ({ expiresAt, closedAt }: TakenAction): boolean =>
  closedAt === null && expiresAt !== null && expiresAt > new Date();

/** Newest first. */
export async function selectActions(
  transaction: Transaction,
  condition: SQL | undefined,
): Promise<TakenAction[]> {
  const rows = await transaction
    .select({ action: userActions, kind: actionKinds.settings })
    .from(userActions)
    .innerJoin(actionKinds, eq(actionKinds.id, userActions.kindId))
    .where(condition)
    .orderBy(desc(userActions.createdAt))
    .limit(500);
  return rows.map(({ action, kind }) => ({ ...action, kind }));
}

/** The actions that keep a user out now. */
export async function selectLocks(transaction: Transaction, userId: string): Promise<TakenAction[]> {
  const lasts = and(
    eq(userActions.userId, userId),
    isNull(userActions.closedAt),
    gt(userActions.expiresAt, new Date()),
  );
  return (await selectActions(transaction, lasts)).filter(({ kind }) => kind.preventLogin);
}

/** Tells of a phase, and sees to it that the end will be told too. */
export async function announceAction(
  transaction: Transaction,
  actor: Actor,
  action: TakenAction,
  phase: 'start' | 'modify' | 'cancel' | 'end',
): Promise<void> {
  const { id, workspaceId, userId, byUserId, expiresAt, kind, details } = action;
  await announce(transaction, actor, { type: 'user.action', concerns: details.applicationIds }, () => ({
    ...details,
    action: kind.name,
    localizedAction: kind.name,
    localizedOption: details.option,
    localizedReason: details.reason,
    actionId: action.kindId,
    actionLogId: id,
    actioneeUserId: userId,
    actionerUserId: byUserId ?? undefined,
    emailedUser: false,
    expiry: expiresAt?.getTime(),
    phase,
  }));
  if (expiresAt && expiresAt < FOREVER && action.closedAt === null && kind.sendEndEvent)
    await enqueue(transaction, 'action-ends', { workspaceId, id }, { startAfter: expiresAt });
}

export async function insertAction(
  transaction: Transaction,
  actor: Actor,
  kind: { id: string; settings: ActionKindSettings },
  values: Omit<typeof userActions.$inferInsert, 'kindId'>,
): Promise<TakenAction> {
  const [row] = await transaction
    .insert(userActions)
    .values({ ...values, kindId: kind.id })
    .returning();
  if (!row) throw new Error('The action was not stored.');
  const action = { ...row, kind: kind.settings };
  await announceAction(transaction, actor, action, 'start');
  return action;
}

export async function closeAction(
  transaction: Transaction,
  actor: Actor,
  action: TakenAction,
  phase: 'cancel' | 'end',
): Promise<TakenAction> {
  const closed = { ...action, closedAt: new Date() };
  const changed = await transaction
    .update(userActions)
    .set({ closedAt: closed.closedAt, details: action.details })
    .where(and(eq(userActions.id, action.id), isNull(userActions.closedAt)))
    .returning({ id: userActions.id });
  if (changed.length > 0) await announceAction(transaction, actor, closed, phase);
  return closed;
}

/** The job of the `action-ends` queue. An action that was prolonged has a later job. */
export function endAction({ workspaceId, id }: QueuedJob): Promise<void> {
  return inWorkspace(workspaceId, async (transaction) => {
    const [action] = await selectActions(transaction, eq(userActions.id, id));
    // The queue goes by the database's clock, which may be a little ahead of ours.
    if (action?.expiresAt && action.expiresAt.getTime() <= Date.now() + 5000)
      await closeAction(transaction, { kind: 'anonymous', workspaceId, address: '' }, action, 'end');
  });
}
