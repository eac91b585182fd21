import { createHash } from 'node:crypto';
import { decodeJwt } from 'jose';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { agreeAt, outsideClient, startOidcServer } from '@/lib/server/identity/testing/oidc-server';
import { newAddress } from '@/lib/server/identity/testing/site';
import { overrideSettings } from '@/lib/server/platform/config';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof api.newSite>>;
let server: Awaited<ReturnType<typeof startOidcServer>>;
let applicationId: string;

const addApplication = async ({ client }) =>
  (await client.createApplication(null, { application: { name: 'Portal' } })).response.application.id;

beforeAll(async () => {
  overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
  site = await api.newSite();
  server = await startOidcServer();
  applicationId = await addApplication(site);
});

afterAll(() => server.close());

beforeEach(() => {
  server.changeTokens = (tokens) => tokens;
});

async function addProvider({ oauth2 = {}, offer = {}, ...more } = {}) {
  const identityProvider = {
    name: 'Company',
    type: 'OpenIDConnect',
    enabled: true,
    oauth2: {
      issuer: server.url,
      client_id: outsideClient.clientId,
      client_secret: outsideClient.clientSecret,
      ...oauth2,
    },
    applicationConfiguration: { [applicationId]: { enabled: true, ...offer } },
    ...more,
  };
  return (await site.client.createIdentityProvider(null, { identityProvider })).response.identityProvider.id;
}

const newPerson = (more = {}) => ({
  sub: crypto.randomUUID(),
  email: newAddress(),
  email_verified: true,
  ...more,
});

/** What the customer's own sign-in page does. */
async function codeFor(person, more = {}) {
  server.person = person;
  const redirect_uri = 'http://localhost/their/callback';
  const query = {
    client_id: outsideClient.clientId,
    response_type: 'code',
    scope: 'openid email',
    redirect_uri,
    ...more,
  };
  const back = await agreeAt(`${server.url}/auth?${new URLSearchParams(query)}`);
  return { code: back.searchParams.get('code'), redirect_uri };
}

const logIn = (identityProviderId, data, more = {}) =>
  api.clientWith(null).identityProviderLogin({ applicationId, identityProviderId, data, ...more });

test('a code from the provider makes a user, a link, a registration and tokens, once', async () => {
  const [id, person] = [await addProvider(), newPerson()];
  const data = await codeFor(person);
  const { statusCode, response } = await logIn(id, data);
  expect(statusCode).toBe(200);
  expect(response).toMatchObject({
    refreshToken: expect.any(String),
    user: { email: person.email, verified: true, registrations: [{ applicationId }] },
  });
  expect(decodeJwt(response.token)).toMatchObject({
    sub: response.user.id,
    authenticationType: 'OPENID_CONNECT',
  });
  expect(
    (await site.client.retrieveUserLink(id, person.sub, null)).response.identityProviderLink.userId,
  ).toBe(response.user.id);
  expect(await failureOf(logIn(id, data))).toBe('401');
  expect(await site.log()).toContainEqual(expect.stringContaining('invalid_grant'));
});

test('it works with PKCE and a nonce, and with endpoints in place of an issuer', async () => {
  const id = await addProvider();
  const code_verifier = 'v'.repeat(43);
  const code_challenge = createHash('sha256').update(code_verifier).digest('base64url');
  const begin = () => codeFor(newPerson(), { code_challenge, code_challenge_method: 'S256', nonce: 'once' });
  expect((await logIn(id, { ...(await begin()), code_verifier, nonce: 'once' })).statusCode).toBe(200);
  expect(await failureOf(logIn(id, { ...(await begin()), code_verifier, nonce: 'other' }))).toBe('401');
  const oauth2 = {
    issuer: undefined,
    authorization_endpoint: `${server.url}/auth`,
    token_endpoint: `${server.url}/token`,
    userinfo_endpoint: `${server.url}/me`,
    clientAuthenticationMethod: 'client_secret_post',
  };
  expect((await logIn(await addProvider({ oauth2 }), await codeFor(newPerson()))).statusCode).toBe(200);
  expect(server.authorizations.at(-1).header).toBe('');
});

