import { lookUpAnonymousApp } from '@/db/lookups';
import { permitMethods } from '@/lib/server/platform/http/cross-origin';
import { type RouteHandler, route } from '@/lib/server/platform/http/route';
import { admitAppsOrigin } from './user-caller';

// Any site's scripts may call an app that is open to everyone. A cookie counts only from the app's own origins, so others gain
// nothing of their visitor's. Authorization is not among the allowed headers: a client's credentials do not belong in a browser.

export function allowAnyOrigin(response: Response): Response {
  response.headers.set('access-control-allow-origin', '*');
  response.headers.set('access-control-expose-headers', 'Retry-After, Content-Disposition, X-Request-Id');
  return response;
}

export function allowPreflight(): Response {
  const headers = {
    'access-control-allow-methods': 'GET, POST',
    'access-control-allow-headers': 'Content-Type, Idempotency-Key',
    'access-control-max-age': '3600',
  };
  return allowAnyOrigin(new Response(null, { status: 204, headers }));
}

export async function isOpenToOrigin({ headers }: Request, appId: string): Promise<boolean> {
  return (
    headers.has('origin') && !headers.has('authorization') && (await lookUpAnonymousApp(appId)) !== undefined
  );
}

/** A route that a visitor of an anonymous app may call. A page on another site can read its refusals too. */
export function openRoute<Params extends { id: string }>(
  handle: (request: Request, params: Params) => Promise<Response>,
): RouteHandler<Params> {
  const answer = route(handle);
  return route<Params>(async (request, params) => {
    const isOpen = await isOpenToOrigin(request, params.id);
    const response = await answer(request, { params: Promise.resolve(params) });
    return isOpen ? allowAnyOrigin(response) : response;
  });
}

/** The OPTIONS handler beside an `openRoute`. */
export const preflight = route<{ id: string }>(async (request, { id }) => {
  if (await admitAppsOrigin(request, id)) return permitMethods();
  return (await isOpenToOrigin(request, id)) ? allowPreflight() : new Response(null, { status: 204 });
});

/** The OPTIONS handler of the other routes that a page may call with a user's token. */
export const usersPreflight = route<{ id: string }>(async (request, { id }) =>
  (await admitAppsOrigin(request, id)) ? permitMethods() : new Response(null, { status: 204 }),
);
