import { afterAll, expect, test } from 'vitest';
import { beginPasskeySignIn } from '@/lib/server/identity/accounts/passkeys';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { saveProvider } from '@/lib/server/identity/federation/providers';
import { finish, reachProvider, takeBack } from '@/lib/server/identity/federation/round-trip';
import { requestLink } from '@/lib/server/identity/mailed-links/request-link';
import { entranceAt } from '@/lib/server/identity/sign-in/entrance';
import { verifiedDomain } from '@/lib/server/identity/testing/domains';
import { agreeAt, outsideClient, startOidcServer } from '@/lib/server/identity/testing/oidc-server';
import { catchMail, newAddress, newBrowser, newSite } from '@/lib/server/identity/testing/site';
import { tripVia } from '@/lib/server/identity/testing/trips';
import { overrideSettings } from '@/lib/server/platform/config';
import { removeDomain } from './domains';
import { siteNamed } from './site';

overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
const mail = catchMail();
const [ours, theirs, server] = await Promise.all([newSite(), newSite(), startOidcServer()]);
const domain = await verifiedDomain(ours.admin);
const site = await siteNamed(domain.host);
const browserAt = (where = site) => ({ ...newBrowser(), site: where });
const settings = {
  name: 'Company',
  connection: { protocol: 'oidc', clientId: outsideClient.clientId, issuer: server.url },
  clientSecrets: { own: outsideClient.clientSecret },
};
const provider = await saveProvider(ours.admin, settings);
const reached = await reachProvider({ workspace: ours.slug, id: provider.id });

afterAll(() => server.close());

test('an entrance at a domain is that of its workspace, and of no other', async () => {
  const [own, foreign] = await Promise.all(
    [ours, theirs].map(({ admin }) => createApplication(admin, { name: 'Portal' })),
  );
  expect((await entranceAt(site, {})).workspace).toEqual(ours.workspace);
  expect((await entranceAt(site, { application: own.id })).application.id).toBe(own.id);
  for (const query of [{ workspace: theirs.slug }, { workspace: 'nobody' }, { application: foreign.id }])
    await expect(entranceAt(site, query)).rejects.toMatchObject({ code: 'not-found' });
});

test("another workspace's user gets no session there, and no link that leads there", async () => {
  const { email } = await theirs.addUser();
  await expect(theirs.signIn(email, { browser: browserAt() })).rejects.toMatchObject({ code: 'not-found' });
  await (await requestLink('magic', await theirs.entrance(), { email }, browserAt()))();
  expect(mail.to(email)[0].text).toContain(`http://localhost:3000/login/link/${theirs.slug}/`);
});

test.each(['magic', 'reset'])('a %s link leads back to the domain', async (kind) => {
  const { email } = await ours.addUser();
  await (await requestLink(kind, await entranceAt(site, {}), { email }, browserAt()))();
  expect(mail.to(email)[0].text).toContain(`${domain.origin}/login/link/${ours.slug}/`);
});

test("a passkey is asked for under the domain's name", async () => {
  expect((await beginPasskeySignIn(browserAt())).rpId).toBe(domain.host);
});

async function answerFor(browser) {
  server.person = { sub: crypto.randomUUID(), email: newAddress(), email_verified: true };
  return agreeAt((await (await tripVia(ours, provider, { browser })).out()).href);
}

const ledOnFrom = async (callback) =>
  (await takeBack(reached, new Request(callback))).headers.get('location');

test('a provider answers at the main host, and the sign-in ends at the domain', async () => {
  const browser = browserAt();
  const callback = await answerFor(browser);
  expect(callback.origin).toBe('http://localhost:3000');
  const location = await ledOnFrom(callback);
  expect(new URL(location).origin).toBe(domain.origin);
  const onward = await finish(reached, new Request(location), browser);
  expect(await ours.outcomeOf(onward, browser)).toBe(server.person.email);
});

test('a failure is shown at the domain too', async () => {
  const callback = await answerFor(browserAt());
  callback.searchParams.set('code', 'wrong');
  expect(await ledOnFrom(callback)).toBe(`${domain.origin}/login?workspace=${ours.slug}&notice=failed`);
});

test('no ticket goes to a domain that changed hands during the trip', async () => {
  const { id, host } = await verifiedDomain(ours.admin);
  const callback = await answerFor(browserAt(await siteNamed(host)));
  await removeDomain(ours.admin, id);
  await verifiedDomain(theirs.admin, host);
  expect(new URL(await ledOnFrom(callback)).origin).toBe('http://localhost:3000');
});

test("another workspace's provider cannot be begun there", async () => {
  const trip = await tripVia(theirs, await saveProvider(theirs.admin, settings), { browser: browserAt() });
  await expect(trip.out()).rejects.toMatchObject({ code: 'not-found' });
});
