import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { example, newTenant, uploadOf } from '@/app/api/testing/tenant';
import { inWorkspace } from '@/db/transactions';
import { addUser } from '@/lib/server/access/testing/add-user';
import { setQuotas, usageOf } from '@/lib/server/access/workspace-usage';
import { deleteApp } from '@/lib/server/apps/delete-app';
import { createApiKey } from '@/lib/server/identity/api-keys/api-keys';
import { keyCallerOf } from '@/lib/server/identity/api-keys/key-caller';
import { importUsers } from '@/lib/server/identity/migration/import-users';
import { deleteUser } from '@/lib/server/identity/users/manage-user';
import { insertUser } from '@/lib/server/identity/users/store-user';
import { addJob } from '@/lib/server/pipeline/jobs/jobs';
import { quoteApp, save, statesOf } from '@/lib/server/pipeline/runs/testing/quote-app';
import { finishBatch } from '@/lib/server/pipeline/testing/finish-batch';
import { visit } from '@/lib/server/pipeline/testing/visit';
import { config } from '@/lib/server/platform/config';
import { requireRoom } from '@/lib/server/platform/quotas';

async function tenantWith(quotas = {}) {
  const tenant = await newTenant();
  const { workspaceId } = tenant.admin;
  await setQuotas(workspaceId, quotas);
  return {
    ...tenant,
    set: (changes) => setQuotas(workspaceId, changes),
    used: async (wanted) => (await usageOf(workspaceId)).find(({ name }) => name === wanted).used,
    inside: (work) => inWorkspace(workspaceId, work),
  };
}

const over = (amount) => `This would take the workspace over its quota of ${amount}.`;
const refused = (amount, status = 422) => ({ status, detail: expect.stringContaining(over(amount)) });

test('an app past the quota is refused until one is deleted, and only in that workspace', async () => {
  const [tenant, other] = [await tenantWith({ apps: 1 }), await tenantWith()];
  await other.upload();
  const app = await tenant.upload();
  expect((await tenant.call('POST', '/apps', uploadOf(example))).body.detail).toBe(
    `${over('1 app')} Delete an app, or ask the operator of this installation to raise the quota.`,
  );
  await other.upload();
  expect(await tenant.used('fileBytes')).toBe(example.length);
  await deleteApp(tenant.admin, app.id);
  expect(await tenant.used('fileBytes')).toBe(0);
  await tenant.upload();
  await tenant.set({ apps: null });
  await tenant.upload();
});

test('at the quota of records, they are still read, edited, exported, repeated and erased', async () => {
  const tenant = await tenantWith({ records: 6 });
  const path = `/apps/${(await tenant.publish()).id}/records`;
  const add = async (key = crypto.randomUUID()) =>
    (await tenant.call('POST', path, { inputs: {} }, { 'idempotency-key': key })).body;
  const [{ record }] = await Promise.all(['a', 'b', 'c', 'd', 'e', 'f'].map(add));
  expect(await add()).toMatchObject(refused('6 records'));
  expect((await add('a')).record.id).toBe(record.id);
  const one = `${path}/${record.id}`;
  expect((await tenant.call('PUT', one, { inputs: {}, baseVersion: 1 })).body.record.version).toBe(2);
  expect((await tenant.call('GET', path)).body.records).toHaveLength(6);
  expect((await tenant.call('GET', `${path}/export`)).status).toBe(200);
  await tenant.call('DELETE', one);
  expect(await tenant.used('records')).toBe(6);
  await tenant.call('POST', `${one}/erase`);
  expect(await tenant.used('records')).toBe(5);
  expect((await add()).record.version).toBe(1);
});

test('a total neither waits for a transaction that is open nor keeps what was rolled back', async () => {
  const tenant = await tenantWith();
  const abandoned = tenant.inside(async (transaction) => {
    await transaction.execute(sql`insert into users (email, role) values ('a@example.com', 'limited')`);
    await addUser(tenant.admin, 'limited');
    transaction.rollback();
  });
  await expect(abandoned).rejects.toThrow('Rollback');
  expect(await tenant.used('users')).toBe(2);
});

