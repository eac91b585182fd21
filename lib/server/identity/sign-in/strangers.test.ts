import { afterAll, expect, test } from 'vitest';
import { hashPassword } from '@/lib/server/identity/accounts/passwords';
import { findMember } from '@/lib/server/identity/accounts/sessions';
import { saveProvider } from '@/lib/server/identity/federation/providers';
import { saveLambda } from '@/lib/server/identity/lambdas/lambdas';
import { importUsers } from '@/lib/server/identity/migration/import-users';
import { updateUser } from '@/lib/server/identity/people/update-user';
import { savePolicy } from '@/lib/server/identity/settings/policy';
import { outsideClient, startOidcServer } from '@/lib/server/identity/testing/oidc-server';
import { catchMail, newAddress, newBrowser, newSite, password } from '@/lib/server/identity/testing/site';
import { signInVia } from '@/lib/server/identity/testing/trips';
import { editUser } from '@/lib/server/identity/users/manage-user';
import { saveRegistration } from '@/lib/server/identity/users/registrations';
import { overrideSettings } from '@/lib/server/platform/config';
import { subscribe } from '@/lib/server/webhooks/testing/receiver';
import { resumeSession } from './carry-on';
import { provePassword } from './prove-password';

overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
const mail = catchMail();
const [site, server] = await Promise.all([newSite(), startOidcServer()]);
await savePolicy(site.admin, { lockOutAttempts: 3 });

afterAll(() => server.close());

const connection = { protocol: 'oidc', issuer: server.url, clientId: outsideClient.clientId };
const add = (settings) =>
  saveProvider(site.admin, {
    name: 'Company',
    connection,
    clientSecrets: { own: outsideClient.clientSecret },
    ...settings,
  });
const bare = (email, typed) =>
  provePassword({ email, password: typed }, crypto.randomUUID()).then(
    ({ length }) => length,
    () => 0,
  );

test('what a lambda makes of an address is not vouched for, even by a provider with that domain', async () => {
  const body = 'function reconcile(user) { user.email = user.email.replace("+x", ""); }';
  const { id: lambdaId } = await saveLambda(site.admin, { name: 'Tags', type: 'OpenIDReconcile', body });
  const provider = await add({ lambdaId, domains: ['ours.test'] });
  const { email } = await site.addUser({ email: newAddress('ours.test') });
  for (const email_verified of [false, undefined])
    expect(
      await signInVia(site, provider, server, {
        sub: 'tagged',
        email: email.replace('@', '+x@'),
        email_verified,
      }),
    ).toBe('confirm');
});

test('a username claims no address', async () => {
  const address = newAddress();
  expect(
    await signInVia(site, await add({ linking: 'username' }), server, {
      sub: 'one',
      preferred_username: address,
    }),
  ).toBe('confirm');
  expect(await site.user(address)).toBeUndefined();
});

test("an imported password for an unverified address ends when the mailbox's owner turns up", async () => {
  const value = { email: newAddress(), verified: false, password, encryptionScheme: 'plain' };
  await importUsers(site.admin, [{ value, isAkamai: false, defaults: {} }], {
    dryRun: false,
    onNote: () => {},
  });
  const { sessionId } = await site.member(value.email);
  await site.ask('magic', value.email);
  expect(await site.follow(mail.token(value.email))).toBe(value.email);
  expect(await findMember({ workspaceId: site.workspace.id, sessionId })).toBeUndefined();
  await expect(site.signIn(value.email)).rejects.toThrow('is not right');
});

test("guesses at the bare page run out, and leave no trace at a workspace's own", async () => {
  const { email } = await site.addUser();
  await Promise.all([1, 2, 3].map(() => bare(email, 'wrong')));
  expect(await bare(email, password)).toBe(0);
  expect(await site.signIn(email)).toBe(email);
});

test('signing in to one workspace is no wrong guess in another, which hears nothing of it', async () => {
  const hook = await subscribe(site, ['user.login.failed']);
  const { email } = await site.addUser();
  await (await newSite()).addUser({ email, passwordHash: await hashPassword('for the other') });
  for (let count = 0; count < 4; count++) expect(await bare(email, 'for the other')).toBe(1);
  expect([await bare(email, password), await hook.drain()]).toEqual([1, []]);
});

test('an open session cannot choose the password that an admin has demanded', async () => {
  const { id, email } = await site.addUser();
  const member = await site.member(email);
  await editUser(site.admin, id, { email, passwordChangeRequired: true });
  expect((await resumeSession(member, {}, newBrowser())).path).toBe(`/login?workspace=${site.slug}`);
});

test('a form that was opened earlier does not take away a registration made since', async () => {
  const [user, app] = [await site.addUser(), await site.upload()];
  await saveRegistration(site.admin, user.id, { applicationId: app.id, data: { firm: 'Acme' } });
  await updateUser(site.admin, user.id, { role: 'standard', appIds: [], shownAppIds: [] });
  expect((await site.user(user.email)).registrations).toMatchObject([{ data: { firm: 'Acme' } }]);
  await updateUser(site.admin, user.id, { role: 'standard', appIds: [], shownAppIds: [app.id] });
  expect((await site.user(user.email)).registrations).toEqual([]);
});
