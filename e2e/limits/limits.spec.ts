import { randomBytes } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { rawFiles } from '@/lib/workbook/testing/raw-package';
import { MEGABYTE, startCappedServer } from './capped-server';
import { formWith, swollenZip, workbookWithFormulas } from './oversized-files';
import { sendUnfinished } from './unfinished-body';

// Every limit of size and time is the default. The peak only rises, so the tests go from light to heavy.
test.describe.configure({ mode: 'serial' });

const HEAP_MEGABYTES = 768;
/** Megabytes above the peak before the first test, which depends on the number of cores. */
const GROWTH_WITH_BODIES = 500;
const GROWTH_WITH_WORKBOOKS = 1800;

// The work grows with the cube of the size. The innermost step is an array, or the limit on LAMBDA calls would end it.
const sum = (inner) => `_xlfn.REDUCE(0,_xlfn.SEQUENCE(B1),_xlfn.LAMBDA(_xlpm.a,_xlpm.b,_xlpm.a+${inner}))`;
const sheets = { S: { B1: 1, B2: `=${sum(sum('SUM(SIGN(_xlfn.SEQUENCE(B1)+_xlpm.a))'))}`, D1: 0, E2: 0 } };
const source = `export function beforeAllCalculations(context) {
  const size = context.getNamedRange('size');
  while (size === -1);
  for (const kept = []; size === -2; ) kept.push(new Uint8Array(8_000_000));
}`;
const design = {
  names: { size: 'S!B1', steps: 'S!B2', paper: 'S!C1', table: 'S!D1:E5001' },
  controls: [
    { kind: 'number', name: 'size' },
    { kind: 'output', name: 'steps' },
    { kind: 'file', name: 'paper' },
    { kind: 'button', id: 'save', events: [{ kind: 'save' }] },
  ],
};

let server: Awaited<ReturnType<typeof startCappedServer>>;
let first: Awaited<ReturnType<typeof tenantWithApps>>;
let second: typeof first;
let peakAtRest: number;

const growth = async () => (await server.peakMegabytes()) - peakAtRest;

async function tenantWithApps() {
  const api = await server.newTenant();
  const [plain, hooked] = [await api.design(sheets, design), await api.design(sheets, design)].map(
    ({ id }) => `/apps/${id}`,
  );
  await api.call('PATCH', plain, { access: 'anonymous' });
  await api.call('PUT', `${hooked}/custom-actions/rules`, { source });
  await api.call('POST', `${hooked}/publish`);
  const calculate = (size, app = plain) => api.call('POST', `${app}/calculate`, { inputs: { size } });
  const files = `${plain}/files?input=paper&fileName=paper.txt`;
  const headers = { authorization: api.authorization, 'content-type': 'multipart/form-data; boundary=x' };
  const post = async (path, body, own = { authorization: api.authorization }) => {
    const response = await fetch(`${server.url}/api/v1${path}`, { method: 'POST', body, headers: own });
    return { status: response.status, ...(await response.json()) };
  };
  const begin = (path, bytes, declared?, more = {}) =>
    sendUnfinished(`${server.url}/api/v1${path}`, { ...headers, ...more }, bytes, declared);
  expect((await calculate(2, hooked)).outputs.steps.value).toBe(8);
  return { ...api, plain, hooked, files, calculate, post, begin };
}

const naming = (limit, status = 422) => ({ status, detail: expect.stringContaining(`limit of ${limit}`) });

/** The other tenant's answers arrive while none of this work has ended. */
async function expectOtherServedDuring(work: Promise<unknown>[], ask = () => second.calculate(3)) {
  const order = [];
  for (const one of work) one.then(() => order.push('first'));
  for (let turn = 0; turn < 3; turn++) order.push((await ask()).outputs?.steps.value);
  expect(order).toEqual([27, 27, 27]);
}

test.beforeAll(async () => {
  // The defaults would take thousands of requests to reach.
  server = await startCappedServer(HEAP_MEGABYTES, {
    SHEETWRIGHT_LIMIT_WAITING_CALCULATIONS: '4',
    SHEETWRIGHT_LIMIT_ANONYMOUS_CALCULATIONS_PER_MINUTE: '30',
  });
  [first, second] = [await tenantWithApps(), await tenantWithApps()];
  peakAtRest = await server.peakMegabytes();
});

test.afterAll(async () => {
  await server.stop('SIGKILL');
  expect(server.output()).not.toContain('"level":"error"');
});

test('a body past its limit is refused before it has all been sent, with or without a length', async () => {
  const limits = [
    ['/apps', 50],
    [`${first.plain}/calculate`, 5],
    [first.files, 25],
    [`${first.plain}/documents`, 25],
    [`${first.plain}/batches`, 150, { 'content-type': 'text/csv' }],
  ];
  for (const [path, megabytes, headers] of limits) {
    const tooMany = (megabytes + 1) * MEGABYTE;
    for (const [sent, declared] of [[1, tooMany], [tooMany]])
      expect(await first.begin(path, sent, declared, headers).answer, path).toMatchObject(
        naming(`${megabytes} MB`, 413),
      );
  }
});

