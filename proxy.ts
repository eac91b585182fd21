import { type NextRequest, NextResponse } from 'next/server';
import { LOCALE_HEADER, localeCookie, toLocale } from '@/lib/base/texts/locales';
import { frameAncestorsOf } from '@/lib/server/apps/frame-ancestors';
import { carrySite, serves, siteOf } from '@/lib/server/identity/domains/site';
import { contentSecurityPolicy } from '@/lib/server/platform/http/content-security-policy';

const WORKSPACES_ASSET = /^\/api\/(?:logos|federation)\/([^/]+)/;

// Next looks for this file here. It finds the nonce in the request's policy and puts it on its scripts.
export async function proxy(request: NextRequest): Promise<NextResponse> {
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

// Pages, and what a workspace shows to anyone. Next buffers the body of whatever passes through here, and cuts a large one short.
export const config = {
  matcher: [
    '/((?!api/|Api/|calculations/|connect/|app/|oauth2/|samlv2/|_next/|examples/).*)',
    '/api/logos/:workspace',
    '/api/federation/:workspace/:step(metadata|icon)/:id',
  ],
};
