import type { QueueName } from '@/db/queues';
import { endAction } from '@/lib/server/identity/actions/store-action';
import { moveToBucket } from '@/lib/server/platform/bucket/move-files';
import { config } from '@/lib/server/platform/config';
import type { QueueHandler } from '@/lib/server/platform/queue/workers';
import { patiently } from '@/lib/server/platform/turns';
import { startTurn } from '@/lib/server/webhooks/send/send-due-events';
import { cleanUpWorkspace } from './clean-up/clean-up';
import { runJob } from './jobs/run-job';
import { workOnRun } from './runs/work-on-run';

export const queueHandlers: Record<QueueName, QueueHandler> = {
  'app-jobs': { concurrency: 4, run: (job, attempt) => patiently(() => runJob(job, attempt)) },
  'action-ends': { concurrency: 1, run: endAction },
  'clean-up': { concurrency: 1, run: (job) => cleanUpWorkspace(job) },
  files: { concurrency: 1, run: moveToBucket },
  runs: { concurrency: 8, run: (job) => patiently(() => workOnRun(job)) },
  webhooks: { concurrency: 8, run: startTurn },
};

/** What a web process works on. One that its host ends after some minutes had better leave long jobs alone. */
export function webQueueHandlers(): Partial<Record<QueueName, QueueHandler>> {
  const { 'app-jobs': _long, ...short } = queueHandlers;
  return config().longJobs === 'worker' ? short : queueHandlers;
}
