import deAccount from './de/account.json' with { type: 'json' };
import deApp from './de/app.json' with { type: 'json' };
import enAccount from './en/account.json' with { type: 'json' };
import enApp from './en/app.json' with { type: 'json' };
import esAccount from './es/account.json' with { type: 'json' };
import esApp from './es/app.json' with { type: 'json' };
import frAccount from './fr/account.json' with { type: 'json' };
import frApp from './fr/app.json' with { type: 'json' };
import { fallbacksOf } from './locales';
import { type Bundle, makeTexts, type Texts } from './texts';

export const english = { ...enApp, ...enAccount };

export type TextKey = keyof typeof english;
export type HostedTexts = Texts<TextKey>;

/** For a refusal's sentence. It is translated where it is shown. */
export const say: HostedTexts = makeTexts(english);

/** All but English were translated by a language model, and no native speaker has read them. */
export const shippedBundles: Record<string, Record<TextKey, string>> = {
  en: english,
  de: { ...deApp, ...deAccount },
  fr: { ...frApp, ...frAccount },
  es: { ...esApp, ...esAccount },
};

/** From the closest locale to the default one. In each, a workspace's own text comes before ours. */
export function bundleFor(locale: string, defaultLocale: string, own: Record<string, Bundle>): Bundle {
  const chain = [...fallbacksOf(locale), ...fallbacksOf(defaultLocale), 'en'];
  return Object.assign({}, ...chain.reverse().flatMap((step) => [shippedBundles[step], own[step]]));
}

/** What a hosted form must be sent, since its script holds the English. */
export function formTextsIn(t: HostedTexts): Bundle {
  const differing = Object.entries(enApp).filter(([key, text]) => t.optional(key) !== text);
  return Object.fromEntries(differing.map(([key, text]) => [key, t.optional(key) ?? text]));
}
