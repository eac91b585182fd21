import { desc, eq, sql } from 'drizzle-orm';
import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK } from 'jose';
import { signingKeys } from '@/db/schema/installation';
import { inInstallation, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

export const SIGNING_ALGORITHM = 'RS256';

/** How long a process goes on with the keys that it has read. */
export const KEYS_KEPT_MILLISECONDS = 1000;

/** A new key waits this long before it signs, so that every process publishes it by then. */
export const KEY_WAITS_MILLISECONDS = 2 * KEYS_KEPT_MILLISECONDS;

export interface SigningKey {
  id: string;
  createdAt: Date;
  /** All of them are published, and verify. */
  state: 'signing' | 'next' | 'old';
}

type StoredKey = SigningKey & { encryptedKey: string };

async function generateRow(): Promise<{ id: string; encryptedKey: string }> {
  const { privateKey } = await generateKeyPair(SIGNING_ALGORITHM, { extractable: true });
  const key = await exportJWK(privateKey);
  const kid = await calculateJwkThumbprint(key);
  const text = JSON.stringify({ ...key, kid, alg: SIGNING_ALGORITHM, use: 'sig' });
  return { id: kid, encryptedKey: await encrypt(text, purposes.signingKey) };
}

/** The signing key first. Ages are by the database's clock, which all processes share. */
async function selectKeys(transaction: Transaction): Promise<StoredKey[]> {
  const { id, createdAt, encryptedKey } = signingKeys;
  const hasWaited = sql<boolean>`${createdAt} <= now() - ${KEY_WAITS_MILLISECONDS} * interval '1 millisecond'`;
  const rows = await transaction
    .select({ key: { id, createdAt, encryptedKey }, hasWaited })
    .from(signingKeys)
    .orderBy(desc(createdAt), id);
  // An installation's first key has nobody to wait for.
  const signing = rows.find((row) => row.hasWaited) ?? rows.at(-1);
  if (!signing) return [];
  const others = rows.filter((row) => row !== signing);
  return [
    { ...signing.key, state: 'signing' },
    ...others.map((row): StoredKey => ({ ...row.key, state: row.hasWaited ? 'old' : 'next' })),
  ];
}

/** The first process to ask makes a key. */
export function readStoredKeys(): Promise<StoredKey[]> {
  return inInstallation(async (transaction) => {
    const keys = await selectKeys(transaction);
    if (keys.length > 0) return keys;
    await transaction.execute(sql`select pg_advisory_xact_lock(hashtext('sheetwright.signing-keys'))`);
    if ((await transaction.$count(signingKeys)) === 0)
      await transaction.insert(signingKeys).values(await generateRow());
    return selectKeys(transaction);
  });
}

export function openKeys(keys: StoredKey[]): Promise<JWK[]> {
  return Promise.all(
    keys.map(async ({ encryptedKey }) => JSON.parse(await decrypt(encryptedKey, purposes.signingKey))),
  );
}

/** The installation's private keys, the signing key first. */
export async function loadSigningKeys(): Promise<JWK[]> {
  return openKeys(await readStoredKeys());
}

export async function describeSigningKeys(): Promise<SigningKey[]> {
  return (await readStoredKeys()).map(({ id, createdAt, state }) => ({ id, createdAt, state }));
}

export async function addSigningKey(): Promise<string> {
  // A key stored under the wrong secret would stop every process. Opening the others proves it right.
  await loadSigningKeys();
  const row = await generateRow();
  await inInstallation((transaction) => transaction.insert(signingKeys).values(row));
  return row.id;
}

export function deleteSigningKey(id: string): Promise<void> {
  return inInstallation(async (transaction) => {
    const key = (await selectKeys(transaction)).find((candidate) => candidate.id === id);
    if (!key) throw new Refusal('not-found', `There is no key ${id}. \`sheetwright keys list\` shows them.`);
    if (key.state !== 'old')
      throw new Refusal('conflict', `The key ${id} is in use. Run \`sheetwright keys rotate\` first.`);
    await transaction.delete(signingKeys).where(eq(signingKeys.id, id));
  });
}

export function publicPart({ kty, n, e, kid, alg, use }: JWK): JWK {
  return { kty, n, e, kid, alg, use };
}
