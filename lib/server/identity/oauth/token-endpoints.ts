import querystring from 'node:querystring';

import { keysOf } from '@/lib/base/identity/fields';
import { beginAttempt } from '@/lib/server/api-clients/lock-out';
import { claimedClient, exchangeCredentials } from '@/lib/server/api-clients/token-endpoint';
import { claimsByScope, profileClaims } from '@/lib/server/identity/tokens/claims';
import { grantOfRefreshToken } from '@/lib/server/identity/tokens/grants';
import type { Holder } from '@/lib/server/identity/tokens/holder';
import { holderIfValid } from '@/lib/server/identity/tokens/user-token';
import { readBearer } from '@/lib/server/platform/http/read-request';
import { json } from '@/lib/server/platform/http/route';
import { matchesDigest } from '@/lib/server/platform/secrets';
import { admitOrigin } from './admit-origin';
import { type Client, findClient } from './exchange';
import { redeem } from './redeem';

const invalidClient = (): Response => {
  const response = json(
    { error: 'invalid_client', error_description: 'The client id or its secret is not right.' },
    401,
  );
  response.headers.set('www-authenticate', 'Basic realm="oauth2"');
  return response;
};

/** RFC 6749 has it form-encoded in a Basic header, and many clients do not. */
function secretsIn(fields: URLSearchParams, headers: Headers): string[] {
  const basic = /^Basic +(\S+)$/i.exec(headers.get('authorization') ?? '')?.[1];
  const secret = basic
    ? Buffer.from(basic, 'base64')
        .toString()
        .replace(/^[^:]*:?/, '')
    : fields.get('client_secret');
  // FusionAuth's client writes a missing one as a word.
  return secret && !['null', 'undefined'].includes(secret)
    ? [secret, querystring.unescape(secret.replaceAll('+', ' '))]
    : [];
}

/** Undefined for a wrong secret. A client that shows none has `isProved` false. */
async function identify(
  fields: URLSearchParams,
  request: Request,
): Promise<(Client & { isProved: boolean }) | undefined> {
  const id = claimedClient(fields, request.headers);
  const client = await findClient(id, request.headers);
  await admitOrigin(request, client?.application);
  const secrets = secretsIn(fields, request.headers);
  if (secrets.length === 0) return client && { ...client, isProved: false };
  const attempt = await beginAttempt(id, request.headers);
  const isProved = secrets.some((secret) => matchesDigest(secret, client?.secretHash ?? ''));
  await (isProved ? attempt.succeeded() : attempt.failed());
  return client && isProved ? { ...client, isProved } : undefined;
}

async function isCoveredByPkce(fields: URLSearchParams): Promise<boolean> {
  if (fields.get('grant_type') !== 'refresh_token') return Boolean(fields.get('code_verifier'));
  // One that is unknown is for the provider to refuse.
  return (await grantOfRefreshToken(fields.get('refresh_token') ?? ''))?.usedPkce ?? true;
}

export async function answerUserTokenRequest(fields: URLSearchParams, request: Request): Promise<Response> {
  if (fields.get('grant_type') === 'client_credentials') return exchangeCredentials(fields, request.headers);
  const client = await identify(fields, request);
  if (
    !client ||
    !(client.isProved || (client.application.settings.oauth.allowsPublic && (await isCoveredByPkce(fields))))
  )
    return invalidClient();
  const passed = new URLSearchParams(
    [...fields].filter(([name, value]) => name !== 'client_secret' && !['null', 'undefined'].includes(value)),
  );
  passed.set('client_id', client.application.id);
  const tokens = await redeem(client, { fields: passed, original: passed.get('access_token') ?? undefined });
  return tokens instanceof Response ? tokens : json(tokens);
}

/** A client learns of its own tokens only. */
export async function introspect(fields: URLSearchParams, request: Request): Promise<Response> {
  const client = await identify(fields, request);
  if (!client || !(client.isProved || client.application.settings.oauth.allowsPublic)) return invalidClient();
  const [token, client_id] = [fields.get('token') ?? '', client.application.id];
  const access = await holderIfValid(token, request.headers);
  if (access?.grant.applicationId === client_id) return json({ ...access.claims, client_id, active: true });
  const grant = await grantOfRefreshToken(token);
  if (grant?.applicationId !== client_id || grant.isReplaced || grant.expiresAt <= new Date())
    return json({ active: false });
  const exp = Math.floor(grant.expiresAt.getTime() / 1000);
  return json({
    active: true,
    client_id,
    sub: grant.userId,
    tid: grant.workspaceId,
    scope: grant.scopes.join(' '),
    exp,
  });
}

/** A token that names no scope of claims gets them all, as FusionAuth's SDKs expect of their default scope. */
export function userinfoOf(holder: Holder): object {
  const named = keysOf(claimsByScope).filter(
    (scope) => scope !== 'openid' && holder.grant.scopes.includes(scope),
  );
  const shown = (named.length > 0 ? [...named, 'openid' as const] : keysOf(claimsByScope)).flatMap(
    (scope) => claimsByScope[scope],
  );
  return Object.fromEntries(Object.entries(profileClaims(holder)).filter(([name]) => shown.includes(name)));
}

export async function answerUserinfo(request: Request): Promise<Response> {
  const holder = await holderIfValid(readBearer(request) ?? '', request.headers);
  if (holder) {
    await admitOrigin(request, holder.application);
    return json(userinfoOf(holder));
  }
  const response = json(
    {
      error: 'invalid_token',
      error_description: 'The access token is missing, has expired or has been revoked.',
    },
    401,
  );
  response.headers.set('www-authenticate', 'Bearer error="invalid_token"');
  return response;
}
