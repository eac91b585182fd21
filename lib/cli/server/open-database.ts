import { openEmbeddedDatabase } from '@/db/embedded/embedded-database';
import { migrateDatabase } from '@/db/migrate';
import { closeConnections } from '@/db/transactions';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { config, overrideSettings } from '@/lib/server/platform/config';
import { projectPath } from '@/lib/server/platform/project-path';
import { followGeneratedSecret } from '@/lib/server/secret-rotation/generated-secret';
import { keepRunning } from './keep-running';

export interface OpenDatabase {
  /** Where the data is, without any password. */
  description: string;
  close(): Promise<void>;
}

export function rootCause(error: unknown): string {
  if (error instanceof AggregateError) return rootCause(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return error.cause ? rootCause(error.cause) : error.message;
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
  const { dataFolder, secret } = config();
  const embedded = await openEmbeddedDatabase(dataFolder).catch((cause) => {
    if (isRefusal(cause)) throw cause;
    const message = `Could not keep data in ${dataFolder}: ${rootCause(cause)}. Set SHEETWRIGHT_DATA_DIR to another folder.`;
    throw new Refusal('unavailable', message, { cause });
  });
  try {
    overrideSettings({
      DATABASE_URL: embedded.url,
      SHEETWRIGHT_SECRET: secret ?? followGeneratedSecret(dataFolder),
    });
    await migrate(embedded.url);
  } catch (error) {
    await embedded.release();
    throw error;
  }
  const stopWatching = keepRunning(embedded);
  return {
    description: dataFolder,
    close: () => stopWatching().then(closeConnections).finally(embedded.release),
  };
}

/** Makes the configured database reachable and up to date for this process. */
export function openDatabase(): Promise<OpenDatabase> {
  const { databaseUrl } = config();
  return databaseUrl ? openOutside(databaseUrl) : openEmbedded();
}
