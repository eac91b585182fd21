import type { PgBoss } from 'pg-boss';
import { z } from 'zod';
import type { Session } from '@/db/owner-session';
import { newId } from '@/lib/base/ids';
import { type Job, jobSchema } from './file-format';

const parametersSchema = z.array(z.string());

/** The jobs that wait, and those that a process is working on. */
export async function* readOwedJobs(session: Session): AsyncGenerator<Job> {
  const jobs = session`
    select jsonb_strip_nulls(jsonb_build_object(
      'queue', name, 'startAfter', start_after, 'priority', priority,
      'group', case when group_id is not null then jsonb_build_object('id', group_id, 'tier', group_tier) end,
      'attempts', case when started_on is null then 0 else retry_count + 1 end
    )) || jsonb_build_object('data', data) as job
    from pgboss.job where state in ('created', 'retry', 'active') order by created_on`;
  for await (const batch of jobs.cursor(500)) for (const { job } of batch) yield jobSchema.parse(job);
}

/** A job that was under way comes back as one whose process died, which is what its handler is prepared for. */
export async function restoreJob(session: Session, boss: PgBoss, job: Job): Promise<void> {
  const { queue, data, priority, group, attempts } = job;
  const id = newId();
  // The queue deletes a job that is long overdue, as all of an old backup's would be.
  const startAfter = new Date(Math.max(Date.parse(job.startAfter), Date.now()));
  await boss.send(queue, data, {
    id,
    priority,
    startAfter,
    ...(group && { group }),
    db: {
      executeSql: async (text, values) => ({
        rows: await session.unsafe(text, parametersSchema.parse(values)),
      }),
    },
  });
  if (attempts > 0)
    await session`
      update pgboss.job set state = 'retry', started_on = now(), retry_count = least(${attempts}::int, retry_limit) - 1
      where name = ${queue} and id = ${id}`;
}
