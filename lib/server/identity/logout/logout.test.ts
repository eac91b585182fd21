import { inflateRawSync } from 'node:zlib';
import type { Profile } from '@node-saml/node-saml';
import { generateKeyPair, SignJWT } from 'jose';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { changeApplication, createApplication } from '@/lib/server/identity/applications/applications';
import { newKeyPair } from '@/lib/server/identity/federation/saml/certificates';
import { issuer } from '@/lib/server/identity/provider/issuer';
import {
  locationOf,
  newService,
  newVisit,
  posting,
  readPage,
} from '@/lib/server/identity/saml-provider/testing/service';
import { newSite } from '@/lib/server/identity/testing/site';
import { logOut, redirectPostedLogout } from './oauth-logout';
import { continueSignOut, signOutOfAll } from './sign-out';

const oauth = { redirectUrls: ['https://shop.example/back?a=1'], logoutUrl: 'https://shop.example/out' };

let site: Awaited<ReturnType<typeof newSite>>;
let other: typeof site;
let user: Awaited<ReturnType<typeof site.addUser>>;
let shop: Awaited<ReturnType<typeof createApplication>>;
let payroll: Awaited<ReturnType<typeof newService>>;
let desk: typeof payroll;
let visit: Awaited<ReturnType<typeof newVisit>>;
let atPayroll: Profile;
let atDesk: Profile;

beforeAll(async () => {
  [site, other] = [await newSite(), await newSite()];
  [user, payroll, desk] = [await site.addUser(), await newService(site), await newService(site)];
  shop = await createApplication(site.admin, { name: 'Shop', oauth });
  await createApplication(site.admin, { name: 'Wiki', oauth: { logoutUrl: 'https://wiki.example/out' } });
  const off = await createApplication(site.admin, {
    name: 'Off',
    oauth: { logoutUrl: 'https://off.example' },
  });
  await changeApplication(site.admin, off.id, { active: false });
  // Never signed in to, so never told.
  await newService(site);
});

beforeEach(async () => {
  await payroll.change({});
  await changeApplication(site.admin, shop.id, { oauth });
  visit = await newVisit(user);
  atPayroll = (await payroll.signIn(payroll.client(), visit)).profile;
  atDesk = (await desk.signIn(desk.client(), visit)).profile;
});

const originsOf = ({ frames }) => frames.map((url) => new URL(url).origin).sort();
const withOAuth = (...services) =>
  ['https://shop.example', 'https://wiki.example', ...services.map(({ origin }) => origin)].sort();
const logoutRequest = async (client, profile) =>
  new Request(await client.getLogoutUrlAsync(profile, 'a b', {}));

function validateRedirect(client, url) {
  const { search, searchParams } = new URL(url);
  expect(searchParams.has('Signature')).toBe(true);
  return client.validateRedirectAsync(Object.fromEntries(searchParams), search.slice(1));
}

async function expiredToken(aud, key = undefined) {
  const { signingKey } = await issuer();
  return new SignJWT({ aud, exp: 1 })
    .setProtectedHeader({ alg: 'RS256', kid: signingKey.kid })
    .sign(key ?? signingKey.key);
}

test('an OAuth logout ends the session, tells every application, and goes back with its state', async () => {
  const page = await readPage(
    await logOut(visit, { client_id: shop.id, post_logout_redirect_uri: oauth.redirectUrls[0], state: '"x' }),
  );
  expect([page.url, originsOf(page)]).toEqual([
    'https://shop.example/back?a=1&state=%22x',
    withOAuth(payroll, desk),
  ]);
  expect(await visit.isSignedIn()).toBe(false);
  const told = await validateRedirect(
    desk.client(),
    page.frames.find((url) => url.startsWith(desk.origin)),
  );
  expect(told.profile).toMatchObject({ nameID: user.email, sessionIndex: atDesk.sessionIndex });
  expect(atDesk.sessionIndex).not.toBe(atPayroll.sessionIndex);
});

test('a client may keep its logout to itself, and be named by an expired token in a post', async () => {
  await changeApplication(site.admin, shop.id, { oauth: { ...oauth, logsOutAll: false } });
  const posted = await redirectPostedLogout(
    posting(`${visit.site.origin}/oauth2/logout`, { id_token_hint: await expiredToken(shop.id) }),
  );
  const query = Object.fromEntries(locationOf(posted).searchParams);
  expect(query).toEqual({ client_id: shop.id });
  expect(await readPage(await logOut(visit, query))).toMatchObject({
    url: oauth.logoutUrl,
    frames: [oauth.logoutUrl],
  });
  expect(await visit.isSignedIn()).toBe(false);
});

