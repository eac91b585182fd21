import { afterAll, expect, test } from 'vitest';
import { offerTotpSecret } from '@/lib/server/identity/accounts/own-account';
import { findMember } from '@/lib/server/identity/accounts/sessions';
import { deleteLambda, saveLambda } from '@/lib/server/identity/lambdas/lambdas';
import { requestLink } from '@/lib/server/identity/mailed-links/request-link';
import { outsideClient, startOidcServer } from '@/lib/server/identity/testing/oidc-server';
import { catchMail, newAddress, newBrowser, newSite } from '@/lib/server/identity/testing/site';
import { signInVia } from '@/lib/server/identity/testing/trips';
import { readUserDetails } from '@/lib/server/identity/users/manage-user';
import { overrideSettings } from '@/lib/server/platform/config';
import { answerLink, readHeldIdentity } from './arrive';
import { saveProvider } from './providers';

overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
const mail = catchMail();
const [site, server] = await Promise.all([newSite(), startOidcServer()]);

afterAll(() => server.close());

/** A provider, as a function that signs in through it. */
async function via(settings = {}) {
  const connection = { protocol: 'oidc', issuer: server.url, clientId: outsideClient.clientId };
  const provider = await saveProvider(site.admin, {
    name: 'Company',
    connection,
    clientSecrets: { own: outsideClient.clientSecret },
    ...settings,
  });
  return (claims, options) =>
    signInVia(site, provider, server, { sub: crypto.randomUUID(), ...claims }, options);
}

const linksOf = async ({ id }) => (await readUserDetails(site.admin, id)).links;
const lambda = async (body, more = {}) =>
  (await saveLambda(site.admin, { name: 'Rules', type: 'OpenIDReconcile', body, ...more })).id;

test('a verified address links to the account that has it', async () => {
  const user = await site.addUser();
  expect(await (await via())({ email: user.email.toUpperCase(), email_verified: true })).toBe(user.email);
  expect(await linksOf(user)).toHaveLength(1);
});

test.each([
  ['called unverified', {}, false],
  ['called unverified by a trusted provider', { trustsEmail: true }, false],
  ['not called anything', {}, undefined],
  ["outside the provider's domains", { domains: ['theirs.test'] }, true],
])(
  'an address that is %s takes over nothing until its mail is opened in the same browser',
  async (_, settings, email_verified) => {
    const [user, signIn, browser] = [await site.addUser(), await via(settings), newBrowser()];
    expect(await signIn({ email: user.email, email_verified }, { browser })).toBe('confirm');
    await expect(site.follow(mail.token(user.email))).rejects.toThrow('in the browser where you asked');
    expect(await linksOf(user)).toEqual([]);
    expect(await site.follow(mail.token(user.email), { browser })).toBe(user.email);
  },
);

test('an unverified address gets the same answer with no account, and makes none', async () => {
  const email = newAddress();
  expect(await (await via())({ email, email_verified: false })).toBe('confirm');
  expect(await site.user(email)).toBeUndefined();
});

test('a provider is trusted with its domains, or with all if the admin says so', async () => {
  const user = await site.addUser({ email: newAddress('ours.test') });
  for (const settings of [{ domains: ['ours.test'] }, { trustsEmail: true }])
    expect(await (await via(settings))({ email: user.email })).toBe(user.email);
});

test("whoever merely claimed an address loses the account when the mailbox's owner turns up", async () => {
  const [email, signIn, browser] = [newAddress(), await via(), newBrowser()];
  let session: unknown;
  const watching = { ...site, outcomeOf: (onward) => (session = onward.session) };
  const connection = { protocol: 'oidc', issuer: server.url, clientId: outsideClient.clientId };
  const provider = await saveProvider(site.admin, {
    name: 'Lax',
    connection,
    clientSecrets: { own: outsideClient.clientSecret },
  });
  await signInVia(watching, provider, server, { sub: 'squatter', email });
  await expect(offerTotpSecret(await findMember(session))).rejects.toThrow(
    'Confirm your email address first',
  );
  await (await requestLink('magic', await site.entrance(), { email }, browser))();
  expect(await site.follow(mail.token(email))).toBe(email);
  expect(await findMember(session)).toBeUndefined();
  expect(await signInVia(site, provider, server, { sub: 'squatter', email })).toBe('confirm');
  expect(await signIn({ email, email_verified: true })).toBe(email);
});

