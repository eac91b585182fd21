import { sql } from 'drizzle-orm';
import { beforeAll, expect, inject, onTestFinished, test, vi } from 'vitest';
import { overrideSettings } from '@/lib/server/platform/config';
import { toRefusal } from '@/lib/server/platform/to-refusal';
import { KNOWN_MIGRATIONS } from './compatibility';
import { connect } from './connection';
import { migrateDatabase } from './migrate';
import { asSuperuser } from './testing/superuser';
import { closeConnections, inInstallation } from './transactions';
import { isDatabaseUnavailable } from './unavailable';

const url = Object.assign(new URL(inject('databaseUrl')), { pathname: '/unavailable' }).href;
const run = (text: string) => inInstallation((transaction) => transaction.execute(sql.raw(text)));
const failureOf = (text: string) =>
  run(text).then(
    () => undefined,
    (error) => error,
  );

beforeAll(async () => {
  await asSuperuser('create database unavailable');
  await migrateDatabase(url, 'db/migrations');
  await closeConnections();
  overrideSettings({ DATABASE_URL: url, SHEETWRIGHT_DATABASE_CONNECTIONS: '2' });
});

test('a connection that is lost in a transaction is an outage, and a wrong query is none', async () => {
  const lost = await failureOf(
    "select set_config('role', 'none', true), pg_terminate_backend(pg_backend_pid())",
  );
  expect(toRefusal(lost)).toMatchObject({ status: 503, retryAfterSeconds: 5 });
  const wrong = await failureOf('select 1 / 0');
  expect([wrong.cause.code, isDatabaseUnavailable(wrong)]).toEqual(['22012', false]);
});

test("work that waited too long for one of the pool's connections is refused, and never done", async () => {
  const { promise: released, resolve: release } = Promise.withResolvers();
  const begun = vi.fn(() => released);
  const holding = [inInstallation(begun), inInstallation(begun)];
  await expect.poll(() => begun.mock.calls.length, { timeout: 60_000 }).toBe(2);
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const late = inInstallation(begun).catch(isDatabaseUnavailable);
  vi.advanceTimersByTime(15_000).useRealTimers();
  release();
  await Promise.all(holding);
  await closeConnections();
  expect([await late, begun.mock.calls.length]).toEqual([true, 2]);
});

test('older code works on a newer database, until a migration shuts it out', async () => {
  const newer = connect(url, 1);
  onTestFinished(() => newer.end());
  const need = (count) =>
    newer.unsafe(`comment on table drizzle.__drizzle_migrations is 'code needs ${count} migrations'`);
  expect(await migrateDatabase(url, 'db/migrations')).toEqual({ isNewer: false });
  await newer`insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9e12)`;
  await need(KNOWN_MIGRATIONS);
  expect(await migrateDatabase(url, 'db/migrations')).toEqual({ isNewer: true });
  await run('select 1');

  await need(KNOWN_MIGRATIONS + 1);
  await expect(migrateDatabase(url, 'db/migrations')).rejects.toThrow('Upgrade this server');
  await expect.poll(() => failureOf('select 1'), { timeout: 60_000 }).toBeDefined();
  expect(toRefusal(await failureOf('select 1'))).toMatchObject({
    status: 503,
    message: expect.stringContaining('Upgrade this server'),
  });
});