test('the status tells how far the user got', async () => {
  const unregistered = await logIn(
    await addProvider({ offer: { createRegistration: false } }),
    await codeFor(newPerson()),
  );
  expect(unregistered.statusCode).toBe(202);

  const id = await addProvider({ linkingStrategy: 'LinkByEmailForExistingUser' });
  const attempt = async (person) => logIn(id, await codeFor(newPerson(person)));
  expect(await failureOf(attempt({}))).toBe('404');
  const expired = await site.addUser({ expiresAt: new Date(0) });
  expect(await failureOf(attempt({ email: expired.email }))).toBe('410');
  const { email, id: userId } = await site.addUser();
  expect(await failureOf(attempt({ email, email_verified: false }))).toBe('400 [forbidden]');
  const admin = await site.addUser({ role: 'admin' });
  expect(await failureOf(attempt({ email: admin.email }))).toBe('400 [forbidden]');

  const person = newPerson({ email });
  expect(await failureOf(logIn(id, await codeFor(person), { noLink: true }))).toBe('404');
  await site.client.createUserLink({
    identityProviderLink: { identityProviderId: id, identityProviderUserId: person.sub, userId },
  });
  const { response } = await logIn(id, await codeFor(person), { noLink: true, noJWT: true });
  expect(response).toEqual({ user: expect.objectContaining({ id: userId }) });
});

test.each([
  [{ iss: 'https://other.test' }, 'names the issuer'],
  [{ aud: 'another' }, 'another client'],
  [{ exp: 1 }, 'has expired'],
  [{ extra: true }, 'not signed'],
  [{ sub: 'other' }, 'the same person'],
])('an ID token with %j is refused', async (claims, said) => {
  server.changeTokens = (tokens) => {
    const changed = Buffer.from(JSON.stringify({ ...decodeJwt(tokens.id_token), ...claims })).toString(
      'base64url',
    );
    return { ...tokens, id_token: tokens.id_token.split('.').with(1, changed).join('.') };
  };
  const person = newPerson();
  expect(await failureOf(logIn(await addProvider(), await codeFor(person)))).toBe('401');
  expect((await site.log())[0]).toContain(said);
  expect(await site.user(person.email)).toBeUndefined();
});

test("a provider serves only its own workspace's applications that it lists, while they are on", async () => {
  const [id, data] = [await addProvider(), await codeFor(newPerson())];
  const off = await addApplication(site);
  await site.client.deactivateApplication(off);
  for (const [other, field] of [
    [await addApplication(site), 'identityProviderId'],
    [await addApplication(await api.newSite()), 'identityProviderId'],
    [off, 'applicationId'],
    [crypto.randomUUID(), 'applicationId'],
  ])
    expect(await failureOf(logIn(id, data, { applicationId: other }))).toBe(`400 [invalid]${field}`);
  expect(await failureOf(logIn(id, { code: data.code }))).toBe('400 [blank]data.redirect_uri');
});

test("only the workspace's own key can name the address that a login came from", async () => {
  const identityProviderId = await addProvider();
  const addresses = [];
  for (const { key: authorization } of [site, await api.newSite()]) {
    const body = {
      applicationId,
      identityProviderId,
      data: await codeFor(newPerson()),
      ipAddress: '192.0.2.7',
    };
    const answer = await fetch(`${api.url()}/api/identity-provider/login`, {
      method: 'POST',
      headers: { authorization, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    const { logins } = (await site.client.retrieveUserRecentLogins((await answer.json()).user.id, 0, 1))
      .response;
    addresses.push(logins[0].ipAddress);
  }
  expect(addresses).toEqual(['192.0.2.7', expect.not.stringContaining('192.0.2.7')]);
});
