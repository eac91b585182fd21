import { escapeHtml } from '@/lib/format/escape-html';
import { toRefusal } from '@/lib/server/platform/to-refusal';
import type { RouteHandler } from './route';

const STYLE = `:root { color-scheme: light dark }
body { margin: 20vh auto 0; padding: 0 1rem; max-width: 30rem; font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { font-size: 1.25rem }
button { font: inherit; padding: 0.5rem 1rem }`;

/** For the pages of a route, which proxy.ts does not see. `more` adds directives. */
export function withStrictPolicy(response: Response, more: Record<string, string> = {}): Response {
  const directives = {
    'default-src': "'none'",
    'script-src': "'self'",
    'style-src': "'unsafe-inline'",
    'base-uri': "'none'",
    'frame-ancestors': "'none'",
    ...more,
  };
  const policy = Object.entries(directives).map((directive) => directive.join(' '));
  response.headers.set('content-security-policy', policy.join('; '));
  return response;
}

interface PlainPage {
  title: string;
  html?: string;
  locale?: string;
  status?: number;
  policy?: Record<string, string>;
}

export function plainPage({ title, html = '', locale = 'en', status, policy }: PlainPage): Response {
  const page = `<!doctype html>
<html lang="${escapeHtml(locale)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
<main>
<h1>${escapeHtml(title)}</h1>
${html}
</main>
</html>`;
  const headers = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' };
  return withStrictPolicy(new Response(page, { status, headers }), policy);
}

export function refusalPage(title: string, error: unknown): Response {
  const { status, message, retryAfterSeconds } = toRefusal(error);
  const page = plainPage({ title, status, html: `<p>${escapeHtml(message)}</p>` });
  if (retryAfterSeconds !== undefined) page.headers.set('retry-after', String(retryAfterSeconds));
  return page;
}

/** A route handler that a person's browser is sent to, whose every failure is a page with this title. */
export function pageRoute<Params>(
  title: string,
  handle: (request: Request, params: Params) => Promise<Response>,
): RouteHandler<Params> {
  return async (request, context) => {
    try {
      return await handle(request, await context.params);
    } catch (error) {
      return refusalPage(title, error);
    }
  };
}
