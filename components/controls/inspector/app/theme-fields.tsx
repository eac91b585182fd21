import type { ReactNode } from 'react';
import { type Choices, SelectField } from '@/components/controls/inspector/fields/choice-fields';
import { optional } from '@/components/controls/inspector/fields/notations';
import { ParsedField } from '@/components/controls/inspector/fields/parsed-field';
import { PictureField } from '@/components/controls/inspector/fields/picture-field';
import { at, type Slot } from '@/components/controls/inspector/slot';
import { DEFAULT_ACCENT, fontLabels, fonts, type Theme } from '@/lib/definition/schema/theme';

const fontChoices: Choices<Theme['font']> = fonts.map((font) => [font, fontLabels[font]]);

const colorNotation = optional<string>({
  show: String,
  read(text) {
    const digits = /^#?([\da-f]{6})$/i.exec(text.trim())?.[1];
    return digits
      ? { value: `#${digits.toLowerCase()}` }
      : { problem: `Write the colour like ${DEFAULT_ACCENT}.` };
  },
});

export function ThemeFields({ theme }: { theme: Slot<Theme> }): ReactNode {
  const color = at(theme, 'color');
  return (
    <>
      <PictureField label="Logo" slot={at(theme, 'logo')} />
      <ParsedField
        label="Colour"
        help="It is darkened or lightened where text would be hard to read."
        slot={color}
        notation={colorNotation}
        placeholder={DEFAULT_ACCENT}
        after={
          <input
            type="color"
            aria-label="Pick from a palette"
            value={color.value ?? DEFAULT_ACCENT}
            onChange={({ target }) => color.set(target.value)}
            className="-mr-2 size-6 cursor-pointer overflow-hidden rounded-md [&::-webkit-color-swatch-wrapper]:p-0 [&::-webkit-color-swatch]:border-0"
          />
        }
      />
      <SelectField label="Font" slot={at(theme, 'font')} choices={fontChoices} />
    </>
  );
}
