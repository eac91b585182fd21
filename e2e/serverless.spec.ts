import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { PDFDocument } from 'pdf-lib';
import postgres from 'postgres';
import { openEmbeddedDatabase } from '@/db/embedded/embedded-database';
import { paragraphsOf, partsOf, withParts } from '@/lib/server/documents/testing/build-docx';
import { startBucketServer } from '@/lib/server/platform/bucket/testing/bucket-server';
import { startSmtpServer } from '@/lib/server/platform/mail/testing/smtp-server';
import {
  listenOnLoopback,
  startLoopbackServer,
} from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { connectApi, EXAMPLE } from './support/api';
import { test as base, hydrated, open, signIn, expect as usualExpect } from './support/fixtures';
import { button } from './support/hosted';
import { fill } from './support/identity';
import { createWorkspace } from './support/server';
import { deployServerless } from './support/serverless';

const CRON_SECRET = 'known-to-the-scheduler-alone';
// Each step meets a process that has not loaded its route or its threads yet.
const expect = usualExpect.configure({ timeout: 90_000 });

/** Keeps what it is sent, and answers with an empty page once it is let go. */
async function startGotenberg() {
  const [documents, gate] = [[], Promise.withResolvers()];
  const server = createServer(async (request, response) => {
    const form = await new Response(await buffer(request), { headers: request.headers }).formData();
    documents.push(new Uint8Array(await form.get('files').arrayBuffer()));
    await gate.promise;
    const pdf = await PDFDocument.create();
    pdf.addPage();
    response.end(await pdf.save());
  });
  const url = `http://127.0.0.1:${await listenOnLoopback(server)}`;
  return { url, documents, letGo: gate.resolve, close: () => server.close().closeAllConnections() };
}

const test = base.extend({
  async world({ browserName: _ }, use) {
    const folder = mkdtempSync(join(tmpdir(), 'sheetwright-outside-'));
    const database = await openEmbeddedDatabase(folder);
    const [smtp, bucket, gotenberg] = [
      await startSmtpServer(),
      await startBucketServer(),
      await startGotenberg(),
    ];
    const receiver = await startLoopbackServer((_request, response) =>
      response.writeHead(receiver.status).end(),
    );
    const settings = {
      ...bucket.settings,
      CRON_SECRET,
      DATABASE_URL: database.url,
      SHEETWRIGHT_SECRET: 'a secret for the serverless test alone',
      SHEETWRIGHT_GOTENBERG_URL: gotenberg.url,
      SHEETWRIGHT_SMTP_URL: `smtp://127.0.0.1:${smtp.port}`,
      SHEETWRIGHT_OUTBOUND_ALLOW: `127.0.0.1:${receiver.port}`,
    };
    const site = await deployServerless(settings);
    const sql = postgres(database.url, { max: 1 });
    try {
      const [account] = await Promise.all([createWorkspace(settings), site.start()]);
      await use({
        site,
        account,
        sql,
        smtp,
        bucket,
        gotenberg,
        receiver: Object.assign(receiver, { status: 204 }),
      });
    } finally {
      await Promise.all([
        site.remove(),
        sql.end(),
        ...[smtp, bucket, gotenberg, receiver].map(({ close }) => close()),
      ]);
      await database.release();
      rmSync(folder, { recursive: true });
    }
    expect(site.output()).not.toMatch(/"level":"error"|EACCES|EROFS|left to the cron/);
  },
  baseURL: ({ world }, use) => use(world.site.url),
});

test.setTimeout(400_000);

