import { quoted, type Session } from '@/db/owner-session';

export interface Table {
  name: string;
  /** Without those that Postgres computes. */
  columns: string[];
  /** Whether row-level security limits this login to one workspace at a time. */
  isGuarded: boolean;
  /** Whether row-level security binds its owner. */
  isForced: boolean;
}

export function listTables(session: Session): Promise<Table[]> {
  return session<Table[]>`
    select relname as name, row_security_active(c.oid) as "isGuarded", relforcerowsecurity as "isForced",
      array(
        select attname::text from pg_attribute
        where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
      ) as columns
    from pg_class c
    where relnamespace = 'public'::regnamespace and relkind = 'r'
      and not exists (select from pg_depend where classid = c.tableoid and objid = c.oid and deptype = 'e')
    order by relname`;
}

export const namesOf = (tables: { name: string }[]): string => tables.map(({ name }) => quoted(name)).join();

/**
 * A table with no index by workspace would be read through once for every workspace. This condition, which a
 * foreign key makes true of every row, lets Postgres go by way of the workspace's rows in the parent table.
 */
export async function shortcutTo(session: Session, table: string): Promise<string> {
  const [link] = await session<{ own: string; parent: string; theirs: string }[]>`
    select own.attname as own, confrelid::regclass::text as parent, theirs.attname as theirs
    from pg_constraint
      cross join unnest(conkey, confkey) as pair (own_number, their_number)
      join pg_attribute own on own.attrelid = conrelid and own.attnum = own_number
      join pg_attribute theirs on theirs.attrelid = confrelid and theirs.attnum = their_number
    where conrelid = ${quoted(table)}::text::regclass and contype = 'f' and convalidated
      and exists (select from pg_index where indrelid = conrelid and indkey[0] = own_number and indpred is null)
      and not exists (select from pg_attribute where attrelid = conrelid and attnum = any (conkey) and not attnotnull)
    order by own.attname = 'workspace_id' desc, conname limit 1`;
  if (!link || link.own === 'workspace_id') return 'true';
  return `${quoted(link.own)} in (select ${quoted(link.theirs)} from ${link.parent})`;
}
