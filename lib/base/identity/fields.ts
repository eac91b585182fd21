import { z } from 'zod';
import { toStorableText } from '@/lib/base/storable-text';

export const shortText = z
  .string('Enter some text.')
  .trim()
  .max(2000, 'Use at most 2,000 characters.')
  .refine((text) => toStorableText(text) === text, 'This holds a character that cannot be stored.');

export const requiredText = shortText.min(1, 'Fill this in.');

function isSecure(address: string): boolean {
  const url = URL.parse(address);
  if (!url || url.username || url.password) return false;
  const isThisMachine = ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
  return url.protocol === 'https:' || (url.protocol === 'http:' && isThisMachine);
}

const NOT_SECURE = 'Enter an address that starts with https://, with no password in it.';

/** Secrets and passwords travel to these, so plain HTTP is for a trial on one machine only. */
export const secureUrl = shortText.refine(isSecure, NOT_SECURE);

export const optionalUrl = shortText.refine((text) => text === '' || isSecure(text), NOT_SECURE).default('');

export const pointerSchema = shortText.regex(
  /^(\/([^~/]|~[01])*)+$/,
  'Write a JSON pointer, such as /email or /name/first.',
);

const DOMAIN = /^[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u;

/** A fault is the list's, since a form has one field for it. */
export const domainsSchema = (...alsoAllowed: string[]) =>
  z
    .array(shortText.toLowerCase().transform((text) => text.replace(/^@/, '')))
    .max(200)
    .refine(
      (domains) => domains.every((domain) => DOMAIN.test(domain) || alsoAllowed.includes(domain)),
      'Write domains such as example.com.',
    );

export const domainOf = (email: string): string =>
  email.includes('@') ? (email.trim().toLowerCase().split('@').at(-1) ?? '') : '';

export const keysOf = <Key extends string>(labels: Record<Key, unknown>): Key[] =>
  Object.keys(labels).filter((key): key is Key => key in labels);
