import { decodeJwt, generateKeyPair, SignJWT } from 'jose';
import { afterAll, afterEach, expect, test } from 'vitest';
import { asSuperuser } from '@/db/testing/superuser';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { offersAt, routeByDomain } from '@/lib/server/identity/federation/offers';
import { saveProvider } from '@/lib/server/identity/federation/providers';
import { agreeAt, outsideClient, startOidcServer } from '@/lib/server/identity/testing/oidc-server';
import { newAddress, newBrowser, newSite } from '@/lib/server/identity/testing/site';
import { signInVia, tripVia } from '@/lib/server/identity/testing/trips';
import { overrideSettings } from '@/lib/server/platform/config';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt } from '@/lib/server/platform/secrets';

overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
const [site, server] = await Promise.all([newSite(), startOidcServer()]);
const endpoints = {
  authorizationUrl: `${server.url}/auth`,
  tokenUrl: `${server.url}/token`,
  userinfoUrl: `${server.url}/me`,
};
const add = (connection = { issuer: server.url }, more = {}) =>
  saveProvider(site.admin, {
    name: 'Company',
    connection: { protocol: 'oidc', clientId: outsideClient.clientId, ...connection },
    clientSecrets: { own: outsideClient.clientSecret },
    ...more,
  });
const newPerson = (more = {}) => ({
  sub: crypto.randomUUID(),
  email: newAddress(),
  email_verified: true,
  ...more,
});
const discovered = await add();

afterEach(() =>
  Object.assign(server, { changeTokens: (tokens) => tokens, changeProfile: (profile) => profile }),
);
afterAll(() => server.close());

test('by discovery: the standard claims fill a new user, and the refresh token is kept encrypted', async () => {
  const person = newPerson({ given_name: 'Åsa', family_name: 'Berg', locale: 'sv-SE' });
  let issued = '';
  server.changeTokens = (tokens) => {
    issued = tokens.refresh_token;
    return tokens;
  };
  expect(await signInVia(site, discovered, server, person)).toBe(person.email);
  expect(await site.user(person.email)).toMatchObject({
    firstName: 'Åsa',
    lastName: 'Berg',
    preferredLanguages: ['sv-SE'],
    verified: true,
  });
  const [{ encrypted_token }] = await asSuperuser(
    'select encrypted_token from identity_links where subject = $1',
    [person.sub],
  );
  expect(encrypted_token).not.toContain(issued);
  expect(await decrypt(encrypted_token, purposes.providerToken)).toBe(issued);
  expect(
    await signInVia(site, discovered, server, { ...person, email: newAddress(), family_name: 'Lund' }),
  ).toBe(person.email);
  expect((await site.user(person.email)).lastName).toBe('Lund');
});

test.each([
  ['with an issuer and keys', { issuer: server.url, jwksUrl: `${server.url}/jwks` }],
  ['with neither', {}],
])('by explicit endpoints, %s', async (_, more) => {
  const person = newPerson();
  expect(await signInVia(site, await add({ ...endpoints, ...more }), server, person)).toBe(person.email);
});

test.each([
  ['client_secret_post', /^$/],
  ['client_secret_basic', /^Basic /],
])(
  'plain OAuth 2 with %s, an identifier attribute and an attribute map',
  async (clientAuthentication, header) => {
    const connection = {
      ...endpoints,
      protocol: 'oauth2',
      scope: 'openid profile',
      identifier: '/userid',
      clientAuthentication,
    };
    const attributeMap = { email: '/work/mail', emailVerified: '/work/checked', firstName: '/work/names/0' };
    const provider = await add(connection, { attributeMap });
    const work = { mail: newAddress(), checked: '2030-01-01 10:00', names: ['Mapped'] };
    expect(
      await signInVia(site, provider, server, { sub: 'one', userid: 77, given_name: 'Standard', work }),
    ).toBe(work.mail);
    expect(server.authorizations.at(-1).header).toMatch(header);
    expect(await site.user(work.mail)).toMatchObject({ firstName: 'Mapped', verified: true });
    expect(await signInVia(site, provider, server, { sub: 'two', userid: 77 })).toBe(work.mail);
    expect(await signInVia(site, provider, server, { sub: 'one', userid: 2 ** 60 })).toBe('failed');
  },
);

const { privateKey: strangersKey } = await generateKeyPair('RS256');
const forging = (changes) => async (tokens) => ({
  ...tokens,
  id_token: await new SignJWT({ ...decodeJwt(tokens.id_token), ...changes })
    .setProtectedHeader({ alg: 'RS256', kid: 'one' })
    .sign(strangersKey),
});

