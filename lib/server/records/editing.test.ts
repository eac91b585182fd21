import { beforeAll, expect, test } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { asSuperuser } from '@/db/testing/superuser';
import { inspectRecord } from './history';
import { orderApp } from './testing/order-app';
import { linesOf, orderParts } from './testing/order-design';
import { storeUpload } from './uploads';

let tenant: Awaited<ReturnType<typeof newTenant>>;

beforeAll(async () => {
  tenant = await newTenant();
});

const editor =
  (app, { id }) =>
  (baseVersion, inputs, more, headers) =>
    app.call('PUT', `/records/${id}`, { baseVersion, inputs, ...more }, headers);

test('an edit adds a version over the inputs that the record has, and leaves the earlier one as it was', async () => {
  const app = await orderApp(tenant);
  const file = await storeUpload(tenant.admin.workspaceId, app.id, {
    name: 'order.pdf',
    content: Buffer.from('a'),
  });
  const first = await app.save({ customer: 'Acme', price: 20, paper: [file.id], lines: linesOf(['Nut', 2]) });
  const { status, body } = await editor(app, first)(1, { discount: 0.5 });
  expect(status).toBe(200);
  expect(body.record).toMatchObject({
    id: first.id,
    version: 2,
    active: true,
    createdAt: first.createdAt,
    inputs: { customer: 'Acme', price: 20, discount: 0.5, paper: 'order.pdf' },
    outputs: { total: { value: 20 } },
    files: [{ id: file.id }],
  });
  expect((await app.call('GET', `/records/${first.id}?version=1`)).body.record).toEqual({
    ...first,
    active: false,
  });
  expect((await app.call('GET', `/records/${first.id}/versions`)).body.versions).toMatchObject([
    { version: 2, active: true, savedBy: 'API client Tests' },
    { version: 1, active: false },
  ]);
  const { comparison } = await inspectRecord(tenant.admin, app.id, first.id, { compare: 1 });
  expect(comparison.differences).toContainEqual(
    expect.objectContaining({ label: 'Discount', before: '0', after: '0.5' }),
  );
  expect(comparison.differences).toContainEqual(
    expect.objectContaining({ label: 'Order total', before: '40', after: '20' }),
  );
  expect(comparison.differences.map(({ label }) => label)).not.toContain('Customer name');
  await expect(
    asSuperuser('update record_versions set seed = 1 where record_id = $1', [first.id]),
  ).rejects.toThrow('never change');
});

test('of several edits from one version exactly one is saved, and the others get a conflict', async () => {
  const app = await orderApp(tenant);
  const edit = editor(app, await app.save());
  const answers = await Promise.all(['a', 'b', 'c', 'd', 'e', 'f'].map((customer) => edit(1, { customer })));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409]);
  expect(await app.list()).toEqual([answers.find(({ status }) => status === 200).body.record]);
  expect((await edit(1, {})).body.detail).toContain('you started from version 1, and it is now at version 2');
  expect((await edit(undefined, {})).status).toBe(422);
});

test('a repeated edit with one Idempotency-Key adds one version', async () => {
  const app = await orderApp(tenant);
  const edit = editor(app, await app.save());
  const send = () => edit(1, { customer: 'Once' }, {}, { 'idempotency-key': 'edit 1' });
  const answers = [...(await Promise.all([send(), send(), send(), send()])), await send()];
  expect(answers.map(({ status, body }) => [status, body.record?.version])).toEqual(Array(5).fill([200, 2]));
});

test('an earlier version can be made active, and the next edit builds on it', async () => {
  const app = await orderApp(tenant);
  const first = await app.save({ customer: 'First' });
  const edit = editor(app, first);
  await edit(1, { customer: 'Second' });
  expect((await app.call('PATCH', `/records/${first.id}`, { activeVersion: 9 })).status).toBe(404);
  await app.call('PATCH', `/records/${first.id}`, { activeVersion: 1 });
  expect(await app.list()).toEqual([first]);
  expect((await edit(2, {})).status).toBe(409);
  expect((await edit(1, { rush: true })).body.record).toMatchObject({
    version: 3,
    inputs: { customer: 'First', rush: true },
  });
});

