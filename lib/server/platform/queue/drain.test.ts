import { expect, test } from 'vitest';
import { asSuperuser } from '@/db/testing/superuser';
import { inInstallation } from '@/db/transactions';
import { overrideSettings } from '@/lib/server/platform/config';
import { drainQueues } from './drain';
import { enqueue } from './queue';

async function queueFor(workspaceId, ...ids) {
  for (const id of ids)
    await inInstallation((transaction) => enqueue(transaction, 'files', { workspaceId, id }));
}

const statesOf = async (workspaceId) =>
  (
    await asSuperuser(
      "select data->>'id' as id, state from pgboss.job where data->>'workspaceId' = $1 order by 1",
      [workspaceId],
    )
  ).map(({ id, state }) => `${id} ${state}`);

test('a drain runs each due job once, also those that jobs add, and leaves a failed one for later', async () => {
  overrideSettings({ SHEETWRIGHT_LOG_LEVEL: 'silent' });
  const workspace = crypto.randomUUID();
  const ran = [];
  async function run({ workspaceId, id }) {
    if (workspaceId !== workspace) return;
    ran.push(id);
    if (id === 'a') await queueFor(workspace, 'd');
    if (id === 'b') throw new Error('A private value');
  }
  const drain = (milliseconds) => drainQueues({ files: { concurrency: 4, run } }, { milliseconds });
  await queueFor(workspace, 'a', 'b', 'c');
  expect(await drain(0)).toBe(0);
  await Promise.all([drain(60_000), drain(60_000)]);
  expect(ran.slice(0, 4).sort()).toEqual(['a', 'b', 'c', 'd']);
  expect(await statesOf(workspace)).toEqual(['a completed', 'b retry', 'c completed', 'd completed']);
  expect(await asSuperuser("select from pgboss.job where output::text like '%private%'")).toEqual([]);
  await asSuperuser("delete from pgboss.job where data->>'workspaceId' = $1", [workspace]);
});

test("one workspace's slow jobs do not hold up another's", async () => {
  const [busy, other] = [crypto.randomUUID(), crypto.randomUUID()];
  const served = Promise.withResolvers();
  const run = async ({ workspaceId }) => {
    if (workspaceId === other) served.resolve();
    if (workspaceId === busy) await served.promise;
  };
  await queueFor(busy, 'a', 'b', 'c');
  await queueFor(other, 'z');
  await drainQueues({ files: { concurrency: 2, run } }, { milliseconds: 60_000 });
  expect(await statesOf(busy)).toEqual(['a completed', 'b completed', 'c completed']);
});
