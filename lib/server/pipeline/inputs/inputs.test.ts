import { beforeAll, describe, expect, test } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { asSuperuser } from '@/db/testing/superuser';
import { saveButton } from '@/lib/definition/testing/build-definition';
import { cleanUpWorkspace } from '@/lib/server/pipeline/clean-up/clean-up';
import { visit } from '@/lib/server/pipeline/testing/visit';
import { readRecord } from '@/lib/server/records/read-record';
import { readRecordFile } from '@/lib/server/records/uploads';

let tenant: Awaited<ReturnType<typeof newTenant>>;

beforeAll(async () => {
  tenant = await newTenant();
});

describe('an input grid', () => {
  const cells = {
    A1: 'Size',
    B1: 'Price',
    C1: 'Count',
    D1: 'Total',
    A2: 'S',
    B2: 5,
    C2: 1,
    B3: 7,
    'D2:D3': '=B2*C2',
    F1: '=SUM(D2:D3)',
    H1: 'S',
    H2: 'L',
  };
  const columns = [
    { options: { source: 'name', name: 'sizes' } },
    { readOnly: true },
    { min: 0, integer: true },
  ];
  const parts = {
    names: { lines: 'S!A1:D3', sum: 'S!F1', sizes: 'S!H1:H2' },
    controls: [
      { kind: 'inputGrid', name: 'lines', columns, required: 'always' },
      { kind: 'output', name: 'sum' },
      saveButton,
    ],
  };
  const header = [null, null, null, null];
  let app: ReturnType<typeof visit>;

  beforeAll(async () => {
    app = visit(tenant, await tenant.design({ S: cells }, parts));
  });

  test('sets its open cells, keeps its formulas, and can be sent again from a record', async () => {
    const { record } = await app.stranger('records', {
      inputs: { lines: [header, ['s', null, '2', null], ['l', null, 3, null]] },
    });
    expect(record.outputs.sum.value).toBe(31);
    expect(record.inputs.lines).toEqual([
      ['Size', 'Price', 'Count', 'Total'],
      ['S', 5, 2, null],
      ['L', 7, 3, null],
    ]);
    expect((await app.stranger('calculate', { inputs: record.inputs })).outputs).toEqual(record.outputs);
  });

  test.each([
    [[header, ['S', 0, 1, null]], 'Row 2, column 2: This cell cannot be changed'],
    [[header, ['S', null, 1, 0]], 'Row 2, column 4: This cell cannot be changed'],
    [[['S', null, 1, null]], 'Row 1, column 1: This cell cannot be changed'],
    [[header, ['XL', null, 1, null]], 'Row 2, column 1: Must be one of'],
    [[header, ['S', null, -1, null]], 'Row 2, column 3: Must be at least 0'],
    [[header, ['S', null, 'two', null]], 'Row 2, column 3: Must be a number'],
    [[header, header, header, header], 'Has room for 3 rows'],
    [[header], 'This is required'],
  ])('refuses %j', async (lines, message) => {
    expect((await app.stranger('records', { inputs: { lines } })).detail).toContain(message);
  });
});

test("defaults: a control's wins over a name's, which wins over the workbook's, bound or not", async () => {
  const names = {
    a: { ref: 'S!A1', default: 20 },
    b: { ref: 'S!A2', default: 300 },
    c: { ref: 'S!A3', default: 4000 },
    sum: { ref: 'S!B1', format: '#,##0.0' },
  };
  const controls = [
    { kind: 'number', name: 'a', default: 10 },
    { kind: 'number', name: 'b' },
    { kind: 'output', name: 'sum' },
  ];
  const app = await tenant.design(
    { S: { A1: 1, A2: 1, A3: 1, B1: '=SUM(A1:A3)' } },
    { names, controls, culture: 'de-DE' },
  );
  expect(app.inputs.map((input) => input.default)).toEqual([10, 300]);
  expect((await visit(tenant, app).view({})).results.outputs.sum).toEqual({ value: 4310, text: '4.310,0' });
  expect((await visit(tenant, app).view({ a: 1, b: null })).results.outputs.sum.value).toBe(4001);
});

