import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { eq } from 'drizzle-orm';
import { decodeProtectedHeader, jwtVerify, SignJWT } from 'jose';
import { beforeAll, expect, inject, test } from 'vitest';
import { callApi } from '@/app/api/testing/call-api';
import { newTenant, requestToken } from '@/app/api/testing/tenant';
import { migrateDatabase } from '@/db/migrate';
import { signingKeys } from '@/db/schema/installation';
import { asSuperuser } from '@/db/testing/superuser';
import { closeConnections, inInstallation } from '@/db/transactions';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { overrideSettings } from '@/lib/server/platform/config';
import { subscribe } from '@/lib/server/webhooks/testing/receiver';
import { issuer, rereadIssuer } from './issuer';
import { retireKey } from './rotate-keys';
import { addSigningKey, loadSigningKeys } from './signing-keys';

// The other test files go on signing with the shared database's key.
beforeAll(async () => {
  await asSuperuser("create role rotator login password 'plain'");
  await asSuperuser('create database rotated owner rotator');
  const login = { username: 'rotator', password: 'plain', pathname: '/rotated' };
  const url = Object.assign(new URL(inject('databaseUrl')), login).href;
  await migrateDatabase(url, 'db/migrations');
  await closeConnections();
  overrideSettings({ DATABASE_URL: url });
  await rereadIssuer();
});

const published = async () =>
  (await callApi('GET', '/api/well-known/jwks.json')).body.keys.map(({ kid }) => kid);

test("the operator's command changes the key of a running process, and old tokens work until theirs is retired", async () => {
  const [tenant, other] = await Promise.all([newTenant(), newTenant()]);
  const application = await createApplication(tenant.admin, { name: 'Portal' });
  const receiver = await subscribe(tenant, ['jwt.public-key.update']);
  const othersReceiver = await subscribe(other, ['jwt.public-key.update']);
  const unused = (await requestToken(tenant.credentials)).body.access_token;
  const spare = (await requestToken(tenant.credentials)).body.access_token;
  const statusWith = async (token) => (await callApi('GET', '/api/v1/apps', { token })).status;
  const old = decodeProtectedHeader(tenant.token).kid;
  expect(await issuer()).toBe(await rereadIssuer());

  const { stdout } = await promisify(execFile)(process.execPath, ['bin/sheetwright.mjs', 'keys', 'rotate']);
  const token = (await requestToken(tenant.credentials)).body.access_token;
  const { kid } = decodeProtectedHeader(token);
  expect(stdout).toContain(`The key ${kid} now signs`);
  expect(await published()).toEqual([kid, old]);
  expect(await statusWith(unused)).toBe(200);
  expect(await receiver.drain()).toMatchObject([
    { type: 'jwt.public-key.update', tenantId: tenant.admin.workspaceId, applicationIds: [application.id] },
  ]);
  expect(await othersReceiver.drain()).toMatchObject([{ applicationIds: [] }]);

  await expect(retireKey(kid)).rejects.toThrow('is in use');
  await expect(retireKey('unknown')).rejects.toThrow('There is no key');
  await retireKey(old);
  expect(await published()).toEqual([kid]);
  expect(await Promise.all([unused, spare, token].map(statusWith))).toEqual([401, 401, 200]);
  expect(await receiver.drain()).toHaveLength(2);
});

test('a new key is published before it signs, and verifies in a process that has not read it yet', async () => {
  const stale = await rereadIssuer();
  const kid = await addSigningKey();
  // So that it is still waiting, however slow the machine.
  const createdAt = new Date(Date.now() + 3_600_000);
  await inInstallation((transaction) =>
    transaction.update(signingKeys).set({ createdAt }).where(eq(signingKeys.id, kid)),
  );
  const [signing, next] = await loadSigningKeys();
  expect([signing.kid, next.kid]).toEqual([stale.signingKey.kid, kid]);
  const signedAs = (named) =>
    new SignJWT({ sub: 'someone' }).setProtectedHeader({ alg: 'RS256', kid: named }).sign(next);
  expect((await jwtVerify(await signedAs(kid), stale.verificationKeys)).payload.sub).toBe('someone');
  await expect(jwtVerify(await signedAs('unknown'), stale.verificationKeys)).rejects.toThrow(
    'no applicable key',
  );
  expect(await published()).toContain(kid);
});
