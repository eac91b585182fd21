import querystring from 'node:querystring';
import { withRequestId } from '@/lib/server/platform/request-context';
import { requireAsDescribed } from './described';

const modules = import.meta.glob(
  [
    '/app/api/v1/**/route.ts',
    '/app/api/{health,spreadsheetweb/**,well-known/*}/route.ts',
    '/app/connect/**/route.ts',
  ],
  { eager: true },
);

/** Every handler that the tree has, so that a test can insist on covering them all. */
export const routes = Object.entries(modules).flatMap(([file, handlers]) =>
  Object.entries(handlers).map(([method, handler]) => ({
    method,
    handler,
    pattern: file.replace(/^\/app|\/route\.ts$/g, ''),
  })),
);

function encode(body) {
  const isRaw =
    body === undefined ||
    typeof body === 'string' ||
    body instanceof Blob ||
    body instanceof FormData ||
    body instanceof URLSearchParams;
  return isRaw ? body : JSON.stringify(body);
}

/** Gives a request to the route handler that Next would. */
export async function dispatch(request: Request): Promise<Response> {
  const { pathname } = new URL(request.url);
  // As in Next, a fixed part of an address wins over a parameter.
  for (const route of routes.toSorted((a, b) => a.pattern.split('[').length - b.pattern.split('[').length)) {
    const match = new RegExp(`^${route.pattern.replace(/\[(\w+)\]/g, '(?<$1>[^/]+)')}$`).exec(pathname);
    if (!match || route.method !== request.method) continue;
    const params = Object.entries(match.groups ?? {}).map(([name, part]) => [
      name,
      querystring.unescape(part),
    ]);
    // One id for all, so that two answers can be compared whole.
    const response = await withRequestId('in-a-test', () =>
      route.handler(request, { params: Promise.resolve(Object.fromEntries(params)) }),
    );
    const isPartReceived = request.headers.has('upload-id') && response.status === 202;
    if (!isPartReceived) await requireAsDescribed(route.method, route.pattern, response);
    return response;
  }
  throw new Error(`No route for ${request.method} ${pathname}`);
}

export async function callApi(method: string, path: string, { token, body, headers = {} } = {}) {
  const authorization = token ? { authorization: `Bearer ${token}` } : {};
  const response = await dispatch(
    new Request(new URL(path, 'http://localhost:3000'), {
      method,
      body: encode(body),
      headers: { ...authorization, ...headers },
    }),
  );
  const isJson = response.headers.get('content-type')?.includes('json');
  const answer = isJson ? await response.json() : Buffer.from(await response.arrayBuffer());
  return { status: response.status, headers: response.headers, body: answer };
}
