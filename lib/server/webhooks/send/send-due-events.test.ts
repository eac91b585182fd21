import { createHash, verify, X509Certificate } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { Webhook } from 'standardwebhooks';
import { beforeAll, describe, expect, test } from 'vitest';
import { callApi } from '@/app/api/testing/call-api';
import { newTenant } from '@/app/api/testing/tenant';
import { asSuperuser } from '@/db/testing/superuser';
import { inWorkspace } from '@/db/transactions';
import { cleanUpWorkspace } from '@/lib/server/pipeline/clean-up/clean-up';
import { queueHandlers } from '@/lib/server/pipeline/queue-handlers';
import { overrideSettings } from '@/lib/server/platform/config';
import { releaseLeases } from '@/lib/server/platform/queue/held-leases';
import { startWorkers } from '@/lib/server/platform/queue/workers';
import { orderApp } from '@/lib/server/records/testing/order-app';
import { subscribe } from '@/lib/server/webhooks/testing/receiver';
import { sendDueEvents } from './send-due-events';

let tenant: Awaited<ReturnType<typeof newTenant>>;
let app: Awaited<ReturnType<typeof orderApp>>;

beforeAll(async () => {
  tenant = await newTenant();
  app = await orderApp(tenant);
});

const HOUR = 3600;
const at = (time, random = 0) => ({ now: () => new Date(time), random: () => random });
const queuedFor = ({ id }) =>
  asSuperuser(
    "select start_after from pgboss.job where name = 'webhooks' and data->>'id' = $1 order by start_after",
    [id],
  );

async function failing(status = 503) {
  const receiver = await subscribe(tenant, ['record.created']);
  receiver.answer.status = status;
  await app.save();
  return receiver;
}

test.each([0, 0.999])('the whole retry schedule, with a jitter of %d, fits in 24 hours', async (random) => {
  const receiver = await failing();
  const first = Date.now();
  const waits = [];
  for (let time = first; ; ) {
    await receiver.drain(at(time, random));
    const [{ nextAttemptAt }] = await receiver.log();
    if (!nextAttemptAt) break;
    const next = Date.parse(nextAttemptAt);
    waits.push(Math.round((next - time) / 1000 / (1 + 0.05 * random)));
    expect(await receiver.drain(at(next - 1)), 'not before its time').toHaveLength(waits.length);
    time = next;
    // The job that the queue would have run by now.
    expect((await queuedFor(receiver)).at(-1).start_after).toEqual(new Date(next));
    await asSuperuser('update subscriptions set wake_at = now() where id = $1', [receiver.id]);
  }
  expect(waits).toEqual([10, 30, 60, 300, 600, 1800, HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR]);
  const [{ state, attempts }] = await receiver.log();
  expect([state, attempts.length, attempts[0].detail]).toEqual(['failed', 11, 'Said so']);
  expect(Date.parse(attempts[10].at) - first).toBeLessThan(24 * HOUR * 1000);
  expect(new Set(receiver.received.map(({ headers, body }) => headers['webhook-id'] + body)).size).toBe(1);
});

test.each([
  ...[200, 201, 202, 204].map((status) => [status, 'delivered']),
  ...[203, 302, 400, 401, 404, 408, 414, 500, 504].map((status) => [status, 'retrying']),
])('an answer of %d leaves it %s', async (status, state) => {
  const receiver = await failing(status);
  await receiver.drain();
  expect(await receiver.log()).toMatchObject([{ state, attempts: [{ status }] }]);
});

test('Retry-After lengthens a wait, and an event that is 24 hours old is not sent', async () => {
  const receiver = await failing(429);
  receiver.answer.headers = { 'retry-after': '120' };
  const now = Date.now();
  await receiver.drain(at(now));
  expect(Date.parse((await receiver.log())[0].nextAttemptAt) - now).toBe(120_000);
  expect(await receiver.drain(at(now + 24 * HOUR * 1000))).toHaveLength(1);
  const [expired] = await receiver.log();
  expect(expired).toMatchObject({ state: 'failed', nextAttemptAt: null });

  receiver.answer.status = 204;
  const { delivery } = (await receiver.call('POST', `/deliveries/${expired.id}/redeliver`)).body;
  expect(delivery).toMatchObject({ state: 'delivered', attempts: [{ status: 429 }, { status: 204 }] });
  expect(receiver.events()[1]).toEqual(receiver.events()[0]);
  await cleanUpWorkspace(tenant.admin, new Date(now + 29 * 24 * HOUR * 1000));
  expect(await receiver.log()).toHaveLength(1);
  await cleanUpWorkspace(tenant.admin, new Date(now + 31 * 24 * HOUR * 1000));
  expect(await receiver.log()).toEqual([]);
});

test('a paused subscription holds what was waiting, and takes nothing new', async () => {
  const receiver = await failing(200);
  await receiver.call('PATCH', '', { active: false });
  await app.save();
  expect(await receiver.drain()).toEqual([]);
  await receiver.call('PATCH', '', { active: true });
  expect(await queuedFor(receiver)).toHaveLength(2);
  expect(await receiver.drain()).toHaveLength(1);
});

test('a backlog has one job, two workers send it once, and its log is paged', async () => {
  const receiver = await failing(200);
  for (let count = 0; count < 4; count++) await app.save();
  expect(await queuedFor(receiver)).toHaveLength(1);
  await Promise.all([receiver.drain(at(Date.now())), receiver.drain(at(Date.now()))]);
  const { deliveries, nextCursor } = (await receiver.call('GET', '/deliveries?limit=3')).body;
  const rest = (await receiver.call('GET', `/deliveries?cursor=${nextCursor}`)).body.deliveries;
  expect([...deliveries, ...rest].map(({ event }) => event).reverse()).toEqual(receiver.events());
  expect(receiver.events()).toHaveLength(5);
});

