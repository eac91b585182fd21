import { lookUpWorkspaceIds } from '@/db/lookups';
import { inInstallation, inWorkspace } from '@/db/transactions';
import { type Allowance, count, forgetExpiredAllowances, readUsage } from '@/lib/server/access/rate-limits';
import { tidyBucket } from '@/lib/server/platform/bucket/move-files';
import { log } from '@/lib/server/platform/log';
import { enqueue } from '@/lib/server/platform/queue/queue';
import { sweeps } from './expired-rows';

const DAY_MILLISECONDS = 86_400_000;
const LOOK_MILLISECONDS = 300_000;
const hourly: Allowance = { key: ['clean-up'], limit: 1, windowSeconds: 3600 };

/** The queue's handler. */
export async function cleanUpWorkspace(
  { workspaceId }: { workspaceId: string },
  now = new Date(),
): Promise<void> {
  const daysAgo = (days: number): Date => new Date(now.getTime() - days * DAY_MILLISECONDS);
  for (const sweep of Object.values(sweeps))
    await inWorkspace(workspaceId, (transaction) => sweep(transaction, daysAgo));
  await tidyBucket(workspaceId);
}

/** Queues a job for each workspace, once an hour however many processes ask. */
export async function cleanUpIfDue(): Promise<void> {
  if (await readUsage(hourly)) return;
  const workspaceIds = await lookUpWorkspaceIds();
  await inInstallation(async (transaction) => {
    if ((await count(transaction, hourly)).used > hourly.limit) return;
    for (const id of workspaceIds) await enqueue(transaction, 'clean-up', { workspaceId: id, id });
  });
  await forgetExpiredAllowances();
}

/** For a process that stays. Answers how to stop. */
export function keepCleaningUp(): () => void {
  const timer = setInterval(
    () => cleanUpIfDue().catch((error) => log().warn({ error }, 'the clean-up did not start')),
    LOOK_MILLISECONDS,
  );
  return () => clearInterval(timer);
}
