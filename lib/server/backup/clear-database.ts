import { quoted, type Session } from '@/db/owner-session';
import { Refusal } from '@/lib/base/errors';
import { listTables, namesOf } from './catalogue';
import { knownMigrations, migrationLevel } from './migration-level';

/** What a server writes before anyone has signed up. */
const OF_A_FIRST_START = ['signing_keys', 'rate_limits'];

/** Policies may hide a tenant's rows, but each has a workspace, and any login can look those up. */
export async function requireNoData(session: Session): Promise<void> {
  await session`set local sheetwright.lookup = 'on'`;
  for (const { name } of await listTables(session)) {
    if (OF_A_FIRST_START.includes(name)) continue;
    const rows = await session.unsafe(`select from ${quoted(name)} limit 1`);
    if (rows.length > 0)
      throw new Refusal(
        'conflict',
        `This database holds data (${name}), and a restore never replaces any. Name a new one in DATABASE_URL or SHEETWRIGHT_DATA_DIR.`,
      );
  }
  await session`set local sheetwright.lookup = ''`;
}

async function undoMigrations(session: Session): Promise<void> {
  const source = knownMigrations()
    .flatMap(({ sql }) => sql)
    .join('\n');
  const isOurs = ({ name }: { name: string }): boolean =>
    source.includes(quoted(name)) || source.includes(` ${name}(`);
  const routines = await session<{ name: string; signature: string }[]>`
    select proname as name, oid::regprocedure::text as signature from pg_proc p
    where pronamespace = 'public'::regnamespace
      and not exists (select from pg_depend where classid = p.tableoid and objid = p.oid and deptype = 'e')`;
  await session.unsafe(`drop table ${namesOf((await listTables(session)).filter(isOurs))}`);
  for (const { signature } of routines.filter(isOurs)) await session.unsafe(`drop routine ${signature}`);
  await session`delete from drizzle.__drizzle_migrations`;
}

/** A server may have started on the new database already, and migrated it past the backup's level. */
export async function clearDatabase(session: Session, level: number): Promise<void> {
  const tables = await listTables(session);
  // Nobody can sign up between the check and the commit.
  if (tables.length > 0) await session.unsafe(`lock table ${namesOf(tables)}`);
  await requireNoData(session);
  if ((await migrationLevel(session)) > level) await undoMigrations(session);
}
