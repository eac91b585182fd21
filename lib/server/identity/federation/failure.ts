import { Refusal } from '@/lib/base/errors';

/** Its sentence is for the event log. The visitor learns only that the sign-in failed. */
export const failure = (forAdmin: string, cause?: unknown): Refusal =>
  new Refusal('unauthenticated', forAdmin, { cause });

export const NOT_THIS_BROWSER =
  'The answer matches no sign-in that this browser began in the last 15 minutes: it was used before, came late, or cookies are blocked. The person should start again from the sign-in page.';