test.each([
  ['a wrong state', { back: (url) => url.searchParams.set('state', 'other') }, /state that came back/],
  ['a wrong nonce', { out: (url) => url.searchParams.set('nonce', 'other') }, /wrong nonce/],
  [
    'another PKCE challenge',
    { out: (url) => url.searchParams.set('code_challenge', 'a'.repeat(43)) },
    /invalid_grant/,
  ],
  ['a refusal', { back: (url) => url.searchParams.set('error', 'access_denied') }, /person declined/],
  ['a forged ID token', { changeTokens: forging({}) }, /not signed by any key/],
  ["another client's ID token", { changeTokens: forging({ aud: 'other' }) }, /made for another client/],
  ['an expired ID token', { changeTokens: forging({ exp: 1 }) }, /has expired/],
  [
    "another person's profile",
    { changeProfile: (profile) => ({ ...profile, sub: 'other' }) },
    /not name the same person/,
  ],
  ['an end in another browser', { browser: newBrowser() }, /no sign-in that this browser began/],
])('%s is refused, and the event log says why', async (_, { out, back, browser, ...changes }, reason) => {
  const person = newPerson();
  Object.assign(server, { person, ...changes });
  const trip = await tripVia(site, discovered);
  const there = await trip.out();
  out?.(there);
  const home = await agreeAt(there.href);
  back?.(home);
  expect(await trip.back(home, {}, browser)).toBe('failed');
  expect((await site.log())[0]).toMatch(reason);
  expect(await site.user(person.email)).toBeUndefined();
});

test('an answer works once', async () => {
  server.person = newPerson();
  const trip = await tripVia(site, discovered);
  const home = await agreeAt((await trip.out()).href);
  expect([await trip.back(home), await trip.back(home)]).toEqual([server.person.email, 'failed']);
});

test('a wrong secret, a wrong issuer and a private address are named in the event log', async () => {
  const reasonWith = async (...settings) => {
    expect(await signInVia(site, await add(...settings), server, newPerson())).toBe('failed');
    return (await site.log())[0];
  };
  expect(await reasonWith(undefined, { clientSecrets: { own: 'wrong' } })).toMatch(
    /invalid_client.*Check the client id/,
  );
  expect(await reasonWith({ issuer: `${server.url}/elsewhere` })).toMatch(
    /answered 404 when asked for a discovery document/,
  );
  overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '' });
  expect(await reasonWith()).toMatch(/SHEETWRIGHT_OUTBOUND_ALLOW/);
  overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
});

test('an application has its own button and client, or none; only a listed one registers people', async () => {
  const [own, without, unlisted] = await Promise.all(
    ['Own', 'Without', 'Unlisted'].map((name) => createApplication(site.admin, { name })),
  );
  const applications = {
    [own.id]: { buttonText: 'Its own', clientId: 'another' },
    [without.id]: { enabled: false },
  };
  const provider = await add(undefined, { buttonText: 'Usual', applications });
  const textAt = async ({ id }) =>
    (await offersAt(await site.entrance({ application: id }))).find((offer) => offer.id === provider.id)
      ?.text;
  expect([await textAt(own), await textAt(without), await textAt(unlisted)]).toEqual([
    'Its own',
    undefined,
    'Usual',
  ]);
  const person = newPerson();
  expect(await signInVia(site, provider, server, person, { application: without.id })).toBe('failed');
  expect(await signInVia(site, provider, server, person, { application: unlisted.id })).toBe(person.email);
  expect((await site.log())[0]).toMatch(/is not registered to the application/);
  expect(await signInVia(site, provider, server, person, { application: own.id })).toBe(person.email);
  expect(server.authorizations.at(-1).clientId).toBe('another');
  expect((await site.user(person.email)).registrations).toMatchObject([{ applicationId: own.id }]);
});

test('an address is routed by its domain, which only one provider may have', async () => {
  const { id } = await add(undefined, { domains: ['@Corp.test'] });
  expect(await routeByDomain(await site.entrance(), 'Ann@CORP.test')).toContain(`/signin/${id}?`);
  expect(await routeByDomain(await site.entrance(), 'ann@notcorp.test')).toBeUndefined();
  await expect(add(undefined, { domains: ['corp.test'] })).rejects.toThrow('already sent to Company');
});

test("POST /api/v1/custom-providers takes Akamai's bodies, and the provider works at once", async () => {
  for (const protocol of ['openidconnect', 'oauth2', 'oauth']) {
    const { status, body } = await site.call('POST', '/custom-providers', {
      title: 'Partner',
      ui: { title: 'Partner login', icon_url: 'https://partner.test/icon.png' },
      protocol,
      auth_url: endpoints.authorizationUrl,
      token_url: endpoints.tokenUrl,
      profile_url: endpoints.userinfoUrl,
      scopes: ['openid', 'profile'],
      client_id: outsideClient.clientId,
      client_secret: outsideClient.clientSecret,
      attribute_map: { '/email': '/work/mail', '/name/givenName': '/work/first' },
    });
    expect([status, body.ui.title]).toEqual([201, 'Partner login']);
    expect(JSON.stringify(body)).not.toContain('with & signs');
    const work = { mail: newAddress(), first: 'Ida' };
    expect(await signInVia(site, body, server, { sub: crypto.randomUUID(), work })).toBe(work.mail);
    expect((await site.user(work.mail)).firstName).toBe('Ida');
    expect((await site.call('GET', `/custom-providers/${body.id}`)).body).toEqual(body);
    expect((await site.call('GET', '/custom-providers')).body.providers).toContainEqual(body);
    expect((await site.call('DELETE', `/custom-providers/${body.id}`)).status).toBe(200);
  }
  const refused = await site.call('POST', '/custom-providers', {
    title: 'Plain',
    protocol: 'saml2',
    auth_url: 'http://partner.test/',
    idp_certificate: 'x',
  });
  expect([refused.status, refused.body.problems[0].name]).toEqual([422, 'auth_url']);
});
