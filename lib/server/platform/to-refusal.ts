import { isDatabaseUnavailable } from '@/db/unavailable';
import { isRefusal, Refusal } from '@/lib/base/errors';
import type { Outcome } from '@/lib/base/outcome';
import { log } from './log';
import { logOutage } from './log-outage';
import { currentRequestId } from './request-context';

/** What the caller may be told of an error. An unexpected one goes to the log, and they get its reference. */
export function toRefusal(error: unknown): Refusal {
  if (isRefusal(error)) return error;
  if (isDatabaseUnavailable(error)) {
    logOutage(error, 'the database is unavailable');
    return new Refusal('unavailable', error.message, { retryAfterSeconds: 5 });
  }
  log().error({ error }, 'unexpected error');
  const id = currentRequestId();
  const reference = id ? ` If it happens again, give the operator this reference: ${id}.` : '';
  return new Refusal('internal', `Something went wrong on our side. Please try again.${reference}`);
}

export async function toOutcome<T>(work: () => Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, refusal: toRefusal(error).toData() };
  }
}
