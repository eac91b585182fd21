import { createHmac } from 'node:crypto';
import { lookUpApiClient } from '@/db/lookups';
import { inInstallation } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { allScopes } from '@/lib/base/scopes';
import { count } from '@/lib/server/access/rate-limits';
import { validSecrets } from '@/lib/server/identity/provider/valid-secrets';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, digest, matchesDigest } from '@/lib/server/platform/secrets';
import type { Credential } from './credential';
import type { ClientRow } from './lock-client';
import { beginAttempt } from './lock-out';

const WINDOW_SECONDS = 300;

const refusal = (message: string): Refusal => new Refusal('unauthenticated', message);

function requireRecent(date: string): void {
  const isPlain = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/.test(date);
  const moment = Date.parse(isPlain ? `${date.replace(' ', 'T')}Z` : date);
  if (Number.isNaN(moment))
    throw refusal('A signed request needs a Date header in UTC, such as "2031-01-31 09:30:00".');
  if (Math.abs(moment - Date.now()) > WINDOW_SECONDS * 1000)
    throw refusal(`The Date header is more than 5 minutes from our time, ${new Date().toISOString()}.`);
}

/** The path, the date and the sorted parameters. It refuses a request whose meaning that text would not fix. */
function textToSign({ method, url, headers }: Request): string {
  if (method !== 'GET')
    throw refusal(
      'A signature covers neither the method nor a body, so only GET can be signed. Use a token.',
    );
  if (headers.has('impersonate-user'))
    throw refusal('A signature does not cover the Impersonate-User header. Name the user in ?impersonate.');
  const { pathname, searchParams } = new URL(url);
  const pairs = [...searchParams];
  const isAmbiguous =
    new Set(searchParams.keys()).size < pairs.length ||
    pairs.some(([name, value]) => /[=\n]/.test(name) || value.includes('\n'));
  if (isAmbiguous)
    throw refusal(
      'A signed request cannot repeat a parameter, or have a line break in one or "=" in its name.',
    );
  const date = headers.get('date') ?? '';
  requireRecent(date);
  const lines = pairs.map(([name, value]) => `${name}=${value}`).sort();
  return `${pathname}\n${date}\n${lines.join('\n')}\n`;
}

async function isSignedBy(client: ClientRow, text: string, signature: string): Promise<boolean> {
  for (const { encrypted } of validSecrets(client)) {
    if (encrypted === null) continue;
    const expected = createHmac('sha1', await decrypt(encrypted, purposes.clientSecret))
      .update(text)
      .digest('base64');
    if (matchesDigest(signature, digest(expected))) return true;
  }
  return false;
}

/** `proof` is what follows "Signature" in the Authorization header: the client's id, a colon and the HMAC. */
export async function readSignedRequest(request: Request, proof: string): Promise<Credential> {
  const [clientId = '', signature = ''] = proof.split(':');
  const text = textToSign(request);
  const attempt = await beginAttempt(clientId, request.headers);
  const client = await lookUpApiClient(clientId);
  if (!client || !(await isSignedBy(client, text, signature))) {
    await attempt.failed();
    throw refusal('The signature does not match, or this client was not made to sign requests.');
  }
  // Remembered for as long as its date could pass, which may have started in the future.
  const once = { key: ['signature', client.id, signature], limit: 1, windowSeconds: 2 * WINDOW_SECONDS + 60 };
  if ((await inInstallation((transaction) => count(transaction, once))).used > once.limit)
    throw refusal('This signature has been used. To repeat a request within a second, add a ?nonce.');
  await attempt.succeeded();
  return {
    workspaceId: client.workspaceId,
    clientId: client.id,
    generation: client.generation,
    scopes: allScopes,
  };
}
