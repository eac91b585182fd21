import { afterAll, beforeAll, expect, test } from 'vitest';
import { example, monthlyPayment, newTenant } from '@/app/api/testing/tenant';
import { asSuperuser } from '@/db/testing/superuser';
import { overrideSettings, readConfig } from '@/lib/server/platform/config';
import { moveToBucket, tidyBucket } from './move-files';
import { startBucketServer } from './testing/bucket-server';

let bucket: Awaited<ReturnType<typeof startBucketServer>>;

beforeAll(async () => {
  bucket = await startBucketServer();
});
afterAll(() => bucket.close());

async function newApp({ hasBucket = true } = {}) {
  overrideSettings({
    ...bucket.settings,
    SHEETWRIGHT_LOG_LEVEL: 'silent',
    ...(!hasBucket && { SHEETWRIGHT_S3_URL: '' }),
  });
  const tenant = await newTenant();
  const { workspaceId } = tenant.admin;
  const app = await tenant.publish();
  const [{ id }] = await asSuperuser('select id from files where app_id = $1', [app.id]);
  const call = (method, path = '', body = undefined) => tenant.call(method, `/apps/${app.id}${path}`, body);
  async function tidyADayLater() {
    await asSuperuser(
      "update discarded_objects set created_at = now() - interval '25 hours' where workspace_id = $1",
      [workspaceId],
    );
    await tidyBucket(workspaceId);
  }
  return { file: { workspaceId, id }, key: `${workspaceId}/${id}`, call, tidyADayLater };
}

test('a file moves to the bucket, is used from there, and goes a day after its app', async () => {
  const { file, key, call, tidyADayLater } = await newApp();
  expect(
    await asSuperuser("select data from pgboss.job where name = 'files' and data->>'id' = $1", [file.id]),
  ).toEqual([{ data: file }]);
  await Promise.all([moveToBucket(file), moveToBucket(file)]);
  await moveToBucket(file);
  await tidyADayLater();
  expect(bucket.objects.get(key).equals(example)).toBe(true);
  expect(await asSuperuser('select content, object_bytes from files where id = $1', [file.id])).toEqual([
    { content: null, object_bytes: example.length },
  ]);
  const { body } = await call('POST', '/calculate', { inputs: { loan_amount: 20_000 } });
  expect(body.outputs.monthly_payment.value).toBe(monthlyPayment(20_000));
  expect((await call('GET', '/export')).status).toBe(200);
  await expect(asSuperuser("update files set object_digest = 'x' where id = $1", [file.id])).rejects.toThrow(
    'never change',
  );

  await call('DELETE');
  await tidyBucket(file.workspaceId);
  expect(bucket.objects.has(key)).toBe(true);
  await tidyADayLater();
  expect(bucket.objects.has(key)).toBe(false);
});

test('a file stays in the database while the bucket is down, or there is none', async () => {
  const { file, key, call } = await newApp({ hasBucket: false });
  await tidyBucket(file.workspaceId);
  overrideSettings(bucket.settings);
  bucket.state.isDown = true;
  await expect(moveToBucket(file)).rejects.toMatchObject({ code: 'unavailable' });
  expect((await call('GET', '/workbook')).body.equals(example)).toBe(true);
  bucket.state.isDown = false;
  await tidyBucket(file.workspaceId);
  expect(bucket.objects.has(key)).toBe(true);
});

test('an object that was changed, is missing or is out of reach gives an error, never other bytes', async () => {
  const { file, key, call } = await newApp();
  await moveToBucket(file);
  const refusal = async () => {
    const { status, body } = await call('GET', '/workbook');
    return `${status} ${body.detail}`;
  };
  bucket.objects.set(key, Buffer.concat([example, Buffer.from(' ')]));
  expect(await refusal()).toMatch(/^503 .*other bytes than were stored/);
  bucket.objects.delete(key);
  expect(await refusal()).toMatch(/^503 The file storage/);
  overrideSettings({ SHEETWRIGHT_S3_URL: '' });
  expect(await refusal()).toMatch(/^503 .*SHEETWRIGHT_S3_URL is not set/);
});

test('a file that is deleted while it moves leaves no object', async () => {
  const { file, key, call, tidyADayLater } = await newApp();
  bucket.state.beforeStoring = () => call('DELETE');
  await moveToBucket(file);
  bucket.state.beforeStoring = async () => {};
  expect(bucket.objects.has(key)).toBe(true);
  await tidyADayLater();
  expect(bucket.objects.has(key)).toBe(false);
});

test('a bucket without its keys, or with a wrong address, stops the start', () => {
  expect(() => readConfig({ SHEETWRIGHT_S3_URL: 'https://s3.example.com/files' })).toThrow(
    'SHEETWRIGHT_S3_ACCESS_KEY_ID is required with SHEETWRIGHT_S3_URL',
  );
  expect(() => readConfig({ ...bucket.settings, SHEETWRIGHT_S3_URL: 's3://files' })).toThrow(
    'the address of a bucket',
  );
});
