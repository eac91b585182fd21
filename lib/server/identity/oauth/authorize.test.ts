import { decodeJwt, decodeProtectedHeader } from 'jose';
import * as openid from 'openid-client';
import { expect, test } from 'vitest';
import { asSuperuser } from '@/db/testing/superuser';
import { findMember } from '@/lib/server/identity/accounts/sessions';
import { createApplication, deleteApplication } from '@/lib/server/identity/applications/applications';
import { saveProvider } from '@/lib/server/identity/federation/providers';
import { brandOf } from '@/lib/server/identity/settings/brand';
import { saveMessages } from '@/lib/server/identity/settings/message-bundles';
import { signInWithPassword } from '@/lib/server/identity/sign-in/with-password';
import { newBrowser, newSite, password } from '@/lib/server/identity/testing/site';
import { saveRegistration } from '@/lib/server/identity/users/registrations';
import { answerConsent, consentKeys, describeScope } from './consent';
import { fetchHere, HOME, ISSUER, newClient, visit } from './testing/oauth-site';

const site = await newSite();
const user = await site.addUser({ username: 'ida', profile: { firstName: 'Ida', mobilePhone: '123' } });
const member = await site.member(user.email);
const client = await newClient(site, { roles: [{ name: 'teller' }] });
await saveRegistration(site.admin, user.id, { applicationId: client.id, roles: ['teller'] });

const outcomeOf = async (parameters, who = member, of = client) => {
  const to = await visit((await of.begin(parameters)).url, who);
  if (to instanceof Response) return `${to.status} ${(await to.json()).error}`;
  return to.origin === ISSUER
    ? to.pathname
    : (to.searchParams.get('error') ?? to.searchParams.get('userState'));
};
const post = async (fields) => {
  const answer = await fetchHere(`${ISSUER}/oauth2/token`, {
    method: 'POST',
    body: new URLSearchParams(fields),
  });
  return { status: answer.status, ...(await answer.json()) };
};

test.each([openid.ClientSecretBasic, openid.ClientSecretPost])(
  "openid-client signs in, and the token has the quickstarts' claims",
  async (authenticate) => {
    const own = await newClient(
      site,
      { roles: [{ name: 'teller', isDefault: true }], oauth: { accessTokenSeconds: 600 } },
      authenticate,
    );
    await saveRegistration(site.admin, user.id, { applicationId: own.id });
    const tokens = await own.signIn(member, { scope: 'openid email offline_access' });
    const claims = decodeJwt(tokens.access_token);
    expect(decodeProtectedHeader(tokens.access_token)).toMatchObject({ alg: 'RS256', typ: 'JWT' });
    expect(claims).toEqual({
      ...{
        iss: ISSUER,
        aud: own.id,
        applicationId: own.id,
        sub: user.id,
        tid: site.workspace.id,
        roles: ['teller'],
        tty: 'at',
      },
      ...{
        authenticationType: 'PASSWORD',
        email: user.email,
        email_verified: false,
        preferred_username: 'ida',
      },
      ...{ iat: claims.exp - 600, exp: expect.any(Number), auth_time: Math.floor(member.signedInAt / 1000) },
      ...{ jti: expect.any(String), sid: tokens.refresh_token_id, scope: 'openid email offline_access' },
    });
    expect(tokens).toMatchObject({ userId: user.id, expires_in: 600, scope: claims.scope });
    expect(tokens.claims()).toMatchObject({ sub: user.id, email: user.email, auth_time: claims.auth_time });
    const info = await openid.fetchUserInfo(own.configuration, tokens.access_token, user.id);
    expect([info.email, info.roles, info.given_name, tokens.claims().given_name]).toEqual([
      user.email,
      ['teller'],
      undefined,
      undefined,
    ]);
    await expect(openid.fetchUserInfo(own.configuration, tokens.id_token, user.id)).rejects.toMatchObject({
      status: 401,
    });
    expect([
      await own.isActive(tokens.access_token),
      await own.isActive(tokens.refresh_token),
      await client.isActive(tokens.access_token),
    ]).toEqual([true, true, false]);
    expect(JSON.stringify(await asSuperuser('select * from grant_tokens'))).not.toContain(
      tokens.refresh_token,
    );
  },
);

