// Next bundles this file once per route layer, so `instanceof` cannot be trusted.
const brand = Symbol.for('sheetwright.early-answer');

/** Thrown to end a request that has succeeded before its use case could run. `route` sends it as JSON. */
export class EarlyAnswer extends Error {
  readonly [brand] = true;

  constructor(
    readonly status: number,
    readonly body: object,
  ) {
    super('The request was answered early.');
  }
}

export const isEarlyAnswer = (error: unknown): error is EarlyAnswer =>
  error instanceof Error && brand in error;
