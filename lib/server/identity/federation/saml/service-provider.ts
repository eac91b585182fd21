import { type CacheProvider, SAML, ValidateInResponseTo } from '@node-saml/node-saml';
import { z } from 'zod';
import type { SamlConnection } from '@/lib/base/identity/provider';
import { type Provider, urlOf } from '@/lib/server/identity/federation/provider';
import { SIGN_IN_SECONDS, statesOf } from '@/lib/server/identity/states';

const CLOCK_SKEW_MILLISECONDS = 60_000;

/** Open requests and used assertions, where every process sees them. */
function cacheOf(provider: Provider): CacheProvider {
  const states = statesOf(provider.workspaceId, `saml ${provider.id}`, z.string());
  const take = async (key: string | null): Promise<string | null> =>
    (key && (await states.take(key))) ?? null;
  return {
    saveAsync: async (key, value) =>
      (await states.put(key, value)) ? { value, createdAt: Date.now() } : null,
    getAsync: async (key) => (await states.peek(key)) ?? null,
    removeAsync: take,
    consumeAsync: take,
    // An error from here would make the library close the request, which the first copy may still be answering.
    saveIfAbsentAsync: (key, value, expiresAt) => states.put(key, value, { expiresAt: new Date(expiresAt) }),
  };
}

/** Each provider sees us under an entity id of its own, so an assertion for one is worthless at another. */
export function serviceProvider(provider: Provider, connection: SamlConnection, requestId = ''): SAML {
  const privateKey = provider.secrets.saml?.privateKey;
  return new SAML({
    issuer: urlOf(provider, 'metadata'),
    callbackUrl: urlOf(provider, 'callback'),
    entryPoint: connection.signOnUrl,
    idpCert: connection.certificates,
    idpIssuer: connection.issuer || undefined,
    // With both off the library still insists on one of the two signatures, and reads only what that covers.
    wantAssertionsSigned: false,
    wantAuthnResponseSigned: false,
    decryptionPvk: privateKey,
    privateKey: connection.signsRequests ? privateKey : undefined,
    signatureAlgorithm: 'sha256',
    digestAlgorithm: 'sha256',
    identifierFormat: null,
    disableRequestedAuthnContext: connection.authenticationContext === '',
    authnContext: [connection.authenticationContext],
    skipRequestCompression: connection.binding === 'post',
    acceptedClockSkewMs: CLOCK_SKEW_MILLISECONDS,
    validateInResponseTo: ValidateInResponseTo[connection.allowsUnsolicited ? 'ifPresent' : 'always'],
    requestIdExpirationPeriodMs: SIGN_IN_SECONDS * 1000,
    rejectReplayedAssertions: true,
    cacheProvider: cacheOf(provider),
    generateUniqueId: () => requestId || `_${provider.id}`,
  });
}

export function serviceMetadata(provider: Provider, connection: SamlConnection): string {
  const certificate = provider.secrets.saml?.certificate ?? null;
  return serviceProvider(provider, connection).generateServiceProviderMetadata(
    certificate,
    connection.signsRequests ? certificate : null,
  );
}
