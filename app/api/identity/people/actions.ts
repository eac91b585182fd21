import { z } from 'zod';
import type { Asked, Endpoints } from '@/app/api/identity/endpoint';
import { within } from '@/app/api/identity/errors';
import { FOREVER } from '@/lib/base/identity/user-action';
import { parseWith } from '@/lib/base/parse-with';
import { readActionKind } from '@/lib/server/identity/actions/action-kinds';
import { isInForce, type TakenAction } from '@/lib/server/identity/actions/store-action';
import {
  cancelAction,
  listActions,
  prolongAction,
  readAction,
  takeAction,
} from '@/lib/server/identity/actions/user-actions';
import { fieldsIn, fieldsSchema, isSet, namedBy, required } from './read-asked';

export function toActionLog({
  id,
  kindId,
  kind,
  userId,
  byUserId,
  details,
  expiresAt,
  closedAt,
  createdAt,
}: TakenAction) {
  const { comment, option, reason, reasonCode, applicationIds = [] } = details;
  return {
    id,
    userActionId: kindId,
    name: kind.name,
    localizedName: kind.name,
    actioneeUserId: userId,
    actionerUserId: byUserId ?? undefined,
    applicationIds,
    comment,
    option,
    localizedOption: option,
    reason,
    localizedReason: reason,
    reasonCode,
    expiry: expiresAt ? Math.min(expiresAt.getTime(), (closedAt ?? FOREVER).getTime()) : undefined,
    insertInstant: createdAt.getTime(),
  };
}

const partiesSchema = z.object({
  actioneeUserId: z.guid(),
  actionerUserId: z.guid().optional(),
  userActionId: z.guid(),
});

function isWanted(action: TakenAction, asked: Asked): boolean {
  if (isSet(asked, 'preventingLogin')) return action.kind.preventLogin && isInForce(action);
  return !asked.query.has('active') || isSet(asked, 'active') === isInForce(action);
}

export const actionEndpoints: Endpoints = {
  async 'POST /api/user/action'(key, asked) {
    const given = fieldsIn(asked, 'action');
    return within('action', async () => {
      const { actioneeUserId, actionerUserId: byUserId, userActionId } = parseWith(partiesSchema, given);
      const { id: kindId } = await namedBy('userActionId', readActionKind(key, userActionId));
      const taken = await namedBy(
        'actioneeUserId',
        takeAction(key, actioneeUserId, { ...given, kindId, byUserId }),
      );
      return { action: toActionLog(taken) };
    });
  },
  async 'GET /api/user/action'(key, asked) {
    const actions = await listActions(key, required(asked, 'userId'));
    return { actions: actions.filter((action) => isWanted(action, asked)).map(toActionLog) };
  },
  'GET /api/user/action/{actionId}': async (key, asked) => ({
    action: toActionLog(await readAction(key, required(asked, 'actionId'))),
  }),
  async 'PUT /api/user/action/{actionId}'(key, asked) {
    const given = fieldsIn(asked, 'action');
    const { id, expiresAt } = await readAction(key, required(asked, 'actionId'));
    return {
      action: toActionLog(
        await within('action', prolongAction(key, id, { expiry: expiresAt?.getTime(), ...given })),
      ),
    };
  },
  async 'DELETE /api/user/action/{actionId}'(key, asked) {
    const { action } = parseWith(z.object({ action: fieldsSchema.optional() }), asked.body);
    return {
      action: toActionLog(await within('action', cancelAction(key, required(asked, 'actionId'), action))),
    };
  },
};
