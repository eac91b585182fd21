import { addUser } from '@/lib/server/access/testing/add-user';
import { ADMINS } from '@/lib/server/access/testing/world';
import { readActionKind, saveActionKind } from '@/lib/server/identity/actions/action-kinds';
import * as reasons from '@/lib/server/identity/actions/action-reasons';
import { readAction, takeAction } from '@/lib/server/identity/actions/user-actions';
import * as keys from '@/lib/server/identity/api-keys/api-keys';
import { logIn, pingLogin } from '@/lib/server/identity/api-keys/log-in';
import { readTenant } from '@/lib/server/identity/api-keys/tenant';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { addMembers, removeMembers, searchMembers } from '@/lib/server/identity/people/group-members';
import * as groups from '@/lib/server/identity/people/group-resources';
import {
  listRefreshTokens,
  readRefreshToken,
  revokeRefreshTokens,
} from '@/lib/server/identity/tokens/grants';
import { changeUsersPassword, forgotPassword } from '@/lib/server/identity/users/change-password';
import { createUser } from '@/lib/server/identity/users/create-user';
import { importList } from '@/lib/server/identity/users/import-list';
import { readUser } from '@/lib/server/identity/users/look-up-user';
import { addRegistration, reviseRegistration } from '@/lib/server/identity/users/registrations';
import { deactivateUser, removeUsers } from '@/lib/server/identity/users/remove-users';
import { reactivateUser, reviseUser } from '@/lib/server/identity/users/revise-user';
import { listRecentLogins, searchUsers } from '@/lib/server/identity/users/search-users';
import { beginEmailVerification, vouchForEmail } from '@/lib/server/identity/users/verify-email';
import { beginRegistrationVerification } from '@/lib/server/identity/users/verify-registration';

const own = (run) => ({ users: ADMINS, inOwnWorkspace: true, run: (actor) => run(actor) });
/** A row for what is done to something that `make(admin, world)` makes. */
const on = (make, run) => ({
  users: ADMINS,
  prepare: (world) => make(world.admin, world),
  run: (actor, world, made) => run(actor, made.id, made, world),
});

const unique = () => crypto.randomUUID();
const password = 'correct horse battery';
const device = () => ({ address: unique(), userAgent: '' });
const key = { name: 'Shop', endpoints: null };
const reason = { code: 'spam', text: 'Spam' };

const newKey = (admin) => keys.createApiKey(admin, key);
const newReason = (admin) => reasons.saveActionReason(admin, reason);
const newKind = (admin) => saveActionKind(admin, { name: 'Warn' });
const newGroup = (admin) => groups.saveGroupResource(admin, { name: unique() });
const newUser = (admin) => createUser(admin, { email: `${unique()}@example.com`, password });
const newRegistered = (admin, { appId }) => addUser(admin, 'limited', { appIds: [appId] });

async function newMember(admin) {
  const { id } = await newGroup(admin);
  return (await addMembers(admin, { members: { [id]: [{ userId: (await newUser(admin)).id }] } }))[id][0];
}

async function newRefreshToken(admin) {
  const { id: applicationId } = await createApplication(admin, { name: 'Portal' });
  const { id: userId } = await newUser(admin);
  await addRegistration(admin, userId, { applicationId });
  return { id: (await pingLogin(admin, { userId, applicationId }, device())).tokens.refreshTokenId };
}

export const operations = {
  listApiKeys: own(keys.listApiKeys),
  createApiKey: own(newKey),
  changeApiKey: on(newKey, (actor, id) => keys.changeApiKey(actor, id, key)),
  deleteApiKey: on(newKey, keys.deleteApiKey),
  readTenant: own(readTenant),
  logIn: on(newUser, (actor, _id, { email }) =>
    logIn(actor, { loginId: email, password }, device()).catch((error) => {
      // Another workspace has no such user, which a login does not let on.
      throw error.code === 'unauthenticated' && actor.kind === 'user' ? { code: 'not-found' } : error;
    }),
  ),
  pingLogin: on(newUser, (actor, userId) => pingLogin(actor, { userId }, device())),
  listRefreshTokens: on(newUser, listRefreshTokens),
  readRefreshToken: on(newRefreshToken, readRefreshToken),
  revokeRefreshTokens: on(newUser, (actor, userId) => revokeRefreshTokens(actor, { userId })),
  createUser: own(newUser),
  readUser: on(newUser, (actor, id) => readUser(actor, { id })),
  reviseUser: on(newUser, (actor, id) => reviseUser(actor, id, (user) => user)),
  deactivateUser: on(newUser, deactivateUser),
  reactivateUser: on(newUser, reactivateUser),
  removeUsers: own((actor) => removeUsers(actor, { queryString: '*', dryRun: true })),
  searchUsers: own((actor) => searchUsers(actor, { queryString: '*' })),
  importList: own((actor) => importList(actor, { users: [{ username: unique() }] })),
  listRecentLogins: on(newUser, (actor, userId) => listRecentLogins(actor, { userId })),
  changeUsersPassword: on(newUser, (actor, id) => changeUsersPassword(actor, { id }, { password })),
  forgotPassword: on(newUser, (actor, id) => forgotPassword(actor, { id }, false)),
  beginEmailVerification: on(newUser, (actor, _id, { email }) => beginEmailVerification(actor, email, false)),
  vouchForEmail: on(newUser, vouchForEmail),
  addRegistration: on(newUser, (actor, id, _user, { appId }) =>
    addRegistration(actor, id, { applicationId: appId }),
  ),
  reviseRegistration: on(newRegistered, (actor, id, _user, { appId }) =>
    reviseRegistration(actor, id, appId, () => ({})),
  ),
  beginRegistrationVerification: on(newRegistered, (actor, id, _user, { appId }) =>
    beginRegistrationVerification(actor, { id }, appId),
  ),
  listGroupResources: own(groups.listGroupResources),
  readGroupResource: on(newGroup, groups.readGroupResource),
  saveGroupResource: on(newGroup, (actor, id) => groups.saveGroupResource(actor, { name: id }, id)),
  addMembers: on(newGroup, (actor, id) => addMembers(actor, { members: { [id]: [] } })),
  removeMembers: on(newMember, (actor, id) => removeMembers(actor, { memberIds: [id] })),
  searchMembers: own((actor) => searchMembers(actor, {})),
  readActionKind: on(newKind, readActionKind),
  readAction: on(
    async (admin) => takeAction(admin, admin.id, { kindId: (await newKind(admin)).id }),
    readAction,
  ),
  listActionReasons: own(reasons.listActionReasons),
  readActionReason: on(newReason, reasons.readActionReason),
  saveActionReason: on(newReason, (actor, id) => reasons.saveActionReason(actor, reason, id)),
  deleteActionReason: on(newReason, reasons.deleteActionReason),
};