test('an edit keeps the prices of the version that saved it, until it is moved', async () => {
  const app = await orderApp(tenant);
  const edit = editor(app, await app.save({ due: '2030-01-31' }));
  await app.replaceWorkbook({ B5: 12 }, { date1904: true });
  await app.publish();
  expect((await edit(1, { rush: true })).body.record).toMatchObject({
    appVersion: 1,
    outputs: { total: { value: 15 } },
  });
  expect((await edit(2, {}, { version: 2 })).body.record).toMatchObject({
    appVersion: 2,
    outputs: { total: { value: 17 } },
    tables: { Terms: { Due: '2030-01-31T00:00' } },
  });
});

test('moving to a version whose grid is too small is refused rather than cut', async () => {
  const app = await orderApp(tenant, { tables: undefined });
  const edit = editor(app, await app.save({ lines: linesOf(['Nut', 1], ['Bolt', 1], ['Washer', 1]) }));
  await app.redesign({ tables: undefined, names: { ...orderParts().names, lines: 'S!D1:F3' } });
  await app.publish();
  expect((await edit(1, {}, { version: 2 })).body.detail).toContain('no longer has room for all its values');
});

test('a cell that a program set through two names holds the later value in every later version', async () => {
  const names = { count: 'S!A1', both: 'S!A1:A2', sum: 'S!A3' };
  const { id } = await tenant.design(
    { S: { A1: 1, A2: 1, A3: '=A1+A2' } },
    {
      names,
      controls: [
        { kind: 'number', name: 'count' },
        { kind: 'output', name: 'sum' },
      ],
    },
  );
  const { record } = (await tenant.call('POST', `/apps/${id}/records`, { inputs: { both: [[2], [30]] } }))
    .body;
  const sums = [];
  for (const [index, inputs] of [{}, { count: 5 }, {}, { both: [[7], [100]] }, {}].entries()) {
    const { body } = await tenant.call('PUT', `/apps/${id}/records/${record.id}`, {
      baseVersion: index + 1,
      inputs,
    });
    sums.push([body.record.inputs.count, body.record.inputs.both[0][0], body.record.outputs.sum.value]);
  }
  expect(sums).toEqual([
    [2, 2, 32],
    [5, 5, 35],
    [5, 5, 35],
    [7, 7, 107],
    [7, 7, 107],
  ]);
});

test('a deleted record can be restored, and an erased one leaves nothing but its audit entries', async () => {
  const app = await orderApp(tenant);
  const file = await storeUpload(tenant.admin.workspaceId, app.id, {
    name: 'secret.pdf',
    content: Buffer.from('a'),
  });
  const [record, other] = [await app.save({ customer: 'Forget me', paper: [file.id] }), await app.save()];
  const path = `/records/${record.id}`;
  await app.call('POST', `${path}/links`, {});
  expect((await app.call('POST', `${path}/erase`)).status).toBe(409);
  await app.call('DELETE', path);
  expect([await app.list(), await app.list({ deleted: true })]).toEqual([
    [other],
    [{ ...record, deleted: true }],
  ]);
  expect((await editor(app, record)(1, {})).body.detail).toContain('has been deleted');
  expect((await app.call('PATCH', path, { deleted: false })).body.record).toEqual(record);

  await app.call('DELETE', path);
  expect((await app.call('POST', `${path}/erase`)).status).toBe(200);
  const tables = await asSuperuser("select tablename from pg_tables where schemaname = 'public'");
  const holders = [];
  for (const { tablename } of tables) {
    const traces = `select from ${tablename} t where workspace_id = $2 and t::text ~ $1`;
    const isTenants = !['application_ids', 'rate_limits', 'signing_keys', 'workspaces'].includes(tablename);
    if (
      isTenants &&
      (await asSuperuser(traces, [`${record.id}|Forget me|secret.pdf`, tenant.admin.workspaceId])).length > 0
    )
      holders.push(tablename);
  }
  expect(holders).toEqual(['audit_entries']);
  expect(await asSuperuser("select from audit_entries t where t::text ~ 'Forget me|secret.pdf'")).toEqual([]);
  expect(await app.list()).toEqual([other]);
});
