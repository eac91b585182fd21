import { createHash, createHmac, randomBytes, sign } from 'node:crypto';
import { SignJWT } from 'jose';
import { issuer } from '@/lib/server/identity/provider/issuer';
import { SIGNING_ALGORITHM } from '@/lib/server/identity/provider/signing-keys';
import { config } from '@/lib/server/platform/config';
import { purposes } from '@/lib/server/platform/purposes';
import { decrypt, encrypt } from '@/lib/server/platform/secrets';

const PREFIX = 'whsec_';
const VALID_SECONDS = 300;

export async function newSigningSecret(subscriptionId: string): Promise<[shown: string, stored: string]> {
  const secret = PREFIX + randomBytes(32).toString('base64');
  return [secret, await encrypt(secret, purposes.subscriptionSecret(subscriptionId))];
}

interface Signer {
  id: string;
  workspaceId: string;
  secret: string;
  bearerToken: boolean;
}

/** Every tenant's events are signed with the same key, so the claims say whose event it is and for whom. */
export async function signEvent(
  subscription: Signer,
  eventId: string,
  body: string,
  now: Date,
): Promise<Record<string, string>> {
  const timestamp = Math.floor(now.getTime() / 1000);
  const secret = await decrypt(subscription.secret, purposes.subscriptionSecret(subscription.id));
  const mac = createHmac('sha256', Buffer.from(secret.slice(PREFIX.length), 'base64')).update(
    `${eventId}.${timestamp}.${body}`,
  );

  const { kid, key } = (await issuer()).signingKey;
  const claims = {
    iss: config().url,
    aud: subscription.id,
    tid: subscription.workspaceId,
    iat: timestamp,
    exp: timestamp + VALID_SECONDS,
    request_body_sha256: createHash('sha256').update(body).digest('base64'),
  };
  const headers = {
    'webhook-id': eventId,
    'webhook-timestamp': String(timestamp),
    'webhook-signature': `v1,${mac.digest('base64')}`,
    'x-fusionauth-signature-jwt': await new SignJWT(claims)
      .setProtectedHeader({ alg: SIGNING_ALGORITHM, typ: 'JWT', kid })
      .sign(key),
  };
  if (!subscription.bearerToken) return headers;
  // What is signed starts with a brace, so it can never pass for the signed part of a JWT.
  const data = Buffer.from(JSON.stringify(claims));
  const token = [data, sign('sha256', data, key)].map((part) => part.toString('base64url')).join('<---->');
  return { ...headers, authorization: `Bearer ${token}` };
}
