import type { WorkspaceSummary } from '@/db/lookups';
import { inWorkspace } from '@/db/transactions';
import { bundleFor, english, type HostedTexts } from '@/lib/base/texts/bundles';
import { chooseLocale, languageName } from '@/lib/base/texts/locales';
import { makeTexts } from '@/lib/base/texts/texts';
import { themeCss } from '@/lib/definition/theme-css';
import { plainAppearance, selectAppearance } from './look';

/** How a workspace presents itself to one visitor. */
export interface Brand {
  t: HostedTexts;
  /** Undefined on the pages that belong to no workspace. */
  name: string | undefined;
  logoPath: string | undefined;
  color: string | undefined;
  css: string;
  languages: { locale: string; name: string }[];
}

/** `wishes` are locales, the most wanted first. */
export async function brandOf(
  workspace: WorkspaceSummary | undefined,
  wishes: (string | null | undefined)[],
): Promise<Brand> {
  const { look, logoVersion, bundles, locales } = workspace
    ? await inWorkspace(workspace.id, selectAppearance)
    : plainAppearance;
  const offered = locales.filter((locale) => !look.withheld.includes(locale));
  const locale = chooseLocale(wishes, offered) ?? look.defaultLocale;
  return {
    t: makeTexts(english, locale, bundleFor(locale, look.defaultLocale, bundles)),
    name: workspace?.name,
    logoPath: logoVersion ? `/api/logos/${workspace?.slug}?v=${logoVersion}` : undefined,
    color: look.color,
    css: themeCss(look).css,
    languages: offered.map((offer) => ({ locale: offer, name: languageName(offer) })),
  };
}
