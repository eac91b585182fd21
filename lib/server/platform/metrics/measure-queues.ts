import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { inInstallation } from '@/db/transactions';
import { logOutage } from '@/lib/server/platform/log-outage';
import { within } from '@/lib/server/platform/within';
import { metrics } from './metrics';

/** Well within the ten seconds that Prometheus gives a scrape. */
const ANSWER_MILLISECONDS = 5000;

const rowsSchema = z.array(
  z.object({
    queue: z.string(),
    due: z.number(),
    running: z.number(),
    scheduled: z.number(),
    oldest: z.number(),
  }),
);

const query = sql`
  select queue.name as queue,
    count(*) filter (where state < 'active' and start_after <= now())::int as due,
    count(*) filter (where state = 'active')::int as running,
    count(*) filter (where state < 'active' and start_after > now())::int as scheduled,
    greatest(0, extract(epoch from now() - min(start_after) filter (where state < 'active')))::float8 as oldest
  from pgboss.queue left join pgboss.job on job.name = queue.name and state <= 'active'
  group by queue.name`;

/** While the database is away its figures are absent, and the scrape still has the rest. */
export async function measureQueues(): Promise<void> {
  const asking = inInstallation((transaction) => transaction.execute(query));
  const rows = await within(ANSWER_MILLISECONDS, asking, undefined).catch((error) =>
    logOutage(error, 'the queues were not measured'),
  );
  const { databaseUp, queuedJobs, oldestJob } = metrics();
  databaseUp.set(rows ? 1 : 0);
  queuedJobs.reset();
  oldestJob.reset();
  for (const { queue, oldest, ...counts } of rowsSchema.parse(rows ?? [])) {
    oldestJob.set({ queue }, oldest);
    for (const [state, count] of Object.entries(counts)) queuedJobs.set({ queue, state }, count);
  }
}
