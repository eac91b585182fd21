import { z } from 'zod';
import { optionalUrl, secureUrl } from '@/lib/base/identity/fields';
import type { OAuthConnection } from '@/lib/base/identity/provider';
import { failure } from '@/lib/server/identity/federation/failure';
import { outboundFetch } from '@/lib/server/platform/outbound-http/outbound-fetch';

/** An empty text stands for what the provider lacks. Without an issuer, ID tokens are not read. */
export interface Endpoints {
  issuer: string;
  authorizationUrl: string;
  tokenUrl: string;
  userinfoUrl: string;
  jwksUrl: string;
  algorithm: string;
}

const discoverySchema = z.object({
  issuer: z.string(),
  authorization_endpoint: secureUrl,
  token_endpoint: secureUrl,
  userinfo_endpoint: optionalUrl,
  jwks_uri: secureUrl,
  id_token_signing_alg_values_supported: z.array(z.string()).default([]),
});

const WELL_KNOWN = '/.well-known/openid-configuration';
const ALGORITHMS = ['RS256', 'PS256', 'ES256', 'ES384', 'RS384', 'RS512', 'EdDSA'];

export async function fetchDocument<T>(url: string, what: string, schema: z.ZodType<T>): Promise<T> {
  const answer = await outboundFetch(url, { headers: { accept: 'application/json' } });
  if (!answer.ok)
    throw failure(`${url} answered ${answer.status} when asked for ${what}. Check that address.`);
  const parsed = schema.safeParse(await answer.json().catch(() => undefined));
  if (parsed.success) return parsed.data;
  const field = parsed.error.issues[0]?.path.join('.');
  const fault = field ? `"${field}" is missing or unusable` : 'it is not a JSON object';
  throw failure(`What ${url} sent is not ${what}: ${fault}. Check that address.`);
}

async function discover(issuer: string): Promise<Endpoints> {
  const base = issuer.replace(WELL_KNOWN, '').replace(/\/$/, '');
  const found = await fetchDocument(base + WELL_KNOWN, 'a discovery document', discoverySchema);
  if (found.issuer.replace(/\/$/, '') !== base)
    throw failure(`The provider calls itself ${found.issuer}, not ${issuer}. Enter that as the issuer.`);
  return {
    issuer: found.issuer,
    authorizationUrl: found.authorization_endpoint,
    tokenUrl: found.token_endpoint,
    userinfoUrl: found.userinfo_endpoint,
    jwksUrl: found.jwks_uri,
    algorithm:
      ALGORITHMS.find((name) => found.id_token_signing_alg_values_supported.includes(name)) ?? 'RS256',
  };
}

export async function endpointsOf(connection: OAuthConnection): Promise<Endpoints> {
  if (connection.protocol === 'oidc' && !connection.authorizationUrl) return discover(connection.issuer);
  return { issuer: '', jwksUrl: '', algorithm: 'RS256', ...connection };
}
