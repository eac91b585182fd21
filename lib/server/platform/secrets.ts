import { createHash, hkdfSync, randomBytes, timingSafeEqual } from 'node:crypto';
import { base64url, CompactEncrypt, type CompactJWEHeaderParameters, compactDecrypt } from 'jose';
import { Refusal } from '@/lib/base/errors';
import { singleton } from '@/lib/base/singleton';
import { config } from './config';

export function randomSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** A secret that travels in a link's path. The prefix is how the log knows to leave it out. */
export const linkToken = (): string => `swl_${randomSecret()}`;

export const isLinkToken = (text: string): boolean => text.startsWith('swl_');

export const withoutLinkTokens = (text: string): string => text.replace(/swl_[\w-]+/g, 'swl_…');

/** A fast hash, so only for text that cannot be guessed or need not stay secret. Passwords take argon2. */
export function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url');
}

export function matchesDigest(text: string, expected: string): boolean {
  const actual = Buffer.from(digest(text));
  return actual.length === expected.length && timingSafeEqual(actual, Buffer.from(expected));
}

/** The secret that encrypts, then those that only decrypt. */
export type Secrets = [current: string, ...previous: string[]];

const source = singleton<{ read?: () => Secrets }>('secrets', () => ({}));

/** For secrets that are kept in files, where a rotation replaces them while this process runs. */
export function readSecretsWith(read: () => Secrets): void {
  source().read = read;
}

export function installationSecrets(): Secrets {
  const { secret, previousSecret } = config();
  const [current, ...previous] = source().read?.() ?? [secret];
  if (!current) throw new Refusal('invalid-settings', 'SHEETWRIGHT_SECRET is not set.');
  return [current, ...previous, ...(previousSecret ? [previousSecret] : [])];
}

function deriveKey(secret: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, 'sheetwright', purpose, 32));
}

/** Each purpose has its own key under each secret. A library signs with the first, and accepts them all. */
export function keysFor(purpose: string): string[] {
  return installationSecrets().map((secret) => deriveKey(secret, purpose).toString('base64url'));
}

function headerFor(secret: string): CompactJWEHeaderParameters {
  return { alg: 'dir', enc: 'A256GCM', kid: deriveKey(secret, 'key id').toString('base64url', 0, 9) };
}

/** How every value begins that `encrypt` makes under the current secret, so that a query can find the others. */
export function currentPrefix(): string {
  return `${base64url.encode(JSON.stringify(headerFor(installationSecrets()[0])))}.`;
}

/** A column that stores the result belongs in `secret-rotation/encrypted-columns.ts`. */
export function encrypt(text: string, purpose: string): Promise<string> {
  const [secret] = installationSecrets();
  return new CompactEncrypt(Buffer.from(text))
    .setProtectedHeader(headerFor(secret))
    .encrypt(deriveKey(secret, purpose));
}

/** Undefined unless one of these secrets opens it. */
export async function decryptWith(
  secrets: string[],
  encrypted: string,
  purpose: string,
): Promise<string | undefined> {
  for (const secret of secrets) {
    const opened = await compactDecrypt(encrypted, deriveKey(secret, purpose)).catch(() => undefined);
    if (opened) return Buffer.from(opened.plaintext).toString();
  }
  return undefined;
}

export async function decrypt(encrypted: string, purpose: string): Promise<string> {
  const text = await decryptWith(installationSecrets(), encrypted, purpose);
  if (text !== undefined) return text;
  throw new Refusal(
    'invalid-settings',
    'SHEETWRIGHT_SECRET is not the one that this database was set up with. Restore that secret, or give it as SHEETWRIGHT_PREVIOUS_SECRET.',
  );
}
