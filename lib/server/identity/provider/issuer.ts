import { createPrivateKey, type KeyObject } from 'node:crypto';
import { createLocalJWKSet, type JWK, type JWTVerifyGetKey } from 'jose';
import Provider, { errors, type KoaContextWithOIDC, type ResourceServer } from 'oidc-provider';
import { z } from 'zod';
import { singleton } from '@/lib/base/singleton';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';
import { keysFor, matchesDigest } from '@/lib/server/platform/secrets';
import { clientAdapter } from './client-adapter';
import {
  KEYS_KEPT_MILLISECONDS,
  openKeys,
  publicPart,
  readStoredKeys,
  SIGNING_ALGORITHM,
} from './signing-keys';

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
    cookies: { keys: keysFor('issuer cookie') },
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

interface Reading {
  /** When the database was asked, by `performance.now()`. */
  askedAt: number;
  issuer: Promise<Issuer>;
}

const current = singleton<{ reading?: Reading; latest?: Issuer }>('issuer', () => ({}));

function createIssuer(privateKeys: JWK[]): Issuer {
  const [signing = {}] = privateKeys;
  const publicKeys = privateKeys.map(publicPart);
  const known = createLocalJWKSet({ keys: publicKeys });
  return {
    privateKeys,
    publicKeys,
    signingKey: { kid: signing.kid, key: createPrivateKey({ key: { ...signing }, format: 'jwk' }) },
    provider: createProvider(privateKeys),
    async verificationKeys(header, token) {
      if (publicKeys.some(({ kid }) => kid === header.kid)) return known(header, token);
      // Another process may have signed with a key that this one has not read yet.
      return createLocalJWKSet({ keys: (await rereadIssuer()).publicKeys })(header, token);
    },
  };
}

async function readIssuer(): Promise<Issuer> {
  const holder = current();
  const stored = await readStoredKeys();
  const ids = stored.map(({ id }) => id).join();
  const unchanged = (): Issuer | undefined =>
    holder.latest?.publicKeys.map(({ kid }) => kid).join() === ids ? holder.latest : undefined;
  const keys = unchanged()?.privateKeys ?? (await openKeys(stored));
  holder.latest = unchanged() ?? createIssuer(keys);
  return holder.latest;
}

export function rereadIssuer(): Promise<Issuer> {
  const holder = current();
  const reading = { askedAt: performance.now(), issuer: readIssuer() };
  holder.reading = reading;
  reading.issuer.catch(() => {
    if (holder.reading === reading) holder.reading = undefined;
  });
  return reading.issuer;
}

/**
 * One issuer serves the installation; a token's `tid` claim names the workspace. It is the same object for as long
 * as the keys are. It may need a connection, so do not ask for it inside a transaction.
 */
export function issuer(): Promise<Issuer> {
  const { reading } = current();
  const isFresh = reading && performance.now() - reading.askedAt < KEYS_KEPT_MILLISECONDS;
  return isFresh ? reading.issuer : rereadIssuer();
}
