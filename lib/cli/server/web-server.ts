import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { format } from 'node:util';
import next from 'next';
import { newId } from '@/lib/base/ids';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';
import { projectPath } from '@/lib/server/platform/project-path';
import { withRequestId } from '@/lib/server/platform/request-context';
import { withoutLinkTokens } from '@/lib/server/platform/secrets';

const DRAIN_MILLISECONDS = 15_000;
/** Longer than common proxies keep an idle connection, so that it is never we who close it under them. */
const KEEP_ALIVE_MILLISECONDS = 75_000;

export interface WebServer {
  /** Takes no new request, and waits a while for those in flight. */
  close(): Promise<void>;
}

function logWhenDone(request: IncomingMessage, response: ServerResponse, requestId: string): void {
  const started = performance.now();
  // Without the query, which may hold a visitor's input.
  const path = withoutLinkTokens(request.url?.split('?')[0] ?? '');
  const level = path.startsWith('/_next/') || path === '/api/health' ? 'debug' : 'info';
  response.once('close', () => {
    const milliseconds = Math.round(performance.now() - started);
    const entry = { method: request.method, path, status: response.statusCode, milliseconds };
    withRequestId(requestId, () => log()[level](entry, 'request'));
  });
}

/** Next reports on the console. An error page shows the digest, by which its entry can be found. */
function logNextsReports(): void {
  console.error = (...parts: unknown[]) => {
    const error = parts.find((part) => part instanceof Error);
    const message = format(...parts.filter((part) => part !== error)).trim();
    if (error && 'digest' in error) log().error({ error, digest: error.digest }, 'page failed');
    else log().warn({ error }, message);
  };
}

/** Next behind a server of our own, which knows the peer's address and gives every request an id. */
export async function startWebServer(): Promise<WebServer> {
  const { port, host } = config();
  const dev = process.env.NODE_ENV === 'development';
  const app = next({
    dev,
    dir: projectPath(),
    hostname: 'localhost',
    port,
    quiet: false,
  });
  await app.prepare();
  if (!dev) logNextsReports();
  const handle = app.getRequestHandler();

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MILLISECONDS }, (request, response) => {
    const requestId = newId();
    const { headers, socket } = request;
    headers['x-forwarded-for'] = [headers['x-forwarded-for'], socket.remoteAddress].filter(Boolean).join(',');
    response.setHeader('x-request-id', requestId);
    logWhenDone(request, response, requestId);
    withRequestId(requestId, () =>
      handle(request, response).catch((error) => {
        log().error({ error }, 'request failed');
        response.destroy();
      }),
    );
  });
  await once(server.listen(port, host), 'listening');

  return {
    async close() {
      const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
      const giveUp = setTimeout(() => server.closeAllConnections(), DRAIN_MILLISECONDS);
      await once(server.close(), 'close');
      clearInterval(closeIdle);
      clearTimeout(giveUp);
    },
  };
}
