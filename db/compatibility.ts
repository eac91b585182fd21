import journal from './migrations/meta/_journal.json' with { type: 'json' };

// Older code goes on working on a newer database, which is what lets an upgrade roll. A migration that older code
// would misread or damage shuts it out, by naming the number of migrations that code must have:
//
//   COMMENT ON TABLE drizzle.__drizzle_migrations IS 'code needs 14 migrations';

export const KNOWN_MIGRATIONS = journal.entries.length;

/** An expression for that number, or null. It reads only the catalogue, which every role may. */
export const NEEDED_MIGRATIONS = `(
  select substring(obj_description(oid, 'pg_class') from '^code needs (\\d+) migrations$')::int from pg_class
  where relname = '__drizzle_migrations' and relnamespace = to_regnamespace('drizzle'))`;

export const isOutdated = (needed: unknown): boolean => Number(needed) > KNOWN_MIGRATIONS;

export const OUTDATED =
  'A newer release of Sheetwright has changed the database in a way that this one cannot work with. Upgrade this server.';
