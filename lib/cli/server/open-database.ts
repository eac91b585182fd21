import { migrateDatabase } from '@/db/migrate';
import { closeConnections } from '@/db/transactions';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { config } from '@/lib/server/platform/config';
import { projectPath } from '@/lib/server/platform/project-path';
import { keepRunning } from './keep-running';
import { reachEmbedded } from './reach-embedded';
import { rootCause } from './root-cause';

export interface OpenDatabase {
  /** Where the data is, without any password. */
  description: string;
  close(): Promise<void>;
}

async function migrate(url: string): Promise<void> {
  const { isNewer } = await migrateDatabase(url, projectPath('db/migrations'));
  // Not in the log, because a command's answer shares its stream.
  if (isNewer)
    console.warn('A newer release has migrated this database. This one still works on it; upgrade it soon.');
}

async function openOutside(url: string): Promise<OpenDatabase> {
  const parsed = URL.parse(url);
  const description = parsed
    ? `Postgres at ${parsed.host}${parsed.pathname}`
    : 'the Postgres of DATABASE_URL';
  try {
    await migrate(url);
  } catch (cause) {
    if (isRefusal(cause)) throw cause;
    throw new Refusal(
      'unavailable',
      `Could not set up ${description}: ${rootCause(cause)}. Check DATABASE_URL.`,
      { cause },
    );
  }
  return { description, close: closeConnections };
}

async function openEmbedded(): Promise<OpenDatabase> {
  const embedded = await reachEmbedded();
  try {
    await migrate(embedded.url);
  } catch (error) {
    await embedded.release();
    throw error;
  }
  const stopWatching = keepRunning(embedded);
  return {
    description: config().dataFolder,
    close: () => stopWatching().then(closeConnections).finally(embedded.release),
  };
}

/** Makes the configured database reachable and up to date for this process. */
export function openDatabase(): Promise<OpenDatabase> {
  const { databaseUrl } = config();
  return databaseUrl ? openOutside(databaseUrl) : openEmbedded();
}
