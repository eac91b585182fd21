import { getDomain } from 'tldts';
import type { Tokens } from '@/lib/server/identity/oauth/redeem';

export const ACCESS_COOKIE = 'app.at';
export const REFRESH_COOKIE = 'app.rt';
export const VERIFIER_COOKIE = 'app.pkce_v';

interface Keeping {
  seconds: number;
  readable?: boolean;
  /** Otherwise the customer's pages on sibling hosts get it too. */
  hostOnly?: boolean;
}

export function cookieLine(
  origin: string,
  name: string,
  value: string,
  { seconds, readable, hostOnly }: Keeping,
): string {
  const { protocol, hostname } = new URL(origin);
  const domain = !hostOnly && getDomain(hostname, { allowPrivateDomains: true });
  // Browsers count loopback as secure.
  const isSecure = protocol === 'https:' || /(^|\.)localhost$|^127\./.test(hostname);
  const attributes = [domain && `Domain=${domain}`, isSecure && 'Secure', !readable && 'HttpOnly'].filter(
    Boolean,
  );
  return [`${name}=${value}`, 'Path=/', `Max-Age=${seconds}`, 'SameSite=Lax', ...attributes].join('; ');
}

/** The four cookies. Without tokens, or for one that is missing, the lines remove what an earlier sign-in left. */
export function tokenCookies(origin: string, tokens?: Tokens, refreshSeconds = 0): string[] {
  const lifetime = tokens?.expires_in ?? 0;
  // The SDKs take a page that still has `app.at_exp` for one that may refresh.
  const seconds = tokens?.refresh_token ? Math.max(refreshSeconds, lifetime) : lifetime;
  const expiry = tokens && String(Math.floor(Date.now() / 1000) + lifetime);
  const line = (name: string, value: string | undefined, readable: boolean): string =>
    cookieLine(origin, name, value ?? '', { seconds: value ? seconds : 0, readable });
  return [
    line(ACCESS_COOKIE, tokens?.access_token, false),
    line(REFRESH_COOKIE, tokens?.refresh_token, false),
    line('app.idt', tokens?.id_token, true),
    line('app.at_exp', expiry, true),
  ];
}
