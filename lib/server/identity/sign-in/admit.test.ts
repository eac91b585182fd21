import { afterAll, describe, expect, test } from 'vitest';
import { asSuperuser } from '@/db/testing/superuser';
import { hashPassword } from '@/lib/server/identity/accounts/passwords';
import { enrol, newTotpSecret } from '@/lib/server/identity/accounts/second-factor';
import { findMember } from '@/lib/server/identity/accounts/sessions';
import { listActionKinds } from '@/lib/server/identity/actions/action-kinds';
import { endAction } from '@/lib/server/identity/actions/store-action';
import {
  cancelAction,
  listActions,
  prolongAction,
  takeAction,
} from '@/lib/server/identity/actions/user-actions';
import { changeApplication, createApplication } from '@/lib/server/identity/applications/applications';
import { saveProvider } from '@/lib/server/identity/federation/providers';
import { requestLink, requestVerification } from '@/lib/server/identity/mailed-links/request-link';
import { updateUser } from '@/lib/server/identity/people/update-user';
import { savePolicy } from '@/lib/server/identity/settings/policy';
import { outsideClient, startOidcServer } from '@/lib/server/identity/testing/oidc-server';
import {
  catchMail,
  codeFor,
  newAddress,
  newBrowser,
  newSite,
  password,
} from '@/lib/server/identity/testing/site';
import { signInVia } from '@/lib/server/identity/testing/trips';
import { deleteUser, editUser, readUserDetails } from '@/lib/server/identity/users/manage-user';
import { overrideSettings } from '@/lib/server/platform/config';
import { subscribe } from '@/lib/server/webhooks/testing/receiver';
import { provePassword } from './prove-password';
import { readWaiting } from './steps';

overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
const mail = catchMail();
const [site, server] = await Promise.all([newSite(), startOidcServer()]);
const { admin } = site;
const [lock] = await listActionKinds(admin);
const provider = await saveProvider(admin, {
  name: 'Company',
  connection: { protocol: 'oidc', issuer: server.url, clientId: outsideClient.clientId },
  clientSecrets: { own: outsideClient.clientSecret },
});

afterAll(() => server.close());

async function byLink(kind, { email }, { browser = newBrowser(), ...query } = {}, at = site) {
  await (await requestLink(kind, await at.entrance(query), { email }, browser))();
  return at.follow(mail.token(email), { browser, typed: `new ${crypto.randomUUID()}` });
}

async function withTotp(user) {
  const secret = newTotpSecret();
  return { secret, codes: await enrol(user.workspaceId, user.id, secret, codeFor(secret)) };
}

describe.each([
  ['a password', 'PASSWORD', ({ email }, options) => site.signIn(email, options)],
  ['a magic link', 'PASSWORDLESS', (user, options) => byLink('magic', user, options)],
  ['a reset link', 'PASSWORD', (user, options) => byLink('reset', user, options)],
  [
    'a provider',
    'OPENID_CONNECT',
    ({ id, email }, options) =>
      signInVia(site, provider, server, { sub: id, email, email_verified: true }, options),
  ],
])('%s', (_, method, signIn) => {
  test('meets a lock, then the second factor, then registration; and only then is a login recorded', async () => {
    const [user, browser] = [await site.addUser(), newBrowser()];
    const selfRegistration = { enabled: true, fields: [{ key: 'firm', label: 'Firm', required: true }] };
    const { id: application } = await createApplication(admin, {
      name: 'Portal',
      selfRegistration,
      roles: [{ name: 'guest', isDefault: true }],
    });
    const { secret } = await withTotp(user);
    const action = await takeAction(admin, user.id, { kindId: lock.id });
    expect(await signIn(user, { browser, application })).toBe('locked');
    await expect(site.step({ code: codeFor(secret, 1) }, browser)).rejects.toThrow('no longer open');
    await cancelAction(admin, action.id);
    expect(await signIn(user, { browser, application })).toBe('second-factor');
    await expect(site.step({ code: codeFor(secret, 1) }, newBrowser())).rejects.toThrow('no longer open');
    expect(await site.step({ code: codeFor(secret, 1) }, browser)).toBe('register');
    await expect(site.step({}, browser)).rejects.toThrow('This is required.');
    expect(await readUserDetails(admin, user.id)).toMatchObject({ logins: [], sessions: [] });
    expect(await site.step({ 'data.firm': 'Acme', 'data.admin': 'yes' }, browser)).toBe(user.email);
    const { logins, resource } = await readUserDetails(admin, user.id);
    expect(logins).toMatchObject([{ method, applicationId: application, address: browser.address }]);
    expect(resource.registrations.map(({ roles, data }) => [roles, data])).toEqual([
      [['guest'], { firm: 'Acme' }],
    ]);
  });

  test('meets an expiry, a closed application and one that is off', async () => {
    const user = await site.addUser();
    const { id: application } = await createApplication(admin, { name: 'Staff', requiresRegistration: true });
    expect(await signIn(user, { application })).toBe('not-registered');
    await changeApplication(admin, application, { active: false });
    expect(await signIn(user, { application })).toBe('application-off');
    await editUser(admin, user.id, { email: user.email, expiry: Date.now() - 1 });
    expect(await signIn(user)).toBe('expired');
  });
});

