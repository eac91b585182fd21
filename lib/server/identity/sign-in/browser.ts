import Negotiator from 'negotiator';
import { cookies, headers } from 'next/headers';
import { LOCALE_COOKIE, LOCALE_HEADER } from '@/lib/base/texts/locales';
import { currentSite } from '@/lib/server/identity/domains/current-site';
import type { Site } from '@/lib/server/identity/domains/site';
import { config } from '@/lib/server/platform/config';
import { randomSecret } from '@/lib/server/platform/secrets';
import { type Device, deviceOf } from './proof';

const KEPT_SECONDS = 30 * 86_400;

export interface Browser extends Device {
  /** From a cookie. It ties the steps of a sign-in to the browser that began it. */
  secret: string;
  /** The most wanted first. */
  locales: string[];
  /** Where it is, and so where its cookies are. Without one, at the installation's own address. */
  site?: Site;
}

const isSecure = (): boolean => config().url.startsWith('https:');

// The prefix keeps a sibling domain from planting the cookie.
const cookieName = (): string => `${isSecure() ? '__Host-' : ''}sheetwright.browser`;

/** The `locale` parameter, then the picker's cookie, then the browser's own languages. */
export async function wantedLocales(): Promise<string[]> {
  const [sent, jar] = [await headers(), await cookies()];
  const accepted = new Negotiator({
    headers: { 'accept-language': sent.get('accept-language') ?? '' },
  }).languages();
  const chosen = [
    sent.get(LOCALE_HEADER),
    jar.get(LOCALE_COOKIE)?.value,
    jar.get('fusionauth.locale')?.value,
  ];
  return [...chosen.flatMap((locale) => locale || []), ...accepted.slice(0, 20)];
}

/** For a page, which cannot set a cookie. A browser without one gets a secret that matches nothing. */
export async function knownBrowser(): Promise<Browser> {
  const secret = (await cookies()).get(cookieName())?.value || randomSecret();
  return { ...deviceOf(await headers()), secret, locales: await wantedLocales(), site: await currentSite() };
}

/** For an action or a route. */
export async function currentBrowser(): Promise<Browser> {
  const browser = await knownBrowser();
  const jar = await cookies();
  if (jar.get(cookieName())?.value !== browser.secret)
    jar.set(cookieName(), browser.secret, {
      httpOnly: true,
      sameSite: 'lax',
      secure: isSecure(),
      maxAge: KEPT_SECONDS,
    });
  return browser;
}