test('a request is checked before anyone is sent anywhere, and an address must match exactly', async () => {
  for (const redirect_uri of [
    `${HOME}/`,
    `${HOME}?x=1`,
    HOME.replace('back', 'BACK'),
    'https://shop.test.other.test/back',
    'http://other.test/app/callback',
  ])
    for (const who of [member, undefined])
      expect(await outcomeOf({ redirect_uri }, who ?? null)).toBe('400 invalid_redirect_uri');
  expect(await outcomeOf({ client_id: site.credentials.clientId })).toBe('400 invalid_client');
  expect(await outcomeOf({ scope: 'openid manage:people' })).toBe('invalid_scope');
  expect(await outcomeOf({ code_challenge_method: 'plain' })).toBe('invalid_request');
});

test('without a session of its workspace, the browser goes to sign in, and then repeats the request', async () => {
  const other = await newSite();
  const { url, finish } = await client.begin({ login_hint: 'ida', ui_locales: 'de' });
  const login = await visit(url, await other.member(other.account.email));
  expect([
    login.pathname,
    ...['workspace', 'login_hint', 'locale'].map((name) => login.searchParams.get(name)),
  ]).toEqual(['/login', site.slug, 'ida', 'de']);
  expect((await finish(await visit(login.searchParams.get('next'), member))).claims().sub).toBe(user.id);
  expect(await outcomeOf({ prompt: 'none' }, null)).toBe('login_required');
  expect(await outcomeOf({ prompt: 'none' })).toBe('Authenticated');
});

test.each([{ prompt: 'login' }, { max_age: '60' }])(
  '%o takes a new sign-in, and only one',
  async (parameters) => {
    const old = { ...member, signedInAt: Date.now() - 120_000 };
    const next = (await visit((await client.begin(parameters)).url, old)).searchParams.get('next');
    expect((await visit(next, old)).pathname).toBe('/login');
    expect((await visit(next, await site.member(user.email))).searchParams.has('code')).toBe(true);
  },
);

test('registration decides what a token says, whether there is one, and where /oauth2/register leads', async () => {
  const [open, closed, inviting] = await Promise.all(
    [{}, { requiresRegistration: true }, { selfRegistration: { enabled: true } }].map((settings) =>
      newClient(site, settings),
    ),
  );
  expect(await outcomeOf({}, member, open)).toBe('AuthenticatedNotRegistered');
  const { applicationId, roles, aud } = decodeJwt((await open.signIn(member)).access_token);
  expect([applicationId, roles, aud]).toEqual([undefined, undefined, open.id]);
  expect(await outcomeOf({}, member, closed)).toBe('/login/continue');
  const pageFor = async (of) => (await visit((await of.begin()).url, undefined, true)).pathname;
  expect([await pageFor(inviting), await pageFor(closed)]).toEqual(['/register', '/login']);
  const { id } = await saveProvider(site.admin, {
    name: 'Company',
    connection: { protocol: 'oidc', issuer: 'https://idp.test', clientId: 'us' },
  });
  expect(await outcomeOf({ idp_hint: id }, null)).toBe(`/api/federation/${site.slug}/signin/${id}`);
});

test('a code needs its verifier, its client and its secret; a second use revokes what the first got', async () => {
  const { url, finish } = await client.begin();
  const back = await visit(url, member);
  await expect(finish(back, { pkceCodeVerifier: openid.randomPKCECodeVerifier() })).rejects.toMatchObject({
    error: 'invalid_grant',
  });
  const fields = {
    grant_type: 'authorization_code',
    code: back.searchParams.get('code'),
    redirect_uri: HOME,
    code_verifier: 'v'.repeat(43),
  };
  const other = await newClient(site);
  expect(await post({ ...fields, client_id: other.id, client_secret: other.secret })).toMatchObject({
    error: 'invalid_grant',
  });
  for (const secret of [{}, { client_secret: other.secret }])
    expect(await post({ ...fields, client_id: client.id, ...secret })).toMatchObject({
      status: 401,
      error: 'invalid_client',
    });
  const tokens = await finish(back);
  await expect(finish(back)).rejects.toMatchObject({ error: 'invalid_grant' });
  expect(await client.isActive(tokens.access_token)).toBe(false);
});

