import { isId } from '@/lib/base/ids';
import type { Asked, Endpoint, Endpoints } from './endpoint';
import { peopleEndpoints } from './people/endpoints';
import { setUpEndpoints } from './set-up/endpoints';

export interface Route {
  /** As in its table, such as `POST /api/user/{userId?}`. */
  name: string;
  method: string;
  /** The path without its parameters, which is what a key is limited by. */
  path: string;
  parts: string[];
  endpoint: Endpoint;
}

const isParameter = (part: string): boolean => part.startsWith('{');

function toRoutes(endpoints: Endpoints): Route[] {
  const shapeOf = ({ parts }: Route): string => parts.map((part) => Number(isParameter(part))).join('');
  return Object.entries(endpoints)
    .map(([name, endpoint]) => {
      const [method = '', pattern = ''] = name.split(' ');
      const parts = pattern.split('/');
      return { name, method, parts, endpoint, path: parts.filter((part) => !isParameter(part)).join('/') };
    })
    .sort((first, second) => shapeOf(first).localeCompare(shapeOf(second)));
}

const routes = toRoutes({ ...peopleEndpoints, ...setUpEndpoints });

function paramsOf({ parts }: Route, segments: string[]): Asked['params'] | undefined {
  if (segments.length > parts.length) return undefined;
  const params: Asked['params'] = {};
  for (const [index, part] of parts.entries()) {
    const segment = segments[index];
    if (!isParameter(part)) {
      if (part !== segment) return undefined;
    } else if (!segment) {
      if (!part.endsWith('?}')) return undefined;
    } else {
      // A word, as in /api/user/consent, names a route that is not covered. It is nobody's id.
      if (!isId(segment) && /^[a-z]+(-[a-z]+)*$/.test(segment)) return undefined;
      params[part.replace(/[{?}]/g, '')] = isId(segment) ? segment.toLowerCase() : segment;
    }
  }
  return params;
}

export function findRoute(
  method: string,
  pathname: string,
): { route: Route; params: Asked['params'] } | undefined {
  const segments = pathname.replace(/\/$/, '').split('/');
  for (const route of routes) {
    const params = route.method === method && paramsOf(route, segments);
    if (params) return { route, params };
  }
  return undefined;
}

/** What a key can be limited to: the methods of each path. */
export function listRoutes(): Record<string, string[]> {
  const byPath = Map.groupBy(routes, ({ path }) => path);
  return Object.fromEntries(
    [...byPath.keys()]
      .sort()
      .map((path) => [path, [...new Set(byPath.get(path)?.map(({ method }) => method))]]),
  );
}
