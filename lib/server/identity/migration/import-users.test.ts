import { createHash, createHmac, pbkdf2Sync } from 'node:crypto';
import { hash as argon2 } from '@node-rs/argon2';
import { hash as bcrypt } from '@node-rs/bcrypt';
import { expect, test } from 'vitest';
import { asSuperuser } from '@/db/testing/superuser';
import { createApplication, readApplication } from '@/lib/server/identity/applications/applications';
import { saveProvider } from '@/lib/server/identity/federation/providers';
import { listPeople } from '@/lib/server/identity/people/list-people';
import { pageUsers } from '@/lib/server/identity/people/people-resources';
import { newAddress, newSite } from '@/lib/server/identity/testing/site';
import { readUserDetails } from '@/lib/server/identity/users/manage-user';
import { subscribe } from '@/lib/server/webhooks/testing/receiver';
import { importUsers } from './import-users';
import { readEntries } from './read-entries';

const site = await newSite();
// Our own hashes are of the normalised text, in which this ligature is two letters.
const typed = 'pässword ﬁve';
const salt = Buffer.from('sixteen byte salt');

async function run(content, { at = site, ...options } = {}) {
  const bytes = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
  async function* pieces() {
    for (let start = 0; start < bytes.length; start += 777) yield bytes.subarray(start, start + 777);
  }
  const notes = [];
  const report = await importUsers(at.admin, readEntries(pieces()), {
    dryRun: false,
    onNote: (note) => notes.push(note),
    ...options,
  });
  return { ...report, notes: notes.sort((first, second) => first.position - second.position) };
}

const sha = (name, ...parts) =>
  createHash(name)
    .update(Buffer.concat(parts.map((part) => Buffer.from(part))))
    .digest();
const whole = await bcrypt(typed, 5);
const salted = (encryptionScheme, factor, hash, encoding = 'base64') => ({
  encryptionScheme,
  factor,
  salt: salt.toString('base64'),
  password: hash.toString(encoding),
});

test.each([
  ['bcrypt', { password: whole }],
  [
    "bcrypt in FusionAuth's three parts",
    { encryptionScheme: 'bcrypt', factor: 5, salt: whole.slice(7, 29), password: whole.slice(29) },
  ],
  ["PHP's bcrypt", { password: whole.replace('$2b', '$2y') }],
  ['argon2i', { password: await argon2(typed, { algorithm: 1, memoryCost: 64 }) }],
  ['PBKDF2', salted('salted-pbkdf2-hmac-sha256', 1000, pbkdf2Sync(typed, salt, 1000, 32, 'sha256'))],
  [
    'PBKDF2 with SHA-512',
    salted('salted-pbkdf2-hmac-sha512-512', 10, pbkdf2Sync(typed, salt, 10, 64, 'sha512')),
  ],
  ['salted SHA-256, twice', salted('salted-sha256', 2, sha('sha256', sha('sha256', typed, salt)))],
  ['salted SHA-1 in hex, salt first', salted('salted-sha1-salt-first', 1, sha('sha1', salt, typed), 'hex')],
  ['HMAC', salted('salted-hmac-sha256', 1, createHmac('sha256', salt).update(typed).digest())],
  ['a plain password', { encryptionScheme: 'plain', password: typed }],
])('%s opens the account, and is then replaced by our own hash', async (_, given) => {
  const email = newAddress();
  expect(await run({ users: [{ email, ...given }] })).toMatchObject({ imported: 1, notes: [] });
  await expect(site.signIn(email, { typed: 'wrong' })).rejects.toThrow('is not right');
  expect(await site.signIn(email, { typed })).toBe(email);
  expect(
    (await asSuperuser('select password_hash from users where email = $1', [email]))[0].password_hash,
  ).toMatch(/^\$argon2id\$v=19\$m=19456/);
  expect(await site.signIn(email, { typed })).toBe(email);
});

test("Akamai's export: a dry run tells what a real one then does, and a second run changes nothing", async () => {
  const hook = await subscribe(site, ['user.bulk.create']);
  const { id: applicationId } = await createApplication(site.admin, { name: 'Shop' });
  const connection = { protocol: 'oidc', issuer: 'https://accounts.google.com', clientId: 'x' };
  const provider = await saveProvider(site.admin, { name: 'Social', connection });
  const profile = {
    id: 12,
    uuid: crypto.randomUUID(),
    email: newAddress().toUpperCase(),
    emailVerified: '2024-03-01 10:00:00 +0000',
    created: '2024-02-29 09:35:22.556125 +0100',
    givenName: 'Zoë',
    middleName: null,
    birthday: '1980-05-01',
    gender: null,
    primaryAddress: { city: 'Köln' },
    password: { type: 'password-bcrypt', value: whole },
    roles: [{ id: 1, display: 'Buyer', value: 'buyer' }],
    profiles: [
      {
        domain: 'google.com',
        identifier: 'https://www.google.com/profiles/4711',
        accessCredentials: { token: 'hush' },
      },
    ],
  };
  const file = { result_count: 1, results: [profile], stat: 'ok' };
  const dry = await run(file, { applicationId, dryRun: true });
  expect([
    await site.user(profile.email),
    (await readApplication(site.admin, applicationId)).roles,
    await hook.drain(),
  ]).toEqual([undefined, [], []]);
  expect(await run(file, { applicationId })).toEqual({ ...dry, dryRun: false, imported: 1, notes: [] });
  const { resource, links } = await readUserDetails(site.admin, profile.uuid);
  expect(resource).toMatchObject({
    email: profile.email.toLowerCase(),
    verified: true,
    firstName: 'Zoë',
    birthDate: '1980-05-01',
    insertInstant: Date.UTC(2024, 1, 29, 8, 35, 22, 556),
    data: { id: 12, primaryAddress: { city: 'Köln' } },
    registrations: [{ applicationId, roles: ['buyer'] }],
  });
  expect(links).toMatchObject([{ providerId: provider.id, subject: '4711' }]);
  expect(JSON.stringify([resource, await hook.drain()])).not.toMatch(/hush|\$2b/);
  expect(hook.events()).toMatchObject([{ users: [{ id: profile.uuid }] }]);
  expect(await run({ results: [{ ...profile, givenName: 'Changed' }] }, { applicationId })).toMatchObject({
    imported: 0,
    existing: 1,
  });
  expect((await readUserDetails(site.admin, profile.uuid)).resource).toEqual(resource);

  const elsewhere = await run(file, { at: await newSite() });
  expect(elsewhere).toMatchObject({
    imported: 1,
    notes: [{ message: expect.stringContaining('Their id is in use') }],
  });
});

