import { createPrivateKey, type KeyObject } from 'node:crypto';
import { createLocalJWKSet, type JWK, type JWTVerifyGetKey } from 'jose';
import Provider, { errors, type KoaContextWithOIDC, type ResourceServer } from 'oidc-provider';
import { z } from 'zod';
import { singleton } from '@/lib/base/singleton';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';
import { keyFor, matchesDigest } from '@/lib/server/platform/secrets';
import { clientAdapter } from './client-adapter';
import { loadSigningKeys, publicPart, SIGNING_ALGORITHM } from './signing-keys';

/** Microsoft's way to ask for every scope, with or without a resource before it, and SpreadsheetWeb's only scope. */
const EVERY_SCOPE = /^((\S*\/)?\.default|pagos_hub_api)$/;

const claimsSchema = z.record(z.string(), z.unknown());

export const apiAudience = (): string => `${config().url}/api/v1`;

function describeApi(context: KoaContextWithOIDC, resource: string): ResourceServer {
  if (resource !== apiAudience()) throw new errors.InvalidTarget();
  const held = String(context.oidc.client?.metadata().api_scopes);
  const { params = {} } = context.oidc;
  // Left alone, the provider would grant nothing when nothing is asked for, and drop a scope in silence.
  if (!params.scope || EVERY_SCOPE.test(String(params.scope))) params.scope = held;
  const lacking = String(params.scope)
    .split(' ')
    .find((scope) => scope && !held.split(' ').includes(scope));
  if (lacking) throw new errors.InvalidScope('the client does not have this scope', lacking);
  return {
    scope: held,
    audience: resource,
    accessTokenFormat: 'jwt',
    jwt: { sign: { alg: SIGNING_ALGORITHM } },
  };
}

function createProvider(keys: JWK[]): Provider {
  const provider = new Provider(config().url, {
    adapter: clientAdapter,
    jwks: { keys },
    cookies: { keys: [keyFor('issuer cookie').toString('base64url')] },
    routes: { token: '/connect/token' },
    clientAuthMethods: ['client_secret_basic', 'client_secret_post'],
    clientBasedCORS: () => false,
    extraClientMetadata: { properties: ['api_scopes', 'token_seconds', 'token_claims'] },
    extraTokenClaims: (context) => claimsSchema.parse(context.oidc.client?.metadata().token_claims),
    ttl: { ClientCredentials: (_context, _token, client) => Number(client.metadata().token_seconds) },
    features: {
      clientCredentials: { enabled: true },
      devInteractions: { enabled: false },
      dPoP: { enabled: false },
      resourceIndicators: { enabled: true, defaultResource: apiAudience, getResourceServerInfo: describeApi },
    },
  });
  provider.Client.prototype.compareClientSecret = function compareHashes(secret) {
    return (this.clientSecret ?? '').split(' ').some((hash) => matchesDigest(secret, hash));
  };
  provider.on('server_error', (_context, error) => log().error({ error }, 'token request failed'));
  return provider;
}

interface Issuer {
  provider: Provider;
  /** The signing key first. */
  privateKeys: JWK[];
  publicKeys: JWK[];
  verificationKeys: JWTVerifyGetKey;
  signingKey: { kid: string | undefined; key: KeyObject };
}

const current = singleton<{ issuer?: Issuer }>('issuer', () => ({}));

/** One issuer serves the installation; a token's `tid` claim names the workspace. */
export async function issuer(): Promise<Issuer> {
  const holder = current();
  if (!holder.issuer) {
    const keys = await loadSigningKeys();
    const [newest = {}] = keys;
    const publicKeys = keys.map(publicPart);
    holder.issuer ??= {
      privateKeys: keys,
      publicKeys,
      signingKey: { kid: newest.kid, key: createPrivateKey({ key: { ...newest }, format: 'jwk' }) },
      provider: createProvider(keys),
      verificationKeys: createLocalJWKSet({ keys: publicKeys }),
    };
  }
  return holder.issuer;
}
