import { z } from 'zod';
import type { Answer, Asked, Endpoints } from '@/app/api/identity/endpoint';
import { within } from '@/app/api/identity/errors';
import { Refusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import type { ClientActor } from '@/lib/server/access/actor';
import { openPasswordTicket } from '@/lib/server/identity/users/change-password';
import { createUser, type NewUserOptions } from '@/lib/server/identity/users/create-user';
import { importList } from '@/lib/server/identity/users/import-list';
import { readUser, type UserName, userOfToken } from '@/lib/server/identity/users/look-up-user';
import { deleteUser } from '@/lib/server/identity/users/manage-user';
import { deactivateUser, removeUsers } from '@/lib/server/identity/users/remove-users';
import { reactivateUser, reviseUser } from '@/lib/server/identity/users/revise-user';
import { listRecentLogins, searchUsers } from '@/lib/server/identity/users/search-users';
import type { UserResource } from '@/lib/server/identity/users/user-resource';
import { openEmailTicket } from '@/lib/server/identity/users/verify-email';
import { revised } from './patch';
import {
  argumentsOf,
  bearerOf,
  fieldsIn,
  isSet,
  optionalFlag,
  optionalText,
  required,
  wrapped,
} from './read-asked';

const optionsSchema = z.object({
  sendSetPasswordEmail: optionalFlag,
  sendSetPasswordIdentityType: optionalText,
  skipVerification: optionalFlag,
  currentPassword: optionalText,
});

/** Makes the `user` of the body. */
export async function addUser(
  key: ClientActor,
  asked: Asked,
  registration?: NewUserOptions['registration'],
): Promise<UserResource> {
  const { sendSetPasswordEmail, sendSetPasswordIdentityType, skipVerification } = parseWith(
    optionsSchema,
    asked.body,
  );
  const given = fieldsIn(asked, 'user');
  const user = {
    ...given,
    id: asked.params.userId ?? given.id,
    verified: skipVerification || given.verified,
  };
  const mailsPasswordLink = sendSetPasswordEmail || sendSetPasswordIdentityType === 'email';
  return within('user', createUser(key, user, { mailsPasswordLink, registration }));
}

async function changeUser(key: ClientActor, asked: Asked): Answer {
  const { skipVerification: trustsAddress, currentPassword } = parseWith(optionsSchema, asked.body);
  const { password, ...given } = wrapped(asked, 'user');
  // A new password meets an earlier demand for one, unless the request repeats the demand.
  const revise = (current: UserResource): object =>
    revised(asked, password ? { ...current, passwordChangeRequired: false } : current, given);
  const options = { password, currentPassword, trustsAddress };
  return { user: await within('user', reviseUser(key, required(asked, 'userId'), revise, options)) };
}

async function nameIn({ params, query }: Asked): Promise<UserName> {
  const { changePasswordId, verificationId, loginId, email, username, userId } = Object.fromEntries(query);
  if (changePasswordId) return { id: (await openPasswordTicket(changePasswordId)).userId };
  if (verificationId) return { id: (await openEmailTicket(verificationId)).userId };
  return { id: params.userId ?? userId, loginId, email, username };
}

export const userEndpoints: Endpoints = {
  'POST /api/user/{userId?}': async (key, asked) => ({ user: await addUser(key, asked) }),
  'GET /api/user/{userId?}': {
    async open(key, asked) {
      if (key) return { user: await readUser(key, await nameIn(asked)) };
      if (asked.params.userId || asked.query.size > 0)
        throw new Refusal('unauthenticated', 'Send an API key.');
      return { user: await userOfToken(await bearerOf(asked)) };
    },
  },
  'PUT /api/user/{userId}': async (key, asked) =>
    isSet(asked, 'reactivate')
      ? { user: await reactivateUser(key, required(asked, 'userId')) }
      : changeUser(key, asked),
  'PATCH /api/user/{userId}': changeUser,
  async 'DELETE /api/user/{userId}'(key, asked) {
    const isHard = [true, 'true'].includes(Object(argumentsOf(asked)).hardDelete);
    await (isHard ? deleteUser : deactivateUser)(key, required(asked, 'userId'));
    return undefined;
  },
  'DELETE /api/user/bulk': (key, asked) =>
    removeUsers(key, { userIds: asked.query.getAll('userId'), ...argumentsOf(asked) }),
  'GET /api/user/search': (key, { query }) =>
    searchUsers(key, { ...Object.fromEntries(query), ids: query.getAll('ids') }),
  async 'POST /api/user/search'(key, asked) {
    const search = fieldsIn(asked, 'search');
    return within('search', searchUsers(key, search));
  },
  /** There is no index to refresh. Software calls this before a search that must find what it just stored. */
  'PUT /api/user/search': async () => undefined,
  'POST /api/user/import': (key, { body }) => importList(key, body),
  'GET /api/user/recent-login': async (key, { query }) => ({
    logins: await listRecentLogins(key, Object.fromEntries(query)),
  }),
};
