import { beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { savePolicy } from '@/lib/server/identity/settings/policy';
import { catchMail, newAddress, password } from '@/lib/server/identity/testing/site';
import { subscribe } from '@/lib/server/webhooks/testing/receiver';
import { flowEndpoints } from './flows';
import { answerOf, newShop } from './testing/people';

const api = serveIdentityApi();
const mail = catchMail();
const chosen = 'a better password';
let site: Awaited<ReturnType<typeof newShop>>;
let other: typeof site;

beforeAll(async () => {
  [site, other] = [await newShop(api), await newShop(api)];
});

test('a forgotten password is changed with an id, which ends the mailed link too', async () => {
  const { client } = site;
  const user = await site.newBuyer();
  await client.forgotPassword({ loginId: user.email, sendForgotPasswordEmail: false });
  expect(mail.to(user.email)).toEqual([]);
  const { changePasswordId } = await answerOf(client.forgotPassword({ loginId: user.email }));
  await client.checkChangePasswordUsingId(changePasswordId);
  expect((await answerOf(client.retrieveUserByChangePasswordId(changePasswordId))).user.id).toBe(user.id);
  expect(await failureOf(other.client.retrieveUserByChangePasswordId(changePasswordId))).toBe('404');
  expect(await failureOf(client.verifyEmail(changePasswordId))).toBe('404');
  expect(await failureOf(client.changePassword(changePasswordId, {}))).toBe('400 [blank]password');
  await client.changePassword(changePasswordId, { password: chosen });
  expect((await site.logIn(user, { password: chosen })).statusCode).toBe(200);
  expect(await failureOf(client.checkChangePasswordUsingId(changePasswordId))).toBe('404');
  await expect(site.follow(mail.token(user.email), { typed: password })).rejects.toMatchObject({
    code: 'not-found',
  });
  expect(await failureOf(other.client.forgotPassword({ loginId: user.email }))).toBe('404');
});

test('a password is changed with a key, or with a token and the current one', async () => {
  const { client } = site;
  const user = await site.newBuyer();
  const loginId = user.email;
  expect(await failureOf(client.changePassword(null, { loginId, password: chosen }))).toBe('401');
  expect(await failureOf(other.client.changePasswordByIdentity({ loginId, password: chosen }))).toBe('404');
  expect(
    await failureOf(client.changePasswordByIdentity({ loginId, currentPassword: 'wrong', password: chosen })),
  ).toBe('404');
  await client.checkChangePasswordUsingLoginId(loginId);
  await client.changePasswordByIdentity({ loginId, password: chosen });

  const { token } = await answerOf(site.logIn(user, { password: chosen }));
  await client.checkChangePasswordUsingJWT(token);
  expect(await failureOf(client.changePasswordUsingJWT(token, { password }))).toBe(
    '400 [blank]currentPassword',
  );
  await client.changePasswordUsingJWT(token, { currentPassword: chosen, password });
  expect(await failureOf(client.validateJWT(token))).toBe('401');
  expect((await site.logIn(user)).statusCode).toBe(200);
});

test('a new user can be mailed a link to choose a password, or to verify their address', async () => {
  const own = await newShop(api);
  const email = newAddress();
  await own.client.createUser(null, { sendSetPasswordEmail: true, user: { email } });
  expect(await own.follow(mail.token(email), { typed: chosen })).toBe(email);
  await savePolicy(own.admin, { requiresVerifiedEmail: true });
  expect(await own.follow(mail.token((await own.newUser()).email))).toBe('verified');
});

test("an address is verified with an id, while it is still the user's", async () => {
  const { client } = site;
  const [user, moved] = [await site.newUser(), await site.newUser()];
  const { verificationId } = await answerOf(client.resendEmailVerification(user.email));
  expect(mail.to(user.email)).toHaveLength(1);
  expect((await answerOf(client.retrieveUserByVerificationId(verificationId))).user.verified).toBe(false);
  expect(await failureOf(client.changePassword(verificationId, { password: chosen }))).toBe('404');
  await client.verifyEmail(verificationId);
  expect((await site.user(user.email)).verified).toBe(true);
  expect(await failureOf(client.verifyEmail(verificationId))).toBe('404');

  const stale = await answerOf(client.generateEmailVerificationId(moved.email));
  expect(mail.to(moved.email)).toEqual([]);
  await client.patchUser(moved.id, { user: { email: newAddress() } });
  expect(await failureOf(client.verifyEmailAddress(stale))).toBe('404');
  expect(await failureOf(client.verifyEmailAddress({ userId: moved.id }))).toBe('401');
});

test('an imported user who verifies their address keeps their password', async () => {
  const { client } = site;
  const email = newAddress();
  await client.importUsers({ users: [{ email, password, verified: false }] });
  await client.verifyEmailAddress(await answerOf(client.generateEmailVerificationId(email)));
  expect((await answerOf(client.login({ loginId: email, password }))).user.verified).toBe(true);
});

test('a registration is verified with an id, which the caller passes on', async () => {
  const { client, applicationId } = site;
  const { id, email } = await site.newUser();
  expect(await failureOf(client.generateRegistrationVerificationId(email, applicationId))).toBe('404');
  await client.register(id, { registration: { applicationId, verified: false } });
  expect(await failureOf(client.resendRegistrationVerification(email, applicationId))).toBe(
    '400 [blank]sendVerifyRegistrationEmail',
  );
  const request = await answerOf(client.generateRegistrationVerificationId(email, applicationId));
  await client.verifyUserRegistration(request);
  expect((await site.user(email)).registrations).toMatchObject([{ verified: true }]);
  expect(await failureOf(client.verifyUserRegistration(request))).toBe('404');
});

test('a token from before stops while the registration is unverified', async () => {
  const { client, applicationId } = site;
  const user = await site.newUser();
  const { token } = await answerOf(site.logIn(user));
  await client.validateJWT(token);
  await client.register(user.id, { registration: { applicationId, verified: false } });
  expect(await failureOf(client.validateJWT(token))).toBe('401');
});

test('every route was called', () => {
  expect(api.uncalled(flowEndpoints)).toEqual([]);
});

test('verifying an address by changing the user is told like any other way', async () => {
  const { id } = await site.newUser();
  const receiver = await subscribe(site, ['user.email.verified']);
  for (const _ of [1, 2]) await site.client.patchUser(id, { user: { verified: true } });
  expect(await receiver.drain()).toMatchObject([{ user: { id, verified: true } }]);
});
