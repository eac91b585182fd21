import { sql } from 'drizzle-orm';
import { fromDrizzle, PgBoss, type SendOptions } from 'pg-boss';
import type { QueueName } from '@/db/queues';
import type { Transaction } from '@/db/transactions';
import { singleton } from '@/lib/base/singleton';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';

/** The queue is outside row-level security, so a job names a tenant's row and holds nothing else. */
export interface QueuedJob {
  workspaceId: string;
  id: string;
}

const sender = singleton<{ starting?: Promise<PgBoss> }>('queue-sender', () => ({}));

export function startBoss({ works }: { works: boolean }): Promise<PgBoss> {
  const boss = new PgBoss({
    connectionString: config().databaseUrl,
    max: works ? 3 : 1,
    migrate: false,
    schedule: false,
    supervise: works,
    superviseIntervalSeconds: 15,
    monitorIntervalSeconds: 15,
    useListenNotify: works,
  });
  boss.on('error', (error) => log().error({ error }, 'the queue failed'));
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
  const shared = sender();
  shared.starting ??= startBoss({ works: false }).catch((error) => {
    shared.starting = undefined;
    throw error;
  });
  await (await shared.starting).send(queue, job, {
    ...options,
    group: { id: job.workspaceId },
    db: fromDrizzle(transaction, sql),
  });
}

export async function closeQueue(): Promise<void> {
  const shared = sender();
  const { starting } = shared;
  shared.starting = undefined;
  await (await starting)?.stop({ graceful: false });
}
