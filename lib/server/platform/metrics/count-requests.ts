import { subscribe } from 'node:diagnostics_channel';
import { IncomingMessage, ServerResponse } from 'node:http';
import { z } from 'zod';
import { singleton } from '@/lib/base/singleton';
import { metrics } from './metrics';

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

const exchangeSchema = z.object({
  request: z.instanceof(IncomingMessage),
  response: z.instanceof(ServerResponse),
});

// Next notes here which of its routes a request matched. It has no public way to ask, short of tracing.
const NEXT_NOTES = Symbol.for('NextInternalRequestMeta');
const notesSchema = z.object({ match: z.object({ definition: z.object({ pathname: z.string() }) }) });

/** Such as `/a/[workspace]/[app]`, and never the path itself. */
function routeOf(request: IncomingMessage): string {
  if (request.url?.startsWith('/_next/')) return '/_next';
  return notesSchema.safeParse(Reflect.get(request, NEXT_NOTES)).data?.match.definition.pathname ?? 'other';
}

/** Listens to Node itself, and so sees the requests of Next's own server as well as ours. A second call does nothing. */
export const countRequests = singleton('request-counting', () => {
  subscribe('http.server.request.start', (message) => {
    const { request, response } = exchangeSchema.parse(message);
    const end = metrics().requests.startTimer();
    response.once('close', () =>
      end({
        method: METHODS.find((method) => method === request.method) ?? 'other',
        route: routeOf(request),
        status: response.headersSent ? response.statusCode : 'abandoned',
      }),
    );
  });
  return true;
});
