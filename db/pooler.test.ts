import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { connect } from './connection';
import { migrateDatabase } from './migrate';
import { isBehindPooler } from './pooler';
import { startPooledDatabase } from './testing/pooled-database';

test('Postgres itself is no pooler', async () => {
  expect(await isBehindPooler(inject('databaseUrl'))).toBe(false);
});

describe('behind a transaction pooler', () => {
  let database: Awaited<ReturnType<typeof startPooledDatabase>>;
  beforeAll(async () => {
    database = await startPooledDatabase();
  });
  afterAll(() => database.close());

  test('more processes than it has sessions migrate at once, and leave no lock', async () => {
    await Promise.all(Array.from({ length: 7 }, () => migrateDatabase(database.url, 'db/migrations')));
    const repeated = 'select hash from drizzle.__drizzle_migrations group by hash having count(*) > 1';
    expect(await database.asSuperuser(repeated)).toEqual([]);
    expect(await database.asSuperuser("select pid from pg_locks where locktype = 'advisory'")).toEqual([]);
  });

  test('it is recognised, and one connection meets several sessions', async () => {
    expect(await isBehindPooler(database.url)).toBe(true);
    const client = connect(database.url, 1);
    const sessions = new Set();
    for (let count = 0; count < 8; count++)
      sessions.add((await client`select pg_backend_pid() as pid`)[0].pid);
    await client.end();
    expect(sessions.size).toBeGreaterThan(1);
  });
});
