import type { QueueName } from '@/db/queues';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';
import { withRequestId } from '@/lib/server/platform/request-context';
import { type QueuedJob, startBoss, workspaceShare } from './queue';

export interface Attempt {
  /** Aborts when the job is taken from this process, which should then stop working on it. */
  signal: AbortSignal;
  /** Earlier attempts that threw, or whose process died. */
  retries: number;
}

export interface QueueHandler {
  /** How many jobs one process works on at once. */
  concurrency: number;
  /** If it throws, the job is tried again as its queue says. So it must be safe to repeat. */
  run: (job: QueuedJob, attempt: Attempt) => Promise<void>;
}

const STOP_MILLISECONDS = 5000;
/** The least that pg-boss takes. */
const SHORTEST_HEARTBEAT_SECONDS = 10;

/** Takes jobs until it is stopped. One that is still running then goes back to its queue. */
export async function startWorkers(
  handlers: Partial<Record<QueueName, QueueHandler>>,
): Promise<{ stop(): Promise<void> }> {
  const boss = await startBoss({ works: true });
  const heartbeatSeconds = Math.max(SHORTEST_HEARTBEAT_SECONDS, Math.ceil(config().leaseSeconds / 2));
  for (const [queue, { concurrency, run }] of Object.entries(handlers)) {
    await boss.updateQueue(queue, { heartbeatSeconds });
    const options = {
      localConcurrency: concurrency,
      localGroupConcurrency: workspaceShare(concurrency),
      pollingIntervalSeconds: 2,
      notifyPollingIntervalSeconds: 2,
      burstWhenReadyExceeds: concurrency,
    };
    const firstWorker: string = await boss.work<QueuedJob>(queue, options, async (jobs) => {
      for (const { id, data, signal, retryCount } of jobs) {
        await withRequestId(id, () => run(data, { signal, retries: retryCount })).catch((error) => {
          log().error({ error, queue, job: id }, 'job failed');
          // The queue stores what is thrown, and a failed query's message holds a tenant's values.
          throw new Error('See the log.');
        });
      }
      // Where there was one job there may be more, and a backlog should not be taken at the pace of polling.
      boss.notifyWorker(firstWorker);
    });
  }
  return { stop: () => boss.stop({ timeout: STOP_MILLISECONDS }) };
}
