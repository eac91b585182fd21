import { ADMINS } from '@/lib/server/access/testing/world';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { deleteScope, saveScope } from '@/lib/server/identity/applications/custom-scopes';
import {
  linkIdentity,
  listIdentityLinks,
  unlinkIdentity,
} from '@/lib/server/identity/federation/manage-links';
import { saveProvider } from '@/lib/server/identity/federation/providers';
import { setConnectorPolicies } from '@/lib/server/identity/migration/connectors';

const users = ADMINS;

const newApplication = ({ admin }) =>
  createApplication(admin, { name: 'Portal', scopes: [{ name: 'read' }] });

async function newIdentity({ admin }) {
  const connection = { protocol: 'oidc', issuer: 'https://idp.test/', clientId: 'us' };
  const { id } = await saveProvider(admin, { name: 'Company', connection });
  return { providerId: id, subject: 'ada', userId: admin.id };
}

export const operations = {
  saveScope: {
    users,
    prepare: newApplication,
    run: (actor, _world, { id }) => saveScope(actor, id, { name: 'write' }),
  },
  deleteScope: {
    users,
    prepare: newApplication,
    run: (actor, _world, { id, settings }) => deleteScope(actor, id, settings.scopes[0].id),
  },
  linkIdentity: {
    users,
    prepare: newIdentity,
    run: (actor, _world, identity) => linkIdentity(actor, identity),
  },
  unlinkIdentity: {
    users,
    prepare: async (world) => linkIdentity(world.admin, await newIdentity(world)),
    run: (actor, _world, link) => unlinkIdentity(actor, link),
  },
  listIdentityLinks: {
    users,
    inOwnWorkspace: true,
    prepare: async (world) => linkIdentity(world.admin, await newIdentity(world)),
    run: (actor, { admin }) => listIdentityLinks(actor, { userId: admin.id }),
  },
  setConnectorPolicies: { users, inOwnWorkspace: true, run: (actor) => setConnectorPolicies(actor, []) },
};
