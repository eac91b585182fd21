import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { isRefusal } from '@/lib/base/errors';
import { singleton } from '@/lib/base/singleton';

// Every label's values come from a fixed list in the code. None may come from a request or a tenant.

const buckets = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10];

export const metrics = singleton('metrics', () => {
  const registry = new Registry();
  const registers = [registry];
  return {
    registry,
    requests: new Histogram({
      name: 'sheetwright_http_request_duration_seconds',
      help: 'Requests, from their first byte to the last of the answer.',
      labelNames: ['method', 'route', 'status'],
      buckets,
      registers,
    }),
    calculations: new Histogram({
      name: 'sheetwright_calculation_duration_seconds',
      help: 'Tasks on a model, with the wait for a thread and the loading of a cold model.',
      labelNames: ['task', 'outcome'],
      buckets,
      registers,
    }),
    deliveries: new Counter({
      name: 'sheetwright_delivery_attempts_total',
      help: 'Attempts at a print, export, message or webhook, by the state that they left it in.',
      labelNames: ['kind', 'outcome'],
      registers,
    }),
    databaseUp: new Gauge({
      name: 'sheetwright_database_up',
      help: 'Whether the database answered during this scrape.',
      registers,
    }),
    queuedJobs: new Gauge({
      name: 'sheetwright_queue_jobs',
      help: 'Jobs of the whole installation that are due, running, or scheduled for later.',
      labelNames: ['queue', 'state'],
      registers,
    }),
    oldestJob: new Gauge({
      name: 'sheetwright_queue_oldest_due_seconds',
      help: 'How long the oldest job that is due has waited for a worker.',
      labelNames: ['queue'],
      registers,
    }),
  };
});

export async function timeCalculation<T>(task: string, calculate: () => Promise<T>): Promise<T> {
  const end = metrics().calculations.startTimer({ task });
  try {
    const result = await calculate();
    end({ outcome: 'done' });
    return result;
  } catch (error) {
    end({ outcome: isRefusal(error) ? error.code : 'internal' });
    throw error;
  }
}
