import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { EXAMPLE } from './support/api';
import { test as base, expect, hydrated, open, signIn } from './support/fixtures';
import { button } from './support/hosted';
import { newVisitor, submit } from './support/identity';
import { METRICS_TOKEN, startInstallation } from './support/installation/installation';
import { orderInBrowser, publishOrderApp } from './support/installation/order-app';
import { streamOrders } from './support/installation/order-stream';
import { addOidcProvider, addSamlProvider } from './support/installation/single-sign-on';
import { createWorkspace } from './support/server';

const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 1);
const patient = expect.configure({ timeout: 120_000 });

// The tests take turns on one installation, and the last one stops it.
let site: Awaited<ReturnType<typeof startInstallation>>;
let app: { id: string; url: string };
let orders: Awaited<ReturnType<typeof orderInBrowser>>;

const test = base.extend({ baseURL: ({ browserName: _ }, use) => use(site?.url) });
test.describe.configure({ mode: 'serial', timeout: 300_000 * ROUNDS });

test.beforeAll(async () => {
  test.setTimeout(300_000);
  site = await startInstallation();
  app = await publishOrderApp(site);
});

test.afterEach(() => {
  const info = test.info();
  if (info.status !== 'passed' || ROUNDS > 1) writeFileSync(info.outputPath('log.txt'), site.output());
});

test.afterAll(() => site?.close());

const statusOf = (name, path, headers = {}) =>
  fetch(site.urlOf(name) + path, { headers }).then(
    ({ status }) => status,
    () => 'closed',
  );
const scrape = async (name) =>
  (
    await fetch(`${site.urlOf(name)}/api/metrics`, { headers: { authorization: `Bearer ${METRICS_TOKEN}` } })
  ).text();
const isHeldFrom = (name) => () => site.world.held.some(({ sender }) => sender === name);

test('a newcomer signs up, publishes and saves, and a member has an order mailed', async ({ page }) => {
  await open(page, '/signup');
  await submit(page, 'Create workspace', {
    'Workspace name': 'Two',
    Email: 'a@example.com',
    Password: 'correct horse battery',
  });
  await expect(page.getByRole('region', { name: 'New app' })).toBeVisible();
  await hydrated(page);
  await page.locator('input[type=file]').first().setInputFiles(EXAMPLE);
  await expect(page.getByText(/(\d+) of \1 formulas match/)).toBeVisible();
  await submit(page, 'Publish');
  await page.getByRole('link', { name: 'Open app' }).last().click();
  await expect(page).toHaveURL('/a/two/solar-quote');
  await hydrated(page);
  await page.getByLabel('Loan amount').fill('20000');
  await expect(page.getByLabel('Monthly payment')).toHaveText('$227.10');
  await button(page, 'Save').click();
  await page.getByText('Your reference is').waitFor();
  await page.getByRole('link', { name: 'Records in the console' }).click();
  await expect(page.getByRole('row').filter({ hasText: '$20,000' })).toHaveCount(1);

  await page.context().clearCookies();
  orders = await orderInBrowser(page, site, app);
  await expect
    .poll(() => site.world.emails)
    .toMatchObject([{ text: expect.stringContaining('It has 15 letters.') }]);
  await expect.poll(() => site.world.events).toHaveLength(1);
});

test('people sign in by OpenID Connect and by SAML', async ({ page, browser }) => {
  const { url } = await site.api.publish();
  await signIn(page, site.workspace);
  for (const [name, add] of Object.entries({ Oidc: addOidcProvider, Saml: addSamlProvider })) {
    const [provider, visitor] = [await add(page, name), await newVisitor(browser)];
    await open(visitor, url);
    await visitor.getByRole('link', { name: `Continue with ${name}` }).click();
    await button(visitor, 'Agree').click();
    await expect(visitor.getByLabel('Monthly payment')).toHaveText('$170.32');
    await visitor.context().close();
    await provider.close();
  }
});

test("a limit counts a caller's own address on both instances, whatever the caller claims", async () => {
  async function guess(localAddress, claimed) {
    const headers = { 'x-forwarded-for': claimed, 'content-type': 'application/x-www-form-urlencoded' };
    const request = httpRequest(`${site.url}/connect/token`, {
      method: 'POST',
      family: 4,
      localAddress,
      headers,
    });
    request.end(`grant_type=client_credentials&client_id=${site.workspace.clientId}&client_secret=wrong`);
    const [response] = await once(request, 'response');
    return response.resume().statusCode;
  }
  const statuses = [];
  for (const last of [1, 2, 3, 4]) statuses.push(await guess('127.0.0.2', `192.0.2.${last}`));
  expect(statuses).toEqual([400, 400, 400, 429]);
  expect(await guess('127.0.0.3', '127.0.0.2')).toBe(400);
});

