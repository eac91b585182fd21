import { addUser } from '@/lib/server/access/testing/add-user';
import { ADMINS } from '@/lib/server/access/testing/world';
import { startSession } from '@/lib/server/identity/accounts/sessions';
import {
  deleteActionKind,
  listActionKinds,
  saveActionKind,
} from '@/lib/server/identity/actions/action-kinds';
import {
  cancelAction,
  listActions,
  prolongAction,
  takeAction,
} from '@/lib/server/identity/actions/user-actions';
import * as applications from '@/lib/server/identity/applications/applications';
import { setClientSecret } from '@/lib/server/identity/applications/client-secret';
import { deleteRole, saveRole } from '@/lib/server/identity/applications/roles';
import { createCustomProvider, pageCustomProviders } from '@/lib/server/identity/federation/custom-providers';
import {
  deleteProvider,
  listProviders,
  readProvider,
  saveProvider,
} from '@/lib/server/identity/federation/providers';
import { importMetadata } from '@/lib/server/identity/federation/saml/import-metadata';
import { deleteLambda, listLambdas, saveLambda } from '@/lib/server/identity/lambdas/lambdas';
import { deleteConnector, listConnectors, saveConnector } from '@/lib/server/identity/migration/connectors';
import { importUploadedUsers } from '@/lib/server/identity/migration/import-uploaded-users';
import { listUsers } from '@/lib/server/identity/people/list-people';
import { listEvents } from '@/lib/server/identity/settings/event-log';
import { readAppearance, saveLogo, saveLook } from '@/lib/server/identity/settings/look';
import {
  deleteMessages,
  listOriginalTexts,
  saveMessages,
} from '@/lib/server/identity/settings/message-bundles';
import { readPolicy, savePolicy } from '@/lib/server/identity/settings/policy';
import * as users from '@/lib/server/identity/users/manage-user';
import { deleteRegistration, saveRegistration } from '@/lib/server/identity/users/registrations';

/** A row for what names nothing. */
const own = (operation, ...operands) => ({
  users: ADMINS,
  inOwnWorkspace: true,
  run: (actor) => operation(actor, ...operands),
});
/** A row for what is done to something that `make(admin, world)` makes. */
const on = (make, run) => ({
  users: ADMINS,
  prepare: (world) => make(world.admin, world),
  run: (actor, world, made) => run(actor, made.id, world, made),
});
const forClients = { scopes: ['manage:people'] };

const url = 'https://idp.test/';
const provider = { name: 'Company', connection: { protocol: 'oidc', issuer: url, clientId: 'us' } };
const custom = {
  title: 'Company',
  protocol: 'oauth2',
  auth_url: url,
  token_url: url,
  profile_url: url,
  client_id: 'us',
  client_secret: 'hush',
};
const lambda = { name: 'Rules', type: 'OpenIDReconcile', body: 'function reconcile() {}' };
const connector = () => ({ name: 'Old', url, domains: [`${crypto.randomUUID()}.test`] });
const metadata = `<IDPSSODescriptor><KeyDescriptor><X509Certificate>x</X509Certificate></KeyDescriptor><SingleSignOnService Binding=":HTTP-POST" Location="${url}"/></IDPSSODescriptor>`;

const newUser = (admin) => addUser(admin, 'limited');
const newApplication = (admin) =>
  applications.createApplication(admin, { name: 'Portal', roles: [{ name: 'buyer' }] });
const newProvider = (admin) => saveProvider(admin, provider);
const newLambda = (admin) => saveLambda(admin, lambda);
const newConnector = (admin) => saveConnector(admin, connector());
const newKind = (admin) => saveActionKind(admin, { name: 'Mute', temporal: true });
const newAction = async (admin) => takeAction(admin, admin.id, { kindId: (await newKind(admin)).id });

