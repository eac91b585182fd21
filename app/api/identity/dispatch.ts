import { Refusal } from '@/lib/base/errors';
import { keyCallerOf } from '@/lib/server/identity/api-keys/key-caller';
import { readJson } from '@/lib/server/platform/http/read-request';
import { json } from '@/lib/server/platform/http/route';
import { toRefusal } from '@/lib/server/platform/to-refusal';
import type { Answer, Asked } from './endpoint';
import { empty, refusalResponse } from './errors';
import { findRoute } from './routes';

function readArguments(url: URL): Pick<Asked, 'query' | 'blanks'> {
  const isBlank = ([, value]: [string, string]): boolean => ['', 'null', 'undefined'].includes(value);
  const all = [...url.searchParams];
  return {
    query: new URLSearchParams(all.filter((entry) => !isBlank(entry))),
    blanks: all.filter(isBlank).map(([name]) => name),
  };
}

/** Answers a request to the identity API. It throws only for a route that is not covered. */
export async function dispatch(request: Request): Promise<Response> {
  const url = new URL(request.url);
  const found = findRoute(request.method, url.pathname);
  if (!found)
    throw new Refusal(
      'not-found',
      "The API has no such route. Of FusionAuth's routes, it has those in docs/identity-api.md.",
    );
  const { method, path, endpoint } = found.route;
  const asked: Asked = { request, params: found.params, ...readArguments(url), body: {} };
  try {
    const key = await keyCallerOf(request.headers, method, path);
    let answer: () => Answer;
    if ('open' in endpoint) answer = () => endpoint.open(key, asked);
    else if (key) answer = () => endpoint(key, asked);
    else return empty(401);
    asked.body = (await readJson(request)) ?? {};
    const result = await answer();
    if (result instanceof Response) return result;
    return result ? json(result) : empty();
  } catch (error) {
    const given = Object.assign(Object.fromEntries(asked.query), asked.params, asked.body);
    return refusalResponse(toRefusal(error), given);
  }
}