test('a code works once, as does a recovery code, and guesses at codes run out', async () => {
  const [user, browser] = [await site.addUser(), newBrowser()];
  const { secret, codes } = await withTotp(user);
  const attempt = async (code) => {
    await site.signIn(user.email, { browser });
    return site.step({ code }, browser).catch(({ message }) => message);
  };
  for (const code of [codeFor(secret, 1), codes[3].toLowerCase()]) {
    expect(await attempt(code)).toBe(user.email);
    expect(await attempt(code)).toMatch('not right, or has been used');
  }
  for (const code of ['', '12345', codeFor(secret, 5)]) expect(await attempt(code)).toMatch('not right');
  expect(await attempt(codes[0])).toMatch('too many wrong codes');
  expect(JSON.stringify(await asSuperuser('select * from users where id = $1', [user.id]))).not.toMatch(
    new RegExp(`${secret}|${codes[0]}`),
  );
});

test('a workspace can demand a confirmed address, a second factor and a fresh password, in that order', async () => {
  const strict = await newSite();
  await savePolicy(strict.admin, {
    requiresVerifiedEmail: true,
    secondFactor: 'everyone',
    passwordDays: 30,
    minimumLength: 12,
  });
  const [user, browser] = [
    await strict.addUser({ passwordChangedAt: new Date(Date.now() - 31 * 86_400_000) }),
    newBrowser(),
  ];
  expect(await strict.signIn(user.email, { browser })).toBe('verify-email');
  await requestVerification(strict.workspace, user, browser);
  expect(await strict.follow(mail.token(user.email), { browser })).toBe('enrol');
  const { totpSecret } = await readWaiting(strict.workspace.id, browser);
  expect(await strict.step({ code: codeFor(totpSecret) }, browser)).toBe('recovery-codes');
  expect(await strict.step({}, browser)).toBe('change-password');
  for (const [given, reason] of [
    [password, 'other than your current'],
    ['eleven char', 'at least 12'],
    ['1qaz2wsx3edc', 'known from data breaches'],
  ])
    await expect(strict.step({ password: given }, browser)).rejects.toThrow(reason);
  expect(await strict.step({ password: 'a password never used' }, browser)).toBe(user.email);
});

test('an admin can force a change; so can a breach, if the workspace says so', async () => {
  const own = await newSite();
  const hook = await subscribe(own, ['user.password.breach']);
  const [forced, weak] = [
    await own.addUser(),
    await own.addUser({ passwordHash: await hashPassword('Password1') }),
  ];
  await editUser(own.admin, forced.id, { email: forced.email, passwordChangeRequired: true });
  expect(await own.signIn(forced.email)).toBe('change-password');
  expect(await own.signIn(weak.email, { typed: 'Password1' })).toBe(weak.email);
  await savePolicy(own.admin, { breached: 'change' });
  expect(await own.signIn(weak.email, { typed: 'Password1' })).toBe('change-password');
  expect((await hook.drain()).map(({ user }) => user.passwordChangeReason)).toEqual([undefined, 'Breached']);
});

