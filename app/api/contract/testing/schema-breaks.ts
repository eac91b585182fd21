import { isDeepStrictEqual } from 'node:util';

const lowerBounds = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const upperBounds = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
const prose = ['description', 'title', 'example', 'examples', 'deprecated'];
const shapes = ['pattern', 'format', 'multipleOf', 'contentMediaType', 'contentEncoding'];
const inner = ['items', 'additionalProperties', 'propertyNames'];
/** Any change to another keyword counts as a break. */
const understood = [
  ...[...lowerBounds, ...upperBounds, ...prose, ...shapes, ...inner],
  ...['type', 'enum', 'const', 'default', 'properties', 'required', 'prefixItems'],
];

export function resolve(document, node) {
  if (!node?.$ref) return node;
  const { $ref, ...beside } = node;
  const target = $ref
    .split('/')
    .slice(1)
    .reduce((parent, name) => parent[name], document);
  return { ...resolve(document, target), ...beside };
}

/** A schema as alternatives that each have one type, or none if anything goes. */
function variantsOf(document, schema = true) {
  if (typeof schema === 'boolean') return schema ? [{}] : [];
  const { anyOf, oneOf, discriminator: _, type, ...rest } = resolve(document, schema);
  const union = anyOf ?? oneOf;
  if (union)
    return union.flatMap((part) => variantsOf(document, part)).map((part) => ({ type, ...rest, ...part }));
  return [type].flat().map((one) => ({ ...rest, type: one }));
}

const includes = (wide, narrow) => !wide || wide === narrow || (wide === 'number' && narrow === 'integer');
const isAnything = ({ type, ...rest }) => !type && Object.keys(rest).every((key) => prose.includes(key));
const fewest = (lists) => lists.toSorted((a, b) => a.length - b.length)[0] ?? [];
const valuesOf = (schema) => ('const' in schema ? [schema.const] : schema.enum);

function* valueBreaks(old, now, isRequest) {
  const [before, after] = [valuesOf(old), valuesOf(now)];
  if (after && !before && isRequest) yield 'takes only listed values now';
  for (const value of (after && before) ?? [])
    if (!after.includes(value)) yield `lost the value ${JSON.stringify(value)}`;
  for (const key of shapes)
    if (old[key] !== now[key] && (isRequest ? now : old)[key] !== undefined) yield `has another ${key}`;
  for (const key of new Set([...Object.keys(old), ...Object.keys(now)]))
    if (!understood.includes(key) && !isDeepStrictEqual(old[key], now[key])) yield `has another ${key}`;
  if (!isRequest) return;
  for (const key of lowerBounds) if (now[key] > (old[key] ?? -Infinity)) yield `has a higher ${key}`;
  for (const key of upperBounds) if (now[key] < (old[key] ?? Infinity)) yield `has a lower ${key}`;
  // An object's default grows with its fields, which have defaults of their own.
  const isSame = 'properties' in old ? 'default' in now : isDeepStrictEqual(old.default, now.default);
  if ('default' in old && !isSame) yield 'has another default';
}

/**
 * Compares the schemas of two documents. A request must still take all that it took. An answer must still have all that
 * it had, with no new type. Each break is a path, such as `.inputs[]`, and what happened there.
 */
export function schemaComparer(released, current, isRequest) {
  const compared = new Map();

  function* variantBreaks(old, now) {
    const within = (step, before, after) => compare(before, after).map((found) => step + found);
    for (const found of valueBreaks(old, now, isRequest)) yield ` ${found}`;
    for (const [name, schema] of Object.entries(old.properties ?? {})) {
      if (now.properties?.[name]) yield* within(`.${name}`, schema, now.properties[name]);
      else yield `.${name} is gone`;
    }
    const [asked, given] = isRequest ? [now, old] : [old, now];
    for (const name of asked.required ?? [])
      if (!given.required?.includes(name) && (isRequest || now.properties?.[name]))
        yield `.${name} is ${isRequest ? 'required now' : 'not always there now'}`;
    for (const key of inner)
      if (key in asked) yield* within(key === 'items' ? '[]' : '.*', old[key], now[key]);
    for (const index of (asked.prefixItems ?? []).keys())
      yield* within(
        `[${index}]`,
        old.prefixItems?.[index] ?? old.items,
        now.prefixItems?.[index] ?? now.items,
      );
  }

  /** The breaks between two alternatives, as a list of one. None if their types do not fit. */
  function pair(old, now) {
    const [wide, narrow] = isRequest ? [now, old] : [old, now];
    if (!includes(wide.type, narrow.type)) return [];
    return [isAnything(wide) ? [] : [...variantBreaks(old, now)]];
  }

  function* unionBreaks(before, after) {
    for (const old of before) {
      const pairs = after.flatMap((now) => pair(old, now));
      if (pairs.length === 0 && isRequest) yield ` no longer takes ${old.type ?? 'anything else'}`;
      yield* fewest(pairs);
    }
    for (const now of isRequest ? [] : after) {
      const pairs = before.flatMap((old) => pair(old, now));
      if (pairs.length === 0) yield ` may be ${now.type ?? 'anything'} now`;
      // One that a fixed value tells from every old one is a new kind, and so an addition.
      yield* fewest(
        pairs.filter((breaks) => !breaks.some((found) => /^(\.\w+)? lost the value/.test(found))),
      );
    }
  }

  function compare(old, now) {
    if (!compared.has(old)) compared.set(old, new Map());
    const results = compared.get(old);
    if (!results.has(now)) {
      // A schema that contains itself is taken to be sound where it does.
      results.set(now, []);
      results.set(now, [...new Set(unionBreaks(variantsOf(released, old), variantsOf(current, now)))]);
    }
    return results.get(now);
  }

  return compare;
}
