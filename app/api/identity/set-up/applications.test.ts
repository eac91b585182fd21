import { importSPKI, jwtVerify } from 'jose';
import { beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { applications } from '@/db/schema/applications';
import { inWorkspace } from '@/db/transactions';
import { changeApplication, readApplication } from '@/lib/server/identity/applications/applications';
import { newKeyPair } from '@/lib/server/identity/federation/saml/certificates';
import { issueTokens } from '@/lib/server/identity/tokens/issue-tokens';
import { digest } from '@/lib/server/platform/secrets';
import { applicationEndpoints } from './applications';
import { lambdaEndpoints } from './lambdas';
import { publicKeyEndpoints } from './public-keys';
import { roleAndScopeEndpoints } from './roles-and-scopes';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof api.newSite>>;
let client: typeof site.client;
let stranger: typeof site.client;

beforeAll(async () => {
  site = await api.newSite();
  client = site.client;
  stranger = (await api.newSite()).client;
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

test('roles and scopes keep their names, and none is lost when several are added at once', async () => {
  const { id } = await add();
  const [roleId, scopeId] = [crypto.randomUUID(), crypto.randomUUID()];
  await client.createApplicationRole(id, roleId, { role: { name: 'buyer', isDefault: true } });
  const patched = await client.patchApplicationRole(id, roleId, { role: { description: 'Buys' } });
  expect(patched.response.role).toMatchObject({ id: roleId, isDefault: true, description: 'Buys' });
  const replaced = await client.updateApplicationRole(id, roleId, { role: { name: 'other' } });
  expect(replaced.response.role).toMatchObject({ name: 'buyer', isDefault: false });
  expect(await failureOf(client.createApplicationRole(id, null, { role: { name: 'buyer' } }))).toBe(
    '400 [duplicate]role.name',
  );

  await client.createOAuthScope(id, scopeId, { scope: { name: 'read', required: true } });
  await Promise.all(['a', 'b', 'c'].map((name) => client.createOAuthScope(id, null, { scope: { name } })));
  await client.patchOAuthScope(id, scopeId, { scope: { defaultConsentMessage: 'Read' } });
  expect((await client.retrieveOAuthScope(id, scopeId)).response.scope).toMatchObject({
    applicationId: id,
    required: true,
    defaultConsentMessage: 'Read',
  });
  const { scope } = (await client.updateOAuthScope(id, scopeId, { scope: { name: 'other' } })).response;
  expect(scope).toMatchObject({ name: 'read', required: false });
  const refusalOf = (name) => failureOf(client.createOAuthScope(id, null, { scope: { name } }));
  expect([await refusalOf('read'), await refusalOf('openid')]).toEqual([
    '400 [duplicate]scope.name',
    '400 [invalid]scope.name',
  ]);

  await client.deleteApplicationRole(id, roleId);
  await client.deleteOAuthScope(id, scopeId);
  const { roles, scopes } = (await client.retrieveApplication(id)).response.application;
  expect([...roles, ...scopes].map(({ name }) => name).sort()).toEqual(['a', 'b', 'c']);
});

test('a lambda has the id that was chosen, which nobody can then take over', async () => {
  const id = crypto.randomUUID();
  const lambda = { name: 'Rules', type: 'OpenIDReconcile', body: 'function reconcile() { /* marked */ }' };
  await client.createLambda(id, { lambda });
  for (const caller of [client, stranger])
    expect(await failureOf(caller.createLambda(id, { lambda: populate() }))).toBe('400 [duplicate]lambda.id');
  await client.updateLambda(id, { lambda: { name: 'Ours', body: lambda.body } });
  await client.patchLambda(id, { lambda: { debug: true } });
  const stored = { ...lambda, id, name: 'Ours', debug: true };
  expect((await client.retrieveLambda(id)).response.lambda).toEqual(stored);
  expect((await client.retrieveLambdas()).response.lambdas).toContainEqual(stored);
  expect((await client.retrieveLambdasByType('OpenIDReconcile')).response.lambdas).toEqual([stored]);
  expect((await client.searchLambdas({ search: { body: 'marked' } })).response).toEqual({
    lambdas: [stored],
    total: 1,
  });
  expect(await failureOf(client.patchLambda(id, { lambda: { body: 'function (' } }))).toBe(
    '400 [invalid]lambda.body',
  );
  expect(await failureOf(addLambda('LoginValidation'))).toBe('400 [invalid]lambda.type');
  await client.deleteLambda(id);
  expect(await failureOf(client.retrieveLambda(id))).toBe('404');
});

test("another workspace's ids lead to nothing", async () => {
  const { id, roles, scopes } = await add({ roles: [{ name: 'buyer' }], scopes: [{ name: 'read' }] });
  const lambdaId = await addLambda();
  const body = { application: { name: 'x' }, role: { name: 'x' }, scope: { name: 'x' }, lambda: populate() };
  const calls = [
    ...['retrieve', 'update', 'patch', 'deactivate', 'reactivate', 'delete'].map((verb) => [
      `${verb}Application`,
      id,
    ]),
    ...['create', 'update', 'patch', 'delete'].map((verb) => [`${verb}ApplicationRole`, id, roles[0].id]),
    ...['create', 'retrieve', 'update', 'patch', 'delete'].map((verb) => [
      `${verb}OAuthScope`,
      id,
      scopes[0].id,
    ]),
    ...['retrieve', 'update', 'patch', 'delete'].map((verb) => [`${verb}Lambda`, lambdaId]),
    ['retrieveOauthConfiguration', id],
  ];
  for (const [name, ...ids] of calls) expect(await failureOf(stranger[name](...ids, body)), name).toBe('404');
  expect((await stranger.searchApplications({ search: {} })).response.total).toBe(0);
  expect((await stranger.retrieveLambdas()).response.lambdas).toEqual([]);
});

test('anyone gets the public keys, and they verify a token', async () => {
  const { id } = await add();
  const anyone = api.clientWith(null);
  const { token } = await issueTokens(await site.addUser(), {
    applicationId: id,
    method: 'PASSWORD',
    offline: false,
  });
  const { publicKey } = (await anyone.retrieveJWTPublicKeyByApplicationId(id)).response;
  const { kid } = (await jwtVerify(token, await importSPKI(publicKey, 'RS256'))).protectedHeader;
  expect((await anyone.retrieveJWTPublicKey(kid)).response).toEqual({ publicKey });
  expect((await anyone.retrieveJWTPublicKeys()).response.publicKeys[kid]).toBe(publicKey);
  expect(await failureOf(anyone.retrieveJWTPublicKey('constructor'))).toBe('404');
  expect(await failureOf(anyone.retrieveJWTPublicKeyByApplicationId(crypto.randomUUID()))).toBe('404');
});

test('every route of these was called', () => {
  const endpoints = {
    ...applicationEndpoints,
    ...roleAndScopeEndpoints,
    ...lambdaEndpoints,
    ...publicKeyEndpoints,
  };
  expect(api.uncalled(endpoints)).toEqual([]);
});
