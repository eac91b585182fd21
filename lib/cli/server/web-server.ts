import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { format } from 'node:util';
import next from 'next';
import { newId } from '@/lib/base/ids';
import { config } from '@/lib/server/platform/config';
import { isStopping } from '@/lib/server/platform/health';
import { log } from '@/lib/server/platform/log';
import { startMeasuring } from '@/lib/server/platform/metrics/metrics-route';
import { projectPath } from '@/lib/server/platform/project-path';
import { withRequestId } from '@/lib/server/platform/request-context';
import { withoutLinkTokens } from '@/lib/server/platform/secrets';

const PROBES = ['/api/health', '/api/ping', '/api/metrics'];
const DRAIN_MILLISECONDS = 15_000;
/** Longer than common proxies keep an idle connection, so that it is never we who close it under them. */
const KEEP_ALIVE_MILLISECONDS = 75_000;

export interface WebServer {
  /** Gives a load balancer time to notice, then takes no new request, and waits a while for those in flight. */
  close(): Promise<void>;
  /** Waits for what pages left to do after their answer, such as mailing a link. */
  finishLateWork(): Promise<void>;
}

function logWhenDone(request: IncomingMessage, response: ServerResponse, requestId: string): void {
  const started = performance.now();
  // Without the query, which may hold a visitor's input.
  const path = withoutLinkTokens(request.url?.split('?')[0] ?? '');
  const level = path.startsWith('/_next/') || PROBES.includes(path) ? 'debug' : 'info';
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
  const { port, host, metricsToken, stopDelaySeconds } = config();
  if (metricsToken) startMeasuring();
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
    if (isStopping()) response.setHeader('connection', 'close');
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
    finishLateWork: () => app.close(),
    async close() {
      await sleep(stopDelaySeconds * 1000);
      const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
      const giveUp = setTimeout(() => server.closeAllConnections(), DRAIN_MILLISECONDS);
      await once(server.close(), 'close');
      clearInterval(closeIdle);
      clearTimeout(giveUp);
    },
  };
}