test('a formula stands until it is overridden, and is recorded as an input only then', async () => {
  const controls = [
    { kind: 'number', name: 'cost' },
    { kind: 'number', name: 'price', overridesFormula: true },
    { kind: 'output', name: 'gross' },
    saveButton,
  ];
  const names = { cost: 'S!A1', price: 'S!A2', gross: 'S!A3' };
  const app = visit(
    tenant,
    await tenant.design({ S: { A1: 10, A2: '=A1*2', A3: '=A2+1' } }, { names, controls }),
  );
  expect((await app.view({ cost: 4 })).results.outputs).toMatchObject({
    price: { value: 8 },
    gross: { value: 9 },
  });
  expect((await app.view({ cost: 4, price: 50 })).results.outputs.gross.value).toBe(51);
  expect((await app.stranger('records', {})).record.inputs).toEqual({ cost: 10 });
  expect((await app.stranger('records', { inputs: { price: 50 } })).record.inputs).toEqual({
    cost: 10,
    price: 50,
  });
});

describe('a file input', () => {
  const parts = {
    names: { papers: 'S!A1', echo: 'S!B1' },
    controls: [
      { kind: 'file', name: 'papers', maxFiles: 2, extensions: ['pdf'] },
      { kind: 'output', name: 'echo' },
      saveButton,
    ],
  };
  const newApp = () => tenant.design({ S: { B1: '=""&A1' } }, parts);

  test('gives the cell the names, and the record the files', async () => {
    const created = await newApp();
    const app = visit(tenant, created);
    const uploads = [
      await app.upload('papers', 'C:\\scans\\ä.PDF', 'one'),
      await app.upload('papers', 'b.pdf', 'two'),
    ];
    const { recordId, view } = await app.press('save', { papers: uploads.map(({ id }) => id) });
    expect(view.results.outputs.echo.value).toBe('ä.PDF; b.pdf');
    expect((await readRecord(tenant.admin, created.id, recordId)).files).toMatchObject(uploads);
    expect(String((await readRecordFile(tenant.admin, created.id, recordId, uploads[1].id)).content)).toBe(
      'two',
    );
  });

  test('takes only its own uploads, of its kinds and number', async () => {
    const [app, other] = [visit(tenant, await newApp()), visit(tenant, await newApp())];
    await expect(app.upload('papers', 'a.html', 'x')).rejects.toThrow('not one of the kinds');
    await expect(app.upload('echo', 'a.pdf', 'x')).rejects.toMatchObject({ code: 'unknown-name' });
    const foreign = await other.upload('papers', 'a.pdf', 'x');
    for (const [papers, message] of [
      [[foreign.id], 'no longer here'],
      ['made-up.pdf', 'ids of uploaded files'],
      [['a', 'b', 'c'], 'at most 2'],
    ]) {
      expect((await app.view({ papers })).problems[0].message).toContain(message);
    }
  });

  test('an old upload is cleared out unless a record has it', async () => {
    const created = await newApp();
    const app = visit(tenant, created);
    const [claimed] = [
      await app.upload('papers', 'claimed.pdf', 'x'),
      await app.upload('papers', 'forgotten.pdf', 'x'),
    ];
    await app.press('save', { papers: [claimed.id] });
    await asSuperuser(
      `set session_replication_role = replica; update files set created_at = now() - interval '8 days' where app_id = '${created.id}'`,
    );
    await app.upload('papers', 'new.pdf', 'x');
    await cleanUpWorkspace(tenant.admin);
    const left = await asSuperuser('select name from files where app_id = $1 order by name', [created.id]);
    expect(left.map(({ name }) => name)).toEqual(['claimed.pdf', 'new.pdf', 'solar-quote.xlsx']);
  });
});
