import { sql } from 'drizzle-orm';
import { expect, inject, test } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { migrateDatabase } from '@/db/migrate';
import { asSuperuser } from '@/db/testing/superuser';
import { closeConnections, inInstallation } from '@/db/transactions';
import { overrideSettings } from '@/lib/server/platform/config';
import { closeQueue, openQueue } from '@/lib/server/platform/queue/queue';
import { runCron } from './run-cron';

const CRON_SECRET = 'sixteen-characters';

test('the cron route is off without a secret, and takes no empty one', async () => {
  await expect(runCron('')).rejects.toMatchObject({ code: 'not-found' });
  overrideSettings({ CRON_SECRET });
  await expect(runCron(undefined)).rejects.toMatchObject({ code: 'unauthenticated' });
});

test('it finishes the job of a function that was ended, unless long jobs are left to a worker', async () => {
  // A database of its own, or it would work through what other tests left in the queue.
  await asSuperuser('create database cron');
  const DATABASE_URL = Object.assign(new URL(inject('databaseUrl')), { pathname: '/cron' }).href;
  await migrateDatabase(DATABASE_URL, 'db/migrations');
  await closeQueue();
  await closeConnections();
  overrideSettings({ DATABASE_URL, CRON_SECRET, SHEETWRIGHT_LONG_JOBS: 'worker' });

  const tenant = await newTenant();
  const path = `/apps/${(await tenant.publish()).id}/batches`;
  const { batch } = (await tenant.call('POST', path, 'loan_amount\n1\n')).body;
  const state = async () => (await tenant.call('GET', `${path}/${batch.id}`)).body.batch.state;
  expect(await (await openQueue()).fetch('app-jobs')).toHaveLength(1);
  await inInstallation((transaction) =>
    transaction.execute(sql`update pgboss.job set heartbeat_on = now() - interval '1 minute'`),
  );
  await runCron(CRON_SECRET);
  expect(await state()).toBe('waiting');
  overrideSettings({ SHEETWRIGHT_LONG_JOBS: 'any' });
  await runCron(CRON_SECRET);
  expect(await state()).toBe('done');
});
