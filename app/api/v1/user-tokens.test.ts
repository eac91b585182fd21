import { expect, test } from 'vitest';
import { callApi } from '@/app/api/testing/call-api';
import { newClient } from '@/lib/server/identity/oauth/testing/oauth-site';
import { updateUser } from '@/lib/server/identity/people/update-user';
import { newSite } from '@/lib/server/identity/testing/site';
import { revokeRefreshTokens } from '@/lib/server/identity/tokens/grants';
import { saveRegistration } from '@/lib/server/identity/users/registrations';

const PAGE = 'https://shop.test';
const site = await newSite();
const [app, otherApp, openApp] = [
  await site.publish(),
  await site.publish(),
  await site.publish(undefined, { access: 'anonymous' }),
];
const client = await newClient(site, { id: app.id });
await newClient(site, { id: otherApp.id, oauth: { redirectUrls: ['https://other.test/'] } });

async function newUser(of = client) {
  const user = await site.addUser();
  for (const { id } of [app, otherApp]) await saveRegistration(site.admin, user.id, { applicationId: id });
  const { access_token: token, id_token } = await of.signIn(await site.member(user.email));
  return { ...user, token, id_token };
}

const calculate = (options, { id } = app) =>
  callApi('POST', `/api/v1/apps/${id}/calculate`, { body: {}, ...options });
const statusOf = async (...operands) => (await calculate(...operands)).status;

test("a user's token has that user's rights, in the app that it is for", async () => {
  const [{ token, email, id_token }, other] = [await newUser(), await newUser()];
  const records = `/api/v1/apps/${app.id}/records`;
  await callApi('POST', records, { token: other.token, body: {} });
  const { record } = (await callApi('POST', records, { token, body: {} })).body;
  expect((await callApi('GET', records, { token })).body.records).toMatchObject([
    { id: record.id, owner: email },
  ]);
  expect((await callApi('GET', `${records}/${record.id}`, { token: other.token })).status).toBe(404);
  expect([
    await statusOf({ token }),
    await statusOf({ token }, otherApp),
    await statusOf({ token: id_token }),
  ]).toEqual([200, 404, 401]);
  expect(await statusOf({ token, headers: { 'impersonate-user': other.email } })).toBe(403);
  expect(await statusOf({ token: (await newUser(await newClient(site))).token })).toBe(403);
});

test("an admin's token is no key to the workspace", async () => {
  const { access_token: token } = await client.signIn(await site.member(site.account.email));
  expect(await statusOf({ token })).toBe(200);
  for (const [method, path] of [
    ['GET', '/users'],
    ['GET', '/apps'],
    ['POST', `/apps/${app.id}/publish`],
  ])
    expect((await callApi(method, `/api/v1${path}`, { token })).status, path).toBe(403);
});

test("the cookie counts only from an origin of the token's own application", async () => {
  const cookie = `other=1; app.at=${(await newUser()).token}`;
  const { status, headers } = await calculate({ headers: { cookie, origin: PAGE } });
  expect([
    status,
    headers.get('access-control-allow-origin'),
    headers.get('access-control-allow-credentials'),
  ]).toEqual([200, PAGE, 'true']);
  for (const origin of ['https://other.test', 'http://shop.test', 'null']) {
    const refused = await calculate({ headers: { cookie, origin } });
    expect([refused.status, refused.headers.get('access-control-allow-origin')]).toEqual([403, null]);
  }
  const preflight = async (origin) =>
    (await callApi('OPTIONS', `/api/v1/apps/${app.id}/records/x`, { headers: { origin } })).headers.get(
      'access-control-allow-origin',
    );
  expect([await preflight(PAGE), await preflight('https://other.test')]).toEqual([PAGE, null]);
  const open = await calculate({ headers: { cookie, origin: 'https://other.test' } }, openApp);
  expect([open.status, open.headers.get('access-control-allow-origin')]).toEqual([200, '*']);
});

test('revoking and deactivating count at once, and the page can read that', async () => {
  const [revoked, deactivated] = [await newUser(), await newUser()];
  expect([await statusOf(revoked), await statusOf(deactivated)]).toEqual([200, 200]);
  await revokeRefreshTokens(site.admin, { userId: revoked.id });
  await updateUser(site.admin, deactivated.id, { role: 'limited', appIds: [app.id], active: false });
  for (const { token } of [revoked, deactivated]) {
    const { status, headers } = await calculate({ token, headers: { origin: PAGE } });
    expect([status, headers.get('access-control-allow-origin')]).toEqual([401, PAGE]);
  }
});

test("the application's page can read its answer before anyone has signed in", async () => {
  await newClient(site, { id: openApp.id });
  const answers = await Promise.all([app, openApp].map((of) => calculate({ headers: { origin: PAGE } }, of)));
  expect(answers.map(({ status, headers }) => [status, headers.get('access-control-allow-origin')])).toEqual([
    [401, PAGE],
    [200, PAGE],
  ]);
});
