import { sanitizeCss } from '@/lib/format/sanitize-css';
import { type AccentColors, accentPalette } from '@/lib/format/theme-colors';
import type { Theme } from './schema/theme';

/** Apart from ours, these are fonts that systems ship with, so that a visitor fetches none. */
const fontStacks: Record<Theme['font'], string> = {
  geist: 'var(--font-geist-sans), system-ui, sans-serif',
  system: 'system-ui, sans-serif',
  humanist: 'Seravek, "Gill Sans Nova", Ubuntu, Calibri, "DejaVu Sans", sans-serif',
  serif: 'Charter, "Bitstream Charter", "Sitka Text", Cambria, Georgia, serif',
  rounded: 'ui-rounded, "Hiragino Maru Gothic ProN", Quicksand, "Arial Rounded MT", Calibri, sans-serif',
};

function variables({ accent, accentHover, accentSoft, accentInk, onAccent }: AccentColors): string {
  const colors = {
    accent,
    'accent-hover': accentHover,
    'accent-soft': accentSoft,
    'accent-ink': accentInk,
    'on-accent': onAccent,
  };
  return `.sw-theme{${Object.entries(colors)
    .map(([name, color]) => `--color-${name}:${color}`)
    .join(';')}}`;
}

/** The style sheet of an app, and a sentence for each part of the author's CSS that was left out of it. */
export function themeCss({ color, font, css }: Theme): { css: string; problems: string[] } {
  const palette = color && accentPalette(color);
  const colors = palette
    ? `${variables(palette.light)}@media (prefers-color-scheme:dark){${variables(palette.dark)}}`
    : '';
  const own = sanitizeCss(css, '.sw-app');
  // The default says nothing, so that an app takes its workspace's font.
  const typeface = font === 'geist' ? '' : `.sw-theme{font-family:${fontStacks[font]}}`;
  return { css: `${typeface}${colors}\n${own.css}`, problems: own.problems };
}
