import { migrateDatabase } from '@/db/migrate';
import { inSession } from '@/db/owner-session';
import { migrateQueues } from '@/db/queues';
import { projectPath } from '@/lib/server/platform/project-path';
import { startBoss } from '@/lib/server/platform/queue/queue';
import { listTables, namesOf } from './catalogue';
import type { CheckedBackup } from './check-backup';
import { clearDatabase, requireNoData } from './clear-database';
import { withGuardsLifted } from './lift-guards';
import { loadBackup } from './load-backup';
import { knownMigrations, migrateTo } from './migration-level';

/** One transaction migrates to the backup's level, loads it, and migrates on. So it is all there, or none of it. */
export async function restoreBackup(
  url: string,
  backup: CheckedBackup,
  beforeCommit: () => void,
): Promise<void> {
  // A database that is refused does not even get the queue's tables.
  await inSession(url, 'isolation level repeatable read read only', requireNoData);
  await migrateQueues(url);
  const boss = await startBoss({ works: false });
  await inSession(url, 'read write', async (session) => {
    await session`select pg_advisory_xact_lock(hashtext('sheetwright.migrate'))`;
    await clearDatabase(session, backup.header.migrations);
    await migrateTo(session, backup.header.migrations);
    await withGuardsLifted(session, async () => {
      // A migration or a first start may have put in rows, which the backup has its own of.
      await session.unsafe(`truncate ${namesOf(await listTables(session))}`);
      await loadBackup(session, boss, backup);
    });
    await migrateTo(session, knownMigrations().length);
    await session.unsafe(`analyze ${namesOf(await listTables(session))}`);
    beforeCommit();
  }).finally(() => boss.stop({ graceful: false }));
  // For the restricted role's rights.
  await migrateDatabase(url, projectPath('db/migrations'));
}
