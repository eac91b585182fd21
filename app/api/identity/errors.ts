import { isRefusal, type Problem, Refusal } from '@/lib/base/errors';
import { json } from '@/lib/server/platform/http/route';

/** It has no content type, since FusionAuth's client fails on an empty body that is labelled JSON. */
export const empty = (status = 200): Response =>
  new Response(null, { status, headers: { 'cache-control': 'no-store' } });

/** Names the problems of `work` by their place in the body: `within('user', …)` makes `email` `user.email`. */
export async function within<T>(wrapper: string, work: Promise<T> | (() => T | Promise<T>)): Promise<T> {
  try {
    return await (typeof work === 'function' ? work() : work);
  } catch (error) {
    if (!isRefusal(error) || error.problems.length === 0) throw error;
    throw Refusal.of(
      error.code,
      error.problems.map(({ name, message }) => ({ name: name ? `${wrapper}.${name}` : wrapper, message })),
    );
  }
}

function valueAt(given: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce(
      (value, key) => (typeof value === 'object' && value ? Reflect.get(value, key) : undefined),
      given,
    );
}

function kindOf({ name, message }: Problem, given: unknown): string {
  if (/\balready\b/.test(message)) return 'duplicate';
  const value = valueAt(given, name) ?? '';
  return typeof value === 'string' && value.trim() === '' ? 'blank' : 'invalid';
}

/** FusionAuth's Errors object. `given` is what the request held, which tells a blank field from a wrong one. */
function toErrors({ code, message, problems }: Refusal, given: unknown): object {
  const items = problems
    .filter(({ name }) => name !== '')
    .map((problem) => ({ ...problem, kind: kindOf(problem, given) }));
  const byField = Map.groupBy(items, ({ name }) => name.replace(/\.(\d+)(?=\.|$)/g, '[$1]'));
  return {
    fieldErrors: Object.fromEntries(
      [...byField].map(([field, found]) => [
        field,
        found.map((item) => ({ code: `[${item.kind}]${field}`, message: item.message })),
      ]),
    ),
    generalErrors: items.length > 0 ? [] : [{ code: `[${code}]`, message }],
  };
}

export function refusalResponse(refusal: Refusal, given: unknown): Response {
  const { status, retryAfterSeconds } = refusal;
  if (status === 401 || status === 404) return empty(status);
  const response = json(toErrors(refusal, given), status === 429 || status >= 500 ? status : 400);
  if (retryAfterSeconds !== undefined) response.headers.set('retry-after', String(retryAfterSeconds));
  return response;
}