test('a public client does without the secret only with PKCE; with the secret it needs neither PKCE nor a scope', async () => {
  const open = await newClient(site, { oauth: { allowsPublic: true } }, openid.None);
  expect((await open.refresh((await open.signIn(member)).refresh_token)).access_token).toBeDefined();
  const plain = (of, scope) =>
    visit(
      `/oauth2/authorize?${new URLSearchParams({ client_id: of.id, redirect_uri: HOME, response_type: 'code', ...scope })}`,
      member,
    );
  const fieldsFor = async (scope) => ({
    grant_type: 'authorization_code',
    code: (await plain(open, scope)).searchParams.get('code'),
    redirect_uri: HOME,
    client_id: open.id,
  });
  const fields = await fieldsFor({ scope: 'offline_access' });
  expect([
    (await post(fields)).error,
    (await post({ ...fields, code_verifier: 'v'.repeat(43) })).error_description,
  ]).toEqual(['invalid_client', 'code_verifier must not be provided without a code_challenge']);
  const { refresh_token } = await post({ ...fields, client_secret: open.secret });
  expect((await post({ grant_type: 'refresh_token', refresh_token, client_id: open.id })).error).toBe(
    'invalid_client',
  );
  expect(Object.keys(await post({ ...(await fieldsFor({})), client_secret: open.secret })).sort()).toEqual([
    'access_token',
    'expires_in',
    'status',
    'token_type',
    'userId',
  ]);
  expect(
    (await plain(await newClient(site, { oauth: { requiresPkce: true } }))).searchParams.get('error'),
  ).toBe('invalid_request');
});

test('custom scopes need consent, which is remembered, can be partial and can be denied', async () => {
  const asking = await newClient(site, {
    scopes: [{ name: 'quotes:read', required: true }, { name: 'quotes:write' }, { name: 'news' }],
  });
  const scope = 'openid quotes:read quotes:write news';
  const { url, finish } = await asking.begin({ scope });
  const next = (await visit(url, member)).searchParams.get('next');
  expect(await outcomeOf({ scope, prompt: 'none' }, member, asking)).toBe('consent_required');
  expect(
    (await visit(await answerConsent(member, asking, next, null), member)).searchParams.get('error'),
  ).toBe('access_denied');
  expect((await finish(await visit(await answerConsent(member, asking, next, ['news']), member))).scope).toBe(
    'openid quotes:read news',
  );
  expect((await asking.signIn(member, { scope })).scope).toBe('openid quotes:read news');
  expect(await outcomeOf({ scope, prompt: 'consent' }, member, asking)).toBe('/login/consent');
  const ours = await newClient(site, { scopes: [{ name: 'news' }], oauth: { asksConsent: false } });
  expect((await ours.signIn(member, { scope: 'openid news' })).scope).toBe('openid news');
});

test("a scope's message is the application's, the workspace's, the theme's, or else its own", async () => {
  const { id, settings } = await newClient(site, {
    scopes: [{ name: 'a.b:c', defaultConsentMessage: 'Default' }],
  });
  const message = async () =>
    describeScope((await brandOf(site.workspace, ['de'])).t, settings.scopes[0], id, site.workspace.id)
      .message;
  const seen = [await message()];
  for (const key of consentKeys('message', 'a.b:c', id, site.workspace.id).reverse()) {
    await saveMessages(site.admin, { locale: 'de', messages: { [key]: key.slice(0, 8) } });
    seen.push(await message());
  }
  expect(seen).toEqual(['Default', '{scope-m', '[{tenant', '[{applic']);
});

test("an application's id is never used again, in any workspace", async () => {
  const { id } = await createApplication(site.admin, { name: 'Gone' });
  await deleteApplication(site.admin, id);
  await expect(createApplication((await newSite()).admin, { id, name: 'Heir' })).rejects.toThrow(
    'once had, this id',
  );
});

test('an API client still gets its token at the endpoint that discovery names', async () => {
  const { clientId: client_id, clientSecret: client_secret } = site.credentials;
  expect(await post({ grant_type: 'client_credentials', client_id, client_secret })).toMatchObject({
    status: 200,
    token_type: 'Bearer',
  });
});

test('coming back from the sign-in page is one login, and going on to another application is another', async () => {
  const { id, email } = await site.addUser();
  const other = await newClient(site);
  const entrance = await site.entrance({ application: client.id });
  const { session } = await signInWithPassword(entrance, { email, password }, newBrowser());
  for (const each of [client, other]) await each.signIn(await findMember(session));
  const logins = await asSuperuser(
    `select method, application_id from logins where user_id = '${id}' order by created_at`,
  );
  expect([...logins]).toEqual([
    { method: 'PASSWORD', application_id: client.id },
    { method: 'PING', application_id: other.id },
  ]);
});
