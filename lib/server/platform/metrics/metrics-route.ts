import { collectDefaultMetrics } from 'prom-client';
import { Refusal } from '@/lib/base/errors';
import { singleton } from '@/lib/base/singleton';
import { config } from '@/lib/server/platform/config';
import { readBearer } from '@/lib/server/platform/http/read-request';
import { route } from '@/lib/server/platform/http/route';
import { digest, matchesDigest } from '@/lib/server/platform/secrets';
import { countRequests } from './count-requests';
import { measureQueues } from './measure-queues';
import { metrics } from './metrics';

/** Our launcher calls it at the start. Under any other server, measuring begins with the first scrape. */
export const startMeasuring = singleton('measuring', () => {
  const register = metrics().registry;
  collectDefaultMetrics({ register });
  countRequests();
  return true;
});

export const metricsRoute = route(async (request) => {
  const { metricsToken } = config();
  if (!metricsToken)
    throw new Refusal('not-found', 'Metrics are off. SHEETWRIGHT_METRICS_TOKEN turns them on.');
  if (!matchesDigest(readBearer(request) ?? '', digest(metricsToken)))
    throw new Refusal('unauthenticated', 'Send SHEETWRIGHT_METRICS_TOKEN as a bearer token.');
  startMeasuring();
  await measureQueues();
  const { registry } = metrics();
  return new Response(await registry.metrics(), {
    headers: { 'content-type': registry.contentType, 'cache-control': 'no-store' },
  });
});
