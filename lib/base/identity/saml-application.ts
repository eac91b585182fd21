import { z } from 'zod';
import { shortText } from './fields';
import { lambdaIdSchema, optionalWebAddress, webAddress } from './oauth';

const certificate = z.string().trim().max(20_000).default('');

/** An application as a SAML service provider, to which we are the identity provider. */
export const samlSettingsSchema = z.object({
  enabled: z.boolean().default(false),
  issuer: shortText.default(''),
  /** Empty for the issuer. */
  audience: shortText.default(''),
  acsUrls: z.array(webAddress).max(50).default([]),
  /** Where a logout that it begins ends, and is answered. */
  logoutUrl: optionalWebAddress,
  requiresSignedRequests: z.boolean().default(false),
  requiresSignedLogout: z.boolean().default(false),
  /** The service's, for its requests. */
  verificationCertificate: certificate,
  /** Empty for none. */
  loginHintParameter: shortText.default('login_hint'),
  signatureLocation: z.enum(['Assertion', 'Response']).default('Assertion'),
  canonicalization: z
    .enum(['exclusive', 'exclusive_with_comments', 'inclusive', 'inclusive_with_comments'])
    .default('exclusive'),
  populateLambdaId: lambdaIdSchema,
  allowsInitiated: z.boolean().default(false),
  initiatedNameIdFormat: z.enum(['persistent', 'email']).default('persistent'),
  /** Whether a logout from it also reaches the session's other applications. */
  logsOutAll: z.boolean().default(true),
  /** Where it is told of others' logouts. Empty for nowhere. */
  singleLogoutUrl: optionalWebAddress,
  /** With one, assertions are encrypted. */
  encryptionCertificate: certificate,
  encryptionAlgorithm: z.enum(['AES128', 'AES256', 'AES128GCM', 'AES256GCM']).default('AES256GCM'),
  debug: z.boolean().default(false),
});

export type SamlSettings = z.output<typeof samlSettingsSchema>;
