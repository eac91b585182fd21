import { setTimeout as sleep } from 'node:timers/promises';
import { drizzle } from 'drizzle-orm/postgres-js';
import { migrate } from 'drizzle-orm/postgres-js/migrator';
import type { Sql } from 'postgres';
import { Refusal } from '@/lib/base/errors';
import { isOutdated, KNOWN_MIGRATIONS, NEEDED_MIGRATIONS, OUTDATED } from './compatibility';
import { connect } from './connection';
import { migrateQueues } from './queues';
import { LOGIN_BYPASSES_POLICIES, RESTRICTED_ROLE } from './restricted-role';

const POLL_MILLISECONDS = 100;

const prepareRestrictedRole = `
  do $$ begin
    if ${LOGIN_BYPASSES_POLICIES} then
      if to_regrole('${RESTRICTED_ROLE}') is null then
        begin
          create role ${RESTRICTED_ROLE} nologin nobypassrls;
        exception when duplicate_object or unique_violation then
          -- Roles span the server, while our lock covers one database.
          null;
        end;
      end if;
      if not (select rolsuper from pg_roles where rolname = session_user) then
        grant ${RESTRICTED_ROLE} to session_user;
      end if;
      grant usage on schema public, pgboss to ${RESTRICTED_ROLE};
      grant select, insert, update, delete on all tables in schema public, pgboss to ${RESTRICTED_ROLE};
    end if;
  end $$`;

/**
 * A transaction holds the lock and does nothing else, since behind a pooler a session cannot. Nobody waits inside
 * one: those who did could take every session of the pooler, while `work` needs another.
 */
async function oneAtATime<T>(client: Sql, work: () => Promise<T>): Promise<T> {
  for (; ; await sleep(POLL_MILLISECONDS)) {
    const turn = await client.begin(async (guard) => {
      const [lock] = await guard`select pg_try_advisory_xact_lock(hashtext('sheetwright.migrate')) as taken`;
      return lock?.taken ? { result: await work() } : undefined;
    });
    if (turn) return turn.result;
  }
}

/**
 * Brings the schema up to date. Any number of processes may call this at once. `isNewer` tells that a later release
 * has migrated it further.
 */
export async function migrateDatabase(url: string, migrationsFolder: string): Promise<{ isNewer: boolean }> {
  const client = connect(url, 2);
  try {
    return await oneAtATime(client, async () => {
      await migrate(drizzle(client), { migrationsFolder });
      const [row] = await client.unsafe(
        `select count(*) as applied, ${NEEDED_MIGRATIONS} as needed from drizzle.__drizzle_migrations`,
      );
      if (isOutdated(row?.needed)) throw new Refusal('unavailable', OUTDATED);
      await migrateQueues(url);
      await client.unsafe(prepareRestrictedRole);
      return { isNewer: Number(row?.applied) > KNOWN_MIGRATIONS };
    });
  } finally {
    await client.end({ timeout: 5 });
  }
}
