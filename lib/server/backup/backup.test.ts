import { hash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import postgres from 'postgres';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { migrateDatabase } from '@/db/migrate';
import { expectWorking } from '@/db/releases/testing/expect-working';
import { fillInstallation } from '@/db/releases/testing/fill-installation';
import { migrationsUpTo } from '@/db/testing/migrations-up-to';
import { newDatabase, query, restartWith } from '@/db/testing/own-database';
import { sheetwright, succeeded } from '@/lib/cli/testing/run-command';
import { tidyBucket } from '@/lib/server/platform/bucket/move-files';
import { startBucketServer } from '@/lib/server/platform/bucket/testing/bucket-server';
import { overrideSettings } from '@/lib/server/platform/config';
import { checkBackup, requireItsSecret } from './check-backup';
import { encodeBackup } from './encode-backup';
import { readGuards, readOwedJobs, readTables } from './testing/read-database';

const folder = mkdtempSync(join(tmpdir(), 'sheetwright-backup-'));
const file = join(folder, 'first.backup');
const SHEETWRIGHT_SECRET = 'the secret of the installation that is backed up';
const run = (command, path, { url }, more = {}) =>
  sheetwright([command, path], { DATABASE_URL: url, SHEETWRIGHT_SECRET, ...more });
const refused = (sentence) => ({ status: 2, stderr: expect.stringContaining(sentence) });

let source: Awaited<ReturnType<typeof newDatabase>>;
let known: Awaited<ReturnType<typeof fillInstallation>>;
let before: { tables: object; guards: string[]; jobs: object[] };

/** Runs `meanwhile` in a transaction that commits once a backup has its snapshot, and before it reads a row. */
async function backUpAround(path, settings, meanwhile) {
  const client = postgres(source.superuserUrl, { max: 1 });
  const { running } = await client.begin(async (transaction) => {
    await transaction`lock table workspaces`;
    const running = run('backup', path, source, settings);
    const waiting = () =>
      transaction`select from pg_locks where not granted and relation = 'workspaces'::regclass`;
    await vi.waitUntil(async () => (await waiting()).length > 0, 60_000);
    await meanwhile(transaction, running.child);
    return { running };
  });
  await client.end();
  return running;
}

beforeAll(async () => {
  source = await newDatabase();
  await migrateDatabase(source.url, 'db/migrations');
  await restartWith({ DATABASE_URL: source.url, SHEETWRIGHT_SECRET });
  known = await fillInstallation();
  const inSource = (text) => query(source.superuserUrl, text);
  await inSource(`
    update pgboss.job set state = 'active', started_on = now() where name = 'webhooks';
    update pgboss.job set start_after = now() + interval '3 days' where name = 'app-jobs';
    update pgboss.job set start_after = now() - interval '30 days' where name = 'runs';
    update groups set data = '{"big": 12345678901234567890.10, "none": null}'`);
  const { superuserUrl } = source;
  before = {
    tables: await readTables(superuserUrl),
    guards: await readGuards(superuserUrl),
    jobs: await readOwedJobs(superuserUrl),
  };

  const bucket = await startBucketServer();
  overrideSettings(bucket.settings);
  await tidyBucket(known.workspaceId);
  overrideSettings(Object.fromEntries(Object.keys(bucket.settings).map((name) => [name, ''])));
  expect(bucket.objects.size).toBeGreaterThan(4);
  const made = await backUpAround(file, bucket.settings, async (transaction) => {
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/\.partial$/)]);
    await transaction`insert into workspaces (id, slug, name) values (gen_random_uuid(), 'late', 'Late')`;
    await transaction`delete from record_rows`;
  });
  await bucket.close();
  expect(made).toMatchObject({
    ...succeeded,
    stdout: expect.stringContaining('also needs SHEETWRIGHT_SECRET'),
  });
});

afterAll(() => rmSync(folder, { recursive: true }));

test('a restore has every table as it was at one moment, and works without the bucket', async () => {
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(gunzipSync(readFileSync(file)).includes(SHEETWRIGHT_SECRET)).toBe(false);
  expect(Object.keys(before.tables).filter((name) => before.tables[name].length === 0)).toEqual([]);

  const target = await newDatabase();
  expect(await run('restore', file, target)).toMatchObject(succeeded);
  const { superuserUrl } = target;
  expect(await readTables(superuserUrl)).toEqual({
    ...before.tables,
    upload_parts: [],
    discarded_objects: [],
  });
  expect(await readGuards(superuserUrl)).toEqual(before.guards);
  expect(await readOwedJobs(superuserUrl)).toEqual(before.jobs);
  const states = 'select distinct state, keep_until > now() as is_kept from pgboss.job where name = $1';
  expect(await query(superuserUrl, states, ['webhooks'])).toEqual([{ state: 'retry', is_kept: true }]);
  expect(await query(superuserUrl, states, ['runs'])).toEqual([{ state: 'created', is_kept: true }]);

  await restartWith({ DATABASE_URL: target.url });
  await expectWorking(known);

  const used = await readTables(superuserUrl);
  expect(await run('restore', file, target)).toMatchObject(refused('This database holds data'));
  expect(await readTables(superuserUrl)).toEqual(used);
});

