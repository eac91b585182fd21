import { expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { newAddress } from '@/lib/server/identity/testing/site';
import { subscribe } from '@/lib/server/webhooks/testing/receiver';
import { answerOf, newShop } from './testing/people';

const api = serveIdentityApi();

async function register({ client, applicationId }, { id }, more = {}) {
  return answerOf(client.register(id, { registration: { applicationId, ...more } }));
}

/** Each causes its event for a new user, and answers what the body must hold. */
const causes = {
  async 'user.action'({ client, admin, applicationId }, { id }) {
    const { userAction } = await answerOf(
      client.createUserAction(null, { userAction: { name: 'Mute', temporal: true } }),
    );
    const { userActionReason } = await answerOf(
      client.createUserActionReason(null, { userActionReason: { code: 'S', text: 'Spam' } }),
    );
    const action = {
      actioneeUserId: id,
      actionerUserId: admin.id,
      applicationIds: [applicationId],
      comment: 'Again',
      expiry: Date.now() + 60_000,
    };
    await client.actionUser({
      broadcast: true,
      action: { ...action, userActionId: userAction.id, reasonId: userActionReason.id },
    });
    return {
      ...action,
      action: 'Mute',
      actionId: userAction.id,
      phase: 'start',
      reason: 'Spam',
      reasonCode: 'S',
    };
  },
  async 'user.bulk.create'({ client }) {
    const email = newAddress();
    await client.importUsers({
      users: [{ email, password: `$2a$04$${'a'.repeat(53)}`, encryptionScheme: 'bcrypt' }],
    });
    return { users: [{ email }] };
  },
  'user.create': async (_site, user) => ({ user }),
  async 'user.update'({ client }, original) {
    await client.patchUser(original.id, { user: { firstName: 'Ada', password: 'a better password' } });
    return { original, user: { id: original.id, firstName: 'Ada' } };
  },
  async 'user.deactivate'({ client }, { id }) {
    await client.deactivateUser(id);
    return { user: { id, active: false } };
  },
  async 'user.reactivate'({ client }, { id }) {
    await client.deactivateUser(id);
    await client.reactivateUser(id);
    return { user: { id, active: true } };
  },
  async 'user.delete'({ client }, user) {
    await client.deleteUser(user.id);
    return { user };
  },
  async 'user.email.verified'({ client }, { id, email }) {
    await client.verifyEmailAddress(await answerOf(client.generateEmailVerificationId(email)));
    return { user: { id, verified: true } };
  },
  async 'user.login.success'({ logIn, applicationId }, user) {
    await logIn(user, { ipAddress: '192.0.2.1' });
    return { applicationId, authenticationType: 'PASSWORD', ipAddress: '192.0.2.1', user: { id: user.id } };
  },
  async 'user.login.failed'({ logIn, applicationId }, user) {
    await failureOf(logIn(user, { password: 'wrong' }));
    return { applicationId, authenticationType: 'PASSWORD', user };
  },
  async 'user.password.breach'({ client, logIn }) {
    const user = { email: newAddress(), password: 'iloveyou' };
    await client.importUsers({ users: [user] });
    await logIn(user, { password: user.password });
    return { user: { email: user.email } };
  },
  async 'user.registration.create'(site, user) {
    const { registration } = await register(site, user);
    return { applicationId: site.applicationId, registration, user: { id: user.id } };
  },
  async 'user.registration.update'(site, user) {
    const { client, applicationId } = site;
    const { registration: original } = await register(site, user);
    await client.updateRegistration(user.id, { registration: { applicationId, roles: ['seller'] } });
    return {
      applicationId,
      original,
      registration: { ...original, roles: ['seller'] },
      user: { id: user.id },
    };
  },
  async 'user.registration.delete'(site, user) {
    const { registration } = await register(site, user);
    await site.client.deleteRegistration(user.id, site.applicationId);
    return { applicationId: site.applicationId, registration, user: { id: user.id } };
  },
  async 'user.registration.verified'(site, user) {
    const { registration, registrationVerificationId } = await register(site, user, { verified: false });
    await site.client.verifyRegistration(registrationVerificationId);
    return {
      applicationId: site.applicationId,
      registration: { ...registration, verified: true },
      user: { id: user.id },
    };
  },
};

let shared: ReturnType<typeof newShop> | undefined;

test.each(Object.entries(causes))('%s', async (type, cause) => {
  shared ??= newShop(api);
  const site = await shared;
  const hook = await subscribe(site, [type]);
  const body = await cause(site, await site.newUser());
  expect(await hook.drain()).toMatchObject([
    { ...body, type, id: expect.any(String), createInstant: expect.any(Number), tenantId: site.workspace.id },
  ]);
  expect(hook.received[0].body).not.toMatch(/\$argon2|\$2a\$|hash|salt|"password":|horse|better|iloveyou/i);
});
