import { beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { applications } from '@/db/schema/applications';
import { inWorkspace } from '@/db/transactions';
import { changeApplication, readApplication } from '@/lib/server/identity/applications/applications';
import { newKeyPair } from '@/lib/server/identity/federation/saml/certificates';
import { digest } from '@/lib/server/platform/secrets';
import { applicationEndpoints } from './applications';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof api.newSite>>;
let client: typeof site.client;

beforeAll(async () => {
  site = await api.newSite();
  client = site.client;
});

const add = async (application = {}, id = null) =>
  (await client.createApplication(id, { application: { name: 'Portal', ...application } })).response
    .application;
const patch = async (id, application) =>
  (await client.patchApplication(id, { application })).response.application;
const settingsOf = async (id) => (await readApplication(site.admin, id)).settings;
const populate = (type = 'JWTPopulate') => ({ name: 'Claims', type, body: 'function populate() {}' });
const addLambda = async (type) =>
  (await client.createLambda(null, { lambda: populate(type) })).response.lambda.id;

test("FusionAuth's body becomes our settings, and reads back as it was sent", async () => {
  const { certificate } = await newKeyPair();
  const sent = {
    data: { tier: 'gold' },
    roles: [{ name: 'buyer', isDefault: true }],
    scopes: [{ name: 'quotes:read', required: true }],
    oauthConfiguration: {
      authorizedRedirectURLs: ['https://portal.test/back'],
      authorizedOriginURLs: ['https://www.portal.test'],
      logoutURL: 'https://portal.test/bye',
      logoutBehavior: 'RedirectOnly',
      clientAuthenticationPolicy: 'NotRequiredWhenUsingPKCE',
      proofKeyForCodeExchangePolicy: 'Required',
      relationship: 'ThirdParty',
      requireRegistration: true,
    },
    loginConfiguration: { generateRefreshTokens: false },
    jwtConfiguration: {
      timeToLiveInSeconds: 60,
      refreshTokenTimeToLiveInMinutes: 5,
      refreshTokenUsagePolicy: 'Reusable',
    },
    lambdaConfiguration: {
      accessTokenPopulateId: await addLambda('JWTPopulate'),
      samlv2PopulateId: await addLambda('SAMLv2Populate'),
    },
    registrationConfiguration: {
      enabled: true,
      firstName: { enabled: true, required: true },
      birthDate: { enabled: true },
    },
    samlv2Configuration: {
      enabled: true,
      issuer: 'urn:portal',
      authorizedRedirectURLs: ['https://portal.test/acs'],
      requireSignedRequests: true,
      verificationCertificate: expect.stringContaining('CERTIFICATE'),
      xmlSignatureLocation: 'Response',
      loginHintConfiguration: { enabled: false },
      initiatedLogin: {
        enabled: true,
        nameIdFormat: 'urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress',
      },
      logout: { behavior: 'OnlyOriginator', singleLogout: { enabled: true, url: 'https://portal.test/slo' } },
    },
  };
  const samlv2Configuration = { ...sent.samlv2Configuration, verificationCertificate: certificate };
  const { id } = await add({ ...sent, samlv2Configuration });
  const { application } = (await client.retrieveApplication(id)).response;
  expect(application).toMatchObject({ ...sent, tenantId: site.workspace.id, state: 'Active' });
  const settings = await settingsOf(id);
  expect(settings).toMatchObject({
    requiresRegistration: true,
    selfRegistration: { enabled: true, profileFields: { firstName: 'required', birthDate: 'optional' } },
    oauth: {
      ...{ logsOutAll: false, allowsPublic: true, requiresPkce: true, asksConsent: true },
      ...{
        issuesRefreshTokens: false,
        rotatesRefreshTokens: false,
        accessTokenSeconds: 60,
        refreshTokenMinutes: 5,
      },
    },
    saml: { loginHintParameter: '', initiatedNameIdFormat: 'email', logsOutAll: false },
  });
  await client.updateApplication(id, { application });
  expect(await settingsOf(id)).toEqual(settings);
  expect((await client.retrieveOauthConfiguration(id)).response.oauthConfiguration).toMatchObject({
    ...sent.oauthConfiguration,
    clientId: id,
  });
  for (const lambdaId of Object.values(sent.lambdaConfiguration))
    expect(await failureOf(client.deleteLambda(lambdaId))).toBe('400 [conflict]');

  const fields = [{ key: 'company', label: 'Company' }];
  await changeApplication(site.admin, id, { selfRegistration: { enabled: true, fields } });
  await client.updateApplication(id, { application: { name: 'Bare' } });
  expect(await readApplication(site.admin, id)).toMatchObject({
    name: 'Bare',
    roles: [{ name: 'buyer' }],
    settings: {
      requiresRegistration: false,
      scopes: [{ name: 'quotes:read' }],
      selfRegistration: { enabled: false, fields },
      oauth: { redirectUrls: [], asksConsent: false, accessTokenSeconds: 3600, populateLambdaId: null },
      saml: { enabled: false, verificationCertificate: settings.saml.verificationCertificate },
    },
  });
});

test('a patch changes what it names, adds to a list, and clears with a null', async () => {
  const oauthConfiguration = { authorizedRedirectURLs: ['https://a.test/'], logoutURL: 'https://a.test/bye' };
  const { id } = await add({ data: { kept: 1, gone: 2 }, oauthConfiguration });
  const changed = await patch(id, {
    data: { gone: null, added: 3 },
    oauthConfiguration: { logoutURL: null, authorizedRedirectURLs: ['https://b.test/'] },
    loginConfiguration: { generateRefreshTokens: false },
  });
  expect(changed.data).toEqual({ kept: 1, added: 3 });
  expect((await settingsOf(id)).oauth).toMatchObject({
    redirectUrls: ['https://a.test/', 'https://b.test/'],
    logoutUrl: '',
    issuesRefreshTokens: false,
  });
});

test('a client secret is shown when it is made or given, and at no other time', async () => {
  const hashOf = async (id) =>
    (await inWorkspace(site.workspace.id, (transaction) => transaction.select().from(applications))).find(
      (row) => row.id === id,
    ).secretHash;
  const { id, oauthConfiguration } = await add();
  expect((await patch(id, { name: 'Other' })).oauthConfiguration).not.toHaveProperty('clientSecret');
  expect(await hashOf(id)).toBe(digest(oauthConfiguration.clientSecret));
  const given = { oauthConfiguration: { clientSecret: 'chosen by them' } };
  expect(await patch(id, given)).toMatchObject(given);
  expect(await hashOf(id)).toBe(digest('chosen by them'));
});

test('a refusal names their field, and leaves the id free', async () => {
  const id = crypto.randomUUID();
  for (const [application, code] of [
    [{ name: '' }, '[blank]application.name'],
    [
      { oauthConfiguration: { clientSecret: 'short' } },
      '[invalid]application.oauthConfiguration.clientSecret',
    ],
    [
      { oauthConfiguration: { relationship: 'constructor' } },
      '[invalid]application.oauthConfiguration.relationship',
    ],
    [
      { oauthConfiguration: { authorizedRedirectURLs: ['nowhere'] } },
      '[invalid]application.oauthConfiguration.authorizedRedirectURLs[0]',
    ],
    [
      { samlv2Configuration: { assertionEncryptionConfiguration: { enabled: true } } },
      '[blank]application.samlv2Configuration.assertionEncryptionConfiguration.certificate',
    ],
  ])
    expect(await failureOf(add(application, id))).toBe(`400 ${code}`);
  expect(await failureOf(client.createApplication(id, {}))).toBe('400 [blank]application');
  expect((await add({}, id)).id).toBe(id);
  expect(await failureOf(add({}, id))).toMatch(/^400 .*application\.id$/);
});

test('applications are listed, searched, deactivated, reactivated and deleted', async () => {
  const [{ id }] = [await add({ name: 'Shop one' }), await add({ name: 'Shop two' })];
  const found = async (search) => {
    const { applications: all, total } = (await client.searchApplications({ search })).response;
    return [total, ...all.map(({ name }) => name)];
  };
  const idsOf = async (call) => (await call).response.applications.map((listed) => listed.id);
  expect(await found({ name: 'shop', orderBy: 'name DESC', numberOfResults: 1 })).toEqual([2, 'Shop two']);
  expect(await found({ name: 's*p*one' })).toEqual([1, 'Shop one']);
  expect(await found({ name: 'hop*' })).toEqual([0]);
  await client.deactivateApplication(id);
  expect(await found({ state: 'Inactive' })).toEqual([1, 'Shop one']);
  expect(await idsOf(client.retrieveInactiveApplications())).toEqual([id]);
  expect(await idsOf(client.retrieveApplications())).not.toContain(id);
  await client.reactivateApplication(id);
  expect(await idsOf(client.retrieveApplications())).toContain(id);
  await client.deleteApplication(id);
  expect(await failureOf(client.retrieveApplication(id))).toBe('404');
});

test('every route of these was called', () => {
  expect(api.uncalled(applicationEndpoints)).toEqual([]);
});

test('the login hint comes back with its usual name, but single logout needs its address', async () => {
  const withHint = (enabled) => ({
    application: { name: 'Wiki', samlv2Configuration: { loginHintConfiguration: { enabled } } },
  });
  const { id } = (await client.createApplication(null, withHint(false))).response.application;
  await client.patchApplication(id, withHint(true));
  expect((await settingsOf(id)).saml.loginHintParameter).toBe('login_hint');
  const samlv2Configuration = { logout: { singleLogout: { enabled: true } } };
  expect(
    await failureOf(client.createApplication(null, { application: { name: 'Wiki', samlv2Configuration } })),
  ).toBe('400 [blank]application.samlv2Configuration.logout.singleLogout.url');
});
