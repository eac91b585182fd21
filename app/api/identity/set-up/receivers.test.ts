import { afterAll, beforeAll, expect, test } from 'vitest';
import { failureOf, serveIdentityApi } from '@/app/api/identity/testing/client';
import { newAddress } from '@/lib/server/identity/testing/site';
import { overrideSettings } from '@/lib/server/platform/config';
import { answerJson, startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { sendDueEvents } from '@/lib/server/webhooks/send/send-due-events';
import { readSubscription, updateSubscription } from '@/lib/server/webhooks/subscriptions';
import { connectorEndpoints } from './connectors';
import { webhookEndpoints } from './webhooks';

const api = serveIdentityApi();
let site: Awaited<ReturnType<typeof api.newSite>>;
let client: typeof site.client;
let stranger: typeof site.client;
let server: Awaited<ReturnType<typeof startLoopbackServer>>;

beforeAll(async () => {
  overrideSettings({ SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1' });
  site = await api.newSite();
  client = site.client;
  stranger = (await api.newSite()).client;
  server = await startLoopbackServer(({ body }, response) =>
    answerJson(response, 200, { user: { email: JSON.parse(body).loginId } }),
  );
});

afterAll(() => server.close());

const credentials = {
  headers: { 'X-One': 'hush' },
  httpAuthenticationUsername: 'us',
  httpAuthenticationPassword: 'hush',
};
const sent = { 'x-one': 'hush', 'x-two': 'hush', authorization: `Basic ${btoa('us:hush')}` };

const addConnector = async (more = {}, id = null) => {
  const connector = { name: 'Old', type: 'Generic', authenticationURL: `${server.url}/login`, ...more };
  return (await client.createConnector(id, { connector })).response.connector;
};
const addWebhook = async (more = {}, id = null) =>
  (await client.createWebhook(id, { webhook: { url: `${server.url}/hook`, ...more } })).response.webhook;
const setPolicies = (connectorPolicies, caller = client) =>
  caller.patchTenant(site.workspace.id, { tenant: { connectorPolicies } });

test('a connector is asked once a policy gives it a domain, with the credentials that it was given', async () => {
  const id = crypto.randomUUID();
  await addConnector({ ...credentials, readTimeout: 2500 }, id);
  const email = newAddress('old.test');
  await expect(site.signIn(email)).rejects.toMatchObject({ name: 'Refusal' });
  const policy = { connectorId: id, domains: ['old.test'], migrate: false };
  await setPolicies([{ connectorId: 'e3306678-a53a-4964-9040-1c96f36dda72', domains: ['*'] }, policy]);

  await client.patchConnector(id, { connector: { headers: { 'X-Two': 'hush' } } });
  const { connector } = (await client.retrieveConnector(id)).response;
  expect(connector).toMatchObject({ type: 'Generic', readTimeout: 3000 });
  expect(JSON.stringify(connector)).not.toContain('hush');
  await client.updateConnector(id, { connector: { ...connector, name: 'Older' } });
  expect((await setPolicies([])).response.tenant.connectorPolicies).toEqual([policy]);
  expect(await site.signIn(email)).toBe(email);
  expect(server.received.at(-1).headers).toMatchObject(sent);

  await client.updateConnector(id, {
    connector: { ...connector, headers: {}, httpAuthenticationUsername: '' },
  });
  expect((await client.retrieveConnectors()).response.connectors).toMatchObject([{ id, headerNames: [] }]);
  const other = await addConnector();
  const passed = await setPolicies([
    { ...policy, connectorId: other.id },
    { ...policy, domains: [] },
  ]);
  expect(passed.response.tenant.connectorPolicies).toEqual([{ ...policy, connectorId: other.id }]);
  await client.deleteConnector(id);
  expect(await failureOf(client.retrieveConnector(id))).toBe('404');
});

test('connectors and policies that cannot work are refused', async () => {
  const [{ id }, other] = [await addConnector(), await addConnector()];
  for (const [call, code] of [
    [() => addConnector({ type: 'LDAP' }), '[invalid]connector.type'],
    [() => addConnector({ authenticationURL: 'nowhere' }), '[invalid]connector.authenticationURL'],
    [() => addConnector({ headers: { a: 'two\nlines' } }), '[invalid]connector.headers.a'],
    [() => addConnector({ httpAuthenticationUsername: 'us' }), '[blank]connector.httpAuthenticationPassword'],
    [() => addConnector({}, id), '[duplicate]connector.id'],
    [
      () => setPolicies([{ connectorId: id }, { connectorId: other.id }]),
      '[invalid]tenant.connectorPolicies',
    ],
    [
      () => setPolicies([{ connectorId: crypto.randomUUID() }]),
      '[invalid]tenant.connectorPolicies[0].connectorId',
    ],
    [
      () => client.patchTenant(site.workspace.id, { tenant: { name: 'x', connectorPolicies: [] } }),
      '[invalid]tenant',
    ],
  ])
    expect(await failureOf(call())).toBe(`400 ${code}`);
});

test('a webhook hears of the events that we have, with its headers and password', async () => {
  const id = crypto.randomUUID();
  const eventsEnabled = { 'user.create': true, 'user.delete': false, 'kickstart.success': true };
  const created = await addWebhook(
    { ...credentials, description: 'To the CRM', eventsEnabled, sendsTokens: true },
    id,
  );
  expect(created.eventsEnabled).toEqual({ 'user.create': true });
  expect(created.secret).toMatch(/^whsec_/);
  await client.patchWebhook(id, {
    webhook: { headers: { 'X-Two': 'hush' }, eventsEnabled: { 'jwt.refresh': true } },
  });
  const { webhook } = (await client.retrieveWebhook(id)).response;
  expect(JSON.stringify(webhook)).not.toMatch(/hush|whsec_/);
  await client.updateWebhook(id, { webhook: { ...webhook, sendsTokens: undefined } });
  expect((await client.retrieveWebhooks()).response.webhooks).toEqual([{ ...webhook, sendsTokens: true }]);

  const { email } = await site.addUser();
  await sendDueEvents({ workspaceId: site.workspace.id, id });
  const { headers, body } = server.received.at(-1);
  expect(headers).toMatchObject(sent);
  expect(JSON.parse(body).event).toMatchObject({ type: 'user.create', user: { email } });

  expect((await client.searchWebhooks({ search: { description: 'crm' } })).response.webhooks).toMatchObject([
    { id },
  ]);
  const totalAt = async (url) =>
    (await client.searchWebhooksByParameters(null, null, null, null, null, url)).response.total;
  expect([await totalAt('*/hook'), await totalAt('elsewhere')]).toEqual([1, 0]);
  expect(await failureOf(addWebhook({}, id))).toBe('400 [duplicate]webhook.id');
  expect(await failureOf(addWebhook({ headers: { 'webhook-id': 'x' } }))).toBe(
    '400 [invalid]webhook.headers',
  );
  await client.deleteWebhook(id);
  expect(await failureOf(client.retrieveWebhook(id))).toBe('404');
});

test('a webhook without an event of ours is off until it has one, and keeps what the console set', async () => {
  const { id, url } = await addWebhook({ eventsEnabled: { 'kickstart.success': true } });
  const stored = () => readSubscription(site.admin, id);
  expect(await stored()).toMatchObject({ active: false, eventTypes: [] });
  const replace = () =>
    client.updateWebhook(id, { webhook: { url, eventsEnabled: { 'user.update': true } } });
  await replace();
  expect(await stored()).toMatchObject({ active: true, eventTypes: ['user.update'] });
  await updateSubscription(site.admin, id, {
    active: false,
    eventTypes: ['record.deleted:erased', 'user.delete'],
  });
  await replace();
  expect(await stored()).toMatchObject({
    active: false,
    eventTypes: ['record.deleted:erased', 'user.update'],
  });
});

test("another workspace's ids lead to nothing", async () => {
  const body = { connector: await addConnector(), webhook: await addWebhook() };
  for (const verb of ['retrieve', 'update', 'patch', 'delete']) {
    expect(await failureOf(stranger[`${verb}Connector`](body.connector.id, body)), verb).toBe('404');
    expect(await failureOf(stranger[`${verb}Webhook`](body.webhook.id, body)), verb).toBe('404');
  }
  expect(await failureOf(setPolicies([], stranger))).toBe('404');
  expect((await stranger.retrieveConnectors()).response.connectors).toEqual([]);
  expect((await stranger.retrieveWebhooks()).response.webhooks).toEqual([]);
});

test('every route of these was called', () => {
  expect(api.uncalled({ ...connectorEndpoints, ...webhookEndpoints })).toEqual([]);
});
