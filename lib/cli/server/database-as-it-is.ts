import { openEmbeddedDatabase } from '@/db/embedded/embedded-database';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { config, overrideSettings } from '@/lib/server/platform/config';
import { followGeneratedSecret } from '@/lib/server/secret-rotation/generated-secret';
import { rootCause } from './open-database';

async function withEmbedded(work: (url: string) => Promise<void>): Promise<void> {
  const { dataFolder, secret } = config();
  const { url, release } = await openEmbeddedDatabase(dataFolder);
  try {
    overrideSettings({ DATABASE_URL: url, SHEETWRIGHT_SECRET: secret ?? followGeneratedSecret(dataFolder) });
    await work(url);
  } finally {
    await release();
  }
}

/** Reaches the configured database without migrating it. `task` completes "Could not …". */
export function withDatabaseAsItIs(task: string, work: (url: string) => Promise<void>): Promise<void> {
  const { databaseUrl } = config();
  return (databaseUrl ? work(databaseUrl) : withEmbedded(work)).catch((cause) => {
    if (isRefusal(cause)) throw cause;
    throw new Refusal('unavailable', `Could not ${task}: ${rootCause(cause)}.`, { cause });
  });
}
