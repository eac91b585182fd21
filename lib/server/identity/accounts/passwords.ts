import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';
import { isImportedHash, verifyImportedHash } from '@/lib/server/identity/migration/imported-hash';
import { randomSecret } from '@/lib/server/platform/secrets';

export const passwordSchema = z
  .string('Enter a password.')
  .min(8, 'Use at least 8 characters.')
  .max(256, 'Use at most 256 characters.');

// The same password typed on two keyboards may reach us as different code points.
const normalize = (password: string): string => password.normalize('NFKC');

/** Argon2id with the library's defaults, which are OWASP's: 19 MiB and two passes. */
export function hashPassword(password: string): Promise<string> {
  return hash(normalize(password));
}

export function verifyPassword(passwordHash: string, password: string): Promise<boolean> {
  return isImportedHash(passwordHash)
    ? verifyImportedHash(passwordHash, password)
    : verify(passwordHash, normalize(password));
}

let decoy: Promise<string> | undefined;

/** Takes as long as a real check, so that the time does not tell whether an address has an account. */
export async function verifyDecoy(password: string): Promise<void> {
  decoy ??= hashPassword(randomSecret());
  await verifyPassword(await decoy, password);
}
