import { expect, test } from 'vitest';
import { asSuperuser } from '@/db/testing/superuser';
import { overrideSettings } from '@/lib/server/platform/config';
import { GET } from './route';

const TOKEN = 'sixteen-letters-or-more';
const scrape = (authorization = `Bearer ${TOKEN}`) =>
  GET(new Request('http://localhost/api/metrics', { headers: { authorization } }), {
    params: Promise.resolve({}),
  });

test('metrics are off without a token, and need it once there is one', async () => {
  expect([(await scrape()).status, (await scrape('')).status]).toEqual([404, 404]);
  overrideSettings({ SHEETWRIGHT_METRICS_TOKEN: TOKEN });
  for (const wrong of ['', 'Bearer ', TOKEN, `Bearer ${TOKEN}s`])
    expect((await scrape(wrong)).status).toBe(401);
  expect((await scrape()).headers.get('content-type')).toContain('version=0.0.4');
});

test("a queue's depth and age count only the jobs that are due", async () => {
  overrideSettings({ SHEETWRIGHT_METRICS_TOKEN: TOKEN });
  await asSuperuser(`
    select pgboss.create_queue('measured', '{"policy": "standard"}');
    insert into pgboss.job (name, state, start_after) values
      ('measured', 'created', now() - interval '1 hour'), ('measured', 'retry', now()),
      ('measured', 'created', now() + interval '1 hour'), ('measured', 'completed', now() - interval '9 hours')`);
  const lines = (await (await scrape()).text()).match(/^.*queue="measured".*$/gm);
  await asSuperuser("select pgboss.delete_queue('measured')");
  expect(lines).toEqual([
    'sheetwright_queue_jobs{queue="measured",state="due"} 2',
    'sheetwright_queue_jobs{queue="measured",state="running"} 0',
    'sheetwright_queue_jobs{queue="measured",state="scheduled"} 1',
    expect.stringMatching(/^sheetwright_queue_oldest_due_seconds\{queue="measured"\} 3[67]\d\d\b/),
  ]);
});
