import querystring from 'node:querystring';
import { z } from 'zod';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { issuer } from '@/lib/server/identity/provider/issuer';
import { config } from '@/lib/server/platform/config';
import { callNodeHandler } from '@/lib/server/platform/http/node-bridge';
import { readBytes } from '@/lib/server/platform/http/read-request';
import { json } from '@/lib/server/platform/http/route';
import { beginAttempt } from './lock-out';

const TOKEN_REQUEST_BYTES = 32 * 1024;

const errorSchema = z.object({ error: z.string() });

async function readFields(request: Request): Promise<URLSearchParams> {
  const bytes = await readBytes(request, TOKEN_REQUEST_BYTES, 'The token request is too long.');
  const howTo = 'Send the fields as application/x-www-form-urlencoded or as multipart/form-data.';
  const form = await new Response(bytes, { headers: request.headers }).formData().catch((cause) => {
    throw new Refusal('bad-request', howTo, { cause });
  });
  return new URLSearchParams([...form].map(([name, value]) => [name, String(value)]));
}

/** RFC 6749 has the id form-encoded before it goes into a Basic header. */
export function claimedClient(fields: URLSearchParams, headers: Headers): string {
  const basic = /^Basic +(\S+)$/i.exec(headers.get('authorization') ?? '')?.[1];
  if (!basic) return fields.get('client_id') ?? '';
  return querystring.unescape(Buffer.from(basic, 'base64').toString().split(':')[0] ?? '');
}

/** The issuer's answer to these fields, with failures counted against the client at the caller's address. */
export async function exchangeCredentials(fields: URLSearchParams, sent: Headers): Promise<Response> {
  const attempt = await beginAttempt(claimedClient(fields, sent), sent);
  const headers = new Headers(sent);
  // The provider would answer a browser's Accept header with an HTML error page.
  headers.set('accept', 'application/json');
  headers.set('content-type', 'application/x-www-form-urlencoded');
  const request = new Request(`${config().url}/connect/token`, { method: 'POST', headers });
  const { provider } = await issuer();
  const response = await callNodeHandler(provider.callback(), request, Buffer.from(fields.toString()));
  if (response.ok) await attempt.succeeded();
  else if (errorSchema.safeParse(await response.clone().json()).data?.error === 'invalid_client') {
    await attempt.failed();
    // A 401 must name a scheme to try, so the standard keeps it for credentials that came in the header.
    if (!sent.has('authorization'))
      return new Response(response.body, { status: 400, headers: response.headers });
  }
  return response;
}

/** An OAuth client understands only OAuth's errors, so this endpoint sends no problem document for a caller's fault. */
function toOAuthError({ message, retryAfterSeconds }: Refusal): Response {
  if (retryAfterSeconds === undefined)
    return json({ error: 'invalid_request', error_description: message }, 400);
  const response = json({ error: 'invalid_client', error_description: message }, 429);
  response.headers.set('retry-after', String(retryAfterSeconds));
  return response;
}

/** An OAuth endpoint that takes a form. */
export async function answerForm(
  request: Request,
  answer: (fields: URLSearchParams, request: Request) => Promise<Response>,
): Promise<Response> {
  const response = await readFields(request)
    .then((fields) => answer(fields, request))
    .catch((error) => {
      if (!isRefusal(error) || error.status >= 500) throw error;
      return toOAuthError(error);
    });
  response.headers.set('pragma', 'no-cache');
  return response;
}

export function answerTokenRequest(request: Request): Promise<Response> {
  return answerForm(request, (fields) => exchangeCredentials(fields, request.headers));
}
