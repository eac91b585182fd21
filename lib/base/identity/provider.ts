import { z } from 'zod';
import { displayNameSchema } from '@/lib/base/display-name';
import {
  domainsSchema,
  keysOf,
  optionalUrl,
  pointerSchema,
  requiredText,
  secureUrl,
  shortText,
} from './fields';
import { profileLabels } from './user';

export const protocolLabels = { oidc: 'OpenID Connect', oauth2: 'OAuth 2', saml2: 'SAML 2' } as const;

export type Protocol = keyof typeof protocolLabels;

export const linkingLabels = {
  email: 'By email, or make a new user',
  'email-existing': 'By email, existing users only',
  username: 'By username, or make a new user',
  'username-existing': 'By username, existing users only',
  pending: 'They sign in here and confirm the link',
  disabled: 'Only identities that are already linked',
} as const;

/** What an attribute map can fill. */
export const attributeLabels = {
  email: 'Email',
  emailVerified: 'Email is verified',
  username: 'Username',
  ...profileLabels,
  imageUrl: 'Picture',
  locale: 'Language',
} as const;

export type Attribute = keyof typeof attributeLabels;

const client = {
  clientId: requiredText,
  scope: shortText.default(''),
  clientAuthentication: z.enum(['client_secret_basic', 'client_secret_post']).default('client_secret_basic'),
};

const oidcSchema = z
  .object({
    protocol: z.literal('oidc'),
    ...client,
    issuer: optionalUrl,
    /** With none of these, they are discovered from the issuer. */
    authorizationUrl: optionalUrl,
    tokenUrl: optionalUrl,
    userinfoUrl: optionalUrl,
    jwksUrl: optionalUrl,
  })
  .superRefine(({ issuer, authorizationUrl, tokenUrl, userinfoUrl, jwksUrl }, context) => {
    const need = (name: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [name], message });
    if (!(authorizationUrl || tokenUrl || userinfoUrl || jwksUrl)) {
      if (!issuer) need('issuer', 'Enter the issuer, or else the endpoints.');
      return;
    }
    if (!authorizationUrl) need('authorizationUrl', 'Enter this too, or leave every endpoint empty.');
    if (!tokenUrl) need('tokenUrl', 'Enter this too, or leave every endpoint empty.');
    if (!issuer && !userinfoUrl) need('userinfoUrl', 'Without an issuer, this is what says who signed in.');
  });

const oauth2Schema = z.object({
  protocol: z.literal('oauth2'),
  ...client,
  authorizationUrl: secureUrl,
  tokenUrl: secureUrl,
  userinfoUrl: secureUrl,
  /** Empty for `/sub`, or else `/id`. */
  identifier: pointerSchema.or(z.literal('')).default(''),
});

const certificates = z.array(z.string().max(20_000)).max(10);

const samlSchema = z.object({
  protocol: z.literal('saml2'),
  signOnUrl: secureUrl,
  /** The provider's entity id. If given, assertions must name it. */
  issuer: shortText.default(''),
  /** Any of them may sign, so that the provider can change its key. */
  certificates: certificates.min(1, "Paste the provider's signing certificate."),
  chain: certificates.default([]),
  binding: z.enum(['redirect', 'post']).default('redirect'),
  authenticationContext: shortText.default(''),
  signsRequests: z.boolean().default(false),
  requiresEncryption: z.boolean().default(false),
  allowsUnsolicited: z.boolean().default(false),
});

/** An empty text leaves the provider's own in force. */
const overrideSchema = z.object({
  enabled: z.boolean().default(true),
  createsRegistration: z.boolean().default(true),
  buttonText: shortText.default(''),
  iconUrl: optionalUrl,
  clientId: shortText.default(''),
  scope: shortText.default(''),
});

export const providerSchema = z.object({
  name: displayNameSchema,
  enabled: z.boolean().default(true),
  connection: z.discriminatedUnion('protocol', [oidcSchema, oauth2Schema, samlSchema]),
  buttonText: shortText.default(''),
  iconUrl: optionalUrl,
  domains: domainsSchema().default([]),
  linking: z.enum(keysOf(linkingLabels)).default('email'),
  /** Counts an address as verified when the provider says nothing either way. */
  trustsEmail: z.boolean().default(false),
  newUserRole: z.enum(['limited', 'standard']).default('limited'),
  attributeMap: z.partialRecord(z.enum(keysOf(attributeLabels)), pointerSchema.or(z.literal(''))).default({}),
  lambdaId: z.preprocess((id) => id || null, z.guid().nullable()).default(null),
  debug: z.boolean().default(false),
  /** For the workspace's own sign-in page, and for applications that are not listed below. */
  offeredByDefault: z.boolean().default(true),
  /** Whether signing in to an application that is not listed registers someone to it. */
  registersByDefault: z.boolean().default(false),
  applications: z.record(z.guid(), overrideSchema).default({}),
});

export type ProviderSettings = z.output<typeof providerSchema>;
export type Connection = ProviderSettings['connection'];
export type SamlConnection = z.output<typeof samlSchema>;
export type OAuthConnection = Exclude<Connection, SamlConnection>;
export type ApplicationOverride = z.output<typeof overrideSchema>;

/** The key of the provider's own client secret. The others are application ids. */
export const OWN_SECRET = 'own';

/** A provider as an admin sees it: with no secret, and with what to enter at the other end. */
export interface ProviderView {
  id: string;
  settings: ProviderSettings;
  /** Whose client secrets are stored. */
  storedSecrets: string[];
  callbackUrl: string;
  signInUrl: string;
  /** Also our entity id. */
  metadataUrl: string;
  certificate: string | null;
}

export type ImportedMetadata = Pick<
  SamlConnection,
  'issuer' | 'signOnUrl' | 'binding' | 'certificates' | 'signsRequests'
>;
