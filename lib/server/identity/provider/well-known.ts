import { createPublicKey } from 'node:crypto';
import { generate } from 'selfsigned';
import { Refusal } from '@/lib/base/errors';
import { standardScopes } from '@/lib/base/identity/oauth';
import { allScopes } from '@/lib/base/scopes';
import { singleton } from '@/lib/base/singleton';
import { claimsByScope } from '@/lib/server/identity/tokens/claims';
import { config } from '@/lib/server/platform/config';
import { issuer } from './issuer';
import { SIGNING_ALGORITHM } from './signing-keys';

const certificates = singleton('signing-certificates', () => new Map<string | undefined, string>());

/** For receivers that take a certificate rather than a key set. It is made afresh by each process, around the same key. */
async function signingCertificate(): Promise<string> {
  const { kid, key } = (await issuer()).signingKey;
  const known = certificates().get(kid);
  if (known) return known;
  const keyPair = {
    privateKey: String(key.export({ type: 'pkcs8', format: 'pem' })),
    publicKey: String(createPublicKey(key).export({ type: 'spki', format: 'pem' })),
  };
  const notAfterDate = new Date(Date.now() + 3650 * 86_400_000);
  const { cert } = await generate([{ name: 'commonName', value: new URL(config().url).hostname }], {
    keyPair,
    algorithm: 'sha256',
    notAfterDate,
  });
  certificates().set(kid, cert);
  return cert;
}

function metadata(): object {
  const { url } = config();
  return {
    issuer: url,
    authorization_endpoint: `${url}/oauth2/authorize`,
    token_endpoint: `${url}/oauth2/token`,
    userinfo_endpoint: `${url}/oauth2/userinfo`,
    introspection_endpoint: `${url}/oauth2/introspect`,
    end_session_endpoint: `${url}/oauth2/logout`,
    jwks_uri: `${url}/.well-known/jwks.json`,
    grant_types_supported: ['authorization_code', 'refresh_token', 'client_credentials'],
    response_types_supported: ['code'],
    response_modes_supported: ['query', 'fragment', 'form_post'],
    code_challenge_methods_supported: ['S256'],
    subject_types_supported: ['public'],
    id_token_signing_alg_values_supported: [SIGNING_ALGORITHM],
    claims_supported: Object.values(claimsByScope).flat(),
    authorization_response_iss_parameter_supported: true,
    frontchannel_logout_supported: true,
    token_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post', 'none'],
    scopes_supported: [...standardScopes, ...allScopes],
  };
}

/** What anyone may know of the issuer. */
export async function answerWellKnown(name: string): Promise<Response> {
  const headers = { 'cache-control': 'public, max-age=300', 'access-control-allow-origin': '*' };
  if (name === 'jwks.json') return Response.json({ keys: (await issuer()).publicKeys }, { headers });
  if (name === 'openid-configuration' || name === 'oauth-authorization-server')
    return Response.json(metadata(), { headers });
  if (name !== 'signing-certificate.pem') throw new Refusal('not-found', 'There is no such document.');
  return new Response(await signingCertificate(), {
    headers: { ...headers, 'content-type': 'application/x-pem-file' },
  });
}
