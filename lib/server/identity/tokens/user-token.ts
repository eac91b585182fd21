import { decodeProtectedHeader, errors, type JWTPayload, jwtVerify } from 'jose';
import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { namesAnother, siteOf } from '@/lib/server/identity/domains/site';
import { issuer } from '@/lib/server/identity/provider/issuer';
import { SIGNING_ALGORITHM } from '@/lib/server/identity/provider/signing-keys';
import { config } from '@/lib/server/platform/config';
import { type Holder, selectHolder } from './holder';

/** FusionAuth's. An API client's token is an `at+jwt`. */
export const USER_TOKEN_TYPE = 'JWT';

const claimsSchema = z.object({ tty: z.literal('at'), tid: z.guid(), sid: z.guid() });

export function looksLikeUserToken(token: string): boolean {
  try {
    return decodeProtectedHeader(token).typ === USER_TOKEN_TYPE;
  } catch {
    return false;
  }
}

/** The grant is looked up each time, so revoking and deactivating count at once. */
export async function readUserToken(
  token: string,
  headers: Headers,
): Promise<Holder & { claims: JWTPayload }> {
  const options = { issuer: config().url, algorithms: [SIGNING_ALGORITHM], typ: USER_TOKEN_TYPE };
  const { verificationKeys } = await issuer();
  const { payload: claims } = await jwtVerify(token, verificationKeys, options).catch((cause) => {
    const fault =
      cause instanceof errors.JWTExpired ? 'has expired. Refresh it.' : 'is not valid. Sign in again.';
    throw new Refusal('unauthenticated', `The access token ${fault}`, { cause });
  });
  const { data } = claimsSchema.safeParse(claims);
  if (!data) throw new Refusal('unauthenticated', 'This is not an access token.');
  if (namesAnother(await siteOf(headers), headers, data.tid))
    throw new Refusal('unauthenticated', 'The access token belongs to another workspace.');
  const holder = await inWorkspace(data.tid, (transaction) => selectHolder(transaction, data.sid));
  if (!holder) throw new Refusal('unauthenticated', 'The access token has been revoked. Sign in again.');
  return { ...holder, claims };
}

export function holderIfValid(
  token: string,
  headers: Headers,
): Promise<(Holder & { claims: JWTPayload }) | undefined> {
  return readUserToken(token, headers).catch((error) =>
    isRefusal(error) && error.code === 'unauthenticated' ? undefined : Promise.reject(error),
  );
}
