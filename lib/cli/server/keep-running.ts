import { setTimeout as sleep } from 'node:timers/promises';
import type { EmbeddedDatabase } from '@/db/embedded/embedded-database';
import { log } from '@/lib/server/platform/log';

const LOOK_MILLISECONDS = 1000;

/** Starts the embedded Postgres again whenever it dies, until the function that this returns is called. */
export function keepRunning(database: EmbeddedDatabase): () => Promise<void> {
  const stop = new AbortController();
  async function watch(): Promise<void> {
    while (await sleep(LOOK_MILLISECONDS, true, { signal: stop.signal }).catch(() => false)) {
      try {
        if (await database.revive()) continue;
        log().error("another program has taken the embedded database's port; start Sheetwright again");
        return;
      } catch (error) {
        log().error({ error }, 'the embedded database did not come back');
      }
    }
  }
  const watching = watch();
  return () => {
    stop.abort();
    return watching;
  };
}