test('many large uploads at once are not all held in memory', async () => {
  const uploads = Array.from({ length: 16 }, () => first.begin('/apps', 49 * MEGABYTE));
  const answers = uploads.map(({ answer }) => answer);
  await expectOtherServedDuring(answers);
  // Each stops just short of the limit until the server takes no more, or they would be refused one after another.
  let sent = 0;
  function hasComeToRest() {
    const before = sent;
    sent = uploads.reduce((total, upload) => total + upload.sent(), 0);
    return sent === before && sent > 49 * MEGABYTE;
  }
  await expect.poll(hasComeToRest, { intervals: [1000], timeout: 90_000 }).toBe(true);
  for (const { sendMore } of uploads) sendMore(2 * MEGABYTE);
  for (const answer of await Promise.all(answers)) expect(answer).toMatchObject(naming('50 MB', 413));
  expect(await growth()).toBeLessThan(GROWTH_WITH_BODIES);
});

test("stalled bodies fill their own workspace's line only, and leave nothing behind", async () => {
  const file = randomBytes(MEGABYTE);
  const json = `{"inputs": {"size": 3}}`.padEnd(MEGABYTE);
  for (const [pathOf, declared, body, noun, status] of [
    [(tenant) => tenant.files, 25, file, 'uploads', 201],
    [(tenant) => `${tenant.plain}/calculate`, 5, json, 'large requests', 200],
  ]) {
    const stalled = Array.from({ length: 106 }, () =>
      first.begin(pathOf(first), MEGABYTE / 2, declared * MEGABYTE),
    );
    expect(await Promise.race(stalled.map(({ answer }) => answer))).toMatchObject(
      naming(`100 waiting ${noun}`, 503),
    );
    expect((await second.post(pathOf(second), body)).status).toBe(status);
    for (const { hangUp } of stalled) hangUp();
    await expect.poll(async () => (await first.post(pathOf(first), body)).status).toBe(status);
  }
});

test('a grid and a batch past their limits are refused', async () => {
  const { plain, call, post } = first;
  for (const body of [{ inputs: { table: Array(5001).fill([1, 2]) } }, { outputs: ['table'] }])
    expect(await call('POST', `${plain}/calculate`, body)).toMatchObject(naming('10000 for one grid'));
  const rows = Array(1001).fill({ size: 1 });
  expect(await call('POST', `${plain}/calculate-batch`, { rows })).toMatchObject(naming('1,000 rows'));

  const { batch } = await post(`${plain}/batches`, `size\n${'1\n'.repeat(1_000_001)}`);
  const read = async () => (await call('GET', `${plain}/batches/${batch.id}`)).batch;
  await expect.poll(read, { intervals: [20] }).not.toMatchObject({ state: 'waiting' });
  expect((await second.calculate(3)).outputs.steps.value).toBe(27);
  expect((await read()).state).toBe('running');
  await expect
    .poll(read, { timeout: 90_000, intervals: [250] })
    .toMatchObject({ state: 'failed', done: 0, failure: expect.stringContaining('limit of 1,000,000 rows') });
});

test("a visitor past the limits for an address is refused, and is served by another tenant's app", async () => {
  const visit = (tenant, path) => tenant.post(path, '{"inputs": {}}', {});
  for (const [pathOf, limit] of [
    [({ plain }) => `${plain}/records`, 20],
    [({ files }) => files, 20],
    [({ plain }) => `${plain}/calculate`, 30],
  ]) {
    const answers = [];
    while (answers.length <= limit)
      answers.push(...(await Promise.all([1, 2, 3].map(() => visit(first, pathOf(first))))));
    const refused = answers.filter(({ status }) => status === 429);
    expect(answers.length - refused.length).toBe(limit);
    expect(refused[0].detail).toContain(`the limit is ${limit} a minute`);
    expect((await visit(second, pathOf(second))).status).toBeLessThan(300);
  }
});

test('a file that unzips past its limit is refused', async () => {
  const workbook = swollenZip(rawFiles(''), 'xl/sheet.xml', 501);
  expect(await first.post('/apps', formWith('workbook', workbook, 'a.xlsx'))).toMatchObject(naming('500 MB'));
  const template = swollenZip({ 'word/document.xml': '<document/>' }, 'word/document.xml', 101);
  expect(
    await first.post(`${first.plain}/documents`, formWith('template', template, 'a.docx')),
  ).toMatchObject(naming('100 MB'));
});

test('custom code past its time and memory, and too many formulas, are stopped while another tenant is served', async () => {
  expect(await first.calculate(-2, first.hooked)).toMatchObject(naming('64 MB'));
  const upload = first.post('/apps', formWith('workbook', workbookWithFormulas(2001), 'a.xlsx'));
  const loop = first.calculate(-1, first.hooked);
  await expectOtherServedDuring([loop, upload], () => second.calculate(3, second.hooked));
  expect(await loop).toMatchObject(naming('5 seconds'));
  expect(await upload).toMatchObject(naming('2,000,000 formulas'));
});

test('a flood of runaway calculations is refused and stopped, while another tenant calculates', async () => {
  const flood = Array.from({ length: 16 }, () => first.calculate(10_000).catch(() => new Promise(() => {})));
  expect(await Promise.race(flood)).toMatchObject(naming('4 waiting calculations', 503));
  const stopped = Promise.any(
    flood.map(async (one) => ((await one).status === 503 ? Promise.reject() : one)),
  );
  await expectOtherServedDuring([stopped]);
  expect(await stopped).toMatchObject(naming('10 seconds'));
  expect(await growth()).toBeLessThan(GROWTH_WITH_WORKBOOKS);
});
