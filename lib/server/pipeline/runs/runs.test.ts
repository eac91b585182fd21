import { eq, sql } from 'drizzle-orm';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { connections, deliveries, runFiles, runs } from '@/db/schema/deliveries';
import { inWorkspace } from '@/db/transactions';
import { connect } from '@/lib/server/messages/connections/connect';
import { startSlackServer } from '@/lib/server/messages/slack/testing/slack-server';
import { cleanUpWorkspace } from '@/lib/server/pipeline/clean-up/clean-up';
import { queueHandlers } from '@/lib/server/pipeline/queue-handlers';
import { overrideSettings } from '@/lib/server/platform/config';
import { resendKey, startResendServer } from '@/lib/server/platform/mail/testing/resend-server';
import { startWorkers } from '@/lib/server/platform/queue/workers';
import { eraseRecord } from '@/lib/server/records/erase-records';
import { readRecordFile } from '@/lib/server/records/uploads';
import { RETRY_SECONDS } from './attempt-delivery';
import { downloadFromRun, followRun } from './report-run';
import { email, quoteApp, quoteEmail, save, secondsToWait, statesOf } from './testing/quote-app';
import { wakeRun } from './wake-run';
import { workOnRun } from './work-on-run';

const [tenant, resend, slack] = await Promise.all([newTenant(), startResendServer(), startSlackServer()]);
const { admin } = tenant;
const inTenant = (work) => inWorkspace(admin.workspaceId, work);
const post = { kind: 'slack', process: 'post' };
const print = { kind: 'print', process: 'offer' };
const withSlack = {
  connectors: [{ id: 'sales', title: 'Sales', kind: 'slack' }],
  slackPosts: [
    { id: 'post', title: 'Sales channel', connector: 'sales', body: { html: '<p>{{ticket}}</p>' } },
  ],
};
const wordsOf = (docx) => strFromU8(unzipSync(docx)['word/document.xml']).replace(/<[^>]+>/g, '');

async function connectedApp(events, parts = {}) {
  const app = await quoteApp(tenant, events, { ...withSlack, ...parts });
  await connect(admin, app.id, 'sales', { url: slack.webhookUrl });
  return app;
}

overrideSettings({ SHEETWRIGHT_RESEND_KEY: resendKey, SHEETWRIGHT_RESEND_URL: resend.url });
afterAll(() => Promise.all([resend.close(), slack.close()]));
beforeEach(() => {
  Object.assign(resend, { sent: [], mood: 'up' });
  Object.assign(slack, { posts: [], mood: 'up' });
});

test.each([[[save, email, post]], [[email, post]]])(
  'a double click, or a repeated key, sends once: %j',
  async (events) => {
    const app = await connectedApp(events);
    const presses = [...(await Promise.all([app.go({}, 'key'), app.go({}, 'key')])), await app.go({}, 'key')];
    expect(new Set(presses.map(({ run }) => run.id)).size).toBe(1);
    expect(statesOf(presses[2].run.steps)).toEqual(['done', 'done']);
    expect([resend.sent.length, slack.posts.length]).toEqual([1, 1]);
    await app.go({}, 'another key');
    expect([resend.sent.length, slack.posts.length]).toEqual([2, 2]);
  },
);

test('nothing is owed for inputs that are refused, or a save that fails', async () => {
  const tables = [
    {
      kind: 'primary',
      id: 'primary',
      title: 'Records',
      columns: [{ id: 'who', title: 'Who', type: 'text', maxLength: 3, name: 'customer' }],
    },
  ];
  for (const [events, customer] of [
    [[email], null],
    [[save, email], 'Too long'],
  ]) {
    const app = await quoteApp(tenant, events, { tables });
    expect(await app.go({ customer })).toMatchObject({ stoppedBy: { problems: [{ name: 'customer' }] } });
    expect(await app.log()).toEqual([]);
  }
});

