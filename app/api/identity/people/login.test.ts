import { decodeJwt } from 'jose';
import { beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { enrol, newTotpSecret } from '@/lib/server/identity/accounts/second-factor';
import { createApplication } from '@/lib/server/identity/applications/applications';
import { savePolicy } from '@/lib/server/identity/settings/policy';
import { codeFor, newBrowser } from '@/lib/server/identity/testing/site';
import { loginEndpoints } from './login';
import { answerOf, newShop } from './testing/people';
import { tokenEndpoints } from './tokens';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof newShop>>;
let other: typeof site;

beforeAll(async () => {
  [site, other] = [await newShop(api, { selfRegistration: { enabled: true } }), await newShop(api)];
});

async function outcomeOf(call) {
  const { statusCode, response } = await call;
  return [statusCode, ...Object.keys(response).sort()].join(' ');
}

test('200 has tokens that validate and name the user', async () => {
  const user = await site.newBuyer({ username: 'Ada' });
  const { statusCode, response } = await site.logIn({ email: 'ada' }, { ipAddress: '192.0.2.7' });
  expect([statusCode, response.user.id]).toEqual([200, user.id]);
  const { jwt } = await answerOf(site.client.validateJWT(response.token));
  expect(jwt).toMatchObject({
    sub: user.id,
    applicationId: site.applicationId,
    roles: ['buyer'],
    exp: response.tokenExpirationInstant / 1000,
  });
  expect(await failureOf(site.client.validateJWT(`${response.token}x`))).toBe('401');
  const own = await fetch(`${api.url()}/api/user`, {
    headers: { authorization: `Bearer ${response.token}` },
  });
  expect((await own.json()).user.id).toBe(user.id);
  expect(await failureOf(api.clientWith(`Bearer ${response.token}`).retrieveUser(site.admin.id))).toBe('401');
  expect((await answerOf(site.client.retrieveUserRecentLogins(user.id, 0, 5))).logins).toMatchObject([
    { ipAddress: '192.0.2.7', applicationName: 'Shop' },
  ]);
  expect(await outcomeOf(site.logIn(user, { noJWT: true }))).toBe('200 user');
  expect(await outcomeOf(site.logIn(user, { applicationId: null }))).toBe(
    '200 token tokenExpirationInstant user',
  );
});

test('202 for someone who is not registered, with no token where that is required', async () => {
  const user = await site.newUser();
  const { statusCode, response } = await site.logIn(user);
  expect([statusCode, decodeJwt(response.token).roles ?? [], response.refreshToken]).toEqual([
    202,
    [],
    undefined,
  ]);
  const closed = await createApplication(site.admin, { name: 'Closed', requiresRegistration: true });
  expect(await outcomeOf(site.logIn(user, { applicationId: closed.id }))).toBe('202 user');
});

test('203 gives an id that changes the password once, and does not verify the address', async () => {
  const user = await site.newBuyer({ passwordChangeRequired: true });
  const { statusCode, response } = await site.logIn(user);
  expect([statusCode, response]).toEqual([
    203,
    { changePasswordId: expect.any(String), changePasswordReason: 'Administrative' },
  ]);
  const change = (password) => site.client.changePassword(response.changePasswordId, { password });
  expect(await failureOf(change('short'))).toBe('400 [invalid]password');
  await change('a better password');
  expect(await failureOf(change('yet another password'))).toBe('404');
  expect(await site.logIn(user, { password: 'a better password' })).toMatchObject({
    statusCode: 200,
    response: { user: { verified: false } },
  });
});

test('212 and 213 until the address and the registration are verified', async () => {
  const own = await newShop(api);
  const user = await own.newUser();
  const { registrationVerificationId } = await answerOf(
    own.client.register(user.id, { registration: { applicationId: own.applicationId, verified: false } }),
  );
  await savePolicy(own.admin, { requiresVerifiedEmail: true });
  expect(await outcomeOf(own.logIn(user))).toBe('212 user');
  await own.client.verifyEmailAddressByUserId({ userId: user.id });
  expect(await outcomeOf(own.logIn(user))).toBe('213 user');
  expect(await own.signIn(user.email, { application: own.applicationId, browser: newBrowser() })).toBe(
    'not-registered',
  );
  await own.client.verifyRegistration(registrationVerificationId);
  expect((await own.logIn(user)).statusCode).toBe(200);
});

test('242 asks for a code, and its id works once', async () => {
  const user = await site.newBuyer();
  const secret = newTotpSecret();
  const [recoveryCode] = await enrol(site.workspace.id, user.id, secret, codeFor(secret));
  const asked = await site.logIn(user);
  expect([asked.statusCode, asked.response]).toEqual([
    242,
    { twoFactorId: expect.any(String), methods: [{ id: 'TOTP', method: 'authenticator' }] },
  ]);
  const answer = (code) => site.client.twoFactorLogin({ twoFactorId: asked.response.twoFactorId, code });
  expect(await failureOf(answer('wrong'))).toBe('421');
  expect(
    await failureOf(site.client.changePassword(asked.response.twoFactorId, { password: 'not this way' })),
  ).toBe('404');
  expect(await outcomeOf(answer(codeFor(secret, 1)))).toBe(
    '200 refreshToken refreshTokenId token tokenExpirationInstant user',
  );
  expect(await failureOf(answer(recoveryCode))).toBe('404');
});

test('242 without an id for someone who has yet to enrol', async () => {
  const own = await newShop(api);
  await savePolicy(own.admin, { secondFactor: 'everyone' });
  expect(await outcomeOf(own.logIn(await own.newBuyer()))).toBe('242 configurableMethods methods');
});

test('400, 404 and 410', async () => {
  const user = await site.newBuyer();
  expect(await failureOf(site.client.login({}))).toBe('400 [blank]loginId [blank]password');
  expect(await failureOf(site.logIn(user, { applicationId: other.applicationId }))).toBe(
    '400 [invalid]applicationId',
  );
  expect(await failureOf(site.logIn(user, { password: 'wrong' }))).toBe('404');
  expect(await failureOf(other.logIn(user))).toBe('404');
  await site.client.patchUser(user.id, { user: { expiry: Date.now() - 1000 } });
  expect(await failureOf(site.logIn(user))).toBe('410');
  await site.client.deactivateUser(user.id);
  expect(await failureOf(site.logIn(user))).toBe('404');
  expect(await failureOf(site.client.loginPing(user.id, site.applicationId, null))).toBe('404');
});

test('409 names the action, and 423 follows too many wrong passwords', async () => {
  const own = await newShop(api);
  const [banned, guessed] = [await own.newBuyer(), await own.newBuyer()];
  const { userAction } = await answerOf(
    own.client.createUserAction(null, { userAction: { name: 'Ban', temporal: true, preventLogin: true } }),
  );
  await own.client.actionUser({
    action: { actioneeUserId: banned.id, userActionId: userAction.id, comment: 'Between us' },
  });
  const refused = await own.logIn(banned).catch((failure) => failure);
  expect(refused).toMatchObject({
    statusCode: 409,
    exception: { actions: [{ name: 'Ban', actionId: userAction.id }] },
  });
  expect(JSON.stringify(refused)).not.toContain('Between us');

  await savePolicy(own.admin, { lockOutAttempts: 3 });
  for (const password of ['one', 'two', 'three'])
    expect(await failureOf(own.logIn(guessed, { password }))).toBe('404');
  expect(await failureOf(own.logIn(guessed))).toBe('423');
});

test('a ping signs in without a password', async () => {
  const { id: userId } = await site.newBuyer();
  const { token } = await answerOf(site.client.loginPing(userId, site.applicationId, undefined));
  expect(decodeJwt(token)).toMatchObject({ sub: userId, authenticationType: 'PING' });
  expect(await outcomeOf(site.client.loginPingWithRequest({ userId, noJWT: true }))).toBe('200 user');
  expect(await failureOf(other.client.loginPing(userId, null, null))).toBe('404');
});

test('refresh tokens are exchanged, listed and read', async () => {
  const { client } = site;
  const user = await site.newBuyer();
  const first = await answerOf(site.logIn(user, { metaData: { device: { name: 'Phone' } } }));
  const second = await answerOf(client.exchangeRefreshTokenForJWT({ refreshToken: first.refreshToken }));
  expect(decodeJwt(second.token).sub).toBe(user.id);
  const listed = {
    id: first.refreshTokenId,
    userId: user.id,
    applicationId: site.applicationId,
    metaData: { device: { name: 'Phone' } },
  };
  expect((await answerOf(client.retrieveRefreshTokens(user.id))).refreshTokens).toMatchObject([listed]);
  expect((await answerOf(client.retrieveRefreshTokenById(second.refreshTokenId))).refreshToken).toMatchObject(
    listed,
  );
  expect(await failureOf(other.client.retrieveRefreshTokenById(second.refreshTokenId))).toBe('404');
  expect(await failureOf(other.client.revokeRefreshTokenByToken(second.refreshToken))).toBe('404');
  expect(await failureOf(client.exchangeRefreshTokenForJWT({ refreshToken: 'unknown' }))).toBe('401');
});

test('each way of revoking ends what it names, and a blank argument never widens one', async () => {
  const { client, applicationId, newBuyer } = await newShop(api);
  const [user, bystander] = [await newBuyer(), await newBuyer()];
  const signIn = ({ id }) => answerOf(client.loginPing(id, applicationId, null));
  const isValid = ({ token }) =>
    client.validateJWT(token).then(
      () => true,
      () => false,
    );
  const others = await signIn(bystander);
  const ways = [
    [true, ({ refreshToken }) => client.logout(false, refreshToken)],
    [true, ({ refreshToken }) => client.revokeRefreshTokenByToken(refreshToken)],
    [true, ({ refreshToken }) => client.revokeRefreshToken(refreshToken, null, null)],
    [true, ({ refreshTokenId }) => client.revokeRefreshTokenById(refreshTokenId)],
    [false, ({ refreshToken }) => client.logoutWithRequest({ global: true, refreshToken })],
    [false, () => client.revokeRefreshToken(null, user.id, null)],
    [false, () => client.revokeRefreshTokensByUserId(user.id)],
    [false, () => client.revokeRefreshTokensByUserIdForApplication(user.id, applicationId)],
    [false, () => client.revokeRefreshTokensWithRequest({ userId: user.id })],
  ];
  for (const [sparesSibling, revoke] of ways) {
    const [named, sibling] = [await signIn(user), await signIn(user)];
    await revoke(named);
    expect([await isValid(named), await isValid(sibling)], String(revoke)).toEqual([false, sparesSibling]);
  }
  expect(await failureOf(client.revokeRefreshTokensByUserIdForApplication(undefined, applicationId))).toBe(
    '400 [blank]userId',
  );
  expect(await failureOf(client.revokeRefreshTokensByUserIdForApplication(bystander.id, null))).toBe(
    '400 [blank]applicationId',
  );
  expect(await failureOf(client.revokeRefreshTokensWithRequest({ userId: null, applicationId }))).toBe(
    '400 [blank]userId',
  );
  expect(await failureOf(client.revokeRefreshTokenById(null))).toBe('400 [blank]token');
  await client.logout(true, null);
  expect(await isValid(others)).toBe(true);
  await client.revokeRefreshTokensByApplicationId(applicationId);
  expect(await isValid(others)).toBe(false);
});

test('every route was called', () => {
  expect(api.uncalled({ ...loginEndpoints, ...tokenEndpoints })).toEqual([]);
});
