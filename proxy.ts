import { type NextRequest, NextResponse } from 'next/server';
import { LOCALE_HEADER, localeCookie, toLocale } from '@/lib/base/texts/locales';
import { frameAncestorsOf } from '@/lib/server/apps/frame-ancestors';
import { carrySite, serves, siteOf } from '@/lib/server/identity/domains/site';
import { requireDatabase } from '@/lib/server/platform/health';
import { contentSecurityPolicy } from '@/lib/server/platform/http/content-security-policy';
import { refusalPage } from '@/lib/server/platform/http/plain-page';

const WORKSPACES_ASSET = /^\/api\/(?:logos|federation)\/([^/]+)/;

// Next finds the nonce in the request's policy and puts it on its scripts.
async function prepare(request: NextRequest): Promise<NextResponse> {
  const { pathname } = request.nextUrl;
  const site = await siteOf(request.headers);
  const [, owner] = WORKSPACES_ASSET.exec(pathname) ?? [];
  if (owner) return serves(site, owner) ? NextResponse.next() : new NextResponse(null, { status: 404 });
  const isFramable = request.method !== 'POST' && serves(site, pathname.split('/')[2] ?? '');
  const ancestors = isFramable ? await frameAncestorsOf(pathname) : [];
  const policy = contentSecurityPolicy(btoa(crypto.randomUUID()), ancestors);
  const headers = new Headers(request.headers);
  headers.set('content-security-policy', policy);
  carrySite(headers, site);
  const locale = toLocale(request.nextUrl.searchParams.get('locale'));
  headers.set(LOCALE_HEADER, locale ?? '');
  const response = NextResponse.next({ request: { headers } });
  // A sign-in has several pages, and only the first has the parameter.
  if (locale) response.headers.append('set-cookie', localeCookie(locale));
  response.headers.set('content-security-policy', policy);
  if (ancestors.length === 0) response.headers.set('x-frame-options', 'DENY');
  return response;
}

// Next looks for this file here. A page that fails can only be a 500, so an outage is found out before it renders.
export async function proxy(request: NextRequest): Promise<Response> {
  try {
    if (request.method === 'GET') await requireDatabase();
    return await prepare(request);
  } catch (error) {
    return refusalPage('This page cannot be shown just now', error);
  }
}

// Pages, and what a workspace shows to anyone. Next buffers the body of whatever passes through here, and cuts a large one short.
export const config = {
  matcher: [
    '/((?!api/|Api/|calculations/|connect/|app/|oauth2/|samlv2/|_next/|examples/).*)',
    '/api/logos/:workspace',
    '/api/federation/:workspace/:step(metadata|icon)/:id',
  ],
};