test("a provider that names another workspace's user reaches only an account of its own workspace", async () => {
  const other = await newSite();
  const { email } = other.account;
  expect(await (await via())({ sub: other.admin.id, email, email_verified: true })).toBe(email);
  const made = await readUserDetails(site.admin, (await site.user(email)).id);
  expect(made.user).toMatchObject({ workspaceId: site.workspace.id, role: 'limited', passwordHash: null });
  expect(await readUserDetails(other.admin, other.admin.id)).toMatchObject({
    links: [],
    sessions: [],
    logins: [],
  });
});

test('linking by username, and to existing users only', async () => {
  const user = await site.addUser({ username: 'JSmith' });
  const byName = await via({ linking: 'username' });
  expect(await byName({ preferred_username: 'jsmith' })).toBe(user.email);
  expect(await byName({ preferred_username: 'Newcomer', email: user.email, email_verified: true })).toBe(
    'newcomer',
  );
  expect(await byName({ email: newAddress() })).toBe('failed');
  expect((await site.log())[0]).toMatch(/no usable username. It sent: .*email/);
  for (const linking of ['username-existing', 'email-existing', 'disabled'])
    expect(
      await (await via({ linking }))({
        preferred_username: 'unknown',
        email: newAddress(),
        email_verified: true,
      }),
    ).toBe('failed');
});

test.each([
  ['a pending link', { linking: 'pending' }, 'limited'],
  ["a link to an admin's account", {}, 'admin'],
])('%s waits for the user to sign in and agree', async (_, settings, role) => {
  const [user, signIn, browser] = [await site.addUser({ role }), await via(settings), newBrowser()];
  const claims = { sub: crypto.randomUUID(), email: user.email, email_verified: true };
  const member = await site.member(user.email);
  expect(await signIn(claims, { browser })).toBe('link');
  await expect(answerLink(member, true, newBrowser())).rejects.toThrow('no longer open');
  await answerLink(member, false, browser);
  expect(await signIn(claims, { browser })).toBe('link');
  expect(await readHeldIdentity(member, browser)).toEqual({ provider: 'Company', name: user.email });
  await answerLink(member, true, browser);
  expect(await signIn(claims)).toBe(user.email);

  const thief = await site.member((await site.addUser()).email);
  expect(await signIn(claims, { browser, link: 'yes' })).toBe('/account/link');
  await expect(answerLink(thief, true, browser)).rejects.toThrow('linked to another user');
});

test('a lambda names a user before the link, and never after', async () => {
  const lambdaId = await lambda(
    `function reconcile(user, registration, jwt, idToken, tokens) {
      user.email = jwt.work.mail;
      user.username = jwt.work.name;
      user.verified = true;
      user.data.seen = (user.data.seen || 0) + 1;
      var answer = fetch(idToken.iss + '/me', { headers: new Headers({ Authorization: 'Bearer ' + tokens.access_token }) });
      console.debug(answer.status, JSON.parse(answer.body).sub);
    }`,
    { debug: true },
  );
  const signIn = await via({ lambdaId });
  const [first, victim] = [newAddress(), await site.addUser()];
  expect(await signIn({ sub: 'linked', work: { mail: first, name: 'first' } })).toBe(first);
  expect(await signIn({ sub: 'linked', work: { mail: victim.email, name: 'second' } })).toBe(first);
  expect(await site.user(first)).toMatchObject({ username: 'first', verified: false, data: { seen: 2 } });
  expect((await site.log()).slice(0, 2)).toEqual([
    expect.stringContaining('ignored once a user is linked'),
    'debug: 200 linked',
  ]);
  expect(await signIn({ email: newAddress(), email_verified: true, work: { mail: victim.email } })).toBe(
    'confirm',
  );
  await expect(deleteLambda(site.admin, lambdaId)).rejects.toThrow('Company uses this lambda');
});

test('a lambda that cannot run is not saved, and one that fails stops the sign-in', async () => {
  await expect(lambda('function other() {}')).rejects.toThrow('no function called reconcile');
  await expect(lambda('\nfunction reconcile( {')).rejects.toThrow(/Line \d: SyntaxError/);
  overrideSettings({ SHEETWRIGHT_LIMIT_SANDBOX_MILLISECONDS: '1500' });
  for (const [body, reason] of [
    ['function reconcile(user) {\n  user.none.here = 1;\n}', /"Rules" failed. Line 2: TypeError/],
    ['function reconcile() { for (;;); }', /took longer than the limit/],
    ['function reconcile(user, registration) { registration.roles = [{}]; }', /left roles.0 unusable/],
  ]) {
    const email = newAddress();
    expect(await (await via({ lambdaId: await lambda(body) }))({ email, email_verified: true })).toBe(
      'failed',
    );
    expect((await site.log())[0]).toMatch(reason);
    expect(await site.user(email)).toBeUndefined();
  }
});
