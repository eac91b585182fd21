// Next bundles this file once per route layer, so `instanceof` cannot be trusted.
const brand = Symbol.for('sheetwright.database-unavailable');

const AWAY = 'The database does not answer. Try again in a moment.';

/**
 * No transaction can be had just now. Its message is safe to show. It is no `Refusal`, since a job or a row that is
 * refused has failed for good.
 */
export class DatabaseUnavailable extends Error {
  readonly [brand] = true;

  constructor({ message = AWAY, cause }: { message?: string; cause?: unknown } = {}) {
    super(message, { cause });
    this.name = 'DatabaseUnavailable';
  }
}

export function isDatabaseUnavailable(error: unknown): error is DatabaseUnavailable {
  return error instanceof Error && brand in error;
}

/** Postgres's codes for a broken connection, a shutdown and a primary that became a replica; the driver's; the socket's. */
const LOST = /^(08...|57P0[1-5]|25006|CONNECTION_(CLOSED|ENDED|DESTROYED)|ECONNRESET|EPIPE|ETIMEDOUT)$/;

export function isConnectionLost(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return ('code' in error && LOST.test(String(error.code))) || isConnectionLost(error.cause);
}
