import { once } from 'node:events';
import { loadSigningKeys } from '@/lib/server/identity/provider/signing-keys';
import { keepCleaningUp } from '@/lib/server/pipeline/clean-up/clean-up';
import { webQueueHandlers } from '@/lib/server/pipeline/queue-handlers';
import { config } from '@/lib/server/platform/config';
import { openQueue } from '@/lib/server/platform/queue/queue';
import { startWorkers } from '@/lib/server/platform/queue/workers';
import { build } from './build';
import { openDatabase } from './open-database';
import { requireFreePort } from './require-free-port';
import { stopRequest } from './stop-request';
import { windDown } from './wind-down';

async function serve(dataDescription: string, stop: AbortSignal): Promise<void> {
  // Decrypting these proves that the secret belongs to this database.
  await loadSigningKeys();
  await openQueue();
  const server = await (await import('./web-server')).startWebServer();
  const workers = await startWorkers(webQueueHandlers());
  const stopCleaningUp = keepCleaningUp();
  console.log(`\nSheetwright is ready at ${config().url}\nData: ${dataDescription}\nPress Ctrl-C to stop.\n`);
  if (!stop.aborted) await once(stop, 'abort');
  stopCleaningUp();
  await windDown(workers, server);
}

export async function start({ dev }: { dev?: boolean }): Promise<void> {
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    AUTH_URL: config().url,
  });
  await requireFreePort(config().port, 'PORT');
  const stop = stopRequest();
  if (!dev) await build({ stop });
  if (!stop.aborted) {
    const database = await openDatabase();
    await serve(database.description, stop).finally(database.close);
  }
  // Calculation threads and Next's timers would keep the process alive.
  process.exit(0);
}
