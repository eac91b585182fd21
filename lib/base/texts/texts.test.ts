import { expect, test } from 'vitest';
import { unreachable } from '@/lib/base/read-answer';
import { fileProblem, missingProblem, ruleProblem } from '@/lib/definition/input-rules';
import { readTypedDate } from '@/lib/format/typed-date';
import { readTypedNumber } from '@/lib/format/typed-number';
import { bundleFor, english, formTextsIn, shippedBundles } from './bundles';
import { chooseLocale, toLocale } from './locales';
import { makeTexts, placeholdersIn } from './texts';

const textsIn = (locale, own = {}, fallback = 'en') =>
  makeTexts(english, locale, bundleFor(locale, fallback, own));

test.each(['de', 'fr', 'es'])('%s has every text, and keeps its values', (locale) => {
  expect(Object.keys(shippedBundles[locale])).toEqual(Object.keys(english));
  // These two name a chart's type and a kind of request by an English word.
  const differing = Object.keys(english).filter(
    (key) => String(placeholdersIn(shippedBundles[locale][key])) !== String(placeholdersIn(english[key])),
  );
  expect(differing).toEqual(['chart.description', 'problem.too-many']);
});

test('every sentence that checks an input is translated', () => {
  const date = (text, parts = 'date') => readTypedDate(text, { parts, date1904: false }).problem;
  const rules = [{ integer: true }, { step: 2 }, { minLength: 9 }, { maxLength: 1 }, { pattern: 'x' }];
  const bounds = [true, false].flatMap((isDate) =>
    [true, false].flatMap((open) => [
      { min: 9, minExclusive: open, isDate },
      { max: 1, maxExclusive: open, isDate },
    ]),
  );
  const sentences = [
    ...[...rules, ...bounds].map((rule) => ruleProblem(rule, 2.5, () => false)),
    ...['checkbox', 'text'].map((kind) => missingProblem(kind, null)),
    ...['x', '1/2/30', '1/2/1800', '2/30/2030', '1/2/2030 10:00'].map((text) => date(text)),
    ...[date('x', 'time'), date('x', 'date-time'), date('2/30/2030 10:00', 'date-time')],
    ...[
      ['x', true],
      ['x', false],
      ['1234567890123456789', false],
    ].map(([text, percent]) => readTypedNumber(text, { percent }).problem),
    fileProblem(['pdf'], 'a.txt'),
    unreachable.message,
  ];
  expect(new Set(sentences).size).toBe(28);
  expect(sentences.filter((sentence) => textsIn('de').sentence(sentence) === sentence)).toEqual([]);
  expect(sentences.map(textsIn('en').sentence)).toEqual(sentences);
});

test("a sentence keeps its values, also inside another; an author's own is left alone", () => {
  const { sentence } = textsIn('de');
  expect(sentence('Price, row 2: Must be at least $1,000.50.')).toBe(
    'Price, Zeile 2: Muss mindestens $1,000.50 sein.',
  );
  expect(sentence('Must be at most {max} $&.')).toBe('Darf höchstens {max} $& sein.');
  expect(sentence('Ask your broker.')).toBe('Ask your broker.');
});

test('a text falls back from region to language to the default, with the workspace before us at each', () => {
  const own = {
    'de-CH': { 'form.next': 'Wiiter' },
    de: { 'form.back': 'Retour' },
    en: { 'form.pages': 'Steps' },
    it: { 'form.next': 'Avanti' },
  };
  const all = (t) => [t('form.next'), t('form.back'), t('form.pages')];
  expect(all(textsIn('de-CH', own))).toEqual(['Wiiter', 'Retour', 'Seiten']);
  expect(all(textsIn('it', own))).toEqual(['Avanti', 'Back', 'Steps']);
  expect(all(textsIn('it', own, 'de'))).toEqual(['Avanti', 'Retour', 'Seiten']);
  expect(all(textsIn('en', own, 'de'))).toEqual(['Next', 'Back', 'Steps']);
  expect(formTextsIn(textsIn('en', own))).toEqual({ 'form.pages': 'Steps' });
});

test('the first wish that can be met wins', () => {
  expect(chooseLocale(['', 'tlh', 'fr_ca', 'de'], ['en', 'de', 'fr'])).toBe('fr');
  expect(chooseLocale(['de-ch'], ['de', 'de-CH'])).toBe('de-CH');
  expect(['*', 'de;x', 'constructor', 'en-a'].map(toLocale)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