test('a refused OAuth logout ends nothing', async () => {
  const client_id = shop.id;
  const forged = await expiredToken(client_id, (await generateKeyPair('RS256')).privateKey);
  for (const [query, message] of [
    [{ client_id, post_logout_redirect_uri: 'https://shop.example/back' }, 'must be exactly'],
    [{ client_id, post_logout_redirect_uri: 'https://wiki.example/out' }, 'must be exactly'],
    [{ post_logout_redirect_uri: oauth.logoutUrl }, 'send client_id'],
    [{ client_id: 'nobody' }, 'No application'],
    [{ client_id, tenantId: other.workspace.id }, 'another tenantId'],
    [{ tenantId: 'nobody' }, 'No workspace'],
    [{ id_token_hint: forged }, 'not a token from this server'],
    [{ client_id, id_token_hint: await expiredToken(desk.id) }, 'another client'],
  ])
    await expect(logOut(visit, query)).rejects.toThrow(message);
  const onForeignDomain = { ...visit, site: { ...visit.site, workspace: other.workspace } };
  await expect(logOut(onForeignDomain, { client_id })).rejects.toThrow('No application');
  expect(await visit.isSignedIn()).toBe(true);
});

test("a client does not end another workspace's session, and a logout without a client leads to sign-in", async () => {
  const foreign = await newVisit(await other.addUser());
  expect(originsOf(await readPage(await logOut(foreign, { client_id: shop.id })))).toEqual(withOAuth());
  expect(await foreign.isSignedIn()).toBe(true);
  expect((await logOut(foreign, {})).headers.get('location')).toBe(`/login?workspace=${other.slug}`);
  expect(await foreign.isSignedIn()).toBe(false);
});

test('a SAML logout tells the others, and is answered', async () => {
  await payroll.change({ logoutUrl: `${payroll.origin}/done?a=1` });
  const client = payroll.client();
  const page = await payroll.logOut(await logoutRequest(client, atPayroll), visit);
  expect(originsOf(page)).toEqual(withOAuth(desk));
  expect(page.url).toMatch(/\/done\?a=1&SAMLResponse=.*&RelayState=a\+b&/);
  expect((await validateRedirect(client, page.url)).loggedOut).toBe(true);
  expect(await visit.isSignedIn()).toBe(false);
});

test('a posted SAML logout is answered by post, and may tell no other', async () => {
  await payroll.change({ logsOutAll: false });
  const client = payroll.client();
  const deflated = new URL((await logoutRequest(client, atPayroll)).url).searchParams.get('SAMLRequest');
  const SAMLRequest = inflateRawSync(Buffer.from(deflated, 'base64')).toString('base64');
  const page = await payroll.logOut(posting(payroll.details.logout, { SAMLRequest, RelayState: 'r' }), visit);
  expect(page).toMatchObject({ frames: [], url: `${payroll.origin}/slo`, fields: { RelayState: 'r' } });
  const strict = payroll.client({ wantAuthnResponseSigned: true, validateInResponseTo: 'never' });
  expect((await strict.validatePostResponseAsync(page.fields)).loggedOut).toBe(true);
  expect(await visit.isSignedIn()).toBe(false);
});

test('a SAML logout must name the session, and be signed if that is demanded', async () => {
  for (const change of [{ nameID: 'someone@example.com' }, { sessionIndex: atDesk.sessionIndex }])
    expect(
      (await payroll.logOut(await logoutRequest(payroll.client(), { ...atPayroll, ...change }), visit))
        .frames,
    ).toEqual([]);
  const { privateKey, certificate } = await newKeyPair();
  await payroll.change({ requiresSignedLogout: true, verificationCertificate: certificate });
  await expect(payroll.logOut(await logoutRequest(payroll.client(), atPayroll), visit)).rejects.toThrow(
    'not signed',
  );
  expect(await visit.isSignedIn()).toBe(true);
  await payroll.logOut(await logoutRequest(payroll.client({ privateKey }), atPayroll), visit);
  expect(await visit.isSignedIn()).toBe(false);
});

test('our own Sign out goes by way of the page only if there is an application to tell', async () => {
  expect(await signOutOfAll(await newVisit(await other.addUser()), '/login')).toBe('/login');
  const otherDevice = await newVisit(user);
  const onward = new URL(await signOutOfAll(visit, '/login', { everyDevice: true }), visit.site.origin);
  expect([await visit.isSignedIn(), await otherDevice.isSignedIn()]).toEqual([false, false]);
  const key = new URL(onward.searchParams.get('next'), onward).searchParams.get('request');
  const page = await readPage(await continueSignOut(visit, site.slug, key));
  expect([page.url, originsOf(page)]).toEqual(['/login', withOAuth(payroll, desk)]);
  expect((await continueSignOut(visit, site.slug, key)).status).toBe(303);
});
