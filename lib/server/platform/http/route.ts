import { STATUS_CODES } from 'node:http';
import type { Refusal } from '@/lib/base/errors';
import { newId } from '@/lib/base/ids';
import { currentRequestId, withRequestId } from '@/lib/server/platform/request-context';
import { toRefusal } from '@/lib/server/platform/to-refusal';
import { withBodyRoom } from './body-room';
import { withAllowedOrigin } from './cross-origin';
import { isEarlyAnswer } from './early-answer';

export type RouteHandler<Params> = (
  request: Request,
  context: { params: Promise<Params> },
) => Promise<Response>;

export function json(body: unknown, status = 200): Response {
  return Response.json(body, { status, headers: { 'cache-control': 'no-store' } });
}

export function seeOther(location: string): Response {
  return new Response(null, { status: 303, headers: { location, 'cache-control': 'no-store' } });
}

/** An RFC 9457 problem document. */
function problemResponse(refusal: Refusal): Response {
  const { status, code, message, problems, retryAfterSeconds } = refusal;
  const headers = new Headers({ 'content-type': 'application/problem+json', 'cache-control': 'no-store' });
  if (retryAfterSeconds !== undefined) headers.set('retry-after', String(retryAfterSeconds));
  if (code === 'unauthenticated') headers.set('www-authenticate', 'Bearer');
  const problem = {
    type: 'about:blank',
    title: STATUS_CODES[status],
    status,
    code,
    detail: message,
    problems,
  };
  return Response.json({ ...problem, requestId: currentRequestId() }, { status, headers });
}

/** A route handler whose every failure is a problem document. */
export function route<Params>(
  handle: (request: Request, params: Params) => Promise<Response>,
): RouteHandler<Params> {
  const answer: RouteHandler<Params> = async (request, context) => {
    try {
      const params = await context.params;
      return withAllowedOrigin(request, await withBodyRoom(() => handle(request, params)));
    } catch (error) {
      const response = isEarlyAnswer(error)
        ? json(error.body, error.status)
        : problemResponse(toRefusal(error));
      return withAllowedOrigin(request, response);
    }
  };
  // Next's own server, unlike ours, gives a request no id.
  return (request, context) => withRequestId(currentRequestId() ?? newId(), () => answer(request, context));
}
