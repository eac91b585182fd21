import { listAuditEntries } from '@/lib/server/access/list-audit-entries';
import { addUser } from '@/lib/server/access/testing/add-user';
import { ADMINS } from '@/lib/server/access/testing/world';
import { readWorkspaceUsage } from '@/lib/server/access/workspace-usage';
import { deleteGroup, saveGroup } from '@/lib/server/identity/people/groups';
import { invite, revokeInvitation } from '@/lib/server/identity/people/invitations';
import { listPeople } from '@/lib/server/identity/people/list-people';
import {
  inviteUser,
  pageGroups,
  pageInvitations,
  pageUsers,
  putGroup,
  readUser,
  replaceUser,
} from '@/lib/server/identity/people/people-resources';
import { updateUser } from '@/lib/server/identity/people/update-user';

const onOthers = { users: ADMINS, scopes: ['manage:people'] };
const onOwn = { ...onOthers, inOwnWorkspace: true };

const listing = { ...onOwn, scopes: ['read:people'] };

const newGroup = (actor) => saveGroup(actor, { name: crypto.randomUUID() });
const newInvitation = (actor) =>
  invite(actor, { email: `${crypto.randomUUID()}@example.com`, role: 'standard' });

export const operations = {
  listPeople: { ...onOwn, scopes: ['read:people'], run: (actor) => listPeople(actor) },
  pageUsers: { ...listing, run: (actor) => pageUsers(actor) },
  pageGroups: { ...listing, run: (actor) => pageGroups(actor) },
  pageInvitations: { ...listing, run: (actor) => pageInvitations(actor) },
  readUser: { ...listing, inOwnWorkspace: false, run: (actor, { admin }) => readUser(actor, admin.id) },
  replaceUser: {
    ...onOthers,
    prepare: ({ admin }) => addUser(admin, 'limited'),
    run: (actor, _world, { id }) => replaceUser(actor, id, { role: 'standard' }),
  },
  putGroup: {
    ...onOthers,
    prepare: ({ admin }) => newGroup(admin),
    run: (actor, _world, { id }) => putGroup(actor, { name: id }, id),
  },
  inviteUser: {
    ...onOwn,
    run: (actor) => inviteUser(actor, { email: `${crypto.randomUUID()}@example.com`, role: 'limited' }),
  },
  invite: { ...onOwn, run: newInvitation },
  revokeInvitation: {
    ...onOthers,
    prepare: ({ admin }) => newInvitation(admin),
    run: (actor, _world, { id }) => revokeInvitation(actor, id),
  },
  updateUser: {
    ...onOthers,
    prepare: ({ admin }) => addUser(admin, 'limited'),
    run: (actor, _world, { id }) => updateUser(actor, id, { role: 'standard' }),
  },
  saveGroup: {
    ...onOthers,
    prepare: ({ admin }) => newGroup(admin),
    run: (actor, _world, { id }) => saveGroup(actor, { name: id }, id),
  },
  deleteGroup: {
    ...onOthers,
    prepare: ({ admin }) => newGroup(admin),
    run: (actor, _world, { id }) => deleteGroup(actor, id),
  },
  readWorkspaceUsage: { users: ADMINS, inOwnWorkspace: true, run: (actor) => readWorkspaceUsage(actor) },
  listAuditEntries: { ...onOwn, scopes: ['read:audit'], run: (actor) => listAuditEntries(actor) },
};
