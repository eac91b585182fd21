import { beforeAll, expect, test } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { webhookDeliveries } from '@/db/schema/webhooks';
import { inWorkspace } from '@/db/transactions';
import { emit } from './emit';
import { updateSubscription } from './subscriptions';
import { subscribe } from './testing/receiver';

let tenant: Awaited<ReturnType<typeof newTenant>>;

beforeAll(async () => {
  tenant = await newTenant();
});

const refresh = () =>
  inWorkspace(tenant.admin.workspaceId, (transaction) =>
    emit(transaction, tenant.admin, { appId: null, type: 'jwt.refresh' }, () => [
      { subtype: '', content: { userId: 'ada' }, tokens: { token: 'raw-token' } },
    ]),
  );

test('tokens go only where they were asked for, and are readable in no log or row', async () => {
  const [asking, plain] = [
    await subscribe(tenant, ['jwt.refresh']),
    await subscribe(tenant, ['jwt.refresh']),
  ];
  await updateSubscription(tenant.admin, asking.id, { sendsTokens: true });
  asking.answer.status = 500;
  await refresh();
  expect(await asking.drain()).toMatchObject([{ userId: 'ada', token: 'raw-token' }]);
  expect(await plain.drain()).toEqual([expect.not.objectContaining({ token: 'raw-token' })]);

  const [logged] = await asking.log();
  expect(logged).toMatchObject({ event: { userId: 'ada' }, attempts: [{ status: 500, detail: '' }] });
  const rows = await inWorkspace(tenant.admin.workspaceId, (transaction) =>
    transaction.select().from(webhookDeliveries),
  );
  expect(JSON.stringify([logged, rows])).not.toContain('raw-token');
  expect(rows.filter((row) => row.encryptedContent).map((row) => row.subscriptionId)).toEqual([asking.id]);

  await asking.call('PATCH', '', { sendsTokens: false });
  await asking.call('POST', `/deliveries/${logged.id}/redeliver`);
  expect(asking.events().map(({ token }) => token)).toEqual(['raw-token', undefined]);
});

test('an API client can neither ask for tokens nor lead them elsewhere', async () => {
  const receiver = await subscribe(tenant, ['jwt.refresh']);
  const { url } = (await receiver.call('GET')).body.subscription;
  const asking = { url, eventTypes: ['jwt.refresh'], sendsTokens: true };
  expect((await tenant.call('POST', '/subscriptions', asking)).status).toBe(403);
  expect((await receiver.call('PATCH', '', { sendsTokens: true })).status).toBe(403);
  await updateSubscription(tenant.admin, receiver.id, { sendsTokens: true });
  expect((await receiver.call('PATCH', '', { url: `${url}/other` })).status).toBe(403);
  expect((await receiver.call('PATCH', '', { active: false })).body.subscription).toMatchObject(asking);
});

test("the receiver's headers and password are sent, kept through other changes, and never shown", async () => {
  const receiver = await subscribe(tenant, ['jwt.refresh'], {
    headers: { 'X-Key': 'hush', 'X-Old': 'hush' },
    basicAuthentication: { username: 'us', password: 'hush' },
  });
  const changes = { headers: { 'x-old': null }, basicAuthentication: { username: 'we' } };
  const { subscription } = (await receiver.call('PATCH', '', changes)).body;
  expect(subscription).toMatchObject({ headerNames: ['x-key'], basicUsername: 'we' });
  expect(JSON.stringify(subscription)).not.toContain('hush');
  await receiver.call('POST', '/test');
  const [{ headers }] = receiver.received;
  expect(headers).toMatchObject({ 'x-key': 'hush', authorization: `Basic ${btoa('we:hush')}` });
  expect(headers).not.toHaveProperty('x-old');

  const { url } = (await (await subscribe(tenant, ['jwt.refresh'])).call('GET')).body.subscription;
  expect((await receiver.call('PATCH', '', { url })).status).toBe(403);
  for (const refused of [
    { headers: { 'Webhook-Signature': 'v1,x' } },
    { headers: { 'X-FusionAuth-Signature-JWT': 'x' } },
    { headers: { Host: 'x' } },
    { headers: { 'X-Key': 'two\r\nlines' } },
    { headers: { Authorization: 'twice' } },
    { bearerToken: true },
    { eventTypes: [] },
  ])
    expect((await receiver.call('PATCH', '', refused)).status, JSON.stringify(refused)).toBe(422);
});
