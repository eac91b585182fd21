import { createLocalJWKSet, decodeJwt, jwtVerify } from 'jose';
import { expect, onTestFinished, test } from 'vitest';
import { asSuperuser } from '@/db/testing/superuser';
import { changeApplication } from '@/lib/server/identity/applications/applications';
import { saveLambda } from '@/lib/server/identity/lambdas/lambdas';
import { fetchHere, ISSUER, newClient } from '@/lib/server/identity/oauth/testing/oauth-site';
import { updateUser } from '@/lib/server/identity/people/update-user';
import { newSite } from '@/lib/server/identity/testing/site';
import { deleteRegistration, saveRegistration } from '@/lib/server/identity/users/registrations';
import { overrideSettings } from '@/lib/server/platform/config';
import { startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { sendDueEvents } from '@/lib/server/webhooks/send/send-due-events';
import { subscribe } from '@/lib/server/webhooks/testing/receiver';
import { listRefreshTokens, revokeRefreshTokens } from './grants';
import { issueTokens } from './issue-tokens';
import { refreshTokens } from './refresh';

overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
const site = await newSite();
const { admin } = site;
const client = await newClient(site, { roles: [{ name: 'teller' }, { name: 'customer' }] });

async function newMember(roles = []) {
  const user = await site.addUser();
  await saveRegistration(admin, user.id, { applicationId: client.id, roles });
  return { user, member: await site.member(user.email) };
}

const refused = { error: 'invalid_grant' };

test('a refresh token is replaced at each use, and using an old one ends its successors', async () => {
  const { user, member } = await newMember();
  const first = await client.signIn(member);
  await saveRegistration(admin, user.id, { applicationId: client.id, roles: ['teller'] });
  const second = await client.refresh(first.refresh_token, { scope: 'openid' });
  expect(second.refresh_token).not.toBe(first.refresh_token);
  expect(decodeJwt(second.access_token)).toMatchObject({ roles: ['teller'], scope: 'openid' });
  await expect(client.refresh(second.refresh_token, { scope: 'openid email' })).rejects.toMatchObject({
    error: 'invalid_scope',
  });
  await expect((await newClient(site)).refresh(second.refresh_token)).rejects.toMatchObject(refused);
  expect(await client.isActive(second.access_token)).toBe(true);
  await expect(client.refresh(first.refresh_token)).rejects.toMatchObject(refused);
  await expect(client.refresh(second.refresh_token)).rejects.toMatchObject(refused);
  expect(await client.isActive(second.access_token)).toBe(false);
});

test('of several uses at once, at most one succeeds; a sign-in has an end; rotation can be turned off', async () => {
  const { user, member } = await newMember();
  const { refresh_token } = await client.signIn(member);
  const outcomes = await Promise.allSettled([1, 2, 3, 4].map(() => client.refresh(refresh_token)));
  expect(outcomes.filter(({ reason }) => reason?.error === 'invalid_grant').length).toBeGreaterThanOrEqual(3);
  const lasting = await newClient(site, { oauth: { rotatesRefreshTokens: false } });
  const tokens = await lasting.signIn(member);
  for (const _ of [1, 2])
    expect((await lasting.refresh(tokens.refresh_token)).refresh_token).toBe(tokens.refresh_token);
  await asSuperuser("update user_grants set expires_at = now() - interval '1 minute' where user_id = $1", [
    user.id,
  ]);
  await expect(lasting.refresh(tokens.refresh_token)).rejects.toMatchObject(refused);
});

test.each([
  ['deactivating the user', (user) => updateUser(admin, user.id, { role: 'limited', active: false })],
  ['their expiry', (user) => asSuperuser('update users set expires_at = now() where id = $1', [user.id])],
  ['removing their registration', (user, { id }) => deleteRegistration(admin, user.id, id)],
  [
    'turning the application off',
    (_user, { id }) =>
      changeApplication(admin, id, { active: false }).then(() =>
        changeApplication(admin, id, { active: true }),
      ),
  ],
])('%s ends both tokens', async (_, change) => {
  const { user, member } = await newMember();
  const tokens = await client.signIn(member);
  await change(user, client);
  expect(await client.isActive(tokens.access_token)).toBe(false);
  await expect(client.refresh(tokens.refresh_token)).rejects.toMatchObject(refused);
});

test("a login through the API gives tokens that work like OAuth's, and a refresh is an event without them", async () => {
  const hook = await subscribe(site, ['jwt.refresh']);
  const { user } = await newMember(['teller']);
  const issued = await issueTokens(user, { applicationId: client.id, method: 'PASSWORD', offline: true });
  expect(decodeJwt(issued.token)).toMatchObject({
    aud: client.id,
    roles: ['teller'],
    exp: issued.tokenExpirationInstant / 1000,
  });
  const next = await refreshTokens(issued.refreshToken, new Headers(), issued.token);
  expect([next.refreshTokenId, await client.isActive(next.token)]).toEqual([issued.refreshTokenId, true]);
  expect(await listRefreshTokens(admin, user.id)).toMatchObject([{ id: issued.refreshTokenId }]);
  expect(await hook.drain()).toMatchObject([
    { type: 'jwt.refresh', userId: user.id, applicationId: client.id, tenantId: site.workspace.id },
  ]);
  for (const secret of [next.token, issued.refreshToken]) expect(hook.received[0].body).not.toContain(secret);
});

test('a subscription that asks for the tokens gets them', async () => {
  const hook = await subscribe(site, ['jwt.refresh']);
  await asSuperuser('update subscriptions set sends_tokens = true where id = $1', [hook.id]);
  const issued = await issueTokens((await newMember()).user, {
    applicationId: client.id,
    method: 'PASSWORD',
    offline: true,
  });
  const { token } = await refreshTokens(issued.refreshToken, new Headers(), issued.token);
  expect(await hook.drain()).toMatchObject([
    { token, original: issued.token, refreshToken: issued.refreshToken },
  ]);
});

test('the three forms of a revocation each tell the lifetimes that matter, and spare all else', async () => {
  const brief = await newClient(site, { oauth: { accessTokenSeconds: 60 } });
  const [{ user, member }, other] = [await newMember(), await newMember()];
  const [one, two] = [
    await client.signIn(member),
    await client.signIn(member),
    await brief.signIn(member),
    await brief.signIn(other.member),
  ];
  const spared = await client.signIn(other.member);
  const hook = await subscribe(site, ['jwt.refresh-token.revoke']);
  await expect(revokeRefreshTokens((await newSite()).admin, { token: one.refresh_token })).rejects.toThrow(
    'no such refresh token',
  );
  await expect(revokeRefreshTokens(admin, {})).rejects.toThrow('Name a token');
  expect(await revokeRefreshTokens(admin, { token: one.refresh_token })).toBe(1);
  expect(await client.isActive(two.access_token)).toBe(true);
  expect([
    await revokeRefreshTokens(admin, { userId: user.id }),
    await revokeRefreshTokens(admin, { applicationId: brief.id }),
  ]).toEqual([2, 1]);
  expect(
    (await hook.drain()).map((event) => [
      event.applicationId,
      event.userId,
      event.user?.email,
      event.applicationTimeToLiveInSeconds,
    ]),
  ).toEqual([
    [client.id, user.id, user.email, { [client.id]: 3600 }],
    [null, user.id, user.email, { [client.id]: 3600, [brief.id]: 60 }],
    [brief.id, undefined, undefined, { [brief.id]: 60 }],
  ]);
  expect(await client.isActive(spared.access_token)).toBe(true);
});

test('a lambda adds claims, changes none that say what the token is for, and costs nobody their refresh token', async () => {
  const reserved = [
    'iss',
    'aud',
    'sub',
    'tid',
    'applicationId',
    'scope',
    'exp',
    'iat',
    'nbf',
    'sid',
    'client_id',
    'request_body_sha256',
  ];
  const populate = (body, id) =>
    saveLambda(
      admin,
      { name: 'Claims', type: 'JWTPopulate', body: `function populate(jwt, user, registration) { ${body} }` },
      id,
    );
  const { id } = await populate(
    `jwt.tier = registration.data.tier; delete jwt.email; ${JSON.stringify(reserved)}.forEach((name) => { jwt[name] = 'forged'; });`,
  );
  const own = await newClient(site, { oauth: { populateLambdaId: id } });
  const { user, member } = await newMember();
  await saveRegistration(admin, user.id, { applicationId: own.id, data: { tier: 2 } });
  const tokens = await own.signIn(member);
  const claims = decodeJwt(tokens.access_token);
  expect([claims.tier, claims.email, claims.aud, claims.exp - claims.iat]).toEqual([
    2,
    undefined,
    own.id,
    3600,
  ]);
  expect(JSON.stringify(claims)).not.toContain('forged');
  await populate('throw new Error("Out of order");', id);
  await expect(own.refresh(tokens.refresh_token)).rejects.toMatchObject({ error: 'temporarily_unavailable' });
  expect((await site.log())[0]).toMatch(/No token was issued.*Out of order/);
  await populate('', id);
  expect((await own.refresh(tokens.refresh_token)).access_token).toBeDefined();
  await expect(newClient(await newSite(), { oauth: { populateLambdaId: id } })).rejects.toThrow(
    'Choose a lambda',
  );
});

test("a customer's resource server on jose checks roles, and honours a signed revocation event", async () => {
  const keys = createLocalJWKSet(await (await fetchHere(`${ISSUER}/.well-known/jwks.json`)).json());
  const refusedUntil = new Map();
  async function statusFor({ url, headers, body }) {
    if (url.pathname === '/events') {
      await jwtVerify(headers['x-fusionauth-signature-jwt'], keys, { issuer: ISSUER });
      const { userId, createInstant, applicationTimeToLiveInSeconds } = JSON.parse(body).event;
      refusedUntil.set(userId, createInstant + applicationTimeToLiveInSeconds[client.id] * 1000);
      return 200;
    }
    const { payload } = await jwtVerify(headers.authorization.slice(7), keys, {
      issuer: ISSUER,
      audience: client.id,
    });
    if (payload.exp * 1000 <= refusedUntil.get(payload.sub)) return 401;
    return payload.roles.includes('teller') ? 200 : 403;
  }
  const server = await startLoopbackServer(async (request, response) =>
    response.writeHead(await statusFor(request).catch(() => 401)).end(),
  );
  onTestFinished(() => server.close());
  const { subscription } = (
    await site.call('POST', '/subscriptions', {
      url: `${server.url}/events`,
      eventTypes: ['jwt.refresh-token.revoke'],
    })
  ).body;
  const [teller, customer] = [await newMember(['teller']), await newMember(['customer'])];
  const tokens = [
    await client.signIn(teller.member),
    await client.signIn(customer.member),
    await (await newClient(site)).signIn(teller.member),
  ];
  const statuses = () =>
    Promise.all(
      tokens.map(
        async ({ access_token }) =>
          (await fetch(server.url, { headers: { authorization: `Bearer ${access_token}` } })).status,
      ),
    );
  expect(await statuses()).toEqual([200, 403, 401]);
  await revokeRefreshTokens(admin, { userId: teller.user.id });
  await sendDueEvents({ workspaceId: site.workspace.id, id: subscription.id });
  expect(await statuses()).toEqual([401, 403, 401]);
});
