import { readFileSync, writeFileSync } from 'node:fs';
import { resolve, schemaComparer } from './schema-breaks';

export const RELEASED_COPY = 'app/api/contract/released.json';

/** Whoever satisfied `old` must satisfy `now`. */
const asksNoMore = (now, old) =>
  Object.entries(now).every(
    ([scheme, scopes]) => old[scheme] && scopes.every((scope) => old[scheme].includes(scope)),
  );

/** What in `current` would break a program that was written against `released`. Additions never do. */
export function findBreaks(released, current): string[] {
  const [compareRequests, compareAnswers] = [true, false].map((isRequest) =>
    schemaComparer(released, current, isRequest),
  );

  function* contentBreaks(where, old, now, compare) {
    for (const [type, { schema }] of Object.entries(old.content ?? {})) {
      if (now?.content?.[type])
        yield* compare(schema, now.content[type].schema).map((found) => where + found);
      else yield `${where} is no longer ${type}`;
    }
  }

  function* parameterBreaks(old, now) {
    const byName = (document, { parameters = [] }) =>
      new Map(
        parameters.map((given) => resolve(document, given)).map((one) => [`${one.in} ${one.name}`, one]),
      );
    const [before, after] = [byName(released, old), byName(current, now)];
    for (const [name, { schema, style, explode }] of before) {
      const kept = after.get(name);
      if (!kept) yield `${name} is gone`;
      else if (kept.style !== style || kept.explode !== explode) yield `${name} is written another way`;
      else yield* compareRequests(schema, kept.schema).map((found) => name + found);
    }
    for (const [name, { required }] of after)
      if (required && !before.get(name)?.required) yield `${name} is required now`;
  }

  function* operationBreaks(old, now) {
    if (!now) return yield 'is gone';
    if (now.operationId !== old.operationId) yield 'has another operationId';
    const { security: ways = [{}] } = now;
    if (!(old.security ?? [{}]).every((way) => ways.some((other) => asksNoMore(other, way))))
      yield 'needs more rights';
    yield* parameterBreaks(old, now);
    const [before = {}, after] = [resolve(released, old.requestBody), resolve(current, now.requestBody)];
    if (after?.required && !before.required) yield 'body is required now';
    yield* contentBreaks('body', before, after, compareRequests);
    for (const [status, answer] of Object.entries(old.responses)) {
      const kept = resolve(current, now.responses[status]);
      if (kept) yield* contentBreaks(`answer ${status}`, resolve(released, answer), kept, compareAnswers);
      else yield `answer ${status} is gone`;
    }
  }

  const addressesOf = ({ servers, components }) =>
    [servers[0].url, components.securitySchemes.client.flows.clientCredentials.tokenUrl].map(
      (url) => new URL(url).pathname,
    );
  return [
    ...addressesOf(released)
      .filter((path) => !addressesOf(current).includes(path))
      .map((path) => `${path} has moved`),
    ...Object.entries(released.paths).flatMap(([path, operations]) =>
      Object.entries(operations).flatMap(([method, old]) =>
        [...operationBreaks(old, current.paths[path]?.[method])].map(
          (found) => `${method.toUpperCase()} ${path}: ${found}`,
        ),
      ),
    ),
  ];
}

export function refreshCopy(path: string, current) {
  const breaks = findBreaks(JSON.parse(readFileSync(path, 'utf8')), current);
  if (breaks.length > 0)
    throw new Error(`${path} stays as it is, since these would break programs:\n${breaks.join('\n')}`);
  writeFileSync(path, `${JSON.stringify(current, null, 1)}\n`);
}
