export const DEFAULT_LOCALE = 'en';

export const LOCALE_COOKIE = 'sheetwright.locale';

/** proxy.ts passes the `locale` parameter on in this header, since a layout sees no query. */
export const LOCALE_HEADER = 'x-sheetwright-locale';

/** `de_ch` gives `de-CH`. Undefined for what is no language tag. */
export function toLocale(text: string | null | undefined): string | undefined {
  if (!text || !/^[a-z]{2,3}([-_][a-z\d]{2,8}){0,2}$/i.test(text)) return undefined;
  try {
    return Intl.getCanonicalLocales(text.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** `de-CH` gives `de-CH`, then `de`. */
export function fallbacksOf(locale: string): string[] {
  const parts = locale.split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}

/** The closest offer for the first wish that has one. */
export function chooseLocale(wishes: (string | null | undefined)[], offered: string[]): string | undefined {
  return wishes
    .flatMap((wish) => toLocale(wish) ?? [])
    .flatMap(fallbacksOf)
    .find((locale) => offered.includes(locale));
}

/** A language's name in itself, such as "Deutsch". */
export function languageName(locale: string): string {
  const name = new Intl.DisplayNames([locale], { type: 'language' }).of(locale) ?? locale;
  return name.charAt(0).toLocaleUpperCase(locale) + name.slice(1);
}

export const localeCookie = (locale: string): string =>
  `${LOCALE_COOKIE}=${locale}; Path=/; Max-Age=31536000; SameSite=Lax`;
