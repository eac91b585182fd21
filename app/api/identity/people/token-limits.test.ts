import { beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { inWorkspace } from '@/db/transactions';
import { endAllSessions } from '@/lib/server/identity/accounts/sessions';
import { listActionKinds } from '@/lib/server/identity/actions/action-kinds';
import { takeAction } from '@/lib/server/identity/actions/user-actions';
import { fetchHere, ISSUER } from '@/lib/server/identity/oauth/testing/oauth-site';
import { verifiedDomain } from '@/lib/server/identity/testing/domains';
import { issueTokens } from '@/lib/server/identity/tokens/issue-tokens';
import { findUser } from '@/lib/server/identity/users/find-user';
import { subscribe } from '@/lib/server/webhooks/testing/receiver';
import { answerOf, newShop } from './testing/people';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof newShop>>;

beforeAll(async () => {
  site = await newShop(api);
});

async function signedIn(shop = site) {
  const user = await shop.newBuyer();
  return answerOf(shop.logIn(user));
}

test("a client that names its tenant is not fooled by another workspace's tokens", async () => {
  const other = await newShop(api);
  const { token, refreshToken } = await signedIn(other);
  const ask = (client) => [
    client.validateJWT(token),
    // The client has no call for this.
    fetch(`${api.url()}/api/user`, {
      headers: { authorization: `Bearer ${token}`, 'x-fusionauth-tenantid': client.tenantId },
    }).then(({ ok, status: statusCode }) => (ok ? { statusCode } : Promise.reject({ statusCode }))),
    client.exchangeRefreshTokenForJWT({ refreshToken }),
  ];
  expect(await Promise.all(ask(site.client).map(failureOf))).toEqual(['401', '401', '401']);
  expect((await Promise.all(ask(other.client))).map(({ statusCode }) => statusCode)).toEqual([200, 200, 200]);
});

test('an application can turn the refresh route off, which spends no token', async () => {
  const own = await newShop(api);
  const { refreshToken } = await signedIn(own);
  const allow = (allowTokenRefresh) =>
    own.client.patchApplication(own.applicationId, {
      application: { loginConfiguration: { allowTokenRefresh } },
    });
  await allow(false);
  expect(await failureOf(own.client.exchangeRefreshTokenForJWT({ refreshToken }))).toBe('400 [forbidden]');
  await allow(true);
  expect((await own.client.exchangeRefreshTokenForJWT({ refreshToken })).statusCode).toBe(200);
});

test('signing out everywhere ends tokens, and so does an expiry, for good', async () => {
  const [leaver, expired] = [await signedIn(), await signedIn()];
  await endAllSessions((await site.member(leaver.user.email)).actor);
  for (const expiry of [1000, null]) await site.client.patchUser(expired.user.id, { user: { expiry } });
  for (const { token } of [leaver, expired])
    expect(await failureOf(site.client.validateJWT(token))).toBe('401');
  expect((await site.logIn(expired.user)).statusCode).toBe(200);
});

test('a lock that comes just after a login was admitted leaves it no token', async () => {
  const { id } = await site.newBuyer();
  const admitted = await inWorkspace(site.workspace.id, (transaction) => findUser(transaction, id));
  const [lock] = await listActionKinds(site.admin);
  await takeAction(site.admin, id, { kindId: lock.id, expiry: Date.now() + 60_000 });
  await expect(
    issueTokens(admitted, { applicationId: site.applicationId, method: 'PASSWORD', offline: true }),
  ).rejects.toThrow('has been locked');
});

test("an app's own webhook hears of a user's revocation only if that ends tokens of the app", async () => {
  const app = await site.publish();
  const receiver = await subscribe(site, ['jwt.refresh-token.revoke'], { appId: app.id });
  const [{ user: elsewhere }, user] = [await signedIn(), await site.newUser()];
  await site.client.register(user.id, { registration: { applicationId: app.id } });
  await site.logIn(user, { applicationId: app.id });
  for (const { id } of [elsewhere, user]) await site.client.deactivateUser(id);
  expect(await receiver.drain()).toMatchObject([
    { userId: user.id, applicationTimeToLiveInSeconds: { [app.id]: 3600 } },
  ]);
});

test("a custom domain takes no other workspace's token", async () => {
  const [{ host }, other] = [await verifiedDomain(site.admin), await newShop(api)];
  const statusWith = async ({ token }) =>
    (await fetchHere(`${ISSUER}/oauth2/userinfo`, { headers: { host, authorization: `Bearer ${token}` } }))
      .status;
  expect([await statusWith(await signedIn()), await statusWith(await signedIn(other))]).toEqual([200, 401]);
});
