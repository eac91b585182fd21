import { once } from 'node:events';
import { loadSigningKeys } from '@/lib/server/identity/provider/signing-keys';
import { keepCleaningUp } from '@/lib/server/pipeline/clean-up/clean-up';
import { queueHandlers } from '@/lib/server/pipeline/queue-handlers';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';
import { openQueue } from '@/lib/server/platform/queue/queue';
import { startWorkers } from '@/lib/server/platform/queue/workers';
import { openDatabase } from './open-database';
import { startProbeServer } from './probe-server';
import { requireFreePort } from './require-free-port';
import { stopRequest } from './stop-request';
import { windDown } from './wind-down';

/** Runs queued jobs and serves nothing but its probes. */
export async function worker(): Promise<void> {
  const { workerPort } = config();
  if (workerPort) await requireFreePort(workerPort, 'SHEETWRIGHT_WORKER_PORT');
  // As Next does for a web process: one stray promise must not end every job.
  process.on('unhandledRejection', (error) => log().error({ error }, 'unhandled rejection'));
  const stop = stopRequest();
  const database = await openDatabase();
  try {
    // Decrypting these proves that the secret belongs to this database.
    await loadSigningKeys();
    await openQueue();
    const workers = await startWorkers(queueHandlers);
    const stopCleaningUp = keepCleaningUp();
    if (workerPort) await startProbeServer(workerPort);
    console.log(`Sheetwright is running queued jobs.\nData: ${database.description}\nPress Ctrl-C to stop.`);
    if (!stop.aborted) await once(stop, 'abort');
    stopCleaningUp();
    await windDown(workers);
  } finally {
    await database.close();
  }
  // Calculation threads would keep the process alive.
  process.exit(0);
}
