import { beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { linkIdentity } from '@/lib/server/identity/federation/manage-links';
import { offersAt } from '@/lib/server/identity/federation/offers';
import { readProvider, saveProvider } from '@/lib/server/identity/federation/providers';
import { newKeyPair } from '@/lib/server/identity/federation/saml/certificates';
import { linkEndpoints } from './links';
import { providerEndpoints } from './providers';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof api.newSite>>;
let client: typeof site.client;
let stranger: typeof site.client;

beforeAll(async () => {
  site = await api.newSite();
  client = site.client;
  stranger = (await api.newSite()).client;
});

const oauth2 = { issuer: 'https://idp.test', client_id: 'us' };
const add = async (more = {}, id = null) => {
  const identityProvider = { name: 'Company', type: 'OpenIDConnect', enabled: true, oauth2, ...more };
  return (await client.createIdentityProvider(id, { identityProvider })).response.identityProvider;
};
const patch = (id, identityProvider) => client.patchIdentityProvider(id, { identityProvider });
const addApplication = async () =>
  (await client.createApplication(null, { application: { name: 'Portal' } })).response.application.id;
const link = (identityProviderLink, caller = client) => caller.createUserLink({ identityProviderLink });

async function expectRoundTrip(id) {
  const before = await readProvider(site.admin, id);
  await client.updateIdentityProvider(id, (await client.retrieveIdentityProvider(id)).response);
  expect(await readProvider(site.admin, id)).toEqual(before);
}

test('an OpenID Connect provider is offered only to the applications that it lists', async () => {
  const [id, listed, off] = [crypto.randomUUID(), await addApplication(), await addApplication()];
  const created = await add(
    {
      buttonText: 'With us',
      domains: ['company.test'],
      linkingStrategy: 'LinkByUsernameForExistingUser',
      oauth2: {
        ...oauth2,
        client_secret: 'hush',
        usernameClaim: 'urn:a/b',
        emailVerifiedClaim: 'email_verified',
      },
      applicationConfiguration: {
        [listed]: {
          enabled: true,
          buttonText: 'Here',
          oauth2: { client_id: 'portal', client_secret: 'hush' },
        },
        [off]: {},
      },
    },
    id,
  );
  expect(JSON.stringify(created)).not.toContain('hush');
  await patch(id, { name: 'Firm' });
  for (const enabled of [false, true])
    await patch(id, { applicationConfiguration: { [listed]: { enabled } } });
  const { settings, storedSecrets } = await readProvider(site.admin, id);
  expect(storedSecrets).toEqual(['own', listed]);
  expect(settings).toMatchObject({ name: 'Firm', linking: 'username-existing' });
  expect(settings.applications[listed]).toMatchObject({ clientId: 'portal', createsRegistration: true });
  expect(settings.attributeMap).toEqual({ username: '/urn:a~1b' });
  const offered = async (application) =>
    (await offersAt(await site.entrance({ application }))).map(({ text }) => text);
  expect([await offered(listed), await offered(off), await offered(undefined)]).toEqual([['Here'], [], []]);
  await expectRoundTrip(id);

  for (const domain of ['Company.test', 'ada@company.test'])
    expect((await client.lookupIdentityProvider(domain)).response.identityProvider).toMatchObject({
      id,
      oauth2,
      applicationIds: [listed],
    });
  expect(await failureOf(stranger.lookupIdentityProvider('company.test'))).toBe('404');
  expect(await failureOf(client.lookupIdentityProvider(null))).toBe('400 [blank]domain');
  const totalFor = async (application) =>
    (await client.searchIdentityProvidersByParameters(application, null, null, null, null, null, null))
      .response.total;
  expect([await totalFor(listed), await totalFor(off)]).toEqual([1, 0]);
  await patch(id, { enabled: false });
  expect(await failureOf(client.lookupIdentityProvider('company.test'))).toBe('404');
  await client.deleteIdentityProvider(id);
  expect((await client.retrieveIdentityProviders()).response.identityProviders).toEqual([]);
});

test('a SAML provider takes its certificates as PEM', async () => {
  const saml = { name: 'Campus', type: 'SAMLv2', idpEndpoint: 'https://idp.test/sso', postRequest: true };
  expect(await failureOf(add({ ...saml, keyId: crypto.randomUUID() }))).toBe(
    '400 [blank]identityProvider.certificates',
  );
  const { id, issuer } = await add({
    ...saml,
    signRequest: true,
    certificates: [(await newKeyPair()).certificate],
  });
  await expectRoundTrip(id);
  await client.updateIdentityProvider(id, { identityProvider: { ...saml, enabled: true } });
  expect(await readProvider(site.admin, id)).toMatchObject({
    metadataUrl: issuer,
    settings: { connection: { binding: 'post', signsRequests: false, certificates: [expect.any(String)] } },
  });
  await add();
  expect((await client.retrieveIdentityProviderByType('SAMLv2')).response.identityProviders).toMatchObject([
    saml,
  ]);
  expect(
    (await client.searchIdentityProviders({ search: { name: 'camp' } })).response.identityProviders,
  ).toMatchObject([{ id }]);
});

test('what the console set, and their body has no word for, stays', async () => {
  const url = 'https://idp.test/';
  const endpoints = { clientId: 'us', authorizationUrl: url, tokenUrl: url, userinfoUrl: url };
  const ours = {
    name: 'Ours',
    newUserRole: 'standard',
    attributeMap: { firstName: '/a', emailVerified: '/email_verified' },
  };
  for (const connection of [
    { protocol: 'oidc', issuer: url, jwksUrl: url },
    { protocol: 'oauth2', identifier: '/user/id' },
    { protocol: 'oauth2' },
  ])
    await expectRoundTrip(
      (await saveProvider(site.admin, { ...ours, connection: { ...endpoints, ...connection } })).id,
    );
});

test('a refusal names their field', async () => {
  const { id } = await add();
  for (const [call, code] of [
    [() => add({ type: 'Google' }), '[invalid]identityProvider.type'],
    [() => add({ linkingStrategy: 'LinkAnonymously' }), '[invalid]identityProvider.linkingStrategy'],
    [() => add({ oauth2: { issuer: oauth2.issuer } }), '[blank]identityProvider.oauth2.client_id'],
    [() => add({}, id), '[duplicate]identityProvider.id'],
  ])
    expect(await failureOf(call())).toBe(`400 ${code}`);
});

test('a link is made, read and removed, and never moves to another user', async () => {
  const [{ id }, user, other] = [await add(), await site.addUser(), await site.addUser()];
  const made = { identityProviderId: id, identityProviderUserId: 'ada', userId: user.id, displayName: 'Ada' };
  await link(made);
  expect(await failureOf(link({ ...made, userId: other.id }))).toBe(
    '400 [duplicate]identityProviderLink.identityProviderUserId',
  );
  expect((await client.retrieveUserLink(id, 'ada', null)).response.identityProviderLink).toMatchObject({
    ...made,
    identityProviderType: 'OpenIDConnect',
  });
  const linksOf = async (userId) =>
    (await client.retrieveUserLinksByUserId(null, userId)).response.identityProviderLinks;
  expect(await linksOf(other.id)).toEqual([]);
  expect(await failureOf(linksOf(null))).toBe('400 [blank]userId');
  expect(await failureOf(client.deleteUserLink(id, null, user.id))).toBe('400 [blank]identityProviderUserId');
  expect(await failureOf(client.deleteUserLink(id, 'ada', other.id))).toBe('404');
  for (const call of [
    () => link({ ...made, identityProviderUserId: 'eve' }, stranger),
    () => stranger.retrieveUserLink(id, 'ada', user.id),
    () => stranger.deleteUserLink(id, 'ada', user.id),
    ...['retrieve', 'update', 'patch', 'delete'].map(
      (verb) => () => stranger[`${verb}IdentityProvider`](id, { identityProvider: {} }),
    ),
  ])
    expect(await failureOf(call())).toBe('404');
  expect(await linksOf(user.id)).toMatchObject([made]);
  await client.deleteUserLink(id, 'ada', user.id);
  expect(await linksOf(user.id)).toEqual([]);
});

test('a key cannot make itself a way to sign in as an admin', async () => {
  const { id } = await add();
  const toAdmin = { identityProviderId: id, identityProviderUserId: 'boss', userId: site.admin.id };
  expect(await failureOf(link(toAdmin))).toBe('400 [forbidden]');
  await linkIdentity(site.admin, { providerId: id, subject: 'boss', userId: site.admin.id });
  expect(await failureOf(patch(id, { oauth2: { issuer: 'https://other.test' } }))).toBe('400 [forbidden]');
  expect((await patch(id, { buttonText: 'Go' })).response.identityProvider.buttonText).toBe('Go');
});

test('every route of these was called', () => {
  expect(api.uncalled({ ...providerEndpoints, ...linkEndpoints })).toEqual([]);
});
