import { decodeJwt } from 'jose';
import { beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { saveGroup } from '@/lib/server/identity/people/groups';
import { groupEndpoints } from './groups';
import { answerOf, newShop } from './testing/people';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof newShop>>;
let other: typeof site;

beforeAll(async () => {
  [site, other] = [await newShop(api), await newShop(api)];
});

const groupOf = async (call) => (await answerOf(call)).group;
const sellerOf = ({ application }) => application.roles.find(({ name }) => name === 'seller').id;

test("a group's roles reach its members' tokens", async () => {
  const { client, applicationId } = site;
  const id = crypto.randomUUID();
  const group = await groupOf(
    client.createGroup(id, { group: { name: 'Sales', data: { region: 'west' } }, roleIds: [sellerOf(site)] }),
  );
  expect(group).toMatchObject({ id, roles: { [applicationId]: [{ name: 'seller' }] } });
  const user = await site.newBuyer({ memberships: [{ groupId: id }] });
  const rolesNow = async () => decodeJwt((await answerOf(site.logIn(user))).token).roles.sort();
  expect(await rolesNow()).toEqual(['buyer', 'seller']);

  expect(await groupOf(client.patchGroup(id, { group: { name: 'Selling' } }))).toEqual({
    ...group,
    name: 'Selling',
  });
  await saveGroup(site.admin, { name: 'Selling', keepsMembers: true }, id);
  expect(await groupOf(client.retrieveGroup(id))).toEqual({ ...group, name: 'Selling' });
  expect(await answerOf(client.searchGroups({ search: { name: 'sell*' } }))).toMatchObject({
    total: 1,
    groups: [{ id }],
  });
  expect((await answerOf(client.searchGroups({ search: { name: 'none' } }))).total).toBe(0);
  expect(await groupOf(client.updateGroup(id, { group: { name: 'Sales' } }))).toEqual({
    ...group,
    data: {},
    roles: {},
  });
  expect(await rolesNow()).toEqual(['buyer']);

  expect(await failureOf(client.createGroup(null, { group: { name: 'sales' } }))).toBe(
    '400 [duplicate]group.name',
  );
  expect(
    await failureOf(client.createGroup(null, { group: { name: 'Spies' }, roleIds: [sellerOf(other)] })),
  ).toBe('400 [invalid]roleIds');
  expect(await failureOf(other.client.createGroup(id, { group: { name: 'Ours' } }))).toMatch(
    '[duplicate]group.id',
  );
  expect(await failureOf(other.newUser({ memberships: [{ groupId: id }] }))).toBe(
    '400 [invalid]user.memberships',
  );
  for (const call of ['retrieveGroup', 'updateGroup', 'deleteGroup'])
    expect(await failureOf(other.client[call](id, { group: { name: 'Ours' } })), call).toBe('404');
  await client.deleteGroup(id);
  expect((await answerOf(client.retrieveGroups())).groups).toEqual([]);
});

test('members are added, replaced, found and removed', async () => {
  const { client } = site;
  const { id: groupId } = await groupOf(client.createGroup(null, { group: { name: 'Team' } }));
  const [ada, bob, cy] = (await Promise.all([1, 2, 3].map(() => site.addUser()))).map(({ id }) => id);
  const named = (...ids) => ({ members: { [groupId]: ids.map((userId) => ({ userId })) } });
  const now = async () =>
    (await answerOf(client.searchGroupMembers({ search: { groupId } }))).members.map(({ userId }) => userId);
  await client.createGroupMembers(named(ada));
  await client.createGroupMembers(named(ada, bob));
  expect(await now()).toEqual([ada, bob].sort());
  const { members } = await answerOf(client.updateGroupMembers(named(bob, cy)));
  expect(await now()).toEqual([bob, cy].sort());

  const memberIds = [members[groupId].find(({ userId }) => userId === bob).id];
  expect(await failureOf(client.updateGroupMembers(named(other.admin.id)))).toBe('400 [invalid]members');
  expect(await failureOf(other.client.createGroupMembers(named(other.admin.id)))).toBe(
    '400 [invalid]members',
  );
  expect(await failureOf(other.client.deleteGroupMembers({ memberIds }))).toBe('404');
  expect(await failureOf(client.deleteGroupMembers({}))).toBe('400 [blank]members');
  await client.deleteGroupMembers({ memberIds });
  expect(await now()).toEqual([cy]);
  await client.deleteGroupMembers({ members: { [groupId]: [cy] } });
  expect(await now()).toEqual([]);
});

test('every route was called', () => {
  expect(api.uncalled(groupEndpoints)).toEqual([]);
});

test('a member is removed by the id of the membership, or by group and user', async () => {
  const { client } = site;
  const { id: groupId } = await groupOf(client.createGroup(null, { group: { name: 'Leavers' } }));
  const users = [await site.newUser(), await site.newUser(), await site.newUser()];
  const { members } = await answerOf(
    client.createGroupMembers({ members: { [groupId]: users.map(({ id: userId }) => ({ userId })) } }),
  );
  const [first, second, third] = members[groupId];
  const remove = async (rest, authorization = site.key) =>
    (await fetch(`${api.url()}/api/group/member${rest}`, { method: 'DELETE', headers: { authorization } }))
      .status;
  expect([
    await remove(`/${first.id}`),
    await remove(`?groupId=${groupId}&userId=${second.userId}`),
    await remove(`?groupId=${groupId}`),
    await remove(`/${third.id}`, other.key),
  ]).toEqual([200, 200, 400, 404]);
  expect((await answerOf(client.searchGroupMembers({ search: { groupId } }))).members).toEqual([third]);
});