const rewritten = (change) => gzipSync(change(gunzipSync(readFileSync(file)).toString()));
const altered = () =>
  rewritten((text) => text.replace('\tSecond', '\tThird!').replace('"Second"', '"Third!"'));

test.each([
  ['cut short', () => readFileSync(file).subarray(0, -5), 'is cut short'],
  [
    'without its end',
    () => rewritten((text) => text.slice(0, text.indexOf('{"kind":"end"'))),
    'is cut short',
  ],
  ['with more after its end', () => rewritten((text) => `${text}{}\n`), 'has been changed'],
  ['with another value', altered, 'has been changed'],
  ['that is empty', () => '', 'is cut short'],
  ['of another kind', () => 'name,total\n', 'does not begin as a backup does'],
  ['of a later format', () => gzipSync('{"format":"sheetwright backup","version":2}\n'), 'newer release'],
  [
    'of a later migration',
    () => rewritten((text) => text.replace('"migrations":', '"migrations":99')),
    'newer release',
  ],
])('a file %s is refused', async (_, content, sentence) => {
  const path = join(folder, 'bad.backup');
  onTestFinished(() => rmSync(path));
  writeFileSync(path, content());
  await expect(checkBackup(path)).rejects.toThrow(sentence);
});

test('a changed file is refused also if its digest was made to fit', async () => {
  const path = join(folder, 'bad.backup');
  onTestFinished(() => rmSync(path));
  const [body, end] = gunzipSync(altered())
    .toString()
    .split(/(?=\{"kind":"end")/);
  writeFileSync(
    path,
    gzipSync(`${body}${JSON.stringify({ ...JSON.parse(end), digest: hash('sha256', body) })}\n`),
  );
  await expect(requireItsSecret(await checkBackup(path), [SHEETWRIGHT_SECRET])).rejects.toThrow(
    'has been changed',
  );
});

test('a changed file, a wrong secret and rows that do not fit together each restore nothing', async () => {
  const target = await newDatabase();
  const path = join(folder, 'bad.backup');
  onTestFinished(() => rmSync(path));
  writeFileSync(path, altered());
  expect(await run('restore', path, target)).toMatchObject(refused('has been changed'));
  expect(await run('restore', file, target, { SHEETWRIGHT_SECRET: 'x'.repeat(32) })).toMatchObject(
    refused('Set SHEETWRIGHT_SECRET to the secret that'),
  );
  expect(await query(target.url, "select from pg_namespace where nspname in ('pgboss', 'drizzle')")).toEqual(
    [],
  );

  const orphan = [
    { kind: 'table', name: 'apps', columns: ['workspace_id', 'slug', 'name'] },
    { kind: 'rows', text: Buffer.from(`${crypto.randomUUID()}\tapp\tApp\n`) },
  ];
  writeFileSync(path, gzipSync(await buffer(encodeBackup((await checkBackup(file)).header, orphan))));
  expect(await run('restore', path, target)).toMatchObject(refused('violates foreign key'));
  expect(await readTables(target.superuserUrl)).toEqual({});
});

test('a backup that would replace a file, has the wrong secret, lacks its bucket or is stopped leaves no file', async () => {
  const [content, path] = [readFileSync(file), join(folder, 'second.backup')];
  expect(await run('backup', file, source)).toMatchObject(refused('never replaces a file'));
  expect(await run('backup', path, source, { SHEETWRIGHT_SECRET: 'x'.repeat(32) })).toMatchObject(
    refused('SHEETWRIGHT_SECRET is not the one'),
  );
  expect(await run('backup', path, source)).toMatchObject(refused('SHEETWRIGHT_S3_URL is not set'));
  expect(await backUpAround(path, {}, (_, child) => child.kill())).toMatchObject(refused('aborted'));
  expect(readdirSync(folder)).toEqual(['first.backup']);
  expect(readFileSync(file)).toEqual(content);
});

test('a database of an earlier release is backed up as it is, and migrated once it is loaded', async () => {
  const [old, target] = [await newDatabase(), await newDatabase()];
  await migrateDatabase(old.url, migrationsUpTo(7));
  await migrateDatabase(target.url, 'db/migrations');
  const guards = await readGuards(target.superuserUrl);
  const id = crypto.randomUUID();
  await query(
    old.url,
    `set sheetwright.workspace = '${id}';
     insert into workspaces (id, slug, name) values ('${id}', 'old', 'Old');
     insert into users (id, email, password_hash, role) values ('${id}', 'a@old.test', '', 'limited');
     insert into apps (id, slug, name) values ('${id}', 'given', 'Given');
     insert into user_apps (user_id, app_id) values ('${id}', '${id}');
     create table by_hand as select 1 as one`,
  );
  const path = join(folder, 'old.backup');
  onTestFinished(() => rmSync(path));
  expect(await run('backup', path, old)).toMatchObject(succeeded);
  expect(await readTables(old.superuserUrl)).toHaveProperty('user_apps');

  expect(await run('restore', path, target)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Left out by_hand/),
  });
  expect((await readTables(target.superuserUrl)).registrations).toMatchObject([
    { user_id: id, application_id: id },
  ]);
  expect(await readGuards(target.superuserUrl)).toEqual(guards);
});
