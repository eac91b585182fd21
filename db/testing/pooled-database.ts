import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '@/db/connection';
import { openEmbeddedDatabase } from '@/db/embedded/embedded-database';
import { pgbouncer, startPgbouncer } from './pgbouncer';
import { startPoolerStandIn } from './pooler-stand-in';

const LOGIN = 'plain';
/** Far fewer than the processes would like, so that one which needs two at once hangs. */
const SESSIONS = 4;

/**
 * An empty database on a Postgres of its own, owned by a login with no further rights, behind a transaction pooler:
 * PgBouncer if it is installed, or else a stand-in. `POOLER=stand-in` asks for that, and `POOLER=none` for no pooler.
 */
export async function startPooledDatabase(
  kind = process.env.POOLER ?? (pgbouncer ? 'pgbouncer' : 'stand-in'),
) {
  const folder = mkdtempSync(join(tmpdir(), 'sheetwright-pooled-'));
  const postgres = await openEmbeddedDatabase(folder);
  const { port } = new URL(postgres.url);
  async function asSuperuser(text: string, database = LOGIN) {
    const client = connect(Object.assign(new URL(postgres.url), { pathname: database }).href, 1);
    return [...(await client.unsafe(text).finally(() => client.end()))];
  }
  if (kind === 'stand-in') {
    const rules = join(folder, 'postgres/pg_hba.conf');
    writeFileSync(rules, `host all ${LOGIN} 127.0.0.1/32 trust\n${readFileSync(rules)}`);
    await asSuperuser('select pg_reload_conf()', 'postgres');
  }
  await asSuperuser(`create role ${LOGIN} login password '${LOGIN}'`, 'postgres');
  await asSuperuser(`create database ${LOGIN} owner ${LOGIN}`, 'postgres');
  const start = { pgbouncer: startPgbouncer, 'stand-in': startPoolerStandIn, none: () => undefined }[kind];
  const pooler = await start(Number(port), SESSIONS, LOGIN);
  return {
    kind,
    url: `postgres://${LOGIN}:${LOGIN}@127.0.0.1:${pooler?.port ?? port}/${LOGIN}`,
    asSuperuser,
    revive: postgres.revive,
    /** `kill -9` for Postgres and all its processes. */
    async kill() {
      const postmaster = Number.parseInt(readFileSync(join(folder, 'postgres/postmaster.pid'), 'utf8'), 10);
      const others = await asSuperuser('select pid from pg_stat_activity where pid <> pg_backend_pid()');
      for (const pid of [postmaster, ...others.map(({ pid }) => pid)]) {
        try {
          process.kill(pid, 'SIGKILL');
        } catch {
          // It has noticed already.
        }
      }
    },
    async close() {
      await pooler?.close();
      await postgres.release();
      rmSync(folder, { recursive: true });
    },
  };
}
