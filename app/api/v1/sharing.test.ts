import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { example, newTenant } from '@/app/api/testing/tenant';
import { buildDocx } from '@/lib/server/documents/testing/build-docx';
import { runInThread } from '@/lib/server/documents/thread/run-in-thread';
import { queueHandlers } from '@/lib/server/pipeline/queue-handlers';
import { runOnUpload } from '@/lib/server/platform/calc-pool/calc-pool';
import { overrideSettings } from '@/lib/server/platform/config';
import { startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { convertToPdf } from '@/lib/server/platform/pdf/convert-to-pdf';
import { LibreOffice } from '@/lib/server/platform/pdf/libre-office';
import { fakeSoffice } from '@/lib/server/platform/pdf/testing/fake-soffice';
import { runInSandbox } from '@/lib/server/platform/sandbox/run-in-sandbox';

const docx = buildDocx(['{{total}}']);

beforeAll(() =>
  overrideSettings({ SHEETWRIGHT_LIMIT_WAITING_TASKS: '1', SHEETWRIGHT_LIMIT_WAITING_CALCULATIONS: '1' }),
);

function localOffice() {
  const office = new LibreOffice([fakeSoffice()]);
  onTestFinished(() => office.close());
  return (id) => office.convert(id, { bytes: Buffer.from('a'), from: 'docx', to: 'pdf' }, 100_000);
}

async function gotenberg() {
  const server = await startLoopbackServer((_request, response) => response.end('%PDF-1.7'));
  onTestFinished(() => server.close());
  overrideSettings({ SHEETWRIGHT_GOTENBERG_URL: server.url });
  return (id) => convertToPdf(id, docx);
}

const check = (workspaceId) =>
  runOnUpload({ workspaceId, content: example, engine: 'compiled' }, 'readLists', null);

test.each([
  ['checks of workbooks', 2, () => check],
  ['documents', 2, () => (id) => runInThread(id, 'findStubs', docx)],
  [
    'calls of custom code',
    4,
    () => (workspaceId) => runInSandbox({ workspaceId, source: '', driver: '() => 1' }),
  ],
  ['PDFs', 1, localOffice],
  ['PDFs', 4, gotenberg],
])(
  'of a flood of %s, %i run and one waits, and another workspace is not refused',
  async (noun, atOnce, prepare) => {
    const work = await prepare();
    const ask = (id) =>
      work(id).then(
        () => 'done',
        ({ message }) => message,
      );
    const flood = Array.from({ length: atOnce + 2 }, () => ask('flooding'));
    expect(await ask('other')).toBe('done');
    expect(await Promise.all(flood)).toEqual([
      ...Array(atOnce + 1).fill('done'),
      expect.stringContaining(`This workspace has reached the limit of 1 waiting ${noun}.`),
    ]);
  },
);

test("a job is not failed by its workspace's full line", async () => {
  const { admin, call, publish } = await newTenant();
  const batches = `/apps/${(await publish()).id}/batches`;
  const { id } = (await call('POST', batches, `customer_name\n${'Ann\n'.repeat(16)}`)).body.batch;
  const run = () =>
    queueHandlers['app-jobs'].run(
      { workspaceId: admin.workspaceId, id },
      { signal: new AbortController().signal, retries: 0 },
    );
  // Twice at once, which asks for more calculations than any machine has threads.
  await Promise.all([run(), run()]);
  expect((await call('GET', `${batches}/${id}`)).body.batch).toMatchObject({
    state: 'done',
    failure: null,
    result: { rows: 16, refused: 0 },
  });
});
