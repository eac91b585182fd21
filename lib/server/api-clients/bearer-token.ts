import { errors, jwtVerify } from 'jose';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { Refusal } from '@/lib/base/errors';
import { isScope } from '@/lib/base/scopes';
import { singleton } from '@/lib/base/singleton';
import { apiAudience, issuer } from '@/lib/server/identity/provider/issuer';
import { SIGNING_ALGORITHM } from '@/lib/server/identity/provider/signing-keys';
import { config } from '@/lib/server/platform/config';
import type { Credential } from './credential';

const claimsSchema = z.object({
  tid: z.uuid(),
  client_id: z.uuid(),
  gen: z.int(),
  scope: z.string().default(''),
  exp: z.number(),
});

export const HOW_TO = 'Get a token from POST /connect/token and send it as "Authorization: Bearer <token>".';

type Verified = Credential & { expiresAt: number; keyId: string | undefined };

// A signature stays right while its key is published. Whether the client still exists is asked for every request.
const verifiedTokens = singleton('verified-tokens', () => new LRUCache<string, Verified>({ max: 5000 }));

async function verify(token: string): Promise<Verified> {
  const { verificationKeys } = await issuer();
  try {
    const { payload, protectedHeader } = await jwtVerify(token, verificationKeys, {
      issuer: config().url,
      audience: apiAudience(),
      algorithms: [SIGNING_ALGORITHM],
      typ: 'at+jwt',
    });
    const { tid, client_id: clientId, gen, scope, exp } = claimsSchema.parse(payload);
    const scopes = scope.split(' ').filter(isScope);
    const keyId = protectedHeader.kid;
    return { workspaceId: tid, clientId, generation: gen, scopes, expiresAt: exp * 1000, keyId };
  } catch (cause) {
    const fault = cause instanceof errors.JWTExpired ? 'has expired' : 'is not valid';
    throw new Refusal('unauthenticated', `The access token ${fault}. ${HOW_TO}`, { cause });
  }
}

export async function readBearerToken(token: string): Promise<Credential> {
  const known = verifiedTokens().get(token);
  const { publicKeys } = await issuer();
  if (known && known.expiresAt > Date.now() && publicKeys.some(({ kid }) => kid === known.keyId))
    return known;
  const verified = await verify(token);
  verifiedTokens().set(token, verified);
  return verified;
}
