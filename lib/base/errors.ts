/** Every refusal has one of these codes. The number is its HTTP status. */
const statusByCode = {
  'bad-request': 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'stale-record': 409,
  'not-published': 409,
  'too-large': 413,
  'unsupported-media-type': 415,
  'invalid-input': 422,
  'unknown-name': 422,
  'unusable-workbook': 422,
  'unusable-app-file': 422,
  'unusable-template': 422,
  'nothing-to-print': 422,
  'broken-bindings': 422,
  'does-not-fit': 422,
  'limit-exceeded': 422,
  'calculation-failed': 422,
  'address-refused': 422,
  cancelled: 422,
  'custom-action-failed': 422,
  'rate-limited': 429,
  internal: 500,
  'invalid-settings': 500,
  'refused-by-service': 502,
  unavailable: 503,
} as const;

export type RefusalCode = keyof typeof statusByCode;

/** What is wrong with one field or name. */
export interface Problem {
  name: string;
  message: string;
}

/** A refusal as plain data, which can cross to another thread or to the browser. */
export interface RefusalData {
  code: RefusalCode;
  message: string;
  problems: Problem[];
}

interface RefusalOptions {
  problems?: Problem[];
  retryAfterSeconds?: number;
  /** For the log only. */
  cause?: unknown;
}

// Next bundles this file once per route layer, so `instanceof` cannot be trusted.
const brand = Symbol.for('sheetwright.refusal');

/** An expected failure. Its message names the cause and the remedy, and is safe to show to the caller. */
export class Refusal extends Error {
  readonly [brand] = true;
  readonly code: RefusalCode;
  readonly problems: Problem[];
  readonly retryAfterSeconds: number | undefined;

  constructor(code: RefusalCode, message: string, options: RefusalOptions = {}) {
    super(message, { cause: options.cause });
    this.name = 'Refusal';
    this.code = code;
    this.problems = options.problems ?? [];
    this.retryAfterSeconds = options.retryAfterSeconds;
  }

  /** A refusal whose sentence lists the first few of its problems. */
  static of(code: RefusalCode, problems: Problem[]): Refusal {
    const listed = problems.slice(0, 5).map(({ name, message }) => (name ? `${name}: ${message}` : message));
    const more = problems.length > listed.length ? ` And ${problems.length - listed.length} more.` : '';
    return new Refusal(code, listed.join(' ') + more, { problems });
  }

  /** A refusal of what was entered in one field. */
  static field(name: string, message: string): Refusal {
    return Refusal.of('invalid-input', [{ name, message }]);
  }

  get status(): number {
    return statusByCode[this.code];
  }

  toData(): RefusalData {
    return { code: this.code, message: this.message, problems: this.problems };
  }
}

export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && brand in error;
}
