import { Refusal } from '@/lib/base/errors';
import { cleanUpIfDue } from '@/lib/server/pipeline/clean-up/clean-up';
import { webQueueHandlers } from '@/lib/server/pipeline/queue-handlers';
import { config } from '@/lib/server/platform/config';
import { drainQueues } from '@/lib/server/platform/queue/drain';
import { openQueue } from '@/lib/server/platform/queue/queue';
import { digest, matchesDigest } from '@/lib/server/platform/secrets';

/** The next call comes in a minute. */
const DRAIN_MILLISECONDS = 50_000;

/** Does the work of a resident worker, once. Calls may overlap. */
export async function runCron(secret: string | undefined): Promise<{ jobs: number }> {
  const { cronSecret } = config();
  if (!cronSecret) throw new Refusal('not-found', 'This route is off, because CRON_SECRET is not set.');
  if (!matchesDigest(secret ?? '', digest(cronSecret)))
    throw new Refusal('unauthenticated', 'Send CRON_SECRET as a bearer token.');
  // Gives back the jobs of processes that were ended.
  await (await openQueue()).supervise();
  await cleanUpIfDue();
  return { jobs: await drainQueues(webQueueHandlers(), { milliseconds: DRAIN_MILLISECONDS }) };
}
