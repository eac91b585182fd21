import { z } from 'zod';
import { shortText } from './fields';

/** An empty text or null for none. */
export const lambdaIdSchema = z.preprocess((id) => id || null, z.guid().nullable()).default(null);

const isWebAddress = (text: string): boolean => /^https?:$/.test(URL.parse(text)?.protocol ?? '');

export const webAddress = shortText.refine(
  isWebAddress,
  'Enter an address that starts with https:// or http://.',
);

export const optionalWebAddress = webAddress.or(z.literal('')).default('');

/** A native app has a scheme of its own. */
const redirectAddress = shortText.refine((text) => {
  const url = URL.parse(text);
  return (
    url !== null && !text.includes('#') && !/^(javascript|data|vbscript|blob|file|about):$/.test(url.protocol)
  );
}, 'Enter a whole address, without a # part.');

export const standardScopes = ['openid', 'offline_access', 'profile', 'email', 'phone', 'address'];

export const customScopeSchema = z.object({
  id: z.guid().default(() => crypto.randomUUID()),
  name: z
    .string('Enter a name.')
    .regex(/^[\x21\x23-\x5b\x5d-\x7e]{1,100}$/, 'Write a name without spaces or quotes, such as quotes:read.')
    .refine((name) => !standardScopes.includes(name), 'This is a standard scope.'),
  description: shortText.default(''),
  defaultConsentMessage: shortText.default(''),
  defaultConsentDetail: shortText.default(''),
  /** It cannot be declined alone. */
  required: z.boolean().default(false),
});

export type CustomScope = z.output<typeof customScopeSchema>;

/** An application as an OAuth client. Its id is the client id. */
export const oauthSettingsSchema = z.object({
  /** Also where a logout may lead. Each must match exactly. */
  redirectUrls: z.array(redirectAddress).max(100).default([]),
  /** Besides those of the redirect addresses. */
  origins: z
    .array(webAddress.transform((text) => new URL(text).origin))
    .max(100)
    .default([]),
  logoutUrl: optionalWebAddress,
  /** Whether a logout from it also calls the other applications' logout addresses. */
  logsOutAll: z.boolean().default(true),
  /** Lets a client that uses PKCE do without the secret, as one in a browser must. */
  allowsPublic: z.boolean().default(false),
  requiresPkce: z.boolean().default(false),
  issuesRefreshTokens: z.boolean().default(true),
  rotatesRefreshTokens: z.boolean().default(true),
  /** Lets `/api/jwt/refresh` take a refresh token, which needs no secret there. */
  allowsTokenRefresh: z.boolean().default(true),
  accessTokenSeconds: z.int('Enter a number.').min(1).max(86_400).default(3600),
  refreshTokenMinutes: z.int('Enter a number.').min(1).max(525_600).default(43_200),
  populateLambdaId: lambdaIdSchema,
  asksConsent: z.boolean().default(true),
});
