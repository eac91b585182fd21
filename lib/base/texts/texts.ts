/** Texts by key. `{name}` in one stands for a value. */
export type Bundle = Record<string, string>;

export type TextValues = Record<string, string | number>;

export interface Texts<Key extends string = string> {
  (key: Key, values?: TextValues): string;
  locale: string;
  /** For a key that no bundle need have, such as the label of an admin's own field. */
  optional(key: string): string | undefined;
  /** Translates a sentence that shared code wrote in English, if a `problem.` text is its pattern. */
  sentence(english: string): string;
}

const PLACEHOLDER = /\{(\w+)\}/g;
/** Bounds the matching, as a sentence may quote what someone typed. */
const LONGEST_SENTENCE = 600;

function fillIn(text: string, values: TextValues = {}): string {
  return text.replace(PLACEHOLDER, (whole, name) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

export const placeholdersIn = (text: string): string[] => [...new Set(text.match(PLACEHOLDER))].sort();

function toPattern(text: string): RegExp {
  const escaped = text.replace(/[.*+?^$()|[\]\\]/g, '\\$&');
  return new RegExp(`^${escaped.replace(PLACEHOLDER, '(?<$1>.+?)')}$`, 's');
}

const patternsByBundle = new WeakMap<Bundle, [key: string, pattern: RegExp][]>();

/** The most literal first, so that "Must be at least 3." is not taken for a looser pattern. */
function patternsOf(english: Bundle): [key: string, pattern: RegExp][] {
  const literalLength = (text: string): number => text.replace(PLACEHOLDER, '').length;
  const patterns =
    patternsByBundle.get(english) ??
    Object.entries(english)
      .filter(([key]) => key.startsWith('problem.'))
      .sort(([, first], [, second]) => literalLength(second) - literalLength(first))
      .map(([key, text]): [string, RegExp] => [key, toPattern(text)]);
  patternsByBundle.set(english, patterns);
  return patterns;
}

/** `own` holds what differs from English in this locale. */
export function makeTexts<Key extends string>(
  english: Record<Key, string>,
  locale = 'en',
  own: Bundle = {},
): Texts<Key> {
  const optional = (key: string): string | undefined => (Object.hasOwn(own, key) ? own[key] : undefined);
  function sentence(said: string): string {
    if (said.length > LONGEST_SENTENCE) return said;
    for (const [key, pattern] of patternsOf(english)) {
      const match = pattern.exec(said);
      if (!match) continue;
      const values = { ...match.groups };
      // A reason is a sentence inside the sentence.
      if (values.reason) values.reason = sentence(values.reason);
      const englishTexts: Bundle = english;
      return fillIn(optional(key) ?? englishTexts[key] ?? said, values);
    }
    return said;
  }
  const text = (key: Key, values?: TextValues): string => fillIn(optional(key) ?? english[key], values);
  return Object.assign(text, { locale, optional, sentence });
}
