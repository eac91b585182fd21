import { sql } from 'drizzle-orm';
import { fromDrizzle, PgBoss, type SendOptions } from 'pg-boss';
import { isBehindPooler } from '@/db/pooler';
import type { QueueName } from '@/db/queues';
import type { Transaction } from '@/db/transactions';
import { singleton } from '@/lib/base/singleton';
import { config } from '@/lib/server/platform/config';
import { logOutage } from '@/lib/server/platform/log-outage';
import { serverless } from './serverless-host';

/** The queue is outside row-level security, so a job names a tenant's row and holds nothing else. */
export interface QueuedJob {
  workspaceId: string;
  id: string;
}

const sender = singleton<{ starting?: Promise<PgBoss> }>('queue-sender', () => ({}));

export async function startBoss({ works }: { works: boolean }): Promise<PgBoss> {
  const { databaseUrl = '', leaseSeconds } = config();
  const lookSeconds = Math.ceil(leaseSeconds / 4);
  const boss = new PgBoss({
    connectionString: databaseUrl,
    max: works ? 3 : 1,
    migrate: false,
    schedule: false,
    supervise: works,
    superviseIntervalSeconds: lookSeconds,
    monitorIntervalSeconds: lookSeconds,
    // A pooler would lend the listening session to others. Workers poll in any case.
    useListenNotify: works && !(await isBehindPooler(databaseUrl)),
  });
  // What a worker reports is only shaped like an error.
  boss.on('error', ({ message }) => logOutage(new Error(message), 'the queue failed'));
  return boss.start();
}

/** Of the jobs of one queue that a process works on at once, how many may be one workspace's. */
export const workspaceShare = (concurrency: number): number => Math.ceil(concurrency / 2);

/** The job exists if and only if the transaction commits. Its group is its workspace. */
export async function enqueue(
  transaction: Transaction,
  queue: QueueName,
  job: QueuedJob,
  options: Pick<SendOptions, 'startAfter'> = {},
): Promise<void> {
  await (await openQueue()).send(queue, job, {
    ...options,
    group: { id: job.workspaceId },
    db: fromDrizzle(transaction, sql),
  });
  const isDue = !(options.startAfter instanceof Date) || options.startAfter <= new Date();
  if (isDue) serverless().host?.wake(queue);
}

/**
 * Call it before serving. Left to the first `enqueue`, the sender would need a connection while transactions that
 * wait for it may hold all that a pooler has.
 */
export function openQueue(): Promise<PgBoss> {
  const shared = sender();
  shared.starting ??= startBoss({ works: false }).catch((error) => {
    shared.starting = undefined;
    throw error;
  });
  return shared.starting;
}

export async function closeQueue(): Promise<void> {
  const shared = sender();
  const { starting } = shared;
  shared.starting = undefined;
  await (await starting)?.stop({ graceful: false });
}