test('the standalone build serves the main job from a read-only folder, with no worker', async ({
  page,
  world,
}) => {
  const { site, account, sql, smtp, bucket, gotenberg, receiver } = world;
  const api = await connectApi(site.url, account);
  const cron = (secret) => fetch(`${site.url}/api/cron`, { headers: { authorization: `Bearer ${secret}` } });
  await signIn(page, account);

  const path =
    await test.step('a workbook over the request limit comes in parts, and moves to the bucket', async () => {
      const workbook = Buffer.from(
        withParts(readFileSync(EXAMPLE), { 'xl/media/image1.png': randomBytes(9e6) }),
      );
      await page
        .getByLabel('Workbook', { exact: true })
        .setInputFiles({ name: 'heavy.xlsx', mimeType: 'application/zip', buffer: workbook });
      await expect(page.getByLabel('Monthly payment')).toHaveText('$170.32');
      await expect
        .poll(async () => [...(await sql`select object_bytes from files`)])
        .toEqual([{ object_bytes: workbook.length }]);
      expect([...bucket.objects.values()][0].equals(workbook)).toBe(true);
      return new URL(page.url()).pathname.replace('/console', '');
    });

  await test.step('a print and its email go on after the answer, and hold the process until they are done', async () => {
    await open(page, '/console');
    await page.getByText('Start from a finished example').click();
    await button(page, 'Try the car insurance quote').click();
    await page.waitForURL(/\/console\/apps\//);
    const quotePath = new URL(page.url()).pathname.replace('/console', '');
    await api.call('POST', `${quotePath}/publish`);
    await page.goto((await api.call('GET', quotePath)).app.url);
    await hydrated(page);
    for (let step = 1; step < 4; step++) await button(page, 'Next').click();
    await fill(page, { 'Full name': 'Ann & Co', 'Email address': 'ann@example.test' });
    await button(page, 'Save my quote').click();
    await expect(page.getByText(/^Saved\. Your reference is/)).toBeVisible();
    await page.goto('about:blank');
    await expect.poll(() => gotenberg.documents.length).toBe(1);
    const ended = site.end('SIGTERM');
    await expect
      .poll(() =>
        fetch(`${site.url}/api/ping`).then(
          () => 'open',
          () => 'closed',
        ),
      )
      .toBe('closed');
    gotenberg.letGo();
    await ended;
    expect(smtp.inbox).toMatchObject([
      { recipients: ['ann@example.test'], attachments: [{ mimeType: 'application/pdf' }] },
    ]);
    expect(paragraphsOf(gotenberg.documents[0]).join(' ')).toMatch(/Ann & Co.*\$1,567\.73/s);
    expect(Object.keys(partsOf(gotenberg.documents[0])).join()).toMatch(/media\/.*\.png/);
  });

  const save = () => api.call('POST', `${path}/records`, { inputs: { loan_amount: 20_000 } });
  await test.step('a new process reads the workbook from the bucket, runs a hook, and sends the event', async () => {
    await site.start();
    const source =
      'export function beforeAllCalculations(context) { context.updateNamedRange("loan_amount", 30000); }';
    expect((await api.call('PUT', `${path}/custom-actions/more`, { source })).status).toBe(200);
    await api.call('POST', `${path}/publish`);
    await api.call('POST', '/subscriptions', { url: receiver.url, eventTypes: ['record.created'] });
    const { record } = await save();
    expect(record.outputs.monthly_payment.text).toBe('$340.64');
    await expect.poll(() => receiver.received[0]?.body).toContain(record.id);
  });

  await test.step('a retry waits for the cron route, which wants its secret', async () => {
    receiver.status = 503;
    const { record } = await save();
    const waiting = () => sql`select from subscriptions where wake_at > now() and leased_until is null`;
    await expect.poll(async () => (await waiting()).length).toBe(1);
    await site.end('SIGTERM');
    receiver.status = 204;
    await sql`update webhook_deliveries set due_at = now() where due_at is not null`;
    await sql`update pgboss.job set start_after = now()`;
    await site.start();
    expect(await (await cron('a-guess')).json()).toMatchObject({
      status: 401,
      requestId: expect.any(String),
    });
    expect(receiver.received).toHaveLength(2);
    expect((await (await cron(CRON_SECRET)).json()).jobs).toBeGreaterThan(0);
    await expect.poll(() => receiver.received[2]?.body).toContain(record.id);
    expect([...(await sql`select state from pgboss.job where name = 'clean-up'`)]).toEqual([
      { state: 'completed' },
    ]);
  });
});