test.each([true, false])(
  'each unusable user is named, and the others come in (dry run: %s)',
  async (dryRun) => {
    const email = newAddress();
    const users = [
      { email },
      { email: 'no address' },
      'text',
      { firstName: 'Nameless' },
      { email: newAddress(), password: whole.slice(0, 40) },
      { email: newAddress(), password: whole.replace('$05', '$31') },
      { email: newAddress(), password: 'abc' },
      { email: newAddress(), password: 'abc', encryptionScheme: 'phpass-md5' },
      {
        email: newAddress(),
        birthDate: '01/02/1990',
        registrations: [{ applicationId: crypto.randomUUID() }],
      },
      ...Array.from({ length: 600 }, () => ({ email: newAddress() })),
      { email: email.toUpperCase() },
      { email: site.account.email, password: whole },
    ];
    const { notes, ...report } = await run(users, { dryRun });
    expect(report).toEqual({ dryRun, read: 611, imported: 603, existing: 1, failed: 7, warned: 2 });
    expect(notes.map(({ position, message }) => `${position} ${message}`)).toEqual(
      [
        /^2 email/,
        /^3 .*not a user/,
        /^4 .*needs one/,
        /^5 .*whole bcrypt/,
        /^6 .*cost of 31/,
        /^7 .*encryptionScheme/,
        /^8 .*connector/,
        /^9 .*birthDate.*no application/,
        /^610 .*earlier user/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(await site.signIn(site.account.email)).toBe(site.account.email);
  },
);

test('a file is read as Windows saves it, and one that is damaged stops with the cause', async () => {
  const json = () =>
    `\uFEFF${JSON.stringify({ encryptionScheme: 'bcrypt', users: [{ email: newAddress(), lastName: 'Müller' }] }, null, 2).replaceAll('\n', '\r\n')}`;
  for (const encoding of ['utf8', 'utf16le'])
    expect(await run(Buffer.from(json(), encoding))).toMatchObject({ imported: 1, failed: 0 });
  expect((await run(Buffer.from(json().slice(1), 'latin1'))).stopped).toMatch('not in UTF-8');
  expect(await run(Buffer.from(`{"users": [{"email": "${newAddress()}"}, {"password": "hush`))).toMatchObject(
    { imported: 1, stopped: 'The file is not valid JSON, or is cut short.' },
  );
  expect((await run({ stat: 'error' })).stopped).toMatch('no users');
  expect((await run({ users: [{ data: 'x'.repeat(3_000_000) }] })).stopped).toMatch('2 MB');
});

test('a long file is stored as it is read, and its users can be searched and paged', async () => {
  const own = await newSite();
  const storedOnTheWay = [];
  async function* pieces() {
    for (let index = 0; index < 1500; index++) {
      if (index % 500 === 10) storedOnTheWay.push((await listPeople(own.admin)).total - 1);
      yield Buffer.from(
        `${index === 0 ? '[' : ','}{"email": "u${index}@many.test", "lastName": "Name${index % 100}x"}`,
      );
    }
    yield Buffer.from(']');
  }
  expect(
    (await importUsers(own.admin, readEntries(pieces()), { dryRun: false, onNote: () => {} })).imported,
  ).toBe(1500);
  expect(storedOnTheWay).toEqual([0, 500, 1000]);
  expect(
    await asSuperuser('select from identity_states where workspace_id = $1', [own.workspace.id]),
  ).toEqual([]);
  expect(await listPeople(own.admin, { search: 'MANY name7x' })).toMatchObject({
    total: 15,
    hasMore: false,
    everyone: undefined,
  });
  const first = await listPeople(own.admin);
  expect((await listPeople(own.admin, { after: first.users.at(-1).email })).users).not.toContainEqual(
    first.users.at(-1),
  );
  const page = await pageUsers(own.admin, { limit: 1000 });
  const rest = await pageUsers(own.admin, { limit: 1000, cursor: page.nextCursor });
  expect([new Set([...page.users, ...rest.users].map(({ id }) => id)).size, rest.nextCursor]).toEqual([
    1501,
    null,
  ]);
});