test('what a dead process had taken is sent once its lease has run out', async () => {
  const receiver = await failing(200);
  await asSuperuser("update subscriptions set leased_until = now() + interval '30 seconds' where id = $1", [
    receiver.id,
  ]);
  await sendDueEvents({ workspaceId: tenant.admin.workspaceId, id: receiver.id }, { retries: 1 });
  expect(receiver.events()).toEqual([]);
  expect(await receiver.drain(at((await queuedFor(receiver)).at(-1).start_after))).toHaveLength(1);
});

test('an event that comes while the last turn is ending is not left behind', async () => {
  const receiver = await subscribe(tenant, ['record.created']);
  await asSuperuser("update subscriptions set leased_until = now() + interval '1 hour' where id = $1", [
    receiver.id,
  ]);
  const { draining } = await inWorkspace(tenant.admin.workspaceId, async (transaction) => {
    await transaction.execute(sql`update subscriptions set leased_until = null where id = ${receiver.id}`);
    await app.save();
    const started = receiver.drain();
    const waiting =
      "select 1 from pg_stat_activity where wait_event_type = 'Lock' and query like '%subscriptions%'";
    await expect.poll(() => asSuperuser(waiting), { timeout: 30_000 }).toHaveLength(1);
    return { draining: started };
  });
  expect(await draining).toHaveLength(1);
});

test('every signature verifies, names its workspace and subscription, and covers the body', async () => {
  const receiver = await subscribe(tenant, ['record.created'], { bearerToken: true });
  await app.save({ customer: 'Zoë' });
  await receiver.drain();
  const [{ headers, body }] = receiver.received;
  expect(new Webhook(receiver.secret).verify(body, headers).event.record.inputs.customer).toBe('Zoë');
  expect(() => new Webhook(receiver.secret).verify(`${body} `, headers)).toThrow('No matching signature');

  const jwks = (await callApi('GET', '/api/well-known/jwks.json')).body;
  expect(Object.keys(jwks.keys[0]).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use']);
  const jwt = headers['x-fusionauth-signature-jwt'];
  const { payload } = await jwtVerify(jwt, createLocalJWKSet(jwks), {
    issuer: 'http://localhost:3000',
    audience: receiver.id,
  });
  expect(payload).toMatchObject({
    tid: tenant.admin.workspaceId,
    request_body_sha256: createHash('sha256').update(body).digest('base64'),
  });
  expect((await callApi('GET', '/api/v1/apps', { token: jwt })).status).toBe(401);

  const [data, signature] = headers.authorization
    .slice('Bearer '.length)
    .split('<---->')
    .map((part) => Buffer.from(part, 'base64url'));
  const { publicKey } = new X509Certificate(
    (await callApi('GET', '/api/well-known/signing-certificate.pem')).body,
  );
  expect([verify('sha256', data, publicKey, signature), JSON.parse(data)]).toEqual([true, payload]);
});

test('a test event goes at once, without a bearer token, and is not retried', async () => {
  const receiver = await subscribe(tenant, ['record.created']);
  receiver.answer.status = 500;
  expect((await receiver.call('POST', '/test')).body.delivery).toMatchObject({
    state: 'failed',
    nextAttemptAt: null,
    event: { type: 'test' },
  });
  expect(receiver.received[0].headers.authorization).toBeUndefined();
});

test('an address that is no longer allowed is not called', async () => {
  const receiver = await failing(200);
  overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '' });
  expect(await receiver.drain()).toEqual([]);
  expect((await receiver.log())[0].attempts).toMatchObject([
    { status: null, detail: expect.stringContaining('private') },
  ]);
});

test('a process that stops hands back an event that it was sending, which is due again at once', async () => {
  const receiver = await failing(0);
  void receiver.drain();
  await expect.poll(() => receiver.received.length, { timeout: 60_000 }).toBe(1);
  await releaseLeases(0);
  receiver.answer.status = 200;
  const [first, second] = await receiver.drain();
  expect(second).toEqual(first);
  expect(await receiver.log()).toMatchObject([{ state: 'delivered' }]);
});

describe('with the queue at work', () => {
  beforeAll(async () => {
    // Other test files share the queue, and send their own events.
    const { concurrency, run } = queueHandlers.webhooks;
    const runOurs = async (job, attempt) => job.workspaceId === tenant.admin.workspaceId && run(job, attempt);
    const workers = await startWorkers({ webhooks: { concurrency, run: runOurs } });
    return () => workers.stop();
  });

  test('more endpoints that hang than there are workers hold up no other, and saves at the same moment all arrive', async () => {
    overrideSettings({
      SHEETWRIGHT_LIMIT_WEBHOOK_MILLISECONDS: '600000',
      SHEETWRIGHT_LIMIT_OUTBOUND_MILLISECONDS: '600000',
    });
    const dead = [];
    while (dead.length <= queueHandlers.webhooks.concurrency) dead.push(await failing(0));
    const live = await subscribe(tenant, ['record.created']);
    const calls = () => dead.map(({ received }) => received.length);
    await expect.poll(calls, { timeout: 90_000 }).toEqual(dead.map(() => 1));
    await Promise.all(Array.from({ length: 40 }, () => app.save()));
    await expect
      .poll(() => new Set(live.events().map(({ record }) => record.id)).size, { timeout: 90_000 })
      .toBe(40);
    expect([calls(), live.received.length]).toEqual([dead.map(() => 1), 40]);
  });
});