test('a print is made once: downloaded, stored in the record and attached, with the numbers of the record', async () => {
  const tables = [
    {
      kind: 'primary',
      id: 'primary',
      title: 'Records',
      columns: [{ id: 'filed', title: 'Offer', type: 'file', name: '' }],
    },
  ];
  const events = [
    save,
    { ...print, column: 'filed' },
    { kind: 'export', process: 'sheet', download: false, column: 'filed' },
    email,
    { kind: 'reset' },
  ];
  const app = await quoteApp(tenant, events, { tables, emails: [{ ...quoteEmail, attachments: [print] }] });
  const { run, recordId, wasReset } = await app.go({ amount: 2 });
  expect([wasReset, ...run.steps.map(({ fileName }) => fileName)]).toEqual([
    true,
    'Offer.docx',
    undefined,
    undefined,
  ]);

  const [record] = await app.records();
  const { content } = await downloadFromRun(app.call, run.id, run.steps[0].id);
  expect(wordsOf(content)).toContain(`Offer 25 ${record.outputs.ticket.text}`);
  expect(resend.sent[0].attachments[0].content).toBe(Buffer.from(content).toString('base64'));
  expect(record.files.map(({ name }) => name)).toEqual(['Offer.docx', 'Figures.xlsx']);
  expect(record.tables.Records).toEqual({ Offer: 'Offer.docx; Figures.xlsx' });
  expect((await readRecordFile(admin, app.id, recordId, record.files[0].id)).content).toEqual(content);

  // What is only stored or attached is not the visitor's to fetch, and a run is its own app's.
  await expect(downloadFromRun(app.call, run.id, run.steps[1].id)).rejects.toMatchObject({
    code: 'not-found',
  });
  await expect(followRun((await quoteApp(tenant, [email])).call, run.id)).rejects.toMatchObject({
    code: 'not-found',
  });
  await inTenant((transaction) =>
    transaction.update(runs).set({ createdAt: sql`now() - interval '25 hours'` }).where(eq(runs.id, run.id)),
  );
  await expect(followRun(app.call, run.id)).rejects.toThrow('no longer available');
});

test("a failure holds up no other step, and is retried under the same key after the service's own wait", async () => {
  const app = await connectedApp([save, email, post], {
    emails: [{ ...quoteEmail, body: { html: '{{RecordLink}}' }, attachments: [print] }],
  });
  resend.mood = 'rate-limited';
  const pressed = await app.go();
  expect(pressed.run.steps).toMatchObject([{ state: 'retrying', reason: undefined }, { state: 'done' }]);
  expect(secondsToWait((await app.log())[0])).toBeGreaterThanOrEqual(900);
  await workOnRun({ workspaceId: admin.workspaceId, id: pressed.run.id });
  expect((await app.log())[0].details.attempts).toHaveLength(1);

  resend.mood = 'losing-answers';
  await app.later(pressed);
  resend.mood = 'up';
  await app.later(pressed);
  const [{ details }] = await app.log();
  expect(details.attempts.map(({ outcome }) => outcome)).toEqual(['retrying', 'retrying', 'done']);
  expect([resend.sent.length, slack.posts.length, details.nextAttemptAt]).toEqual([1, 1, null]);
  expect(statesOf((await followRun(app.call, pressed.run.id)).steps)).toEqual(['done', 'done']);
});

