import { deflateRawSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { samlSettingsSchema } from '@/lib/base/identity/saml-application';
import { newKeyPair } from '@/lib/server/identity/federation/saml/certificates';
import { newSite } from '@/lib/server/identity/testing/site';
import { checkSamlSettings } from './check-settings';
import { initiateLogin, takeLoginRequest } from './login-request';
import { sendMetadata } from './metadata';
import { listParticipants } from './participants';
import { here, locationOf, newService, newVisit, posting, readPage } from './testing/service';

let site: Awaited<ReturnType<typeof newSite>>;
let other: typeof site;
let service: Awaited<ReturnType<typeof newService>>;
let user: Awaited<ReturnType<typeof site.addUser>>;
let keys: Awaited<ReturnType<typeof newKeyPair>>;

beforeAll(async () => {
  [site, other, keys] = [await newSite(), await newSite(), await newKeyPair()];
  [service, user] = [await newService(site), await site.addUser()];
});

test('a stranger, or a member of another workspace, is sent to sign in, and the request is answered once', async () => {
  await service.change({ loginHintParameter: 'who' });
  const client = service.client({ additionalAuthorizeParams: { who: 'ada@example.com', login_hint: 'no' } });
  const taken = await service.ask(client);
  for (const visit of [await newVisit(), await newVisit(await other.addUser())]) {
    const { pathname, searchParams } = locationOf(await service.answer(taken, visit));
    expect([pathname, Object.fromEntries(searchParams)]).toEqual([
      '/login',
      {
        workspace: site.slug,
        application: service.id,
        next: taken.headers.get('location'),
        login_hint: 'ada@example.com',
      },
    ]);
  }
  const visit = await newVisit(user);
  const answered = await service.answer(taken, visit);
  expect(answered.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect((await client.validatePostResponseAsync((await readPage(answered)).fields)).profile.nameID).toBe(
    user.email,
  );
  await expect(service.answer(taken, visit)).rejects.toThrow('has been used');
});

test('an address must be listed exactly, also when the answer is due', async () => {
  await service.change({});
  const visit = await newVisit(user);
  const second = service.client({ callbackUrl: `${service.origin}/second` });
  expect((await service.signIn(second, visit)).url).toBe(`${service.origin}/second`);
  expect((await service.signIn(service.client({ disableRequestAcsUrl: true }), visit)).url).toBe(
    `${service.origin}/acs`,
  );
  for (const path of ['/acs/', '/acs?x=1', '/ACS', '.evil.example/acs'])
    await expect(service.ask(service.client({ callbackUrl: service.origin + path }))).rejects.toThrow(
      'not among',
    );
  expect((await site.log())[0]).toMatch(/^error: .*evil.example\/acs" is not among/);
  const taken = await service.ask(second);
  await service.change({ acsUrls: [`${service.origin}/acs`] });
  await expect(service.answer(taken, visit)).rejects.toThrow('not among');
});

test('an issuer counts only in its own workspace, on a domain that serves it, and while it is turned on', async () => {
  const request = new Request(await service.client().getAuthorizeUrlAsync('', undefined, {}));
  await expect(takeLoginRequest(here(), other.workspace.id, request)).rejects.toThrow(
    'No application has SAML',
  );
  await expect(
    takeLoginRequest({ ...here(), workspace: other.workspace }, site.workspace.id, request),
  ).rejects.toThrow('no such workspace');
  await service.change({ enabled: false });
  await expect(service.take(request)).rejects.toThrow('No application has SAML');
  await expect(sendMetadata(here(), service.id)).rejects.toThrow('SAML is turned off');
  await service.change({}, { active: false });
  await expect(service.take(request)).rejects.toThrow('No application has SAML');
  await service.change({}, { active: true });
});

test.each([
  ['', 'takes a SAMLRequest'],
  [btoa('no XML'), 'must be XML'],
  [btoa('<!DOCTYPE a [<!ENTITY b "c">]><a/>'), 'must be XML'],
  [deflateRawSync(`<a>${' '.repeat(100_000)}</a>`).toString('base64'), 'must be XML'],
  [btoa('<AuthnRequest/>'), 'only a SAML 2 AuthnRequest'],
  [btoa('<AuthnRequest xmlns="urn:oasis:names:tc:SAML:2.0:protocol"/>'), 'needs an ID'],
])('bad request %# is refused', async (SAMLRequest, message) => {
  await expect(service.take(posting(service.details.login, { SAMLRequest }))).rejects.toThrow(message);
});

test('signed redirects', async () => {
  await service.change({ requiresSignedRequests: true, verificationCertificate: keys.certificate });
  const client = service.client({ privateKey: keys.privateKey });
  const relayState = "/a b?c=d&e='ü'~*";
  expect((await service.signIn(client, await newVisit(user), relayState)).fields.RelayState).toBe(relayState);
  await expect(service.ask(service.client())).rejects.toThrow('is not signed');
  const stranger = service.client({ privateKey: (await newKeyPair()).privateKey });
  await expect(service.ask(stranger)).rejects.toThrow('does not fit');
  const url = await client.getAuthorizeUrlAsync('', undefined, {});
  for (const added of ['RelayState=x', 'Relay%53tate=x'])
    await expect(service.take(new Request(`${url}&${added}`))).rejects.toThrow('does not fit');
  await expect(service.take(new Request(`${url}&SAMLRequest=x`))).rejects.toThrow('sent twice');
  const misdirected = service.client({
    privateKey: keys.privateKey,
    entryPoint: 'https://elsewhere.example/sso',
  });
  await expect(service.ask(misdirected)).rejects.toThrow('was signed for https://elsewhere.example/sso');
  await service.change({ verificationCertificate: keys.certificate });
  await expect(service.ask(stranger)).rejects.toThrow('does not fit');
});

test('signed posts, deflated or not', async () => {
  await service.change({ requiresSignedRequests: true, verificationCertificate: keys.certificate });
  const fieldsOf = (options) =>
    service
      .client({ authnRequestBinding: 'HTTP-POST', skipRequestCompression: true, ...options })
      .getAuthorizeMessageAsync('', undefined, {});
  const post = (fields) => service.take(posting(service.details.login, fields));
  const { privateKey } = keys;
  const signed = await fieldsOf({ privateKey });
  expect((await post(signed)).status).toBe(303);
  expect((await post(await fieldsOf({ privateKey, skipRequestCompression: false }))).status).toBe(303);
  await expect(post(await fieldsOf({}))).rejects.toThrow('is not signed');
  const changed = btoa(atob(signed.SAMLRequest).replace('/acs', '/second'));
  await expect(post({ SAMLRequest: changed })).rejects.toThrow('does not fit');
  const stranger = await newKeyPair();
  const selfVouched = await fieldsOf({ privateKey: stranger.privateKey, publicCert: stranger.certificate });
  await expect(post(selfVouched)).rejects.toThrow('does not fit');
});

test('ForceAuthn takes a new sign-in, whose session inherits the services of the old', async () => {
  await service.change({});
  const [earlier, second] = [await newVisit(user), await newService(site)];
  await second.signIn(second.client(), earlier);
  const taken = await service.ask(service.client({ forceAuthn: true }));
  expect(locationOf(await service.answer(taken, earlier)).pathname).toBe('/login');
  const later = await newVisit(user);
  expect((await readPage(await service.answer(taken, later))).url).toBe(`${service.origin}/acs`);
  expect(await listParticipants(later.member)).toHaveLength(2);
  expect(await earlier.isSignedIn()).toBe(false);
});

test('IsPassive shows no page', async () => {
  await service.change({});
  const client = service.client({ passive: true });
  const declined = await service.signIn(client, await newVisit());
  expect([declined.profile, declined.xml]).toEqual([null, expect.stringContaining('NoPassive')]);
  expect((await service.signIn(client, await newVisit(user))).profile.nameID).toBe(user.email);
});

test('an application that demands a registration gets no assertion without one', async () => {
  await service.change({}, { requiresRegistration: true });
  const visit = await newVisit(user);
  const answered = await service.answer(await service.ask(service.client()), visit);
  expect(await site.outcomeOf({ path: answered.headers.get('location') }, visit.browser)).toBe(
    'not-registered',
  );
  await service.change({}, { requiresRegistration: false });
});

test('a sign-in that begins here follows the RelayState rules', async () => {
  const [visit, client] = [await newVisit(user), service.client({ validateInResponseTo: 'never' })];
  const [first, second] = [`${service.origin}/acs`, `${service.origin}/second`];
  async function initiate(query, workspaceId = site.workspace.id) {
    const request = new Request(`${service.details.initiate}?${new URLSearchParams(query)}`);
    const taken = await initiateLogin(here(), { workspaceId, applicationId: service.id }, request);
    const { url, fields } = await readPage(await service.answer(taken, visit));
    return [url, fields.RelayState, (await client.validatePostResponseAsync(fields)).profile.nameID];
  }
  await service.change({});
  await expect(initiate({})).rejects.toThrow('allows no sign-in that begins here');
  await service.change({ allowsInitiated: true });
  expect(await initiate({})).toEqual([first, undefined, user.id]);
  expect(await initiate({ RelayState: second, redirect_uri: first })).toEqual([second, undefined, user.id]);
  expect(await initiate({ RelayState: '"opaque"', redirect_uri: second })).toEqual([
    second,
    '"opaque"',
    user.id,
  ]);
  await expect(initiate({ redirect_uri: `${second}/` })).rejects.toThrow('not among');
  await expect(initiate({}, other.workspace.id)).rejects.toThrow('no such application');
  await service.change({ allowsInitiated: true, initiatedNameIdFormat: 'email' });
  expect(await initiate({ RelayState: 'opaque' })).toEqual([first, 'opaque', user.email]);
});

test('metadata names our addresses and certificate', async () => {
  await service.change({ requiresSignedRequests: true, verificationCertificate: keys.certificate });
  const { entityId, login, logout, certificate } = service.details;
  const xml = await (await sendMetadata(here(), service.id, site.workspace.id)).text();
  const body = certificate.replace(/-----[\w ]+-----|\s/g, '');
  for (const part of [
    `entityID="${entityId}"`,
    `"${login}"`,
    `"${logout}"`,
    body,
    'WantAuthnRequestsSigned="true"',
  ])
    expect(xml).toContain(part);
  expect(await (await sendMetadata(here(), service.id)).text()).toBe(xml);
  await expect(sendMetadata(here(), service.id, other.workspace.id)).rejects.toThrow('no such application');
});

test('settings that cannot work are refused by field', () => {
  const check = (changes) => () =>
    checkSamlSettings(
      samlSettingsSchema.parse({ enabled: true, issuer: 'a', acsUrls: ['https://a.example'], ...changes }),
    );
  expect(check({ encryptionCertificate: keys.certificate.replace(/-----[\w ]+-----/g, '') })).not.toThrow();
  expect(check({ encryptionCertificate: keys.certificate.slice(0, 300) })).toThrow(
    'saml.encryptionCertificate',
  );
  expect(check({ verificationCertificate: keys.privateKey })).toThrow('not a whole X.509');
  expect(check({ verificationCertificate: keys.certificate.repeat(2) })).toThrow('Paste one');
  expect(check({ requiresSignedLogout: true })).toThrow('saml.verificationCertificate');
  expect(check({ issuer: '' })).toThrow('saml.issuer');
  expect(check({ acsUrls: [] })).toThrow('saml.acsUrls');
});
