import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { allScopes } from '@/lib/base/scopes';
import { listAuditEntries } from '@/lib/server/access/list-audit-entries';
import {
  changeApiKey,
  createApiKey,
  deleteApiKey,
  listApiKeys,
} from '@/lib/server/identity/api-keys/api-keys';
import { config, overrideSettings } from '@/lib/server/platform/config';
import { tenantEndpoints } from './people/tenant';
import { answerOf, newShop } from './people/testing/people';
import { listRoutes } from './routes';
import { failureOf, serveIdentityApi } from './testing/client';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof newShop>>;
let other: typeof site;

beforeAll(async () => {
  [site, other] = [await newShop(api), await newShop(api)];
});

const send = (method, path, body = undefined) =>
  fetch(api.url() + path, { method, body, headers: { authorization: site.key } });

test('a key opens its own workspace and no other', async () => {
  const { id } = site.workspace;
  expect((await answerOf(site.client.retrieveTenants())).tenants).toMatchObject([
    { id, passwordValidationRules: { minLength: 8, maxLength: 256 } },
  ]);
  expect((await answerOf(api.clientWith(site.key).retrieveTenant(id))).tenant.name).toBe('Test tenant');
  expect(await answerOf(site.client.retrieveSystemStatus())).toEqual({ status: 'Ok' });
  expect(api.uncalled(tenantEndpoints)).toEqual([]);
  expect(await failureOf(other.client.retrieveTenant(id))).toBe('404');
  for (const client of [
    api.clientWith('wrong'),
    api.clientWith(null),
    api.clientWith(other.key, id),
    api.clientWith(`Bearer ${site.token}`),
  ])
    expect(await failureOf(client.retrieveTenants())).toBe('401');
  expect(await failureOf(api.clientWith(null).retrieveUser(site.admin.id))).toBe('401');
});

test('a limited key is held to its routes and methods, until it is changed or deleted', async () => {
  const { id, key } = await createApiKey(site.admin, { name: 'Reader', endpoints: { '/api/user': ['GET'] } });
  const client = api.clientWith(key);
  const user = await site.newUser();
  expect((await answerOf(client.retrieveUser(user.id))).user.email).toBe(user.email);
  expect(await failureOf(client.deleteUser(user.id))).toBe('401');
  expect(await failureOf(client.searchUsersByIds([user.id]))).toBe('401');
  expect(
    await failureOf(client.changePasswordByIdentity({ loginId: user.email, password: 'a new password' })),
  ).toBe('401');
  expect(await failureOf(client.verifyEmailAddressByUserId({ userId: user.id }))).toBe('401');

  await changeApiKey(site.admin, id, { name: 'Remover', endpoints: { '/api/user': ['DELETE'] } });
  expect(await failureOf(client.retrieveUser(user.id))).toBe('401');
  await client.deactivateUser(user.id);
  expect(JSON.stringify(await listAuditEntries(site.admin, {}))).toContain('API key Remover');
  expect(JSON.stringify(await listApiKeys(site.admin))).not.toMatch(/swk_|hash/i);
  await deleteApiKey(site.admin, id);
  expect(await failureOf(client.deactivateUser(user.id))).toBe('401');
  await expect(createApiKey(site.admin, { name: 'Idle', endpoints: {} })).rejects.toThrow(
    'Tick at least one',
  );
});

test('a key cannot make keys', async () => {
  const key = {
    kind: 'client',
    isKey: true,
    id: crypto.randomUUID(),
    workspaceId: site.workspace.id,
    scopes: allScopes,
  };
  await expect(createApiKey(key, { name: 'More', endpoints: null })).rejects.toMatchObject({
    code: 'forbidden',
  });
});

test('a route that is not covered says so, where a missing thing is an empty 404', async () => {
  for (const path of [
    '/api/theme',
    '/api/user/consent',
    '/api/user/two-factor/recovery-code/1',
    '/api/tenant/password-validation-rules',
  ]) {
    const answer = await send('GET', path);
    expect([answer.status, (await answer.json()).detail]).toEqual([
      404,
      expect.stringContaining('no such route'),
    ]);
  }
  const missing = await send('GET', `/api/user/${crypto.randomUUID()}`);
  expect([missing.status, missing.headers.get('content-type'), await missing.text()]).toEqual([
    404,
    null,
    '',
  ]);
  expect((await send('GET', '/api/group/')).status).toBe(200);
});

test('the manual lists each route with its methods', () => {
  const rows = readFileSync('docs/identity-api.md', 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('| `/api/'));
  const listed = rows.flatMap((row) => {
    const [, paths, methods] = row.split('|');
    return paths
      .match(/\/api[\w/-]+/g)
      .map((path) => [path, [...new Set(methods.match(/GET|POST|PUT|PATCH|DELETE/g))].sort()]);
  });
  const served = Object.entries(listRoutes()).map(([path, methods]) => [path, methods.sort()]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(served));
});

test('faults come as an Errors object', async () => {
  const answer = await send('POST', '/api/user', JSON.stringify({ user: { email: 'nobody' } }));
  expect(await answer.json()).toEqual({
    fieldErrors: { 'user.email': [{ code: '[invalid]user.email', message: expect.any(String) }] },
    generalErrors: [],
  });
  expect((await (await send('POST', '/api/user', '{')).json()).generalErrors[0].code).toBe('[bad-request]');
  for (const body of ['[]', '"text"', 'null', '{"user": 1}'])
    expect((await send('POST', '/api/user', body)).status).toBe(400);
});

test('each key has its own rate limit', async () => {
  const client = api.clientWith((await createApiKey(site.admin, { name: 'Busy', endpoints: null })).key);
  const idle = api.clientWith((await createApiKey(site.admin, { name: 'Idle', endpoints: null })).key);
  overrideSettings({ SHEETWRIGHT_LIMIT_CLIENT_REQUESTS_PER_MINUTE: '1' });
  expect(config().limits.clientRequestsPerMinute).toBe(1);
  await client.retrieveGroups();
  expect(await failureOf(client.retrieveGroups())).toBe('429 [rate-limited]');
  await idle.retrieveGroups();
});
