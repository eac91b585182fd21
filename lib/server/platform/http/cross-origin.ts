const allowed = new WeakSet<Request>();

/** Lets the page that sent this request read the answer, whatever that turns out to be. `route` sees to it. */
export function allowRequestsOrigin(request: Request): void {
  allowed.add(request);
}

export function withAllowedOrigin(request: Request, response: Response): Response {
  const origin = allowed.has(request) && request.headers.get('origin');
  if (!origin) return response;
  response.headers.set('access-control-allow-origin', origin);
  response.headers.set('access-control-allow-credentials', 'true');
  response.headers.set('access-control-expose-headers', 'Retry-After, Content-Disposition, X-Request-Id');
  response.headers.append('vary', 'Origin');
  return response;
}

/** The answer to a preflight from an origin that has been allowed. */
export function permitMethods(): Response {
  const headers = {
    'access-control-allow-methods': 'GET, POST, PUT, PATCH, DELETE',
    'access-control-allow-headers': 'Authorization, Content-Type, Idempotency-Key, Upload-Id, Content-Range',
    'access-control-max-age': '600',
  };
  return new Response(null, { status: 204, headers });
}
