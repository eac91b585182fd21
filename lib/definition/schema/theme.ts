import { z } from 'zod';

/** Where neither the app nor its workspace has chosen a colour. It is the light `--color-accent` of the style sheet. */
export const DEFAULT_ACCENT = '#0b7a57';

export const fonts = ['geist', 'system', 'humanist', 'serif', 'rounded'] as const;

export const fontLabels: Record<(typeof fonts)[number], string> = {
  geist: 'Geist',
  system: 'The visitor’s system font',
  humanist: 'Humanist',
  serif: 'Serif',
  rounded: 'Rounded',
};

export const themeSchema = z.strictObject({
  /** The id of a picture uploaded to the app. */
  logo: z.uuid().optional(),
  color: z
    .string()
    .regex(/^#[\da-f]{6}$/i, 'Write the colour like #0b7a57.')
    .optional(),
  font: z.enum(fonts).default('geist'),
  /** Kept as the author wrote it, and sanitised when it is served. */
  css: z.string().max(100_000).default(''),
});

export type Theme = z.infer<typeof themeSchema>;
