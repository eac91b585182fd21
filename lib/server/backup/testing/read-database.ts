import { query } from '@/db/testing/own-database';

/** Every row of every table, by means that the backup does not share. */
export async function readTables(superuserUrl: string) {
  const names = await query(superuserUrl, "select tablename from pg_tables where schemaname = 'public'");
  const selects = names.map(
    ({ tablename }) =>
      `select '${tablename}' as name, coalesce(jsonb_agg(t order by to_jsonb(t) ->> 'id', t::text), '[]') as rows from ${tablename} t`,
  );
  const tables = names.length > 0 ? await query(superuserUrl, selects.join(' union all ')) : [];
  return Object.fromEntries(tables.map(({ name, rows }) => [name, rows]));
}

/** All that keeps the data whole and the tenants apart, and where the sequences stand. */
export async function readGuards(superuserUrl: string) {
  const found = await query(
    superuserUrl,
    `select concat_ws(' ', relname, relrowsecurity, relforcerowsecurity) as guard from pg_class
       where relnamespace = 'public'::regnamespace
     union all select concat_ws(' ', conname, convalidated, pg_get_constraintdef(oid)) from pg_constraint
       where connamespace = 'public'::regnamespace
     union all select concat_ws(' ', tgenabled, pg_get_triggerdef(oid)) from pg_trigger where not tgisinternal
     union all select p::text from pg_policies p
     union all select concat_ws(' ', sequencename, last_value) from pg_sequences where schemaname = 'public'
     union all select concat_ws(' ', hash, created_at) from drizzle.__drizzle_migrations
     order by 1`,
  );
  return found.map(({ guard }) => guard);
}

export function readOwedJobs(superuserUrl: string) {
  return query(
    superuserUrl,
    `select name, data, group_id, retry_limit,
       case when start_after > now() + interval '1 hour' then date_trunc('second', start_after) end as waits_until
     from pgboss.job where state < 'completed' order by name, data, waits_until`,
  );
}
