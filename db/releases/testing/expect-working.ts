import { createHmac, createPrivateKey, X509Certificate } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { Webhook } from 'standardwebhooks';
import { expect } from 'vitest';
import { callApi } from '@/app/api/testing/call-api';
import { requestToken } from '@/app/api/testing/tenant';
import { lookUpWorkspaceIds } from '@/db/lookups';
import { inWorkspace } from '@/db/transactions';
import { secretsOf } from '@/lib/server/custom-actions/secrets/app-secrets';
import { paragraphsOf } from '@/lib/server/documents/testing/build-docx';
import { proveSecondFactor } from '@/lib/server/identity/accounts/second-factor';
import { selectLink } from '@/lib/server/identity/federation/links';
import { findProvider } from '@/lib/server/identity/federation/provider';
import { selectConnectors } from '@/lib/server/identity/migration/connectors';
import { keysOf } from '@/lib/server/identity/saml-provider/keys';
import { provePassword } from '@/lib/server/identity/sign-in/prove-password';
import { codeFor } from '@/lib/server/identity/testing/site';
import { readConnection } from '@/lib/server/messages/connections/stored-connections';
import { queueHandlers } from '@/lib/server/pipeline/queue-handlers';
import { overrideSettings } from '@/lib/server/platform/config';
import { purposes } from '@/lib/server/platform/purposes';
import { startWorkers } from '@/lib/server/platform/queue/workers';
import { decrypt } from '@/lib/server/platform/secrets';
import { linesOf } from '@/lib/server/records/testing/order-design';
import { startOutside } from './outside';

// Released data is held to these values, so change none of them. What only later releases have needs a condition.

export async function clientOf({ credentials }) {
  const token = (await requestToken(credentials)).body.access_token;
  return async (method, path, body = undefined) => {
    const answer = await callApi(method, `/api/v1${path}`, { token, body });
    expect(answer.status, `${path}: ${answer.body.detail}`).toBeLessThan(300);
    return answer.body;
  };
}

const fiveBolts = { lines: linesOf(['Bolt', 5]) };

export async function expectOrderApp(call, appId) {
  const { outputs } = await call('POST', `/apps/${appId}/calculate`, { inputs: fiveBolts });
  expect(outputs.total.value).toBe(60);
  const { documents } = await call('GET', `/apps/${appId}/documents`);
  const inputs = { ...fiveBolts, customer: 'Ann' };
  const invoice = await call('POST', `/apps/${appId}/documents/${documents[0].id}/render`, {
    inputs,
    format: 'docx',
  });
  expect(paragraphsOf(invoice)).toEqual(['Ann owes 60']);
}

async function expectRecords(call, { id, recordId, fileId }) {
  const path = `/apps/${id}/records`;
  const { records } = await call('GET', path);
  expect(
    records.map(({ version, appVersion, inputs, outputs }) => [
      version,
      appVersion,
      inputs.customer,
      outputs.total.value,
    ]),
  ).toEqual([
    [1, 2, 'Second', 17],
    [2, 1, 'Zoë \\N\t"Ltd" 🏠', 63],
  ]);
  expect((await call('GET', `${path}/${recordId}?version=1`)).record.outputs.total.value).toBe(70);
  expect([...(await call('GET', `${path}/${recordId}/files/${fileId}`))]).toEqual([0, 9, 10, 92, 255]);
  const first = await call('POST', `/apps/${id}/calculate`, { inputs: fiveBolts, version: 1 });
  expect(first.outputs.total.value).toBe(50);

  const { record } = await call('PUT', `${path}/${recordId}`, { inputs: fiveBolts, baseVersion: 2 });
  expect(record.version).toBe(3);
  // The newest comes first only if the sequence has gone on from where it was.
  expect((await call('GET', '/audit')).entries[0]).toMatchObject({ recordId });
}

async function expectSignIn({ workspaceId, adminId, account, totpSecret, signer, orders }) {
  expect(await provePassword(account, 'here')).toMatchObject([{ userId: adminId }]);
  await proveSecondFactor(workspaceId, adminId, codeFor(totpSecret, 1));

  const [path, nonce] = [`/api/v1/apps/${orders.id}/calculate`, `nonce=${crypto.randomUUID()}`];
  const date = new Date().toISOString().slice(0, 19).replace('T', ' ');
  const signature = createHmac('sha1', signer.clientSecret)
    .update(`${path}\n${date}\n${nonce}\n`)
    .digest('base64');
  const headers = { date, authorization: `Signature ${signer.clientId}:${signature}` };
  expect((await callApi('GET', `${path}?${nonce}`, { headers })).status).toBe(200);
}

async function expectSecrets({ workspaceId, orders, quotesId, providerId, applicationId }) {
  expect([...(await secretsOf({ workspaceId, appId: orders.id })())]).toEqual([
    ['RATES_KEY', 'the rates key'],
  ]);
  const slack = await readConnection({ workspaceId, appId: quotesId, connectorId: 'chat' }, 'slack');
  expect(slack.secret).toMatch(/\/the-slack-key$/);
  const { certificate, privateKey } = await keysOf(workspaceId, applicationId);
  expect(new X509Certificate(certificate).checkPrivateKey(createPrivateKey(privateKey))).toBe(true);
  await inWorkspace(workspaceId, async (transaction) => {
    expect((await findProvider(transaction, providerId)).secrets.clientSecrets).toEqual({
      own: 'the provider secret',
    });
    expect(await selectConnectors(transaction)).toMatchObject([
      { headers: { 'x-key': 'the connector key' } },
    ]);
    const { encryptedToken } = await selectLink(transaction, providerId, 'one');
    expect(await decrypt(encryptedToken, purposes.providerToken)).toBe('the refresh token');
  });
}

/** Only the queue's own jobs send them. The clock is moved on by making what waits due. */
async function expectOwedToGo({ subscription }) {
  await using outside = await startOutside();
  const { mail, endpoint } = outside;
  overrideSettings(outside.settings);
  for (const workspaceId of await lookUpWorkspaceIds())
    await inWorkspace(workspaceId, async (transaction) => {
      await transaction.execute(sql`update subscriptions set url = ${endpoint.url}`);
      await transaction.execute(sql`update deliveries set due_at = now() where due_at is not null`);
      await transaction.execute(sql`update webhook_deliveries set due_at = now() where due_at > now()`);
      await transaction.execute(sql`update pgboss.job set start_after = least(start_after, now())`);
    });
  const workers = await startWorkers({ runs: queueHandlers.runs, webhooks: queueHandlers.webhooks });
  const events = () => endpoint.received.filter(({ headers }) => headers['x-key'] === 'the endpoint key');
  try {
    await expect.poll(() => [mail.sent.length, events().length], { timeout: 60_000 }).toEqual([1, 2]);
  } finally {
    await workers.stop();
  }
  expect(mail.sent).toMatchObject([
    { subject: 'Quote for Ann', text: expect.stringContaining('it is $100.00') },
  ]);
  expect(
    events().map(({ body, headers }) => new Webhook(subscription.secret).verify(body, headers).event),
  ).toMatchObject([
    { type: 'record.created', record: { inputs: { amount: 8 } } },
    { type: 'jwt.refresh', token: 'the access token' },
  ]);
}

/** Uses all that `fillInstallation` made, which changes it. */
export async function expectWorking(known) {
  const call = await clientOf(known);
  await expectOwedToGo(known);
  await expectOrderApp(call, known.orders.id);
  await expectRecords(call, known.orders);
  await expectSignIn(known);
  await expectSecrets(known);
}
