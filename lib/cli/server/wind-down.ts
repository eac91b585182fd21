import { announceStop } from '@/lib/server/platform/health';
import { log } from '@/lib/server/platform/log';
import { releaseLeases } from '@/lib/server/platform/queue/held-leases';
import { closeQueue } from '@/lib/server/platform/queue/queue';
import { within } from '@/lib/server/platform/within';
import type { WebServer } from './web-server';

const FINISH_MILLISECONDS = 5000;
/** Closing waits for the database, which may be away. */
const CLOSE_MILLISECONDS = 2000;

/** Stops in an order that loses nothing. Requests come first, because they start deliveries. */
export async function windDown(workers: { stop(): Promise<void> }, server?: WebServer): Promise<void> {
  log().info('stopping');
  announceStop();
  const warn = (error: unknown): void => log().warn({ error }, 'the queue did not close');
  const stoppingWorkers = workers.stop().catch(warn);
  await server?.close();
  await Promise.all([
    releaseLeases(FINISH_MILLISECONDS),
    server && within(FINISH_MILLISECONDS, server.finishLateWork(), undefined),
    within(FINISH_MILLISECONDS + CLOSE_MILLISECONDS, stoppingWorkers, undefined),
  ]);
  // A job that was being fetched as the workers stopped may have taken a lease since.
  await releaseLeases(0);
  await within(CLOSE_MILLISECONDS, closeQueue().catch(warn), undefined);
}
