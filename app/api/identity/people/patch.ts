import { isDeepStrictEqual } from 'node:util';
import type { Asked } from '@/app/api/identity/endpoint';

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function merge(current: object, patch: Fields, appends: boolean): Fields {
  const merged = new Map<string, unknown>(Object.entries(current));
  for (const [key, value] of Object.entries(patch)) {
    const before = merged.get(key);
    if (value === null) merged.delete(key);
    else if (isFields(value)) merged.set(key, merge(isFields(before) ? before : {}, value, appends));
    else if (appends && Array.isArray(value) && Array.isArray(before))
      merged.set(key, [
        ...before,
        ...value.filter((item) => !before.some((old) => isDeepStrictEqual(old, item))),
      ]);
    else merged.set(key, value);
  }
  return Object.fromEntries(merged);
}

/**
 * What a PUT or a PATCH makes of a resource. As in FusionAuth, a patch adds to a list, unless it is sent as
 * application/merge-patch+json.
 */
export function revised({ request }: Asked, current: object, given: Fields): Fields {
  const appends = !request.headers.get('content-type')?.includes('merge-patch');
  return merge(request.method === 'PATCH' ? current : {}, given, appends);
}
