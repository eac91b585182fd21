import { createPublicKey } from 'node:crypto';
import { lookUpApplicationsWorkspace } from '@/db/lookups';
import { Refusal } from '@/lib/base/errors';
import { issuer } from './issuer';

/** Every key that verifies our tokens, as PEM, by its `kid`. */
export async function listPublicKeys(): Promise<Map<string | undefined, string>> {
  const pemOf = (key: object): string =>
    String(createPublicKey({ key: { ...key }, format: 'jwk' }).export({ type: 'spki', format: 'pem' }));
  return new Map((await issuer()).publicKeys.map((key) => [key.kid, pemOf(key)]));
}

export async function readPublicKey(kid: string | undefined): Promise<string> {
  const key = (await listPublicKeys()).get(kid);
  if (!key) throw new Refusal('not-found', 'There is no such key.');
  return key;
}

/** One key signs every application's new tokens. */
export async function readApplicationsKey(applicationId: string): Promise<string> {
  if (!(await lookUpApplicationsWorkspace(applicationId)))
    throw new Refusal('not-found', 'There is no such application.');
  return readPublicKey((await issuer()).signingKey.kid);
}
