import { beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { actionKindEndpoints } from './action-kinds';
import { actionEndpoints } from './actions';
import { answerOf, newShop } from './testing/people';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof newShop>>;
let other: typeof site;

beforeAll(async () => {
  [site, other] = [await newShop(api), await newShop(api)];
});

test('definitions are made, changed, turned off and deleted', async () => {
  const { client } = site;
  const id = crypto.randomUUID();
  const names = async (call) => (await answerOf(call)).userActions.map(({ name }) => name);
  await client.createUserAction(id, {
    userAction: { name: 'Mute', temporal: true, options: [{ name: 'Chat' }] },
  });
  await client.patchUserAction(id, { userAction: { name: 'Hush' } });
  expect((await answerOf(client.retrieveUserAction(id))).userAction).toMatchObject({
    name: 'Hush',
    temporal: true,
    options: [{ name: 'Chat' }],
  });
  expect(
    (await answerOf(client.updateUserAction(id, { userAction: { name: 'Mute', temporal: true } }))).userAction
      .options,
  ).toEqual([]);
  await client.deactivateUserAction(id);
  expect([
    await names(client.retrieveUserActions()),
    await names(client.retrieveInactiveUserActions()),
  ]).toEqual([['Lock'], ['Mute']]);
  expect((await answerOf(client.reactivateUserAction(id))).userAction.active).toBe(true);
  expect(await failureOf(client.createUserAction(null, { userAction: {} }))).toBe(
    '400 [blank]userAction.name',
  );
  expect(await failureOf(other.client.deleteUserAction(id))).toBe('404');
  await client.deleteUserAction(id);
  expect(await failureOf(client.retrieveUserAction(id))).toBe('404');
});

test('reasons are made, changed and deleted', async () => {
  const { client } = site;
  const id = crypto.randomUUID();
  await client.createUserActionReason(id, { userActionReason: { code: 'S', text: 'Spam' } });
  await client.updateUserActionReason(id, { userActionReason: { code: 'J', text: 'Junk' } });
  await client.patchUserActionReason(id, { userActionReason: { text: 'Junk mail' } });
  expect((await answerOf(client.retrieveUserActionReason(id))).userActionReason).toMatchObject({
    code: 'J',
    text: 'Junk mail',
  });
  expect(await failureOf(client.updateUserActionReason(id, { userActionReason: { text: 'Junk' } }))).toBe(
    '400 [blank]userActionReason.code',
  );
  expect(await failureOf(other.client.deleteUserActionReason(id))).toBe('404');
  await client.deleteUserActionReason(id);
  expect((await answerOf(client.retrieveUserActionReasons())).userActionReasons).toEqual([]);
});

test('an action is taken, changed and cancelled', async () => {
  const { client } = site;
  const user = await site.newBuyer();
  const { userAction } = await answerOf(
    client.createUserAction(null, { userAction: { name: 'Ban', temporal: true, preventLogin: true } }),
  );
  const { userActionReason } = await answerOf(
    client.createUserActionReason(null, { userActionReason: { code: 'S', text: 'Spam' } }),
  );
  const expiry = Date.now() + 3_600_000;
  const request = {
    actioneeUserId: user.id,
    actionerUserId: site.admin.id,
    userActionId: userAction.id,
    reasonId: userActionReason.id,
    expiry,
  };
  const take = (more) => client.actionUser({ broadcast: true, action: { ...request, ...more } });
  for (const field of ['actioneeUserId', 'userActionId', 'reasonId'])
    expect(await failureOf(take({ [field]: other.admin.id }))).toBe(`400 [invalid]action.${field}`);
  const { action } = await answerOf(take({}));
  expect(action).toMatchObject({
    name: 'Ban',
    actionerUserId: site.admin.id,
    reason: 'Spam',
    reasonCode: 'S',
    expiry,
  });

  const counts = () =>
    Promise.all(
      [
        'retrieveActions',
        'retrieveActiveActions',
        'retrieveActionsPreventingLogin',
        'retrieveInactiveActions',
      ].map(async (call) => (await answerOf(client[call](user.id))).actions.length),
    );
  expect(await counts()).toEqual([1, 1, 1, 0]);
  await client.modifyAction(action.id, { action: { expiry: expiry + 1000 } });
  await client.modifyAction(action.id, { action: { comment: 'Twice' } });
  expect((await answerOf(client.retrieveAction(action.id))).action).toMatchObject({
    expiry: expiry + 1000,
    comment: 'Twice',
    reason: 'Spam',
  });
  expect(await failureOf(other.client.cancelAction(action.id, {}))).toBe('404');
  await client.cancelAction(action.id, { action: { comment: 'Forgiven' } });
  expect(await counts()).toEqual([1, 0, 0, 1]);
  expect((await site.logIn(user)).statusCode).toBe(200);
});

test('every route was called', () => {
  expect(api.uncalled({ ...actionEndpoints, ...actionKindEndpoints })).toEqual([]);
});
