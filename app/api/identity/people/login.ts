import { z } from 'zod';
import type { Endpoints } from '@/app/api/identity/endpoint';
import { empty } from '@/app/api/identity/errors';
import { isRefusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import {
  type Login,
  logIn,
  logInWithCode,
  pingLogin,
  unusableApplication,
} from '@/lib/server/identity/api-keys/log-in';
import { isLockedOut } from '@/lib/server/identity/sign-in/lock-out';
import { deviceOf } from '@/lib/server/identity/sign-in/proof';
import { revokeByToken } from '@/lib/server/identity/tokens/grants';
import { json } from '@/lib/server/platform/http/route';
import { toActionLog } from './actions';
import { argumentsOf, optionalText } from './read-asked';

function lockedResponse({ locks = [] }: Login): Response {
  const taken = locks.filter(({ isLockOut }) => !isLockOut);
  if (taken.length === 0) return empty(423);
  // The comment is the moderators' own, and this answer may be shown to the user.
  const actions = taken
    .map(toActionLog)
    .map(({ comment: _, id, userActionId, ...log }) => ({ ...log, actionId: userActionId }));
  return json({ actions }, 409);
}

/** FusionAuth tells how a login went by its status. */
export function loginResponse(login: Login): Response {
  const { obstacle, user, tokens, twoFactorId, changePasswordId } = login;
  switch (obstacle) {
    case undefined:
      return json({ ...tokens, user }, login.namesApplication && !login.isRegistered ? 202 : 200);
    case 'register':
    case 'not-registered':
      return json({ user }, login.awaitsVerification ? 213 : 202);
    case 'change-password':
      return json({ changePasswordId, changePasswordReason: user.passwordChangeReason ?? 'Expired' }, 203);
    case 'verify-email':
      return json({ user }, 212);
    case 'second-factor':
      return json({ twoFactorId, methods: user.twoFactor.methods }, 242);
    case 'enrol':
      return json({ methods: [], configurableMethods: ['authenticator'] }, 242);
    case 'deactivated':
      return empty(404);
    case 'expired':
      return empty(410);
    case 'locked':
      return lockedResponse(login);
    case 'application-off':
      throw unusableApplication();
  }
}

const logoutSchema = z.object({
  refreshToken: optionalText,
  global: z.union([z.boolean(), z.stringbool()]).optional(),
});

export const loginEndpoints: Endpoints = {
  async 'POST /api/login'(key, { body, request }) {
    const login = await logIn(key, body, deviceOf(request.headers)).catch((error) => {
      if (isLockedOut(error)) return empty(423);
      if (isRefusal(error) && error.code === 'unauthenticated') return empty(404);
      throw error;
    });
    return login instanceof Response ? login : loginResponse(login);
  },
  async 'PUT /api/login/{userId?}/{applicationId?}'(key, asked) {
    const given = { ...argumentsOf(asked), ...asked.params };
    return loginResponse(await pingLogin(key, given, deviceOf(asked.request.headers)));
  },
  'POST /api/two-factor/login': {
    async open(_key, { body, request }) {
      const login = await logInWithCode(body, deviceOf(request.headers));
      return login ? loginResponse(login) : empty(421);
    },
  },
  'POST /api/logout': {
    async open(_key, asked) {
      const { refreshToken, global } = parseWith(logoutSchema, argumentsOf(asked));
      if (refreshToken) await revokeByToken(refreshToken, { global });
      return undefined;
    },
  },
};
