import { type Culture, type CultureName, cultures, defaultCulture, groupDigits } from './cultures';
import { digitsOf, EXCEL_DIGITS, shiftDigits, splitDigits } from './decimal-digits';
import { plainTyping, type Reading } from './typed-text';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$/;
const LAKHS = /^[1-9]\d?(,\d\d)+,\d{3}$/;

// Only known currencies, and not cents: any other letters may be a multiplier, as in "5k" or "2 Mio".
const CURRENCY_CODES =
  'USD|EUR|GBP|CHF|CAD|AUD|NZD|INR|JPY|CNY|RMB|KRW|BRL|MXN|SEK|NOK|DKK|PLN|CZK|TRY|TL|ZAR|SGD|HKD|AED';
const CURRENCY = String.raw`(?:US|CA|AU|NZ|MX|HK|[RAC])\$|(?![¢￠])\p{Sc}|${CURRENCY_CODES}|(?:kr|fr|rs)\.?|zł|[円元원]`;
const CURRENCY_BEFORE = new RegExp(`^([+(-]?) ?(?:${CURRENCY}) ?`, 'iu');
const CURRENCY_AFTER = new RegExp(String.raw` ?(?:${CURRENCY})(\)?)$`, 'iu');

/** A number as a program writes it: `-1234.5` or `1e3`. */
export function parsePlainNumber(text: string): number | undefined {
  const number = PLAIN.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Moves the decimal point in the digits, because `0.07 * 100` is not 7. */
function shiftDecimal(number: number, places: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** Separators must fall between thousands, so that `1,5` is never read as 15. */
function ungrouped(whole: string, culture: Culture): string | undefined {
  if (/^\d*$/.test(whole)) return whole;
  const separator = THOUSANDS.exec(whole)?.[1];
  const isThousands = separator === culture.group || separator === ' ' || separator === "'";
  return isThousands || (culture.lakhs && LAKHS.test(whole)) ? whole.replace(/\D/g, '') : undefined;
}

function withoutUnit(text: string): { amount: string; percent: boolean } {
  const amount = text.replace(/^([+(-]?)% ?| ?%(\)?)$/, '$1$2');
  if (amount !== text) return { amount, percent: true };
  const currency = CURRENCY_BEFORE.test(text) ? CURRENCY_BEFORE : CURRENCY_AFTER;
  return { amount: text.replace(currency, '$1'), percent: false };
}

/** The amount as a program would write it. */
function plainAmount(amount: string, culture: Culture): string | undefined {
  // Prices without cents are written "20,-" in much of Europe.
  const signed = amount.replace(/^\( ?(.*?) ?\)$/, '-$1').replace(/(\d[.,])--?$/, '$1');
  const [, sign, digits = '', exponent = ''] = /^([+-]?) ?(.*?)(e[+-]?\d+)?$/i.exec(signed) ?? [];
  const [grouped = '', fraction = '', surplus] = digits.split(culture.decimal);
  const whole = ungrouped(grouped, culture);
  if (whole === undefined || surplus !== undefined || !/^\d*$/.test(fraction)) return undefined;
  // On a German price tag, "-,50" is fifty cents.
  if (culture.language === 'de' && sign === '-' && whole === '') return undefined;
  return `${sign}${whole}.${fraction}${exponent}`;
}

/** A number as a person types it: `$1,200.50`, `1 200 €`, `(30)`, `5%`. In a percent field 5 is 5%, as in Excel. */
export function readTypedNumber(typed: string, field: { percent: boolean; culture?: CultureName }): Reading {
  const { culture = defaultCulture } = field;
  const { amount, percent } = withoutUnit(plainTyping(typed));
  const plain = plainAmount(amount, cultures[culture]) ?? '';
  const number = parsePlainNumber(plain);
  if (number === undefined) {
    const example = editableNumber(field.percent ? 0.125 : 1234.56, { ...field, grouped: true }, culture);
    return { problem: `Enter a ${field.percent ? 'percentage' : 'number'} like ${example}.` };
  }
  const wholeDigits = /[1-9](\d*[1-9])?(?=0*\.)/.exec(plain)?.[0] ?? '';
  if (wholeDigits.length > EXCEL_DIGITS) return { problem: `Enter at most ${EXCEL_DIGITS} digits.` };
  if (number === 0) return { value: 0 };
  return { value: field.percent || percent ? shiftDecimal(number, -2) : number };
}

export interface NumberStyle {
  percent: boolean;
  grouped: boolean;
  /** A currency sign before the digits, and a sign or unit after them. */
  prefix?: string;
  suffix?: string;
}

/** Beyond this many places on either side of the point, an exponent is easier to read than zeros. */
const MAX_PLACES = 20;

/** What a field shows for editing: Excel's 15 digits, unrounded by the cell's format. */
export function editableNumber(
  number: number,
  style: Pick<NumberStyle, 'percent' | 'grouped'>,
  cultureName: CultureName = defaultCulture,
): string {
  if (!Number.isFinite(number)) return '';
  const culture = cultures[cultureName];
  const digits = shiftDigits(digitsOf(number), style.percent ? 2 : 0);
  const exponent = Math.abs(digits.point) > MAX_PLACES ? digits.point - 1 : 0;
  const { whole, fraction } = splitDigits(shiftDigits(digits, -exponent));
  return [
    number < 0 ? '-' : '',
    (style.grouped ? groupDigits(whole, culture) : whole) || '0',
    fraction && culture.decimal + fraction,
    exponent ? `E${exponent}` : '',
  ].join('');
}

export function withUnit(digits: string, { prefix = '', suffix = '' }: NumberStyle): string {
  return `${prefix}${digits}${suffix.replace(/^[^%]/, ' $&')}`;
}