export const operations = {
  listApplications: own(applications.listApplications),
  createApplication: own(newApplication),
  readApplication: on(newApplication, applications.readApplication),
  changeApplication: on(newApplication, (actor, id) =>
    applications.changeApplication(actor, id, { name: 'Other' }),
  ),
  deleteApplication: on(newApplication, applications.deleteApplication),
  setClientSecret: on(newApplication, (actor, id) => setClientSecret(actor, id)),
  saveRole: on(newApplication, (actor, id) => saveRole(actor, id, { name: 'seller' })),
  deleteRole: on(newApplication, (actor, id, _world, { roles }) => deleteRole(actor, id, roles[0].id)),
  listProviders: { ...own(listProviders), ...forClients },
  pageCustomProviders: { ...own(pageCustomProviders), ...forClients },
  createCustomProvider: { ...own(createCustomProvider, custom), ...forClients },
  readProvider: { ...on(newProvider, readProvider), ...forClients },
  deleteProvider: { ...on(newProvider, deleteProvider), ...forClients },
  saveProvider: on(newProvider, (actor, id) => saveProvider(actor, provider, id)),
  importMetadata: own(importMetadata, `<EntityDescriptor>${metadata}</EntityDescriptor>`),
  listLambdas: own(listLambdas),
  saveLambda: on(newLambda, (actor, id) => saveLambda(actor, lambda, id)),
  deleteLambda: on(newLambda, deleteLambda),
  listConnectors: own(listConnectors),
  saveConnector: on(newConnector, (actor, id) => saveConnector(actor, connector(), id)),
  deleteConnector: on(newConnector, deleteConnector),
  importUploadedUsers: on(newApplication, (actor, applicationId) =>
    importUploadedUsers(actor, new Request(`http://localhost/?dryRun=1&application=${applicationId}`)),
  ),
  listEvents: own(listEvents),
  readPolicy: own(readPolicy),
  savePolicy: own(savePolicy, {}),
  readAppearance: own(readAppearance),
  saveLook: own(saveLook, {}),
  saveLogo: own(saveLogo, null),
  listOriginalTexts: own(listOriginalTexts),
  saveMessages: own(saveMessages, { locale: 'it' }),
  deleteMessages: own(deleteMessages, 'it'),
  listActionKinds: own(listActionKinds),
  saveActionKind: on(newKind, (actor, id) => saveActionKind(actor, { name: 'Hush', temporal: true }, id)),
  deleteActionKind: on(newKind, deleteActionKind),
  listActions: on(newUser, listActions),
  takeAction: on(newKind, (actor, kindId, { admin }) => takeAction(actor, admin.id, { kindId })),
  prolongAction: on(newAction, (actor, id) => prolongAction(actor, id, {})),
  cancelAction: on(newAction, (actor, id) => cancelAction(actor, id)),
  listUsers: { ...own(listUsers), scopes: ['read:people'] },
  readUserDetails: on(newUser, users.readUserDetails),
  editUser: on(newUser, (actor, id) => users.editUser(actor, id, { username: id })),
  resetSecondFactor: on(newUser, users.resetSecondFactor),
  signOutUser: on(newUser, users.signOutUser),
  makePasswordLink: on(newUser, users.makePasswordLink),
  mailUser: on(newUser, (actor, id) => users.mailUser(actor, id, 'verify')),
  deleteUser: on(newUser, users.deleteUser),
  removeUsersWayIn: on(
    async ({ workspaceId, id }) => ({ id: (await startSession(workspaceId, id)).sessionId }),
    (actor, id, { admin }) => users.removeUsersWayIn(actor, admin.id, { kind: 'session', id }),
  ),
  saveRegistration: on(newUser, (actor, id, { appId }) =>
    saveRegistration(actor, id, { applicationId: appId }),
  ),
  deleteRegistration: on(
    (admin, { appId }) => addUser(admin, 'limited', { appIds: [appId] }),
    (actor, id, { appId }) => deleteRegistration(actor, id, appId),
  ),
};