test('retries back off and end within a day, and then a person can send it, once for each time of asking', async () => {
  expect(RETRY_SECONDS.reduce((sum, seconds) => sum + seconds * 1.05, 0)).toBeLessThan(24 * 3600);
  const app = await connectedApp([email]);
  resend.mood = 'down';
  const pressed = await app.go();
  for (const seconds of RETRY_SECONDS) {
    expect(secondsToWait((await app.log())[0])).toBeGreaterThanOrEqual(seconds);
    await app.later(pressed);
  }
  const [failed] = await app.log();
  expect(failed).toMatchObject({
    state: 'failed',
    details: { nextAttemptAt: null, note: 'Resend answered: Something broke.' },
  });

  resend.mood = 'up';
  const both = await Promise.allSettled([app.resend(failed), app.resend(failed)]);
  expect(both.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect(resend.sent).toHaveLength(1);
  await app.resend((await app.log())[0]);
  expect(resend.sent).toEqual([resend.sent[0], resend.sent[0]]);
});

test('after a crash the queue does what is owed, from the version, inputs, clock and seed of the press', async () => {
  const app = await connectedApp([save, email, post]);
  slack.mood = 'down';
  const { run } = await app.go({ amount: 4 });
  await app.publish({ slackPosts: [{ ...withSlack.slackPosts[0], body: { html: 'A later version' } }] });
  slack.mood = 'up';
  // As a process leaves it that died before it had composed the post.
  await inTenant(async (transaction) => {
    const attempts = [{ at: new Date().toISOString(), outcome: 'started', detail: '' }];
    const interrupted = { state: 'pending', message: null, attempts, dueAt: sql`now()` };
    await transaction.update(deliveries).set(interrupted).where(eq(deliveries.id, run.steps[1].id));
    await transaction
      .update(runs)
      .set({ leaseId: crypto.randomUUID(), leasedUntil: sql`now() + interval '1 hour'` })
      .where(eq(runs.id, run.id));
  });
  await workOnRun({ workspaceId: admin.workspaceId, id: run.id });
  expect(slack.posts).toEqual([]);

  await inTenant(async (transaction) => {
    await transaction.update(runs).set({ leasedUntil: sql`now()` }).where(eq(runs.id, run.id));
    await wakeRun(transaction, run.id, sql`now()`);
  });
  const { promise: resumed, resolve } = Promise.withResolvers();
  // The queue is shared with other tests, whose runs are theirs to work on.
  const workers = await startWorkers({
    runs: {
      ...queueHandlers.runs,
      run: async (job) => job.id === run.id && queueHandlers.runs.run(job).then(resolve),
    },
  });
  onTestFinished(() => workers.stop());
  await resumed;
  const [record] = await app.records();
  expect(slack.posts).toMatchObject([{ text: record.outputs.ticket.text }]);
  expect(resend.sent).toHaveLength(1);
});

test('a post waits for its connector, whose secret is stored encrypted and belongs to one app', async () => {
  const connected = await connectedApp([post]);
  const copy = await quoteApp(tenant, [post], withSlack);
  expect(statesOf((await copy.go()).run.steps)).toEqual(['unconnected']);
  await expect(connect(admin, copy.id, 'sales', { url: 'hooks.slack.test/x' })).rejects.toThrow('https://');
  await connect(admin, copy.id, 'sales', { url: slack.webhookUrl });
  await copy.resend((await copy.log())[0]);
  expect(slack.posts).toHaveLength(1);

  slack.mood = 'archived';
  expect(statesOf((await connected.go()).run.steps)).toEqual(['failed']);
  const stored = await inTenant(async (transaction) => [
    await transaction.select().from(connections),
    await transaction.select().from(deliveries),
    await transaction.execute(sql`select detail from audit_entries`),
  ]);
  expect(JSON.stringify(stored)).not.toContain('the-secret-part');
});

test("a deleted record's messages stop, erasing it erases them, and old runs are forgotten", async () => {
  const app = await connectedApp([save, print, post]);
  slack.mood = 'down';
  const [deleted, waiting] = [await app.go(), await app.go()];
  slack.mood = 'up';
  await tenant.call('DELETE', `/apps/${app.id}/records/${deleted.recordId}`);
  await app.later(deleted);
  expect(slack.posts).toEqual([]);
  await eraseRecord(admin, app.id, deleted.recordId);
  expect(
    await inTenant((transaction) => transaction.$count(runFiles, eq(runFiles.runId, deleted.run.id))),
  ).toBe(0);

  await app.go();
  await inTenant((transaction) =>
    transaction
      .update(runs)
      .set({ createdAt: sql`now() - interval '31 days'` })
      .where(eq(runs.appId, app.id)),
  );
  const recent = await app.go();
  await cleanUpWorkspace(admin);
  expect([...new Set((await app.log()).map(({ recordId }) => recordId))]).toEqual([
    recent.recordId,
    waiting.recordId,
  ]);
});
