import { after } from 'next/server';
import type { QueueName } from '@/db/queues';
import { webQueueHandlers } from '@/lib/server/pipeline/queue-handlers';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';
import { drainQueues } from '@/lib/server/platform/queue/drain';
import { openQueue } from '@/lib/server/platform/queue/queue';
import { serverless } from '@/lib/server/platform/queue/serverless-host';

const DRAIN_MILLISECONDS = 30_000;

const drain = (first?: QueueName): Promise<number> =>
  drainQueues(webQueueHandlers(), { milliseconds: DRAIN_MILLISECONDS, first });

/** All of it is written down, so whatever goes wrong here only leaves it to the cron route. */
function afterAnswer(work: () => Promise<unknown>): void {
  const leave = (error: unknown): void => log().warn({ error }, 'work was left to the cron route');
  try {
    after(() => work().catch(leave));
  } catch (error) {
    leave(error);
  }
}

/** Does for a process that Next itself started what `sheetwright start` does for its own. */
export async function hostServerless(): Promise<void> {
  const { url, databaseUrl, cronSecret } = config();
  const missing = Object.entries({
    DATABASE_URL: databaseUrl,
    SHEETWRIGHT_URL: process.env.SHEETWRIGHT_URL,
    CRON_SECRET: cronSecret,
  }).flatMap(([name, value]) => (value ? [] : name));
  if (missing.length > 0)
    throw new Error(`Without \`sheetwright start\`, ${missing.join(' and ')} must be set.`);
  process.env.AUTH_URL = url;
  serverless().host = {
    wake: (queue) => afterAnswer(() => drain(queue)),
    outlast: (work) => afterAnswer(() => Promise.allSettled([work]).then(() => drain())),
  };
  await openQueue().catch((error) => log().warn({ error }, 'the queue is not there yet'));
}
