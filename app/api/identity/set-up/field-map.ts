import { z } from 'zod';
import { isRefusal, Refusal } from '@/lib/base/errors';

export type Body = Record<string, unknown>;

export const bodySchema = z.record(z.string(), z.unknown(), 'Send an object.');

interface Translation {
  /** Our value for each of their words. Of several words for one value, the first is shown. */
  words?: Record<string, unknown>;
  /** Their default, where ours differs. */
  absent?: unknown;
  /** FusionAuth has no such field, so a body without it leaves it as it is. */
  isOurs?: boolean;
}

/** Paths into FusionAuth's body, each with the path into our settings. */
export type FieldMap = Record<string, string | [ours: string, Translation]>;

const entriesOf = (map: FieldMap): [string, string, Translation][] =>
  Object.entries(map).map(([theirs, to]) => (typeof to === 'string' ? [theirs, to, {}] : [theirs, ...to]));

export const asBody = (value: unknown): Body => bodySchema.safeParse(value).data ?? {};

/** Undefined for a null too. */
export const valueAt = (holder: unknown, path: string): unknown =>
  path.split('.').reduce((value, key) => asBody(value)[key], holder) ?? undefined;

export function withValue(holder: unknown, path: string, value: unknown): Body {
  const [key = '', ...rest] = path.split('.');
  const body = asBody(holder);
  return { ...body, [key]: rest.length > 0 ? withValue(body[key], rest.join('.'), value) : value };
}

/** What the map does not name stays as in `stored`. What it names and the body lacks goes back to its default. */
export function toOurs(map: FieldMap, body: unknown, stored: object = {}): Body {
  return entriesOf(map).reduce((settings, [theirs, ours, { words, absent, isOurs }]) => {
    const given = valueAt(body, theirs) ?? absent;
    if (given === undefined) return isOurs ? settings : withValue(settings, ours, undefined);
    if (words && !(typeof given === 'string' && Object.hasOwn(words, given)))
      throw Refusal.field(theirs, `Use one of ${Object.keys(words).join(', ')}.`);
    return withValue(settings, ours, words ? words[String(given)] : given);
  }, asBody(stored));
}

export function toTheirs(map: FieldMap, settings: object, more: object = {}): Body {
  return entriesOf(map).reduce((body, [theirs, ours, { words }]) => {
    const value = valueAt(settings, ours);
    const shown = words ? Object.keys(words).find((word) => words[word] === value) : value;
    return withValue(body, theirs, shown === '' ? undefined : shown);
  }, asBody(more));
}

/** Names the problems of `work` as the caller knows them. */
export async function inTheirWords<T>(map: FieldMap, work: Promise<T>): Promise<T> {
  const rename = (name: string): string => {
    const found = entriesOf(map).find(([, ours]) => `${name}.`.startsWith(`${ours}.`));
    return found ? found[0] + name.slice(found[1].length) : name;
  };
  return work.catch((error) => {
    if (!isRefusal(error) || error.problems.length === 0) throw error;
    throw Refusal.of(
      error.code,
      error.problems.map(({ name, message }) => ({ name: rename(name), message })),
    );
  });
}
