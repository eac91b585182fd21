import { z } from 'zod';
import { Refusal } from './errors';
import { parseWith } from './parse-with';

export const pageQuerySchema = z.object({
  limit: z.coerce.number().pipe(z.int().min(1).max(1000)).default(50),
  cursor: z.string().optional(),
});

const PREFIX = 'after.';

/** How many to give, and the key that they come after, which is empty for the first page. */
export function readPageQuery(query: unknown): { limit: number; after: string } {
  const { limit, cursor = PREFIX } = parseWith(pageQuerySchema, query);
  if (!cursor.startsWith(PREFIX))
    throw new Refusal('invalid-input', 'The cursor is not valid. Pass a nextCursor as you received it.');
  return { limit, after: cursor.slice(PREFIX.length) };
}

/**
 * A page of a list that is short enough to be read whole, in the order of `keyOf`. The cursor is the last key, so
 * what is added or removed meanwhile makes no page skip or repeat an item.
 */
export function pageOf<T>(
  items: T[],
  query: unknown,
  keyOf: (item: T) => string,
): [items: T[], nextCursor: string | null] {
  const { limit, after } = readPageQuery(query);
  const rest = items
    .filter((item) => keyOf(item) > after)
    .sort((first, second) => (keyOf(first) < keyOf(second) ? -1 : 1));
  const last = rest.length > limit ? rest[limit - 1] : undefined;
  return [rest.slice(0, limit), last === undefined ? null : PREFIX + keyOf(last)];
}
