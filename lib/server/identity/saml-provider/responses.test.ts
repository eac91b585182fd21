import { validate } from '@authenio/samlify-xmllint-wasm';
import { beforeAll, expect, test } from 'vitest';
import { newKeyPair } from '@/lib/server/identity/federation/saml/certificates';
import { saveLambda } from '@/lib/server/identity/lambdas/lambdas';
import { newSite } from '@/lib/server/identity/testing/site';
import { saveRegistration } from '@/lib/server/identity/users/registrations';
import { newService, newVisit } from './testing/service';
import { nameIdFormats, URN } from './write-xml';

const CLAIMS = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims';
const profile = {
  firstName: 'Zoë',
  lastName: '<O\'Neil> & "Co"',
  fullName: 'Zoë O',
  birthDate: '1990-01-31',
  mobilePhone: '555',
};

let site: Awaited<ReturnType<typeof newSite>>;
let service: Awaited<ReturnType<typeof newService>>;
let user: Awaited<ReturnType<typeof site.addUser>>;
let visit: Awaited<ReturnType<typeof newVisit>>;
let keys: Awaited<ReturnType<typeof newKeyPair>>;

beforeAll(async () => {
  [site, keys] = [await newSite(), await newKeyPair()];
  [service, user] = [await newService(site), await site.addUser({ profile })];
  visit = await newVisit(user);
});

async function populateWith(code) {
  const body = `function populate(samlResponse, user, registration) { ${code} }`;
  const { id } = await saveLambda(site.admin, { name: 'Extras', type: 'SAMLv2Populate', body });
  await service.change({ populateLambdaId: id });
}

test('a response fits the schema, and has the listed attributes', async () => {
  await service.change({ debug: true });
  const signedIn = await service.signIn(service.client(), visit);
  expect(await validate(signedIn.xml)).toBe(true);
  expect(signedIn.profile.attributes).toEqual({
    id: user.id,
    [`${CLAIMS}/dateofbirth`]: profile.birthDate,
    birth_date: profile.birthDate,
    date_of_birth: profile.birthDate,
    [`${CLAIMS}/emailaddress`]: user.email,
    email: user.email,
    [`${CLAIMS}/givenname`]: profile.firstName,
    first_name: profile.firstName,
    [`${CLAIMS}/name`]: profile.fullName,
    name: profile.fullName,
    full_name: profile.fullName,
    [`${CLAIMS}/surname`]: profile.lastName,
    last_name: profile.lastName,
    [`${CLAIMS}/mobilephone`]: profile.mobilePhone,
    mobile_phone: profile.mobilePhone,
  });
  const [response, request] = await site.log();
  expect([request, response]).toEqual([
    expect.stringContaining('AuthnRequest'),
    expect.stringContaining(user.email),
  ]);
  expect(response).not.toContain('Signature');
});

test('the audience may differ from the issuer', async () => {
  await service.change({ audience: 'urn:desk' });
  await expect(service.signIn(service.client(), visit)).rejects.toThrow('audience mismatch');
  expect((await service.signIn(service.client({ audience: 'urn:desk' }), visit)).profile.nameID).toBe(
    user.email,
  );
});

test('NameID is the id if persistent is asked for, and otherwise an address that is not merely claimed', async () => {
  await service.change({});
  async function nameFor(identifierFormat, who = visit) {
    const { nameID, nameIDFormat, email } = (await service.signIn(service.client({ identifierFormat }), who))
      .profile;
    return [nameID, nameIDFormat, email];
  }
  const { persistent, email, unspecified } = nameIdFormats;
  expect(await nameFor(persistent)).toEqual([user.id, persistent, user.email]);
  expect(await nameFor(unspecified)).toEqual([user.email, unspecified, user.email]);
  for (const format of [null, email, `${URN}:nameid-format:transient`])
    expect(await nameFor(format)).toEqual([user.email, email, user.email]);
  for (const values of [{ emailIsClaimed: true }, { email: null, username: 'ada' }]) {
    const nameless = await site.addUser(values);
    await expect(nameFor(email, await newVisit(nameless))).rejects.toThrow('no confirmed one');
    expect(await nameFor(persistent, await newVisit(nameless))).toEqual([nameless.id, persistent, undefined]);
  }
});

const variants = [
  ['exclusive', 'xml-exc-c14n#"', 'AES256GCM', 'aes256-gcm'],
  ['exclusive_with_comments', 'xml-exc-c14n#WithComments"', 'AES128GCM', 'aes128-gcm'],
  ['inclusive', 'c14n-20010315"', 'AES256', 'aes256-cbc'],
  ['inclusive_with_comments', 'c14n-20010315#WithComments"', 'AES128', 'aes128-cbc'],
].flatMap((variant) => ['Assertion', 'Response'].map((location) => [location, ...variant]));

test.each(variants)(
  'the %s is signed, %s, in the clear and encrypted',
  async (signatureLocation, canonicalization, transform, encryptionAlgorithm, cipher) => {
    const wanting = (location) =>
      service.client({
        wantAssertionsSigned: location === 'Assertion',
        wantAuthnResponseSigned: location === 'Response',
        decryptionPvk: keys.privateKey,
      });
    await service.change({ signatureLocation, canonicalization });
    const clear = await service.signIn(wanting(signatureLocation), visit);
    expect(clear.xml).toContain(`${transform}/></ds:Transforms>`);
    const elsewhere = wanting(signatureLocation === 'Response' ? 'Assertion' : 'Response');
    await expect(service.signIn(elsewhere, visit)).rejects.toThrow(/signature/i);

    await service.change({
      signatureLocation,
      canonicalization,
      encryptionAlgorithm,
      encryptionCertificate: keys.certificate,
    });
    const encrypted = await service.signIn(wanting(signatureLocation), visit);
    expect(encrypted.profile.last_name).toBe(profile.lastName);
    expect(encrypted.xml).toContain(cipher);
    expect(encrypted.xml).not.toContain(user.email);
  },
);

test('a lambda changes attributes and the name, and what it writes stays text', async () => {
  await saveRegistration(site.admin, user.id, { applicationId: service.id, data: { desk: 7 } });
  const markup = '</saml:AttributeValue><a b="$&">{ID}]]>';
  await populateWith(`
    const { attributes, subject } = samlResponse.assertion;
    attributes.teams = ['a', ${JSON.stringify(markup)}, null];
    attributes['"<odd>'] = ['one\\r\\ntwo\\u2028three\\u0001'];
    attributes.desk = registration.data.desk;
    delete attributes.mobile_phone;
    subject.nameIDs = [{ format: 'urn:own', id: user.firstName + '<' }];
    samlResponse.destination = 'https://elsewhere.example';`);
  const { profile: seen, url } = await service.signIn(service.client(), visit);
  expect(seen).toMatchObject({
    nameID: 'Zoë<',
    nameIDFormat: 'urn:own',
    teams: ['a', markup],
    desk: '7',
    '"<odd>': 'one\ntwo\nthree',
  });
  expect([seen.mobile_phone, url]).toEqual([undefined, `${service.origin}/acs`]);
});

test.each([
  ['throw new Error("Not today")', 'Not today'],
  ['samlResponse.assertion.conditions = null', 'assertion.conditions unusable'],
])('a lambda that fails stops the sign-in: %s', async (code, message) => {
  await populateWith(code);
  await expect(service.signIn(service.client(), visit)).rejects.toThrow(message);
  expect((await site.log())[0]).toContain(message);
});
