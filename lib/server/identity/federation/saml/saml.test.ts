import { afterAll, expect, test } from 'vitest';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { saveProvider } from '@/lib/server/identity/federation/providers';
import { saveLambda } from '@/lib/server/identity/lambdas/lambdas';
import { startSamlServer, strongContext } from '@/lib/server/identity/testing/saml-server';
import { newAddress, newBrowser, newSite } from '@/lib/server/identity/testing/site';
import { tripVia } from '@/lib/server/identity/testing/trips';
import { overrideSettings } from '@/lib/server/platform/config';
import { newKeyPair } from './certificates';
import { importMetadata } from './import-metadata';

overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
const [site, server, stranger] = await Promise.all([newSite(), startSamlServer(), newKeyPair()]);
const imported = await importMetadata(site.admin, server.issuer);
const add = (connection = {}, more = {}, { admin } = site) =>
  saveProvider(admin, {
    name: 'Company',
    trustsEmail: true,
    connection: { protocol: 'saml2', ...imported, ...connection },
    ...more,
  });
const plain = await add();

afterAll(() => server.close());

/** A trip as far as the provider's answer. */
async function begin(provider, changes = {}, query = {}) {
  const trip = await tripVia(site, provider, query);
  const request = await trip.samlRequest();
  const email = newAddress();
  server.serviceMetadata = await trip.metadata();
  const { SAMLResponse } = await server.respond({
    inResponseTo: request.id,
    nameId: crypto.randomUUID(),
    attributes: { email },
    ...changes,
  });
  return { ...trip, request, email, SAMLResponse };
}

const rewritten = (encoded, from, to) => btoa(atob(encoded).replace(from, to));

test('metadata is read from its address or as text, and what is none is refused', async () => {
  expect(imported).toMatchObject({
    issuer: server.issuer,
    signOnUrl: `${server.url}/sso`,
    binding: 'redirect',
  });
  expect(await importMetadata(site.admin, await (await fetch(server.issuer)).text())).toEqual(imported);
  await expect(importMetadata(site.admin, '<html/>')).rejects.toThrow('describes 0');
  await expect(importMetadata(site.admin, '<!DOCTYPE a><a/>')).rejects.toThrow('not SAML metadata');
});

test.each([
  ['a signed assertion', {}, {}],
  ['a signed response', {}, { signsAssertion: false }],
  ['the POST binding with signed requests', { binding: 'post', signsRequests: true }, {}],
  ['an encrypted assertion', { requiresEncryption: true }, { encrypts: true }],
  ['an encrypted assertion in a signed response', {}, { encrypts: true, signsAssertion: false }],
  ['the second of two certificates', { certificates: [stranger.certificate + server.certificate] }, {}],
  ['an authentication context', { authenticationContext: strongContext }, {}],
])('%s signs in', async (_, connection, changes) => {
  const { post, SAMLResponse, email, request } = await begin(await add(connection), changes);
  expect(await post(SAMLResponse), (await site.log())[0]).toBe(email);
  expect(request.xml.includes('SignatureValue')).toBe(Boolean(connection.signsRequests));
  expect(request.xml.includes(strongContext)).toBe(Boolean(connection.authenticationContext));
  expect(atob(SAMLResponse).includes(email)).toBe(!changes.encrypts);
});

