import { z } from 'zod';
import { OWN_SECRET, type Protocol, type ProviderView } from '@/lib/base/identity/provider';
import { maybe } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import {
  asBody,
  type Body,
  bodySchema,
  type FieldMap,
  toOurs,
  toTheirs,
  valueAt,
  withValue,
} from './field-map';

const linking = {
  LinkByEmail: 'email',
  LinkByEmailForExistingUser: 'email-existing',
  LinkByUsername: 'username',
  LinkByUsernameForExistingUser: 'username-existing',
  CreatePendingLink: 'pending',
  Disabled: 'disabled',
};

const button: FieldMap = {
  enabled: ['enabled', { absent: false }],
  buttonText: 'buttonText',
  buttonImageURL: 'iconUrl',
};

const shared: FieldMap = {
  ...button,
  name: 'name',
  debug: 'debug',
  domains: 'domains',
  linkingStrategy: ['linking', { words: linking }],
  'lambdaConfiguration.reconcileId': 'lambdaId',
  trustsEmail: ['trustsEmail', { isOurs: true }],
};

const overrideFields: FieldMap = {
  ...button,
  createRegistration: 'createsRegistration',
  'oauth2.client_id': 'clientId',
  'oauth2.scope': 'scope',
};

const openIdFields: FieldMap = {
  ...shared,
  'oauth2.issuer': 'connection.issuer',
  'oauth2.authorization_endpoint': 'connection.authorizationUrl',
  'oauth2.token_endpoint': 'connection.tokenUrl',
  'oauth2.userinfo_endpoint': 'connection.userinfoUrl',
  'oauth2.client_id': 'connection.clientId',
  'oauth2.scope': 'connection.scope',
  // Without a secret none is sent, whichever way is chosen.
  'oauth2.clientAuthenticationMethod': [
    'connection.clientAuthentication',
    {
      words: {
        client_secret_basic: 'client_secret_basic',
        client_secret_post: 'client_secret_post',
        none: 'client_secret_basic',
      },
    },
  ],
  'oauth2.uniqueIdClaim': 'connection.identifier',
  'oauth2.emailClaim': 'attributeMap.email',
  'oauth2.emailVerifiedClaim': 'attributeMap.emailVerified',
  'oauth2.usernameClaim': 'attributeMap.username',
};

const samlFields: FieldMap = {
  ...shared,
  idpEndpoint: 'connection.signOnUrl',
  certificates: ['connection.certificates', { isOurs: true }],
  signRequest: 'connection.signsRequests',
  'idpInitiatedConfiguration.enabled': 'connection.allowsUnsolicited',
  'idpInitiatedConfiguration.issuer': ['connection.issuer', { isOurs: true }],
  'assertionDecryptionConfiguration.enabled': 'connection.requiresEncryption',
  emailClaim: 'attributeMap.email',
  usernameClaim: 'attributeMap.username',
};

/** Where we hold a claim as a JSON pointer, and the claim that is read when we hold none. */
const claims = {
  'connection.identifier': 'sub',
  'attributeMap.email': 'email',
  'attributeMap.emailVerified': 'email_verified',
  'attributeMap.username': 'preferred_username',
};

function toPointer(claim: unknown, standard: string): unknown {
  if (claim === standard) return undefined;
  if (typeof claim !== 'string' || claim === '' || claim.startsWith('/')) return claim;
  return `/${claim.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

export const typeOf = (protocol: Protocol): string => (protocol === 'saml2' ? 'SAMLv2' : 'OpenIDConnect');

export function showProvider(
  { id, settings, callbackUrl, metadataUrl }: ProviderView,
  tenantId: string,
): Body {
  const { connection, applications } = settings;
  const applicationConfiguration = Object.fromEntries(
    Object.entries(applications).map(([applicationId, override]) => [
      applicationId,
      toTheirs(overrideFields, override),
    ]),
  );
  const more = { id, tenantId, type: typeOf(connection.protocol), applicationConfiguration, callbackUrl };
  return connection.protocol === 'saml2'
    ? toTheirs(samlFields, settings, {
        ...more,
        issuer: metadataUrl,
        postRequest: connection.binding === 'post',
      })
    : toTheirs(openIdFields, settings, more);
}

const outlineSchema = z.object({
  type: z.enum(['OpenIDConnect', 'SAMLv2'], 'Use OpenIDConnect or SAMLv2.'),
  applicationConfiguration: maybe(z.record(z.guid().toLowerCase(), bodySchema)),
});

function connectionOf(type: string, body: Body, mapped: Body, stored?: ProviderView): Body {
  if (type === 'SAMLv2')
    return { ...mapped, protocol: 'saml2', binding: body.postRequest ? 'post' : 'redirect' };
  const before = asBody(stored?.settings.connection);
  // OpenID Connect knows a person by `sub` alone.
  const protocol = mapped.identifier || before.protocol === 'oauth2' ? 'oauth2' : 'oidc';
  const keepsKeys = mapped.authorizationUrl && mapped.issuer === before.issuer;
  return { ...mapped, protocol, jwksUrl: keepsKeys ? before.jwksUrl : undefined };
}

/** What `saveProvider` takes, and the map that names its problems. */
export function readProviderBody(body: Body, stored?: ProviderView): [input: Body, fields: FieldMap] {
  const { type, applicationConfiguration = {} } = parseWith(outlineSchema, {
    ...body,
    type: body.type ?? (stored && typeOf(stored.settings.connection.protocol)),
  });
  const fields = type === 'SAMLv2' ? samlFields : openIdFields;
  const settings = Object.entries(claims).reduce(
    (mapped, [path, standard]) => withValue(mapped, path, toPointer(valueAt(mapped, path), standard)),
    toOurs(fields, body, stored?.settings ?? { offeredByDefault: false }),
  );
  const overrides = Object.entries(applicationConfiguration);
  const secrets = [[OWN_SECRET, body] as const, ...overrides].map(([owner, holder]) => [
    owner,
    valueAt(holder, 'oauth2.client_secret') ?? '',
  ]);
  const input = {
    ...settings,
    connection: connectionOf(type, body, asBody(settings.connection), stored),
    attributeMap: Object.fromEntries(
      Object.entries(asBody(settings.attributeMap)).filter(([, pointer]) => pointer !== undefined),
    ),
    applications: Object.fromEntries(
      overrides.map(([id, override]) => [id, toOurs(overrideFields, override)]),
    ),
    clientSecrets: Object.fromEntries(secrets),
  };
  return [input, { ...fields, applicationConfiguration: 'applications' }];
}
