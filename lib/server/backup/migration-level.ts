import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator';
import type { Session } from '@/db/owner-session';
import { Refusal } from '@/lib/base/errors';
import { projectPath } from '@/lib/server/platform/project-path';

export function knownMigrations(): MigrationMeta[] {
  return readMigrationFiles({ migrationsFolder: projectPath('db/migrations') });
}

/** How many migrations the database has had. */
export async function migrationLevel(session: Session): Promise<number> {
  const [journal] = await session`select 1 where to_regclass('drizzle.__drizzle_migrations') is not null`;
  const level = journal ? (await session`select 1 from drizzle.__drizzle_migrations`).length : 0;
  if (level <= knownMigrations().length) return level;
  throw new Refusal(
    'conflict',
    'A newer release has migrated this database. Run this command with that one.',
  );
}

/** As drizzle's migrator does, which can neither stop at a level nor join a transaction. */
export async function migrateTo(session: Session, level: number): Promise<void> {
  await session`create schema if not exists drizzle`;
  await session`
    create table if not exists drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)`;
  for (const { sql, hash, folderMillis } of knownMigrations().slice(await migrationLevel(session), level)) {
    for (const statement of sql) await session.unsafe(statement);
    await session`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`;
  }
}
