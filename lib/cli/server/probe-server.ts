import { once } from 'node:events';
import { createServer } from 'node:http';
import { Refusal } from '@/lib/base/errors';
import { config } from '@/lib/server/platform/config';
import { livenessRoute, readinessRoute } from '@/lib/server/platform/health';
import { route } from '@/lib/server/platform/http/route';
import { metricsRoute } from '@/lib/server/platform/metrics/metrics-route';

const routes = new Map([
  ['/api/health', readinessRoute],
  ['/api/ping', livenessRoute],
  ['/api/metrics', metricsRoute],
]);

const unknownRoute = route(async () => {
  throw new Refusal('not-found', `A worker serves only ${[...routes.keys()].join(', ')}.`);
});

/** Lets a worker be probed and scraped at the paths of a web process, for as long as it lives. */
export async function startProbeServer(port: number): Promise<void> {
  const server = createServer(async ({ url = '', headers: { authorization = '' } }, response) => {
    const handle = routes.get(url.split('?')[0] ?? '') ?? unknownRoute;
    const request = new Request(config().url, { headers: { authorization } });
    const answer = await handle(request, { params: Promise.resolve({}) });
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
  });
  await once(server.listen(port, config().host), 'listening');
}