const wrapped = (xml) => {
  const [signed] = /<saml:Assertion.*<\/saml:Assertion>/s.exec(xml);
  const forged = signed
    .replace(/<ds:Signature.*<\/ds:Signature>/s, '')
    .replace(/ ID="/, ' ID="_x')
    .replace('@example.com', '@other.test');
  return xml.replace(signed, forged + signed);
};

test.each([
  ['unsigned', { unsigned: true }, /unsigned, was altered/],
  ['altered', { alter: (xml) => xml.replace('@example.com', '@other.test') }, /unsigned, was altered/],
  ['doubled by a forged one', { alter: wrapped }, /unsigned, was altered/],
  ["signed with a stranger's key", { signer: stranger }, /another key/],
  ['expired', { minutes: -3 }, /has expired/],
  ['not valid yet', { minutes: 10 }, /not valid yet/],
  ['for another audience', { audience: 'https://other.test' }, /another audience/],
  ['for another recipient', { recipient: 'https://other.test/acs' }, /recipient|Destination/i],
  ['of another issuer', { issuer: 'https://other.test' }, /another issuer/],
  ['for an unknown request', { inResponseTo: '_other' }, /no sign-in that this browser began/],
  ['unsolicited', { inResponseTo: undefined }, /began this sign-in itself/],
  ['no XML', { alter: () => 'nothing' }, /not a usable SAML response/],
])(
  'an assertion that is %s is refused, and the event log says why',
  async (_, { alter = (xml) => xml, ...changes }, reason) => {
    const { post, SAMLResponse, email } = await begin(plain, changes);
    expect(await post(btoa(alter(atob(SAMLResponse))))).toBe('failed');
    expect((await site.log())[0]).toMatch(reason);
    expect([await site.user(email), await site.user(email.replace('example.com', 'other.test'))]).toEqual([
      undefined,
      undefined,
    ]);
  },
);

test('what the connection demands is enforced', async () => {
  for (const [connection, changes, reason] of [
    [{ requiresEncryption: true }, {}, /not encrypted/],
    [{ authenticationContext: strongContext }, { context: 'urn:weak' }, /signed in by urn:weak/],
  ]) {
    const { post, SAMLResponse } = await begin(await add(connection), changes);
    expect(await post(SAMLResponse)).toBe('failed');
    expect((await site.log())[0]).toMatch(reason);
  }
});

test('of several posts of one assertion, one signs in; and only in the browser that asked', async () => {
  const { post, SAMLResponse, email } = await begin(plain);
  expect(
    (await Promise.all([1, 2, 3, 4].map(() => post(SAMLResponse)))).filter((outcome) => outcome === email),
  ).toHaveLength(1);
  const other = await begin(plain);
  expect(await other.post(other.SAMLResponse, {}, newBrowser())).toBe('failed');
});

test('a sign-in that the provider begins is an opt-in, works once, and cannot be made of a solicited one', async () => {
  const provider = await add({ allowsUnsolicited: true });
  const { post, SAMLResponse, email } = await begin(provider, { inResponseTo: undefined });
  expect(await post(SAMLResponse, { RelayState: 'https://other.test/' }, newBrowser())).toBe(email);
  expect(await post(SAMLResponse, {}, newBrowser())).toBe('failed');
  expect((await site.log())[0]).toMatch(/used before/);
  const asked = await begin(provider);
  expect(await asked.post(rewritten(asked.SAMLResponse, / InResponseTo="[^"]+"/, ''), {}, newBrowser())).toBe(
    'failed',
  );
});

test('an assertion for one workspace is worthless at another that trusts the same provider', async () => {
  const other = await newSite();
  const theirs = await add({ allowsUnsolicited: true }, {}, other);
  const { SAMLResponse } = await begin(await add({ allowsUnsolicited: true }), { inResponseTo: undefined });
  expect(await (await tripVia(other, theirs)).post(SAMLResponse)).toBe('failed');
  await expect(tripVia(site, theirs)).rejects.toThrow('no such identity provider');
});

test('a certificate that is cut short, or a chain that leads elsewhere, is refused; the API keeps such a provider off', async () => {
  await expect(add({ certificates: [server.certificate.slice(0, 400)] })).rejects.toThrow(
    'not a whole X.509',
  );
  await expect(add({ chain: [stranger.certificate] })).rejects.toThrow(
    'issued none of the other certificates',
  );
  const bare = server.certificate.replace(/-----[A-Z ]+-----|\s/g, '');
  const body = {
    title: 'Partner',
    protocol: 'saml2',
    auth_url: `${server.url}/sso`,
    idp_certificate_chain: [bare],
    authn_context: { comparison: 'exact', class_ref: 'PasswordProtectedTransport' },
    attribute_map: { '/email': '/work' },
  };
  const placeholder = await site.call('POST', '/custom-providers', {
    ...body,
    idp_certificate: bare.slice(0, 300),
  });
  expect(placeholder).toMatchObject({
    status: 201,
    body: { enabled: false, warning: expect.stringContaining('idp_certificate') },
  });
  const work = newAddress();
  const { post, SAMLResponse } = await begin(
    (await site.call('POST', '/custom-providers', { ...body, idp_certificate: bare })).body,
    { attributes: { work } },
  );
  expect(await post(SAMLResponse)).toBe(work);
});

test('a reconcile lambda gets the documented response, and sets roles and data', async () => {
  const body = `function reconcile(user, registration, samlResponse) {
    attributes = samlResponse.assertion.attributes;
    registration.roles = attributes['teams'] || [];
    registration.data.office = attributes['office'];
    registration.data.absent = attributes['absent'];
    user.firstName = attributes['office'];
    user.data.response = samlResponse;
    console.debug('quiet');
    console.info('Teams:', attributes.teams.length);
  }`;
  const { id: lambdaId } = await saveLambda(site.admin, { name: 'Teams', type: 'SAMLv2Reconcile', body });
  const application = await createApplication(site.admin, {
    name: 'Portal',
    roles: [{ name: 'sales' }, { name: 'audit' }],
  });
  const provider = await add({}, { lambdaId, registersByDefault: true });
  const email = newAddress();
  const changes = { nameId: 'u-1', attributes: { email, teams: ['sales', 'unknown'], office: 'Oslo' } };
  const { post, SAMLResponse, request } = await begin(provider, changes, { application: application.id });
  expect(await post(SAMLResponse)).toBe(email);
  const user = await site.user(email);
  expect(user).toMatchObject({
    firstName: 'Oslo',
    registrations: [{ roles: ['sales'], data: { office: ['Oslo'] } }],
  });
  const instant = expect.any(Number);
  expect(user.data.response).toMatchObject({
    id: expect.stringMatching(/^_/),
    destination: provider.callbackUrl,
    inResponseTo: request.id,
    issueInstant: instant,
    issuer: server.issuer,
    status: { code: 'Success', message: null },
    assertion: {
      issuer: server.issuer,
      conditions: { audiences: [provider.metadataUrl], notBefore: instant, notOnOrAfter: instant },
      subject: {
        nameIDs: [{ id: 'u-1', format: expect.stringContaining('persistent') }],
        confirmation: {
          method: 'Bearer',
          inResponseTo: request.id,
          recipient: provider.callbackUrl,
          notOnOrAfter: instant,
        },
      },
    },
  });
  expect((await site.log()).slice(0, 2)).toEqual([
    'info: Portal lacks these roles, so they were not given: unknown.',
    'info: Teams: 2',
  ]);
});
