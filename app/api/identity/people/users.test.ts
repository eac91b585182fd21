import { pbkdf2Sync } from 'node:crypto';
import { beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { listUsers } from '@/lib/server/identity/people/list-people';
import { newAddress, password } from '@/lib/server/identity/testing/site';
import { registrationEndpoints } from './registrations';
import { answerOf, newShop } from './testing/people';
import { userEndpoints } from './users';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof newShop>>;
let other: typeof site;

beforeAll(async () => {
  [site, other] = [await newShop(api), await newShop(api)];
});

const userOf = async (call) => (await answerOf(call)).user;

test('a user is created with the least rights, and found by each name', async () => {
  const { client } = site;
  const [id, email] = [crypto.randomUUID(), newAddress()];
  const user = await userOf(
    client.createUser(id, {
      skipVerification: true,
      user: { email, username: 'Grace', password, role: 'admin', lastName: null },
    }),
  );
  expect(user).toMatchObject({ id, email, active: true, verified: true, tenantId: site.workspace.id });
  expect(await listUsers(site.admin, email)).toMatchObject([{ role: 'limited' }]);
  for (const call of [
    client.retrieveUser(id),
    client.retrieveUserByEmail(email.toUpperCase()),
    client.retrieveUserByUsername('grace'),
    client.retrieveUserByLoginId('Grace'),
  ])
    expect(await userOf(call)).toEqual(user);
  expect(await failureOf(client.retrieveUserByEmail('grace'))).toBe('404');
  expect(await failureOf(client.retrieveUser(null))).toBe('400 [blank]loginId');

  expect(await failureOf(site.newUser({ email }))).toBe('400 [duplicate]user.email');
  expect(await failureOf(site.newUser({ username: 'GRACE' }))).toBe('400 [duplicate]user.username');
  expect(await failureOf(site.newUser({ email: undefined }))).toBe('400 [blank]user.email');
  expect(await failureOf(site.newUser({ password: undefined }))).toBe('400 [blank]user.password');
  expect(await failureOf(site.newUser({ password: 'iloveyou' }))).toBe('400 [invalid]user.password');
  expect(await failureOf(other.newUser({ id }))).toBe('400 [duplicate]user.id');
  for (const call of [
    'retrieveUser',
    'deactivateUser',
    'reactivateUser',
    'deleteUser',
    'patchUser',
    'updateUser',
  ])
    expect(await failureOf(other.client[call](id, { user: { email } })), call).toBe('404');
});

test('PATCH merges, PUT replaces, and a new address is not verified', async () => {
  const { client } = site;
  const { id, email } = await site.newBuyer({
    verified: true,
    firstName: 'Ada',
    lastName: 'Byron',
    data: { plan: { seats: 1, tier: 'gold' }, tags: ['a'] },
  });
  const patched = await userOf(
    client.patchUser(id, { user: { lastName: null, data: { plan: { seats: 2 }, tags: ['b'] } } }),
  );
  expect(patched).toMatchObject({
    firstName: 'Ada',
    verified: true,
    data: { plan: { seats: 2, tier: 'gold' }, tags: ['a', 'b'] },
  });
  expect(patched.lastName).toBeUndefined();
  await Promise.all(['x', 'y', 'z'].map((key) => client.patchUser(id, { user: { data: { [key]: 1 } } })));
  const merged = await fetch(`${api.url()}/api/user/${id}`, {
    method: 'PATCH',
    headers: { authorization: site.key, 'content-type': 'application/merge-patch+json' },
    body: JSON.stringify({ user: { data: { tags: ['c'] } } }),
  });
  expect((await merged.json()).user.data).toMatchObject({ tags: ['c'], x: 1, y: 1, z: 1 });

  const replaced = await userOf(client.updateUser(id, { user: { email } }));
  expect([replaced.firstName, replaced.data, replaced.verified, replaced.registrations.length]).toEqual([
    undefined,
    {},
    true,
    1,
  ]);
  expect((await userOf(client.updateUser(id, { user: { ...replaced, email: newAddress() } }))).verified).toBe(
    false,
  );
});

test('a password in an update signs the user out', async () => {
  const user = await site.newBuyer();
  const { token } = await answerOf(site.logIn(user));
  const change = (currentPassword) =>
    site.client.patchUser(user.id, { currentPassword, user: { password: 'a better password' } });
  expect(await failureOf(change('wrong'))).toBe('404');
  await change(password);
  expect(await failureOf(site.client.validateJWT(token))).toBe('401');
  expect((await site.logIn(user, { password: 'a better password' })).statusCode).toBe(200);
});

test('users are deactivated, reactivated and deleted, but not the last admin', async () => {
  const { client } = site;
  const [{ id }, second] = [await site.newUser(), await site.newUser()];
  await client.deactivateUser(id);
  expect((await userOf(client.retrieveUser(id))).active).toBe(false);
  expect((await userOf(client.reactivateUser(id))).active).toBe(true);
  await client.deleteUser(id);
  await client.deleteUserWithRequest(second.id, { hardDelete: true });
  expect((await answerOf(client.searchUsersByIds([id, second.id]))).total).toBe(0);
  expect(await failureOf(client.deleteUser(site.admin.id))).toBe('400 [conflict]');
});

test('search takes ids and a part of the query string syntax, and refuses the rest', async () => {
  const own = await newShop(api);
  const ada = await own.newBuyer({
    email: 'ada@one.test',
    firstName: 'Ada Mae',
    data: { plan: { tier: 'gold' } },
  });
  const bob = await own.newUser({ email: 'bob@one.test' });
  await own.newUser({ email: 'c_d@two.test' });
  const search = (search) => own.client.searchUsersByQuery({ search });
  const found = async (queryString, more = {}) =>
    (await answerOf(search({ queryString, ...more }))).users.map(({ email }) => email.split('@')[0]).join();
  await own.client.refreshUserSearchIndex();
  expect(await found('ONE.test')).toBe('ada,bob');
  expect(await found('email:*@one.test AND firstName:"ada mae"')).toBe('ada');
  expect(await found('email:*_*')).toBe('c_d');
  expect(await found('email:bob')).toBe('');
  expect(await found('bo*')).toBe('bob');
  expect(
    await found(
      `registrations.applicationId:${own.applicationId} registrations.roles:buyer data.plan.tier:gold active:true`,
    ),
  ).toBe('ada');
  expect(
    await found('*.test', {
      sortFields: [{ name: 'email', order: 'desc' }],
      startRow: 1,
      numberOfResults: 1,
    }),
  ).toBe('bob');
  expect((await answerOf(search({ queryString: '*', numberOfResults: 1 }))).total).toBe(4);
  expect((await answerOf(own.client.searchUsersByIds([ada.id, bob.id, site.admin.id]))).total).toBe(2);
  for (const queryString of ['ada OR bob', '-ada', 'passwordHash:*', 'email:(a b)', 'AND', '""'])
    expect(await failureOf(search({ queryString })), queryString).toBe('400 [invalid]search.queryString');
  expect(await failureOf(search({ query: '{"match_all": {}}' }))).toBe('400 [invalid]search.query');
});

test('a bulk delete takes all that it names or none, and nobody if it names nobody', async () => {
  const { client, newUser, admin } = await newShop(api);
  const [first, second] = [await newUser({ lastName: 'Gone' }), await newUser({ lastName: 'Gone' })];
  const count = async (queryString) =>
    (await answerOf(client.searchUsersByQuery({ search: { queryString } }))).total;
  for (const call of [
    () => client.deactivateUsersByIds(null),
    () => client.deactivateUsersByIds([]),
    () => client.deleteUsersByQuery({ hardDelete: true, queryString: ' ' }),
  ])
    expect(await failureOf(call())).toBe('400 [blank]queryString');
  expect(await failureOf(client.deleteUsersByQuery({ queryString: '*', hardDelete: true }))).toBe(
    '400 [conflict]',
  );
  expect(
    await answerOf(
      client.deleteUsersByQuery({ queryString: 'lastName:Gone', hardDelete: true, dryRun: true }),
    ),
  ).toMatchObject({ total: 2, dryRun: true });
  expect(await count('active:true')).toBe(3);
  expect((await answerOf(client.deactivateUsersByIds([first.id, site.admin.id]))).userIds).toEqual([
    first.id,
  ]);
  expect(await count('active:false')).toBe(1);
  await client.deleteUsersByQuery({ userIds: [first.id, second.id], hardDelete: true });
  expect((await answerOf(client.searchUsersByQuery({ search: { queryString: '*' } }))).users).toMatchObject([
    { id: admin.id },
  ]);
});

test('an import takes plain and hashed passwords, and is refused whole for one fault', async () => {
  const { client, applicationId } = site;
  const registrations = [{ applicationId, roles: ['seller'] }];
  const plain = { email: newAddress(), password, registrations };
  const hashed = {
    email: newAddress(),
    registrations,
    encryptionScheme: 'salted-pbkdf2-hmac-sha256',
    factor: 1000,
    salt: btoa('pepper'),
    password: pbkdf2Sync(password, 'pepper', 1000, 32, 'sha256').toString('base64'),
  };
  expect(await failureOf(client.importUsers({ users: [plain, { firstName: 'Nameless' }] }))).toBe(
    '400 [invalid]users[1]',
  );
  expect(await failureOf(client.retrieveUserByEmail(plain.email))).toBe('404');
  await client.importUsers({ users: [plain, hashed] });
  for (const user of [plain, hashed])
    expect((await userOf(site.logIn(user))).registrations).toMatchObject(registrations);
  expect(await failureOf(client.importUsers({ users: [plain], validateDbConstraints: true }))).toBe(
    '400 [duplicate]users',
  );
  expect((await answerOf(client.retrieveRecentLogins(1, 1))).logins).toMatchObject([
    { loginId: plain.email },
  ]);
  expect(await failureOf(other.client.retrieveUserRecentLogins(site.admin.id, null, null))).toBe('404');
});

test('registrations are made, read, changed and removed', async () => {
  const { client, applicationId } = site;
  const { id } = await site.newUser();
  const registrationOf = async (call) => (await answerOf(call)).registration;
  const request = (more = {}) => ({ registration: { applicationId, ...more } });
  expect(await failureOf(client.updateRegistration(id, request()))).toBe('404');
  expect(await registrationOf(client.register(id, request({ data: { seats: 1 } })))).toMatchObject({
    roles: ['buyer'],
    verified: true,
  });
  expect(await failureOf(client.register(id, request()))).toBe('400 [duplicate]registration');
  expect(await registrationOf(client.patchRegistration(id, request({ roles: ['seller'] })))).toMatchObject({
    roles: ['buyer', 'seller'],
    data: { seats: 1 },
  });
  await client.updateRegistration(id, request({ roles: ['seller'] }));
  const { roles, data } = await registrationOf(client.retrieveRegistration(id, applicationId));
  expect([roles, data]).toEqual([['seller'], {}]);
  expect(await failureOf(other.client.deleteRegistration(id, applicationId))).toBe('404');
  expect(await failureOf(client.deleteRegistration(id, null))).toMatch(/^404/);
  await client.deleteRegistration(id, applicationId);
  expect(await failureOf(client.retrieveRegistration(id, applicationId))).toBe('404');

  const user = { email: newAddress(), password };
  expect(await failureOf(other.client.register(null, { user, ...request() }))).toBe(
    '400 [invalid]registration.applicationId',
  );
  expect(await failureOf(other.client.retrieveUserByEmail(user.email))).toBe('404');
});

test('every route was called', () => {
  expect(api.uncalled({ ...userEndpoints, ...registrationEndpoints })).toEqual([]);
});
