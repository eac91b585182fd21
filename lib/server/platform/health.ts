import { rateLimits } from '@/db/schema/installation';
import { inInstallation } from '@/db/transactions';
import { DatabaseUnavailable, isDatabaseUnavailable } from '@/db/unavailable';
import { Refusal } from '@/lib/base/errors';
import { singleton } from '@/lib/base/singleton';
import { json, route } from './http/route';
import { within } from './within';

const ANSWER_MILLISECONDS = 5000;

const state = singleton('health', () => ({ isStopping: false }));

/** From now on the process says that it is not ready, so that a load balancer sends it no more. */
export function announceStop(): void {
  state().isStopping = true;
}

export const isStopping = (): boolean => state().isStopping;

/** Passes when the database answers and has been migrated. */
export async function requireDatabase(): Promise<true> {
  await inInstallation((transaction) => transaction.select().from(rateLimits).limit(0)).catch((cause) => {
    throw isDatabaseUnavailable(cause) ? cause : new DatabaseUnavailable({ cause });
  });
  return true;
}

export async function checkReadiness(): Promise<void> {
  if (isStopping()) throw new Refusal('unavailable', 'This process is stopping.');
  if (!(await within(ANSWER_MILLISECONDS, requireDatabase(), false))) throw new DatabaseUnavailable();
}

export const readinessRoute = route(async () => {
  await checkReadiness();
  return json({ status: 'ready' });
});

/** Says that the process answers, whatever the database does. */
export const livenessRoute = route(async () => json({ status: 'alive' }));
