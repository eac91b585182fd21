import { z } from 'zod';
import { DEFAULT_LOCALE, toLocale } from '@/lib/base/texts/locales';
import { themeSchema } from './theme';

export const LOGO_BYTES = 512 * 1024;

export const localeSchema = z.string().transform((text, context) => {
  const locale = toLocale(text.trim());
  if (!locale) context.addIssue('Write a language tag, such as it or de-CH.');
  return locale ?? z.NEVER;
});

/** How a workspace's hosted pages look, and which languages they speak. */
export const lookSchema = z.object({
  color: z.preprocess((color) => color || undefined, themeSchema.shape.color),
  font: themeSchema.shape.font,
  css: themeSchema.shape.css,
  defaultLocale: localeSchema.default(DEFAULT_LOCALE),
  /** Languages that have texts, but are not to be offered. */
  withheld: z.array(localeSchema).max(100).default([]),
});

export type Look = z.output<typeof lookSchema>;
