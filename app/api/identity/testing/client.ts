import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { FusionAuthClient } from '@fusionauth/typescript-client';
import { afterAll, beforeAll } from 'vitest';
import { POST as answer } from '@/app/api/[...unknown]/route';
import { findRoute } from '@/app/api/identity/routes';
import { createApiKey } from '@/lib/server/identity/api-keys/api-keys';
import { newSite } from '@/lib/server/identity/testing/site';
import { listenOnLoopback } from '@/lib/server/platform/outbound-http/testing/loopback-server';

/** The identity API on loopback, for one test file. */
export function serveIdentityApi() {
  const answered = new Set();
  let url = '';
  const server = createServer(async (incoming, outgoing) => {
    const { method, headers } = incoming;
    const body = method === 'GET' ? undefined : await buffer(incoming);
    const request = new Request(`http://localhost:3000${incoming.url}`, { method, headers, body });
    const response = await answer(request, { params: Promise.resolve({}) });
    if (response.ok) answered.add(findRoute(method, new URL(request.url).pathname).route.name);
    outgoing.writeHead(response.status, [...response.headers].flat());
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  });
  beforeAll(async () => {
    url = `http://127.0.0.1:${await listenOnLoopback(server)}`;
  });
  afterAll(() => server.close().closeAllConnections());

  const clientWith = (key, tenantId = undefined) => new FusionAuthClient(key, url, tenantId);
  return {
    url: () => url,
    clientWith,
    /** A workspace with an unlimited key, and FusionAuth's client for it. */
    async newSite() {
      const site = await newSite();
      const { key } = await createApiKey(site.admin, { name: 'Tests', endpoints: null });
      return { ...site, key, client: clientWith(key, site.workspace.id) };
    },
    /** The endpoints of a table that no request of this file has yet had a success from. */
    uncalled: (endpoints) => Object.keys(endpoints).filter((name) => !answered.has(name)),
  };
}

/** The status of a call that the client rejects, and the codes of its Errors object. */
export async function failureOf(call: Promise<unknown>) {
  const { statusCode, exception } = await call.then(
    ({ statusCode }) => Promise.reject(new Error(`The call succeeded with ${statusCode}.`)),
    (failure) => failure,
  );
  const errors = [...Object.values(exception?.fieldErrors ?? {}).flat(), ...(exception?.generalErrors ?? [])];
  return [statusCode, ...errors.map(({ code }) => code)].join(' ');
}