test('each process has metrics, which name routes and no tenant', async () => {
  for (const name of ['first', 'second', 'worker']) {
    expect(await statusOf(name, '/api/metrics', { authorization: 'Bearer wrong' })).toBe(401);
    await statusOf(name, '/no-such-page');
    const text = await scrape(name);
    expect(text).toMatch(/^sheetwright_queue_jobs\{queue="runs",state="due"\} \d+$/m);
    expect(text).toMatch(/^process_resident_memory_bytes \d+$/m);
    expect(text).not.toMatch(/sunny|solar|no-such-page|[\da-f]{8}-[\da-f]{4}/i);
    if (name !== 'worker')
      expect(text).toMatch(/_count\{method="GET",route="\/console[^"]*",status="200"\} [1-9]/);
  }
  const all = (await Promise.all(['first', 'second', 'worker'].map(scrape))).join('');
  expect(all).toContain('_count{method="POST",route="/a/[workspace]/[app]",status="200"}');
  expect(all).toContain('_count{method="POST",route="/api/v1/apps/[id]/publish",status="200"}');
  expect(all).toMatch(/calculation_duration_seconds_count\{task="calculate",outcome="done"\} [1-9]/);
  expect(all).toContain('delivery_attempts_total{kind="email",outcome="done"} 1');
  expect(all).toContain('delivery_attempts_total{kind="webhook",outcome="delivered"} 1');
  expect(site.output()).not.toContain('"level":"error"');
});

async function expectOutageToBeNamed() {
  const { url, api, workspace } = site;
  const { cookie } = orders;
  const fields = {
    grant_type: 'client_credentials',
    client_id: workspace.clientId,
    client_secret: workspace.clientSecret,
  };
  const asked = [
    fetch(`${url}/api/health`),
    fetch(`${site.urlOf('worker')}/api/health`),
    fetch(`${url}/api/v1/apps`, { headers: { authorization: api.authorization } }),
    fetch(`${url}/connect/token`, { method: 'POST', body: new URLSearchParams(fields) }),
    fetch(`${url}/api/tenant`, { headers: { authorization: workspace.apiKey } }),
    fetch(`${url}/console`, { headers: { cookie } }),
    fetch(`${url}/api/console/apps/${app.id}/calculate`, {
      method: 'POST',
      headers: { cookie, origin: url },
      body: '{}',
    }),
    fetch(new URL(app.url, url)),
  ];
  const [session, scraped] = await Promise.all([
    fetch(`${url}/api/auth/session`, { headers: { cookie } }),
    scrape('worker'),
  ]);
  for (const answer of await Promise.all(asked))
    expect([answer.status, await answer.text()], answer.url).toEqual([
      503,
      expect.stringContaining('database does not answer'),
    ]);
  expect(session.headers.getSetCookie().join(), 'nobody is signed out').not.toContain('session-token=;');
  expect(scraped).toContain('sheetwright_database_up 0');
  for (const name of ['first', 'worker']) expect(await statusOf(name, '/api/ping')).toBe(200);
}

test('kill -9 of a web process, a worker and Postgres loses and doubles nothing', async () => {
  const { world, processes, database } = site;
  const { byForm, byApi } = orders;
  const stream = streamOrders({ 'form-a': byForm, 'form-b': byForm, 'api-a': byApi, 'api-b': byApi });
  const moreOrders = () =>
    patient.poll(() => stream.acknowledged.length).toBeGreaterThan(stream.acknowledged.length + 10);
  async function killInMidDelivery(name, judge, settings = {}) {
    Object.assign(world, { held: [], judge });
    await patient.poll(isHeldFrom(name), { intervals: [50] }).toBe(true);
    await processes[name].stop('SIGKILL');
    world.judge = () => 'take';
    await moreOrders();
    await site.start(name, settings);
  }
  try {
    for (let round = 0; round < ROUNDS; round++) {
      await moreOrders();
      await killInMidDelivery('second', (sender) => (sender === 'second' ? 'hold' : 'take'), {
        SHEETWRIGHT_SIGN_UP: 'closed',
      });
      // Only a retry comes from the queue.
      await killInMidDelivery('worker', (sender, isFirstTry) =>
        sender === 'worker' ? 'hold' : isFirstTry ? 'fail' : 'take',
      );
      await database.kill();
      await expectOutageToBeNamed();
      expect(await database.revive()).toBe(true);
    }
    await moreOrders();
    await stream.finish();
  } finally {
    stream.abandon();
  }

  expect([502, 503, 'unavailable', 'cut off']).toEqual(expect.arrayContaining([...stream.failures]));
  const stored = [];
  for (let cursor = ''; cursor !== null; ) {
    const { records, nextCursor } = await site.api.call(
      'GET',
      `/apps/${app.id}/records?limit=100${cursor && `&cursor=${cursor}`}`,
    );
    stored.push(...records.map(({ id, inputs }) => `${inputs.item} ${id}`));
    cursor = nextCursor;
  }
  const acknowledged = new Set(stream.acknowledged.map(({ item, id }) => `${item} ${id}`));
  expect(stored.filter((entry) => !entry.startsWith('the first')).sort()).toEqual([...acknowledged].sort());

  // A delivery may come twice, but under one id.
  const items = [...new Set(stream.acknowledged.map(({ item }) => item))];
  const notOnce = (idsOf) => (item) => new Set(idsOf(item)).size !== 1;
  const emailsOf = (item) => world.emails.filter(({ subject }) => subject === item).map(({ key }) => key);
  const eventsOf = (item) =>
    world.events.filter(({ record }) => record.inputs.item === item).map(({ id }) => id);
  await patient
    .poll(() => items.filter((item) => item.startsWith('form')).filter(notOnce(emailsOf)))
    .toEqual([]);
  await patient.poll(() => items.filter(notOnce(eventsOf))).toEqual([]);
  const owed =
    'select id from deliveries where due_at is not null union all select id from webhook_deliveries where due_at is not null';
  await patient.poll(() => database.asSuperuser(owed)).toEqual([]);
  for (const name of Object.keys(processes)) expect(await statusOf(name, '/api/health')).toBe(200);
  expect(site.output().match(/^.*(unhandled|uncaught|unexpected error|"status":500).*$/gim)).toBeNull();
  console.log(
    `${items.length} orders, ${world.emails.length} emails, ${world.events.length} events (${database.kind})`,
  );
});

test('an instance with sign-up closed offers none, and refuses the form of another', async ({ page }) => {
  for (const path of ['/', '/login', '/signup']) {
    const [offered, closed] = await Promise.all(
      ['first', 'second'].map(async (name) => (await fetch(site.urlOf(name) + path)).text()),
    );
    const offer = path === '/signup' ? 'name="password"' : 'href="/signup"';
    expect([offered.includes(offer), closed.includes(offer)], path).toEqual([true, false]);
  }
  await open(page, `${site.urlOf('first')}/signup`);
  await page.route('**/signup', async (route) => {
    const headers = { ...(await route.request().allHeaders()), origin: site.urlOf('second') };
    await route.fulfill({ response: await route.fetch({ url: `${site.urlOf('second')}/signup`, headers }) });
  });
  await submit(page, 'Create workspace', {
    'Workspace name': 'Late',
    Email: 'b@example.com',
    Password: 'correct horse battery',
  });
  await expect(page.getByRole('main')).toContainText('does not take new workspaces');
  expect(await site.database.asSuperuser("select id from workspaces where name = 'Late'")).toEqual([]);
  expect(await createWorkspace({ ...site.settings, SHEETWRIGHT_SIGN_UP: 'closed' })).toHaveProperty(
    'workspaceId',
  );
});

test('a process that is asked to stop says so, answers what it has begun, and finishes or hands on its deliveries', async () => {
  const { world, processes, database } = site;
  const leases = async () =>
    (await database.asSuperuser('select lease_id from runs where lease_id is not null')).map(Object.values);
  await patient.poll(leases).toEqual([]);
  Object.assign(world, { held: [], judge: () => 'hold' });
  await orders.byForm('last', site.urlOf('first'));
  await patient.poll(isHeldFrom('first')).toBe(true);
  const [lease] = await leases();
  const headers = { authorization: site.api.authorization, expect: '100-continue' };
  const slow = httpRequest(`${site.urlOf('first')}/api/v1/apps/${app.id}/records`, {
    method: 'POST',
    headers,
  });
  const answered = once(slow, 'response');
  await once(slow, 'continue');

  const stopping = ['first', 'second'].map((name) => processes[name].stop('SIGTERM'));
  await patient.poll(() => statusOf('first', '/api/health'), { intervals: [20] }).toBe(503);
  await patient.poll(() => statusOf('first', '/api/ping')).toBe('closed');
  slow.end('{"inputs": {"item": "slow"}}');
  expect((await answered)[0].resume().statusCode).toBe(201);
  expect(await Promise.all(stopping)).toEqual([0, 0]);
  expect(await leases()).not.toContainEqual(lease);

  await patient.poll(isHeldFrom('worker')).toBe(true);
  const stopped = processes.worker.stop('SIGTERM');
  await patient.poll(() => statusOf('worker', '/api/health'), { intervals: [20] }).toBe(503);
  world.held.at(-1).take();
  expect(await stopped).toBe(0);
  expect(await database.asSuperuser("select state, tries from deliveries where subject = 'last'")).toEqual([
    { state: 'done', tries: 2 },
  ]);
});
