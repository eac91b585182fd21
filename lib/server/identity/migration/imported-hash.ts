import { createHmac, hash, pbkdf2, timingSafeEqual } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { verify as verifyArgon2 } from '@node-rs/argon2';
import { verify as verifyBcrypt } from '@node-rs/bcrypt';
import { z } from 'zod';

// Another system's hash, kept until its user next signs in.

const PREFIX = 'imported:';
const ROUNDS_AT_A_TIME = 2000;

const importedHashSchema = z.union([
  z.object({ kind: z.enum(['bcrypt', 'argon2']), encoded: z.string() }),
  z.object({
    kind: z.enum(['pbkdf2', 'salt-last', 'salt-first', 'hmac']),
    digest: z.string(),
    rounds: z.number(),
    /** Both in base64. */
    salt: z.string(),
    expected: z.string(),
  }),
]);

export type ImportedHash = z.output<typeof importedHashSchema>;

export const toStoredHash = (imported: ImportedHash): string => PREFIX + JSON.stringify(imported);

export const isImportedHash = (stored: string): boolean => stored.startsWith(PREFIX);

async function repeatDigest(digest: string, input: Buffer, rounds: number): Promise<Buffer> {
  let result = input;
  for (let round = 1; round <= rounds; round++) {
    result = hash(digest, result, 'buffer');
    if (round % ROUNDS_AT_A_TIME === 0) await setImmediate();
  }
  return result;
}

/** The password goes in as typed: the old system did not normalise it as we do. */
export async function verifyImportedHash(stored: string, password: string): Promise<boolean> {
  const imported = importedHashSchema.parse(JSON.parse(stored.slice(PREFIX.length)));
  if ('encoded' in imported) {
    const { kind, encoded } = imported;
    const verifying = kind === 'bcrypt' ? verifyBcrypt(password, encoded) : verifyArgon2(encoded, password);
    // A damaged hash opens nothing, and must not stop the same address's accounts in other workspaces.
    return verifying.catch(() => false);
  }
  const { kind, digest, rounds } = imported;
  const typed = Buffer.from(password);
  const salt = Buffer.from(imported.salt, 'base64');
  const expected = Buffer.from(imported.expected, 'base64');
  const actual = await {
    pbkdf2: () => promisify(pbkdf2)(typed, salt, rounds, expected.length, digest),
    hmac: async () => createHmac(digest, salt).update(typed).digest(),
    'salt-last': () => repeatDigest(digest, Buffer.concat([typed, salt]), rounds),
    'salt-first': () => repeatDigest(digest, Buffer.concat([salt, typed]), rounds),
  }[kind]();
  return actual.length === expected.length && timingSafeEqual(actual, expected);
}
