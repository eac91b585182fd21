import { beforeAll, expect, test } from 'vitest';
import { example, newTenant, uploadOf } from '@/app/api/testing/tenant';
import { asSuperuser } from '@/db/testing/superuser';
import { importUploadedUsers } from '@/lib/server/identity/migration/import-uploaded-users';
import { uploadFile } from '@/lib/server/pipeline/upload-file';
import { overrideSettings } from '@/lib/server/platform/config';
import { readStoredFile } from '@/lib/server/platform/files';

let tenant: Awaited<ReturnType<typeof newTenant>>;
let form: { bytes: Blob; type: string };

beforeAll(async () => {
  tenant = await newTenant();
  const encoded = new Response(uploadOf(example, { name: 'In parts' }));
  form = { type: encoded.headers.get('content-type'), bytes: await encoded.blob() };
});

function newUpload() {
  const id = crypto.randomUUID();
  return (start, end = form.bytes.size, { as = tenant, total = form.bytes.size, sent = end } = {}) =>
    as.call('POST', '/apps', form.bytes.slice(start, sent), {
      'content-type': form.type,
      'upload-id': id,
      'content-range': `bytes ${start}-${end - 1}/${total}`,
    });
}

const partsLeft = () =>
  asSuperuser('select from upload_parts where workspace_id = $1', [tenant.admin.workspaceId]);

test('a form in parts, one of them sent twice, is the same upload, and leaves nothing behind', async () => {
  const send = newUpload();
  expect(await send(0, 1000)).toMatchObject({ status: 202, body: { received: 1000 } });
  await send(1000, 2500);
  expect((await send(1000, 2000)).body).toEqual({ received: 2000 });
  const { status, body } = await send(2000);
  expect([status, body.app.name]).toEqual([201, 'In parts']);
  expect((await tenant.call('GET', `/apps/${body.app.id}/workbook`)).body.equals(example)).toBe(true);
  expect(await partsLeft()).toEqual([]);
  expect((await send(2000)).status).toBe(409);
});

test('a part that does not fit is refused with the cause, and the upload can go on', async () => {
  const send = newUpload();
  await send(0, 1000);
  const refusal = async (answer) => `${(await answer).status} ${(await answer).body.detail}`;
  expect(await refusal(send(2000))).toMatch(/^409 .*goes on at byte 1000/);
  expect(await refusal(send(500, 2000))).toMatch(/^409 .*goes on at byte 1000/);
  expect(await refusal(send(1000, 2000, { sent: 1500 }))).toMatch(/^400 .*shorter than its Content-Range/);
  expect(await refusal(send(1000, 2000, { sent: 2500 }))).toMatch(/^413 .*no more than its Content-Range/);
  expect(await refusal(send(1000, 2000, { total: 1500 }))).toMatch(/^400 A part needs/);
  expect(await refusal(send(0, 1000, { total: 60_000_000 }))).toMatch(/^413 .*limit of 50 MB/);
  expect(await refusal(send(1000, undefined, { as: await newTenant() }))).toMatch(/^409 .*at byte 0/);
  expect((await send(0, 1000, { as: await tenant.addClient({ scopes: ['read:apps'] }) })).status).toBe(403);
  expect((await send(1000)).status).toBe(201);
});

function partsOf(text, query = '') {
  const id = crypto.randomUUID();
  return Array.from({ length: Math.ceil(text.length / 10) }, (_, index) => {
    const body = text.slice(index * 10, index * 10 + 10);
    const range = `bytes ${index * 10}-${index * 10 + body.length - 1}/${text.length}`;
    const headers = { 'upload-id': id, 'content-range': range };
    return new Request(`http://localhost/?${query}`, { method: 'POST', body, headers });
  });
}

async function lastAnswer(parts, send) {
  for (const part of parts.slice(0, -1)) await expect(send(part)).rejects.toMatchObject({ status: 202 });
  return send(parts.at(-1));
}

test('users are imported from parts', async () => {
  const text = JSON.stringify([{ email: 'a@parts.test' }, { email: 'b@parts.test' }]);
  const report = await lastAnswer(partsOf(text), (part) => importUploadedUsers(tenant.admin, part));
  expect(report).toMatchObject({ read: 2, failed: 0 });
});

test("a visitor's file counts as one upload however many parts it has, and its bytes count too", async () => {
  overrideSettings({ SHEETWRIGHT_LIMIT_ANONYMOUS_UPLOADS_PER_MINUTE: '1' });
  const { workspaceId } = tenant.admin;
  const app = await tenant.design(
    { S: {} },
    { names: { paper: 'S!A1' }, controls: [{ kind: 'file', name: 'paper' }] },
  );
  const call = {
    actor: { kind: 'anonymous', workspaceId, address: 'here' },
    channel: 'form',
    app: { id: app.id },
  };
  const text = 'A file that is long enough for five parts.';
  const send = () =>
    lastAnswer(partsOf(text, 'input=paper&fileName=a.txt'), (part) => uploadFile(call, part));
  expect(String((await readStoredFile(workspaceId, (await send()).id)).content)).toBe(text);
  const [first] = partsOf(text, 'input=paper&fileName=a.txt');
  await expect(uploadFile(call, first)).rejects.toThrow('too many uploads');

  overrideSettings({
    SHEETWRIGHT_LIMIT_ANONYMOUS_UPLOADS_PER_MINUTE: '20',
    SHEETWRIGHT_LIMIT_ANONYMOUS_UPLOAD_BYTES_PER_DAY: '2048',
  });
  await send();
  await expect(send()).rejects.toThrow('over the limit of 2 kB a day');
});
