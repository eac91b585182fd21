import { AsyncLocalStorage } from 'node:async_hooks';
import type { Job, PgBoss } from 'pg-boss';
import type { QueueName } from '@/db/queues';
import { singleton } from '@/lib/base/singleton';
import { log } from '@/lib/server/platform/log';
import { withRequestId } from '@/lib/server/platform/request-context';
import { openQueue, type QueuedJob, workspaceShare } from './queue';
import type { QueueHandler } from './workers';

const HEARTBEAT_MILLISECONDS = 4000;

/** How many jobs of each queue this process is fetching or working on. */
const lanes = singleton('drain-lanes', () => new Map<string, number>());

/** A drain that a job of another drain starts keeps that one's time, so that no chain of them outlasts the host's patience. */
const lastStart = singleton('drain-time', () => new AsyncLocalStorage<number>());

async function attempt(
  boss: PgBoss,
  queue: string,
  job: Job<QueuedJob>,
  { run }: QueueHandler,
): Promise<void> {
  const taken = new AbortController();
  const beat = (): Promise<void> =>
    boss.touch(queue, job).then(
      ({ affected }) => (affected === 0 ? taken.abort() : undefined),
      (error) => log().warn({ error }, 'a heartbeat was missed'),
    );
  const beating = setInterval(beat, HEARTBEAT_MILLISECONDS);
  try {
    await withRequestId(job.id, () => run(job.data, { signal: taken.signal, retries: job.retryCount }));
    await boss.complete(queue, job);
  } catch (error) {
    log().error({ error, queue, job: job.id }, 'job failed');
    await boss.fail(queue, job);
  } finally {
    clearInterval(beating);
  }
}

/** Takes one job after another. Each that it finds opens another lane, as far as the queue has room. */
async function workLane(boss: PgBoss, queue: string, handler: QueueHandler, until: number): Promise<number> {
  const count = (change: number): number => {
    const now = (lanes().get(queue) ?? 0) + change;
    lanes().set(queue, now);
    return now;
  };
  const others: Promise<number>[] = [];
  let done = 0;
  try {
    const hasRoom = count(1) <= handler.concurrency;
    while (hasRoom && Date.now() < until) {
      const [job] = await boss.fetch<QueuedJob>(queue, {
        groupConcurrency: workspaceShare(handler.concurrency),
      });
      if (!job) break;
      others.push(workLane(boss, queue, handler, until));
      await lastStart().run(until, () => attempt(boss, queue, job, handler));
      done++;
    }
  } catch (error) {
    log().error({ error, queue }, 'the queue failed');
  } finally {
    count(-1);
  }
  return (await Promise.all(others)).reduce((sum, more) => sum + more, done);
}

/**
 * Works on what is due, and on what that brings due, with no resident worker. It takes no job after `milliseconds`,
 * but finishes those that it has. With `first`, it does nothing unless that queue has a job.
 */
export async function drainQueues(
  handlers: Partial<Record<QueueName, QueueHandler>>,
  { milliseconds, first }: { milliseconds: number; first?: QueueName },
): Promise<number> {
  const boss = await openQueue();
  const until = lastStart().getStore() ?? Date.now() + milliseconds;
  let total = 0;
  for (let only = first; ; only = undefined) {
    const queues = Object.entries(handlers).filter(([queue]) => !only || queue === only);
    const counts = await Promise.all(queues.map(([queue, handler]) => workLane(boss, queue, handler, until)));
    if (counts.every((count) => count === 0)) return total;
    for (const count of counts) total += count;
  }
}
