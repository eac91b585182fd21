import { Refusal } from '@/lib/base/errors';
import type { ImportedHash } from './imported-hash';

export interface GivenPassword {
  password: string;
  encryptionScheme?: string;
  salt?: string;
  factor?: number;
}

// Anyone can make us check a hash, so its cost is bounded.
const MAX_BCRYPT_COST = 14;
const MAX_PBKDF2_ROUNDS = 2_000_000;
const MAX_SHA_ROUNDS = 200_000;
const MAX_ARGON2 = { kibibytes: 262_144, passes: 10, lanes: 16 };

const digestBytes: Record<string, number> = { sha1: 20, sha256: 32, sha384: 48, sha512: 64 };

const unusable = (fault: string): Refusal => new Refusal('invalid-input', `The password hash ${fault}.`);

function requireCost(cost: number, limit: number): void {
  if (!(cost >= 1 && cost <= limit)) throw unusable(`has a cost of ${cost}, where 1 to ${limit} is allowed`);
}

function readBcrypt({ password, salt = '', factor }: GivenPassword): ImportedHash {
  const encoded = password.startsWith('$')
    ? password
    : `$2b$${String(factor).padStart(2, '0')}$${salt}${password}`;
  const cost = /^\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53}$/.exec(encoded)?.[1];
  if (!cost) throw unusable('is not a whole bcrypt hash');
  requireCost(Number(cost), MAX_BCRYPT_COST);
  return { kind: 'bcrypt', encoded };
}

function readArgon2({ password: encoded }: GivenPassword): ImportedHash {
  const form = /^\$argon2(?:id|i|d)\$(?:v=\d+\$)?((?:[mtp]=\d+,?){3})\$[\w+/]{11,}\$[\w+/]{16,}$/;
  const parameters = form.exec(encoded)?.[1];
  if (!parameters) throw unusable('is not a whole argon2 hash, such as $argon2id$v=19$m=…');
  const costs = new URLSearchParams(parameters.replaceAll(',', '&'));
  requireCost(Number(costs.get('m')), MAX_ARGON2.kibibytes);
  requireCost(Number(costs.get('t')), MAX_ARGON2.passes);
  requireCost(Number(costs.get('p')), MAX_ARGON2.lanes);
  return { kind: 'argon2', encoded };
}

function readSalted(
  kind: 'pbkdf2' | 'salt-last' | 'salt-first' | 'hmac',
  digest: string,
  { password, salt = '', factor }: GivenPassword,
): ImportedHash {
  if (kind === 'pbkdf2' && factor === undefined) throw unusable('needs its "factor", the number of rounds');
  const rounds = kind === 'hmac' ? 1 : (factor ?? 1);
  requireCost(rounds, kind === 'pbkdf2' ? MAX_PBKDF2_ROUNDS : MAX_SHA_ROUNDS);
  if (!/^[\w+/-]*={0,2}$/.test(salt)) throw unusable('needs its salt in base64');
  const expected = Buffer.from(password, /^([0-9a-f]{2})+$/i.test(password) ? 'hex' : 'base64');
  const { length } = expected;
  if (kind === 'pbkdf2' ? length < 16 || length > 64 : length !== digestBytes[digest])
    throw unusable(`has ${length} bytes, which does not fit its scheme`);
  return { kind, digest, rounds, salt, expected: expected.toString('base64') };
}

/** Undefined for a scheme that we do not know. Refuses a hash that is damaged or too costly. */
export function readHash(given: GivenPassword): ImportedHash | undefined {
  const scheme = given.encryptionScheme?.toLowerCase();
  if (scheme ? /^(password-)?bcrypt$/.test(scheme) : given.password.startsWith('$2'))
    return readBcrypt(given);
  if (scheme ? /^argon2(id|i|d)?$/.test(scheme) : given.password.startsWith('$argon2'))
    return readArgon2(given);
  if (!scheme) throw unusable('names no "encryptionScheme", in the user or above the list of users');
  const [, family, digest, ending] =
    /^salted-(pbkdf2-hmac-|hmac-)?(sha(?:1|256|384|512))(-512|-salt-first)?$/.exec(scheme) ?? [];
  if (!digest) return undefined;
  if (family) return readSalted(family === 'hmac-' ? 'hmac' : 'pbkdf2', digest, given);
  return readSalted(ending === '-salt-first' ? 'salt-first' : 'salt-last', digest, given);
}
