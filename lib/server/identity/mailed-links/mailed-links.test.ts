import { createHash } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { asSuperuser } from '@/db/testing/superuser';
import { isBreached } from '@/lib/server/identity/accounts/breached';
import {
  changeOwnPassword,
  offerTotpSecret,
  removeOwnWayIn,
  requestEmailChange,
} from '@/lib/server/identity/accounts/own-account';
import { findMember } from '@/lib/server/identity/accounts/sessions';
import { changeApplication, createApplication } from '@/lib/server/identity/applications/applications';
import { saveMessages } from '@/lib/server/identity/settings/message-bundles';
import { savePolicy } from '@/lib/server/identity/settings/policy';
import { catchMail, newAddress, newBrowser, newSite, password } from '@/lib/server/identity/testing/site';
import { editUser } from '@/lib/server/identity/users/manage-user';
import { overrideSettings } from '@/lib/server/platform/config';
import { startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { readLink } from './open-link';
import { requestLink, requestRegistration } from './request-link';

const mail = catchMail();
const site = await newSite();
const SPENT = 'used or has expired';
const ask = async (kind, email, browser = newBrowser(), at = site) =>
  (await requestLink(kind, await at.entrance(), { email }, browser))();
const isOpen = async ({ sessionId }) =>
  (await findMember({ workspaceId: site.workspace.id, sessionId })) !== undefined;

const selfRegistration = {
  enabled: true,
  profileFields: { firstName: 'required', birthDate: 'optional' },
  fields: [
    { key: 'size', label: 'Size', type: 'number' },
    { key: 'plan', label: 'Plan', type: 'choice', options: ['Small', 'Large'] },
    { key: 'terms', label: 'Terms', type: 'checkbox', required: true },
  ],
};
const { id: application } = await createApplication(site.admin, { name: 'Shop', selfRegistration });
const register = async (fields, browser = newBrowser(), id = application) =>
  (
    await requestRegistration(
      await site.entrance({ application: id }),
      { password, firstName: 'Ida', 'data.terms': 'on', ...fields },
      browser,
    )
  )();

test('a reset link survives being looked at and a refused password, then works once and ends all else', async () => {
  const { email } = await site.addUser();
  const member = await site.member(email);
  await ask('magic', email);
  const earlier = mail.token(email);
  await ask('reset', email);
  const token = mail.token(email);
  expect(JSON.stringify(await asSuperuser('select * from identity_states'))).not.toContain(token);
  await readLink(site.workspace.id, token, newBrowser());
  await expect(site.follow(token, { typed: 'iloveyou' })).rejects.toThrow('known from data breaches');
  await expect((await newSite()).follow(token, { typed: 'a good new one' })).rejects.toThrow(SPENT);
  const outcomes = await Promise.allSettled(
    [1, 2, 3].map(() => site.follow(token, { typed: 'a good new one' })),
  );
  expect(outcomes.flatMap(({ value }) => value ?? [])).toEqual([email]);
  expect(await isOpen(member)).toBe(false);
  await expect(site.follow(earlier)).rejects.toThrow(SPENT);
  await expect(site.signIn(email)).rejects.toThrow('is not right');
  expect(await site.signIn(email, { typed: 'a good new one' })).toBe(email);
  expect((await site.user(email)).verified).toBe(true);
});

test('a magic link works once, and not when it is old, turned off, or sent to an earlier address', async () => {
  const own = await newSite();
  const { id, email } = await own.addUser();
  const tokens = [];
  for (let count = 0; count < 4; count++)
    tokens.push(await ask('magic', email, newBrowser(), own).then(() => mail.token(email)));
  expect(await own.follow(tokens[0])).toBe(email);
  await expect(own.follow(tokens[0])).rejects.toThrow(SPENT);
  await savePolicy(own.admin, { magicLinks: false });
  await expect(own.follow(tokens[1])).rejects.toThrow(SPENT);
  await savePolicy(own.admin, {});
  await editUser(own.admin, id, { email: newAddress() });
  await expect(own.follow(tokens[2])).rejects.toThrow(SPENT);
  await editUser(own.admin, id, { email });
  await asSuperuser(
    "update identity_states set expires_at = expires_at - interval '15 minutes' where user_id = $1",
    [id],
  );
  await expect(own.follow(tokens[3])).rejects.toThrow(SPENT);
});

test('an address without an account gets no mail, and runs into the same limit', async () => {
  for (const [email, sent] of [
    [(await site.addUser()).email, 5],
    [newAddress(), 0],
  ]) {
    for (let count = 0; count < 5; count++) await ask('reset', email);
    await expect(ask('reset', email)).rejects.toThrow('Too many emails');
    expect(mail.to(email)).toHaveLength(sent);
  }
});

test('a mail that is turned down goes to the event log, not to the visitor', async () => {
  const { email } = await site.addUser({ email: `nobody-${newAddress()}` });
  await ask('reset', email);
  expect((await site.log())[0]).toMatch(`error: A mail to ${email} was not sent.`);
});

test('registering makes no account until the link is opened, and keeps only what was asked for', async () => {
  const [email, browser] = [newAddress(), newBrowser()];
  await register(
    { email, lastName: 'Unasked', role: 'admin', 'data.size': '12', 'data.plan': 'Large' },
    browser,
  );
  expect(await site.user(email)).toBeUndefined();
  expect(await site.follow(mail.token(email), { browser })).toBe(email);
  const user = await site.user(email);
  expect(user).toMatchObject({
    firstName: 'Ida',
    verified: true,
    registrations: [{ data: { size: 12, plan: 'Large', terms: true } }],
  });
  expect([user.lastName, (await site.member(email)).actor.role]).toEqual([undefined, 'limited']);

  await register({ email, password: 'of a stranger' });
  expect(mail.to(email).at(-1)).toMatchObject({
    subject: expect.stringContaining('already have an account'),
    text: expect.not.stringContaining('swl_'),
  });
  expect(await site.signIn(email)).toBe(email);
});

test("the owner of a mailbox cannot be made to activate a stranger's password", async () => {
  const email = newAddress();
  await register({ email });
  await expect(site.follow(mail.token(email))).rejects.toThrow('not the password that was chosen');
  expect(await site.follow(mail.token(email), { typed: password })).toBe(email);
});

test('each wrong answer is named, and a closed application takes nobody', async () => {
  const wrong = {
    email: newAddress(),
    firstName: ' ',
    birthDate: '1990-02-30',
    'data.size': 'many',
    'data.plan': 'Free',
    'data.terms': '',
  };
  const { problems } = await register(wrong).catch((error) => error);
  expect(problems.map(({ name }) => name)).toEqual([
    'firstName',
    'birthDate',
    'data.size',
    'data.plan',
    'data.terms',
  ]);
  const { id } = await createApplication(site.admin, { name: 'Closing', selfRegistration });
  await register({ email: wrong.email }, newBrowser(), id);
  await changeApplication(site.admin, id, { selfRegistration: { enabled: false } });
  await expect(site.follow(mail.token(wrong.email), { typed: password })).rejects.toThrow('made by an admin');
  await expect(register({ email: newAddress() }, newBrowser(), id)).rejects.toThrow('made by an admin');
});

test("mail is in the user's language, else the browser's, and in the workspace's own words", async () => {
  await saveMessages(site.admin, {
    locale: 'fr',
    messages: { 'mail.reset.subject': 'Un oubli chez {workspace} <b> ?' },
  });
  const [german, undecided] = [
    await site.addUser({ profile: { preferredLanguages: ['xx', 'de_AT'] } }),
    await site.addUser(),
  ];
  for (const { email } of [german, undecided]) await ask('reset', email, newBrowser(['fr-CA']));
  expect(mail.to(german.email)[0].subject).toBe('Wählen Sie ein Passwort für Test tenant');
  expect(mail.to(undecided.email)[0]).toMatchObject({
    subject: 'Un oubli chez Test tenant <b> ?',
    from: { name: 'Test tenant' },
    html: expect.stringContaining('lang="fr"'),
  });
});

test('changing a password takes the old one, and ends the other sessions', async () => {
  const { email } = await site.addUser();
  const [here, there] = [await site.member(email), await site.member(email)];
  await expect(changeOwnPassword(here, { current: 'wrong', password: 'a good new one' })).rejects.toThrow(
    'not your current password',
  );
  await changeOwnPassword(here, { current: password, password: 'a good new one' });
  expect([await isOpen(here), await isOpen(there)]).toEqual([true, false]);
});

test('a session can be ended only by its user, and an old one cannot add a way in', async () => {
  const [mine, theirs] = [
    await site.member((await site.addUser()).email),
    await site.member((await site.addUser()).email),
  ];
  await removeOwnWayIn(mine, { kind: 'session', id: theirs.sessionId });
  expect(await isOpen(theirs)).toBe(true);
  await expect(offerTotpSecret({ ...mine, signedInAt: Date.now() - 16 * 60_000 })).rejects.toThrow(
    'Sign in again first',
  );
  await removeOwnWayIn(mine, { kind: 'session', id: mine.sessionId });
  expect(await isOpen(mine)).toBe(false);
});

test('an address changes when its link is opened in the same browser, and a taken one gets no link', async () => {
  const [member, taken, email, browser] = [
    await site.member((await site.addUser()).email),
    await site.addUser(),
    newAddress(),
    newBrowser(),
  ];
  for (const wanted of [taken.email, email])
    await (await requestEmailChange(member, { email: wanted }, browser))();
  expect(mail.to(taken.email)).toEqual([]);
  await expect(site.follow(mail.token(email))).rejects.toThrow('in the browser where you asked');
  expect(await site.follow(mail.token(email), { browser })).toBe('/account');
  expect(await site.user(email)).toMatchObject({ id: member.actor.id, verified: true });
});

test('a range service learns five characters of a hash, and is passed over when it fails', async () => {
  const hash = createHash('sha1').update('leaked but not common').digest('hex').toUpperCase();
  let status = 200;
  const service = await startLoopbackServer((_, response) =>
    response.writeHead(status).end(`${'0'.repeat(35)}:2\r\n${hash.slice(5)}:14\r\n`),
  );
  onTestFinished(() => service.close());
  expect(await isBreached('leaked but not common')).toBe(false);
  overrideSettings({ SHEETWRIGHT_BREACH_URL: service.url });
  expect([await isBreached('leaked but not common'), await isBreached(password)]).toEqual([true, false]);
  expect(service.received[0].url.pathname).toBe(`/range/${hash.slice(0, 5)}`);
  status = 503;
  expect([await isBreached('leaked but not common'), await isBreached('qwertyuiop')]).toEqual([false, true]);
});
