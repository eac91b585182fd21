import { importSPKI, jwtVerify } from 'jose';
import { beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { issueTokens } from '@/lib/server/identity/tokens/issue-tokens';
import { lambdaEndpoints } from './lambdas';
import { publicKeyEndpoints } from './public-keys';
import { roleAndScopeEndpoints } from './roles-and-scopes';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof api.newSite>>;
let client: typeof site.client;
let stranger: typeof site.client;

beforeAll(async () => {
  site = await api.newSite();
  client = site.client;
  stranger = (await api.newSite()).client;
});

const add = async (application = {}, id = null) =>
  (await client.createApplication(id, { application: { name: 'Portal', ...application } })).response
    .application;
const populate = (type = 'JWTPopulate') => ({ name: 'Claims', type, body: 'function populate() {}' });
const addLambda = async (type) =>
  (await client.createLambda(null, { lambda: populate(type) })).response.lambda.id;

test('roles and scopes keep their names, and none is lost when several are added at once', async () => {
  const { id } = await add();
  const [roleId, scopeId] = [crypto.randomUUID(), crypto.randomUUID()];
  await client.createApplicationRole(id, roleId, { role: { name: 'buyer', isDefault: true } });
  const patched = await client.patchApplicationRole(id, roleId, { role: { description: 'Buys' } });
  expect(patched.response.role).toMatchObject({ id: roleId, isDefault: true, description: 'Buys' });
  const replaced = await client.updateApplicationRole(id, roleId, { role: { name: 'other' } });
  expect(replaced.response.role).toMatchObject({ name: 'buyer', isDefault: false });
  expect(await failureOf(client.createApplicationRole(id, null, { role: { name: 'buyer' } }))).toBe(
    '400 [duplicate]role.name',
  );

  await client.createOAuthScope(id, scopeId, { scope: { name: 'read', required: true } });
  await Promise.all(['a', 'b', 'c'].map((name) => client.createOAuthScope(id, null, { scope: { name } })));
  await client.patchOAuthScope(id, scopeId, { scope: { defaultConsentMessage: 'Read' } });
  expect((await client.retrieveOAuthScope(id, scopeId)).response.scope).toMatchObject({
    applicationId: id,
    required: true,
    defaultConsentMessage: 'Read',
  });
  const { scope } = (await client.updateOAuthScope(id, scopeId, { scope: { name: 'other' } })).response;
  expect(scope).toMatchObject({ name: 'read', required: false });
  const refusalOf = (name) => failureOf(client.createOAuthScope(id, null, { scope: { name } }));
  expect([await refusalOf('read'), await refusalOf('openid')]).toEqual([
    '400 [duplicate]scope.name',
    '400 [invalid]scope.name',
  ]);

  await client.deleteApplicationRole(id, roleId);
  await client.deleteOAuthScope(id, scopeId);
  const { roles, scopes } = (await client.retrieveApplication(id)).response.application;
  expect([...roles, ...scopes].map(({ name }) => name).sort()).toEqual(['a', 'b', 'c']);
});

test('a lambda has the id that was chosen, which nobody can then take over', async () => {
  const id = crypto.randomUUID();
  const lambda = { name: 'Rules', type: 'OpenIDReconcile', body: 'function reconcile() { /* marked */ }' };
  await client.createLambda(id, { lambda });
  for (const caller of [client, stranger])
    expect(await failureOf(caller.createLambda(id, { lambda: populate() }))).toBe('400 [duplicate]lambda.id');
  await client.updateLambda(id, { lambda: { name: 'Ours', body: lambda.body } });
  await client.patchLambda(id, { lambda: { debug: true } });
  const stored = { ...lambda, id, name: 'Ours', debug: true };
  expect((await client.retrieveLambda(id)).response.lambda).toEqual(stored);
  expect((await client.retrieveLambdas()).response.lambdas).toContainEqual(stored);
  expect((await client.retrieveLambdasByType('OpenIDReconcile')).response.lambdas).toEqual([stored]);
  expect((await client.searchLambdas({ search: { body: 'marked' } })).response).toEqual({
    lambdas: [stored],
    total: 1,
  });
  expect(await failureOf(client.patchLambda(id, { lambda: { body: 'function (' } }))).toBe(
    '400 [invalid]lambda.body',
  );
  expect(await failureOf(addLambda('LoginValidation'))).toBe('400 [invalid]lambda.type');
  await client.deleteLambda(id);
  expect(await failureOf(client.retrieveLambda(id))).toBe('404');
});

test("another workspace's ids lead to nothing", async () => {
  const { id, roles, scopes } = await add({ roles: [{ name: 'buyer' }], scopes: [{ name: 'read' }] });
  const lambdaId = await addLambda();
  const body = { application: { name: 'x' }, role: { name: 'x' }, scope: { name: 'x' }, lambda: populate() };
  const calls = [
    ...['retrieve', 'update', 'patch', 'deactivate', 'reactivate', 'delete'].map((verb) => [
      `${verb}Application`,
      id,
    ]),
    ...['create', 'update', 'patch', 'delete'].map((verb) => [`${verb}ApplicationRole`, id, roles[0].id]),
    ...['create', 'retrieve', 'update', 'patch', 'delete'].map((verb) => [
      `${verb}OAuthScope`,
      id,
      scopes[0].id,
    ]),
    ...['retrieve', 'update', 'patch', 'delete'].map((verb) => [`${verb}Lambda`, lambdaId]),
    ['retrieveOauthConfiguration', id],
  ];
  for (const [name, ...ids] of calls) expect(await failureOf(stranger[name](...ids, body)), name).toBe('404');
  expect((await stranger.searchApplications({ search: {} })).response.total).toBe(0);
  expect((await stranger.retrieveLambdas()).response.lambdas).toEqual([]);
});

test('anyone gets the public keys, and they verify a token', async () => {
  const { id } = await add();
  const anyone = api.clientWith(null);
  const { token } = await issueTokens(await site.addUser(), {
    applicationId: id,
    method: 'PASSWORD',
    offline: false,
  });
  const { publicKey } = (await anyone.retrieveJWTPublicKeyByApplicationId(id)).response;
  const { kid } = (await jwtVerify(token, await importSPKI(publicKey, 'RS256'))).protectedHeader;
  expect((await anyone.retrieveJWTPublicKey(kid)).response).toEqual({ publicKey });
  expect((await anyone.retrieveJWTPublicKeys()).response.publicKeys[kid]).toBe(publicKey);
  expect(await failureOf(anyone.retrieveJWTPublicKey('constructor'))).toBe('404');
  expect(await failureOf(anyone.retrieveJWTPublicKeyByApplicationId(crypto.randomUUID()))).toBe('404');
});

test('every route of these was called', () => {
  expect(api.uncalled({ ...roleAndScopeEndpoints, ...lambdaEndpoints, ...publicKeyEndpoints })).toEqual([]);
});
