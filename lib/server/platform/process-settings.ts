import { z } from 'zod';
import { wholeNumber } from './whole-number';

/** How a process shares the database with others, is watched, and stops. */
export interface ProcessSettings {
  /** How long work stays with a process that has fallen silent. Heartbeats and renewals are fractions of it. */
  leaseSeconds: number;
  /** How long a web process that was asked to stop goes on serving while it says that it is not ready. */
  stopDelaySeconds: number;
  metricsToken: string | undefined;
  /** Which processes run imports, replays and batches. */
  longJobs: 'any' | 'worker';
  cronSecret: string | undefined;
  workerPort: number | undefined;
}

const bearerToken = z.string().regex(/^[!-~]{16,}$/, 'must have at least 16 characters, and no spaces');

export const processVariables = {
  // Only checked here. `db/connection.ts` reads it, as it does DATABASE_URL.
  SHEETWRIGHT_DATABASE_CONNECTIONS: wholeNumber(2, 1000).optional(),
  SHEETWRIGHT_LEASE_SECONDS: wholeNumber(5, 3600).default(60),
  SHEETWRIGHT_STOP_DELAY_SECONDS: wholeNumber(0, 600).default(0),
  SHEETWRIGHT_METRICS_TOKEN: bearerToken.optional(),
  // Vercel's name for it, which then sends it with each cron call.
  CRON_SECRET: bearerToken.optional(),
  SHEETWRIGHT_LONG_JOBS: z.enum(['any', 'worker'], 'must be any or worker').default('any'),
  SHEETWRIGHT_WORKER_PORT: wholeNumber(1, 65_535).optional(),
};

export function toProcessSettings(settings: z.output<z.ZodObject<typeof processVariables>>): ProcessSettings {
  return {
    leaseSeconds: settings.SHEETWRIGHT_LEASE_SECONDS,
    stopDelaySeconds: settings.SHEETWRIGHT_STOP_DELAY_SECONDS,
    metricsToken: settings.SHEETWRIGHT_METRICS_TOKEN,
    longJobs: settings.SHEETWRIGHT_LONG_JOBS,
    cronSecret: settings.CRON_SECRET,
    workerPort: settings.SHEETWRIGHT_WORKER_PORT,
  };
}
