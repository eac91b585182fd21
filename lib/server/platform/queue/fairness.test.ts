import { expect, onTestFinished, test } from 'vitest';
import { inInstallation } from '@/db/transactions';
import { enqueue, startBoss } from './queue';
import { startWorkers } from './workers';

test("a workspace's backlog holds half of the workers, and a later job of another passes it", async () => {
  // A queue of its own, since other test files work on the real ones.
  const queue = `fairness-${crypto.randomUUID()}` as 'app-jobs';
  const boss = await startBoss({ works: false });
  await boss.createQueue(queue, { notify: true });
  await boss.stop({ graceful: false });
  const add = (workspaceId, id) =>
    inInstallation((transaction) => enqueue(transaction, queue, { workspaceId, id }));
  for (const id of ['1', '2', '3', '4']) await add('flooding', id);
  await add('other', '5');

  const started: string[] = [];
  const held = Promise.withResolvers<void>();
  const run = async ({ workspaceId }) => {
    started.push(workspaceId);
    if (workspaceId === 'flooding') await held.promise;
  };
  const workers = await startWorkers({ [queue]: { concurrency: 4, run } });
  onTestFinished(() => workers.stop());
  await expect.poll(() => started.toSorted(), { timeout: 30_000 }).toEqual(['flooding', 'flooding', 'other']);
  held.resolve();
  await expect.poll(() => started.length, { timeout: 30_000 }).toBe(5);
});
