import { PgBoss, type Queue } from 'pg-boss';

// These retries are for a database that is away. A delivery has a schedule of its own.
const sending = {
  retryLimit: 100,
  retryDelay: 5,
  retryBackoff: true,
  retryDelayMax: 900,
  heartbeatSeconds: 30,
  expireInSeconds: 3600,
  deleteAfterSeconds: 3600,
};

/** A job whose process dies misses its heartbeat, and is then taken up by another. */
const queues = {
  'app-jobs': { notify: true, retryLimit: 3, heartbeatSeconds: 30, expireInSeconds: 23 * 3600 },
  'action-ends': sending,
  // The next hour's job does what this one could not.
  'clean-up': { ...sending, retryLimit: 0 },
  files: sending,
  runs: sending,
  webhooks: { ...sending, notify: true },
} satisfies Record<string, Omit<Queue, 'name'>>;

export type QueueName = keyof typeof queues;

/** pg-boss keeps a schema of its own. It has no row-level security, so a queued job holds nothing but ids. */
export async function migrateQueues(url: string): Promise<void> {
  const boss = new PgBoss({ connectionString: url, max: 1, supervise: false, schedule: false });
  await boss.start();
  try {
    for (const [name, options] of Object.entries(queues)) await boss.createQueue(name, options);
  } finally {
    await boss.stop({ graceful: false });
  }
}