test('a lock-out looks the same with and without an account, hides a right guess, and ends with a new password', async () => {
  const own = await newSite();
  await savePolicy(own.admin, { lockOutAttempts: 3, lockOutMinutes: 60 });
  const user = await own.addUser();
  const { sessionId } = await own.member(user.email);
  const answersFor = async (email) => {
    const answers = [];
    for (const typed of ['one', 'two', 'three', 'four', password])
      answers.push(await own.signIn(email, { typed }).catch(({ message }) => message));
    return answers;
  };
  const [known, unknown] = await Promise.all([answersFor(user.email), answersFor(newAddress())]);
  expect(known).toEqual(unknown);
  expect(known.map((answer) => /locked.*60 minutes/.test(answer))).toEqual([false, false, false, true, true]);
  await expect(provePassword({ email: user.email, password }, 'elsewhere')).rejects.toThrow('is not right');
  expect(await byLink('magic', user, {}, own)).toBe('locked');
  expect(await findMember({ workspaceId: own.workspace.id, sessionId })).toBeDefined();
  const [action] = await listActions(own.admin, user.id);
  await cancelAction(own.admin, action.id);
  expect(await own.signIn(user.email)).toBe(user.email);
  await answersFor(user.email);
  expect(await byLink('reset', user, {}, own)).toBe(user.email);
});

test("an account of one's own under someone's address buys no guesses at theirs", async () => {
  const victim = await site.addUser();
  await (await newSite()).addUser({ email: victim.email, passwordHash: await hashPassword('a guess') });
  const attempt = () => provePassword({ email: victim.email, password: 'a guess' }, victim.id);
  for (let guess = 0; guess < 10; guess++) expect(await attempt()).toHaveLength(1);
  await expect(attempt()).rejects.toThrow('too many attempts');
});

test('a timed lock signs out, can be changed, ends by itself, and tells of each phase', async () => {
  const hook = await subscribe(site, ['user.action']);
  const user = await site.addUser();
  const { sessionId } = await site.member(user.email);
  const action = await takeAction(admin, user.id, {
    kindId: lock.id,
    expiry: Date.now() + 60_000,
    comment: 'Unpaid',
  });
  expect(await findMember({ workspaceId: admin.workspaceId, sessionId })).toBeUndefined();
  await prolongAction(admin, action.id, { expiry: Date.now() + 120_000 });
  await endAction(action);
  expect(await site.signIn(user.email)).toBe('locked');
  await asSuperuser("update user_actions set expires_at = now() - interval '1 second' where id = $1", [
    action.id,
  ]);
  expect(await site.signIn(user.email)).toBe(user.email);
  await Promise.all([endAction(action), endAction(action)]);
  expect(await hook.drain()).toMatchObject(
    ['start', 'modify', 'end'].map((phase) => ({
      phase,
      action: 'Lock',
      comment: 'Unpaid',
      actioneeUserId: user.id,
    })),
  );
  expect(
    await asSuperuser("select from pgboss.job where name = 'action-ends' and data->>'id' = $1", [action.id]),
  ).toHaveLength(2);
});

test('deactivating keeps someone out until they are reactivated; the last admin cannot be kept out in any way', async () => {
  const user = await site.addUser({ username: 'Some.One' });
  await updateUser(admin, user.id, { role: 'limited', active: false });
  await expect(site.signIn(user.email)).rejects.toThrow('is not right');
  expect(
    await signInVia(site, provider, server, { sub: user.id, email: user.email, email_verified: true }),
  ).toBe('deactivated');
  await updateUser(admin, user.id, { role: 'limited' });
  expect(await site.signIn(' some.one ')).toBe(user.email);
  for (const attempt of [
    () => takeAction(admin, admin.id, { kindId: lock.id }),
    () => editUser(admin, admin.id, { email: site.account.email, expiry: Date.now() + 1000 }),
    () => deleteUser(admin, admin.id),
  ])
    await expect(attempt()).rejects.toThrow('A workspace needs an admin');
});
