import { quoted, type Session } from '@/db/owner-session';
import { listTables } from './catalogue';

/**
 * Lets the owner COPY rows in, in any order, with no trigger adding any. No other session sees the tables before
 * the guards are back, and putting the foreign keys back checks every row.
 */
export async function withGuardsLifted(session: Session, load: () => Promise<void>): Promise<void> {
  const tables = await listTables(session);
  const keys = await session<{ table: string; name: string; definition: string }[]>`
    select relname as table, conname as name, pg_get_constraintdef(k.oid) as definition
    from pg_constraint k join pg_class c on c.oid = conrelid
    where relnamespace = 'public'::regnamespace and contype = 'f' order by k.oid`;
  const guards = [
    ...keys.map(({ table, name, definition }) => ({
      table,
      lift: `drop constraint ${quoted(name)}`,
      restore: `add constraint ${quoted(name)} ${definition}`,
    })),
    ...tables.map(({ name }) => ({
      table: name,
      lift: 'disable trigger user',
      restore: 'enable trigger user',
    })),
    // After the keys, whose check would otherwise see no rows.
    ...tables
      .filter(({ isForced }) => isForced)
      .map(({ name }) => ({
        table: name,
        lift: 'no force row level security',
        restore: 'force row level security',
      })),
  ];
  const apply = (change: 'lift' | 'restore'): Promise<unknown> =>
    session.unsafe(guards.map((guard) => `alter table ${quoted(guard.table)} ${guard[change]}`).join(';'));

  await apply('lift');
  await load();
  await apply('restore');
}
