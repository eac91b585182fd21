import { afterAll, expect, test } from 'vitest';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { provePassword } from '@/lib/server/identity/sign-in/prove-password';
import { newAddress, newSite } from '@/lib/server/identity/testing/site';
import { overrideSettings } from '@/lib/server/platform/config';
import { answerJson, startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { listConnectors, saveConnector } from './connectors';
import { importUsers } from './import-users';

overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
const site = await newSite();
const { id: applicationId } = await createApplication(site.admin, {
  name: 'Shop',
  roles: [{ name: 'buyer' }],
});
const typed = 'the old password';

const old = await startLoopbackServer(({ body }, response) => {
  const { loginId, password } = JSON.parse(body);
  if (loginId.startsWith('down')) return answerJson(response, 500, {});
  if (password !== typed) return answerJson(response, 404, {});
  // This id is in use, as it would be by the same user in another workspace.
  const { id } = site.admin;
  const email = loginId.startsWith('swap') ? site.account.email : loginId;
  answerJson(response, 200, {
    user: {
      id,
      email,
      firstName: 'Old',
      data: { tier: 2 },
      registrations: [{ applicationId, roles: ['buyer'] }],
    },
  });
});
const askedAbout = (email) => old.received.filter(({ body }) => JSON.parse(body).loginId === email);

await saveConnector(site.admin, {
  name: 'Moving',
  url: old.url,
  domains: ['moving.test'],
  username: 'us',
  password: 'hush',
  headers: 'X-Key: k',
});
await saveConnector(site.admin, {
  name: 'Staying',
  url: old.url,
  domains: ['staying.test'],
  migrates: false,
});

afterAll(() => old.close());

test('the first sign-in moves a user with their roles and data, and the old system is not asked again', async () => {
  const email = newAddress('moving.test');
  await expect(site.signIn(email, { typed: 'wrong' })).rejects.toThrow('is not right');
  expect(await site.user(email)).toBeUndefined();
  for (const _ of [1, 2]) expect(await site.signIn(email, { typed, application: applicationId })).toBe(email);
  await expect(site.signIn(email, { typed: 'wrong' })).rejects.toThrow('is not right');
  expect(await site.user(email)).toMatchObject({
    firstName: 'Old',
    data: { tier: 2 },
    registrations: [{ roles: ['buyer'] }],
  });
  expect(askedAbout(email)).toHaveLength(2);
  expect(askedAbout(email)[1].headers).toMatchObject({
    authorization: `Basic ${btoa('us:hush')}`,
    'x-key': 'k',
  });
  expect(JSON.parse(askedAbout(email)[1].body)).toMatchObject({ applicationId, password: typed });
  expect(JSON.stringify(await listConnectors(site.admin))).not.toContain(btoa('us:hush'));
});

test('without moving, it is asked every time', async () => {
  const email = newAddress('staying.test');
  for (const _ of [1, 2]) expect(await site.signIn(email, { typed })).toBe(email);
  expect(askedAbout(email)).toHaveLength(2);
});

test('an imported hash of an unknown scheme goes through the connector', async () => {
  const value = {
    email: newAddress('moving.test'),
    password: 'abc',
    encryptionScheme: 'drupal',
    lastName: 'Kept',
  };
  await importUsers(site.admin, [{ value, isAkamai: false, defaults: {} }], {
    dryRun: false,
    onNote: () => {},
  });
  await expect(provePassword({ email: value.email, password: typed }, value.email)).rejects.toThrow(
    'is not right',
  );
  expect(askedAbout(value.email)).toEqual([]);
  expect(await site.signIn(value.email, { typed })).toBe(value.email);
  expect(await site.user(value.email)).toMatchObject({ firstName: 'Old', lastName: 'Kept' });
});

test('it opens no other domain, no account of our own and no other user; its faults are logged', async () => {
  const own = [
    await site.addUser({ email: newAddress('moving.test'), deactivatedAt: new Date() }),
    await site.addUser({ email: newAddress('moving.test') }),
    await site.addUser({ email: newAddress('moving.test'), passwordHash: null }),
  ];
  for (const email of [newAddress(), ...own.map((user) => user.email)]) {
    await expect(site.signIn(email, { typed })).rejects.toThrow('is not right');
    expect(askedAbout(email)).toEqual([]);
  }
  for (const [email, reason] of [
    ['swap@moving.test', 'answered with another user'],
    ['down@moving.test', 'answered 500'],
  ]) {
    await expect(site.signIn(email, { typed })).rejects.toThrow('is not right');
    expect((await site.log())[0]).toMatch(reason);
  }
  expect((await site.log()).join()).not.toContain(typed);
});
