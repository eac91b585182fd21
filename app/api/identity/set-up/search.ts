import { z } from 'zod';
import type { Asked } from '@/app/api/identity/endpoint';
import { parseWith } from '@/lib/base/parse-with';
import { type Body, valueAt } from './field-map';

const count = z.coerce.number().int().min(0).nullish();

const searchSchema = z.object({
  search: z.looseObject({
    startRow: count,
    numberOfResults: count,
    orderBy: z
      .string()
      .regex(/^\w+( +(asc|desc))?$/i, 'Name one field, and perhaps ASC or DESC.')
      .nullish(),
  }),
});

type Criterion = (item: Body, wanted: string, field: string) => boolean;

export const equals: Criterion = (item, wanted, field) => item[field] === wanted;

/** Without a `*` it may stand anywhere. With one it must cover the whole text. */
export const matches: Criterion = (item, wanted, field) => {
  const text = String(item[field] ?? '').toLowerCase();
  const [first = '', ...parts] = wanted.toLowerCase().split('*');
  const last = parts.pop();
  if (last === undefined) return text.includes(first);
  let from = first.length;
  for (const part of parts) {
    const at = text.indexOf(part, from);
    if (at < 0) return false;
    from = at + part.length;
  }
  return text.startsWith(first) && text.slice(from).endsWith(last);
};

/** Answers a search, in the body or the query, among everything of one kind. The first criterion is the usual order. */
export function search(
  { request, body, query }: Asked,
  name: string,
  items: Body[],
  criteria: Record<string, Criterion>,
): object {
  const { search: given } = parseWith(
    searchSchema,
    request.method === 'GET' ? { search: Object.fromEntries(query) } : body,
  );
  const found = items.filter((item) =>
    Object.entries(criteria).every(
      ([field, fits]) => !given[field] || fits(item, String(given[field]), field),
    ),
  );
  const [field = '', direction = ''] = given.orderBy?.split(/ +/) ?? Object.keys(criteria).slice(0, 1);
  const keyOf = (item: Body): string => String(valueAt(item, field) ?? '');
  found.sort((first, second) => keyOf(first).localeCompare(keyOf(second), 'en'));
  if (direction.toLowerCase() === 'desc') found.reverse();
  const start = given.startRow ?? 0;
  return { [name]: found.slice(start, start + (given.numberOfResults ?? 25)), total: found.length };
}