test("a visitor's file counts and is refused past the quota, while what is owed is still stored", async () => {
  const tenant = await tenantWith();
  const columns = [{ id: 'filed', title: 'Filed', type: 'file', name: '' }];
  const app = await quoteApp(tenant, [save, { kind: 'print', process: 'offer', column: 'filed' }], {
    tables: [{ kind: 'primary', id: 'primary', title: 'Records', columns }],
  });
  const batches = `/apps/${app.id}/batches`;
  const { batch } = (await tenant.call('POST', batches, 'amount\n1\n')).body;
  const full = (await tenant.used('fileBytes')) + 10;
  await tenant.set({ fileBytes: full });
  const { id } = await app.upload('photo', 'a.txt', '123456');
  await expect(app.upload('photo', 'b.txt', '12345')).rejects.toThrow(/quota of .* of stored files/);
  await tenant.inside((transaction) =>
    transaction.execute(sql`insert into upload_parts (key, start, content) values ('a', 0, '1234')`),
  );
  await expect(app.upload('photo', 'b.txt', '1')).rejects.toThrow('of stored files');

  expect(statesOf((await app.go({ photo: [id] })).run.steps)).toEqual(['done']);
  expect(await tenant.used('fileBytes')).toBeGreaterThan(full);
  await finishBatch(tenant.admin, batch.id);
  expect((await tenant.call('GET', `${batches}/${batch.id}/result`)).status).toBe(200);
  expect((await tenant.call('GET', `/apps/${app.id}/export`)).status).toBe(200);

  const counted = await tenant.used('fileBytes');
  await tenant.inside((transaction) => transaction.execute(sql`select recount_usage()`));
  expect(await tenant.used('fileBytes')).toBe(counted);
});

test('the parts of an upload are refused past the quota, and are not counted twice once it is whole', async () => {
  const tenant = await tenantWith();
  const app = await tenant.design(
    { S: {} },
    { names: { paper: 'S!A1' }, controls: [{ kind: 'file', name: 'paper' }] },
  );
  await tenant.set({ fileBytes: (await tenant.used('fileBytes')) + 8 });
  const send = async (id, range) => {
    const headers = { 'upload-id': id.repeat(16), 'content-range': `bytes ${range}/8` };
    return (await tenant.call('POST', `/apps/${app.id}/files?input=paper&fileName=a.txt`, '1234', headers))
      .status;
  };
  expect([await send('a', '0-3'), await send('a', '4-7'), await send('b', '0-3')]).toEqual([202, 201, 422]);
});

test('users are counted however they come, and an import of those who are here already goes through', async () => {
  const tenant = await tenantWith({ users: 3 });
  const bring = (...names) =>
    importUsers(
      tenant.admin,
      names.map((name) => ({ value: { email: `${name}@example.com` }, isAkamai: false, defaults: {} })),
      { dryRun: false, onNote: () => {} },
    );
  const add = (email) => tenant.inside((transaction) => insertUser(transaction, { email, role: 'limited' }));
  expect((await bring('a', 'b', 'c')).stopped).toContain(over('3 users'));
  expect((await bring('a')).imported).toBe(1);
  const { id } = await add('b@example.com');
  await expect(add('c@example.com')).rejects.toThrow(over('3 users'));
  expect((await bring('a', 'b')).existing).toBe(2);
  await deleteUser(tenant.admin, id);
  await add('c@example.com');
});

test('only unfinished jobs count', async () => {
  const tenant = await tenantWith({ jobs: 2 });
  const app = await tenant.upload();
  // In one transaction that is rolled back, so that no worker of another test file finishes them.
  const tried = tenant.inside(async (transaction) => {
    const add = () => addJob({ transaction, app }, tenant.admin, 'batch', {});
    const [first] = [await add(), await add()];
    await expect(add()).rejects.toThrow(over('2 unfinished jobs'));
    await transaction.execute(sql`update jobs set state = 'failed' where id = ${first.id}`);
    await requireRoom(transaction, 'jobs');
    transaction.rollback();
  });
  await expect(tried).rejects.toThrow('Rollback');
});

test('clients, keys and visitors share the requests of a minute, and a runaway client uses only its own', async () => {
  const [tenant, other] = [await tenantWith(), await tenantWith()];
  const app = await tenant.publish(example, { access: 'anonymous' });
  const [runaway, second] = [await tenant.addClient(), await tenant.addClient()];
  const { key } = await createApiKey(tenant.admin, { name: 'Key', endpoints: null });
  const withKey = () => keyCallerOf(new Headers({ authorization: key }), 'GET', '/api/user');
  const ask = async (client, times) =>
    (await Promise.all(Array.from({ length: times }, () => client.call('GET', '/authorizationStatus')))).map(
      ({ body }) => body,
    );
  const served = (answers) => answers.filter(({ scopes }) => scopes).length;
  await tenant.set({ requestsPerMinute: (await tenant.used('requestsPerMinute')) + 10 });
  const { limits } = config();
  const usual = limits.clientRequestsPerMinute;
  limits.clientRequestsPerMinute = 5;
  try {
    expect(served(await ask(runaway, 20))).toBe(5);
    await withKey();
    expect((await visit(tenant, app).stranger('calculate', {})).version).toBe(1);
    const answers = await ask(second, 8);
    expect(served(answers)).toBe(3);
    expect(answers).toContainEqual(expect.objectContaining(refused('13 requests a minute', 429)));
    await expect(withKey()).rejects.toThrow(over('13 requests a minute'));
    expect(await visit(tenant, app).stranger('calculate', {})).toMatchObject({ status: 429 });
    expect(served(await ask(other, 1))).toBe(1);
  } finally {
    limits.clientRequestsPerMinute = usual;
  }
});
