import type { Answer, Asked, Endpoints } from '@/app/api/identity/endpoint';
import { within } from '@/app/api/identity/errors';
import type { ClientActor } from '@/lib/server/access/actor';
import {
  type ActionKind,
  deleteActionKind,
  listActionKinds,
  readActionKind,
  saveActionKind,
} from '@/lib/server/identity/actions/action-kinds';
import {
  type ActionReason,
  deleteActionReason,
  listActionReasons,
  readActionReason,
  saveActionReason,
} from '@/lib/server/identity/actions/action-reasons';
import { revised } from './patch';
import { fieldsIn, isSet, required, wrapped } from './read-asked';

const toUserAction = ({ id, settings, createdAt }: ActionKind): object => ({
  id,
  ...settings,
  insertInstant: createdAt.getTime(),
});

const toReason = ({ id, code, text, createdAt }: ActionReason): object => ({
  id,
  code,
  text,
  insertInstant: createdAt.getTime(),
});

async function changeKind(key: ClientActor, asked: Asked): Answer {
  const { id, settings } = await readActionKind(key, required(asked, 'userActionId'));
  const changed = isSet(asked, 'reactivate')
    ? { ...settings, active: true }
    : { ...revised(asked, settings, wrapped(asked, 'userAction')), active: settings.active };
  return { userAction: toUserAction(await within('userAction', saveActionKind(key, changed, id))) };
}

async function changeReason(key: ClientActor, asked: Asked): Answer {
  const reason = await readActionReason(key, required(asked, 'reasonId'));
  const changed = revised(asked, reason, wrapped(asked, 'userActionReason'));
  return {
    userActionReason: toReason(await within('userActionReason', saveActionReason(key, changed, reason.id))),
  };
}

export const actionKindEndpoints: Endpoints = {
  async 'GET /api/user-action'(key, asked) {
    const kinds = await listActionKinds(key);
    return {
      userActions: kinds
        .filter(({ settings }) => settings.active !== isSet(asked, 'inactive'))
        .map(toUserAction),
    };
  },
  'GET /api/user-action/{userActionId}': async (key, asked) => ({
    userAction: toUserAction(await readActionKind(key, required(asked, 'userActionId'))),
  }),
  async 'POST /api/user-action/{userActionId?}'(key, asked) {
    const given = fieldsIn(asked, 'userAction');
    const kind = { ...given, id: asked.params.userActionId ?? given.id, active: true };
    return { userAction: toUserAction(await within('userAction', saveActionKind(key, kind))) };
  },
  'PUT /api/user-action/{userActionId}': changeKind,
  'PATCH /api/user-action/{userActionId}': changeKind,
  async 'DELETE /api/user-action/{userActionId}'(key, asked) {
    const { id, settings } = await readActionKind(key, required(asked, 'userActionId'));
    await (isSet(asked, 'hardDelete')
      ? deleteActionKind(key, id)
      : saveActionKind(key, { ...settings, active: false }, id));
    return undefined;
  },

  'GET /api/user-action-reason': async (key) => ({
    userActionReasons: (await listActionReasons(key)).map(toReason),
  }),
  'GET /api/user-action-reason/{reasonId}': async (key, asked) => ({
    userActionReason: toReason(await readActionReason(key, required(asked, 'reasonId'))),
  }),
  async 'POST /api/user-action-reason/{reasonId?}'(key, asked) {
    const given = fieldsIn(asked, 'userActionReason');
    const reason = { ...given, id: asked.params.reasonId ?? given.id };
    return { userActionReason: toReason(await within('userActionReason', saveActionReason(key, reason))) };
  },
  'PUT /api/user-action-reason/{reasonId}': changeReason,
  'PATCH /api/user-action-reason/{reasonId}': changeReason,
  async 'DELETE /api/user-action-reason/{reasonId}'(key, asked) {
    await deleteActionReason(key, required(asked, 'reasonId'));
    return undefined;
  },
};
