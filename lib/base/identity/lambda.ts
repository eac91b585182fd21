import { z } from 'zod';
import { displayNameSchema } from '@/lib/base/display-name';

export const lambdaTypes = ['OpenIDReconcile', 'SAMLv2Reconcile', 'JWTPopulate', 'SAMLv2Populate'] as const;

export type LambdaType = (typeof lambdaTypes)[number];

/** The function that each type must define. Types and parameters are FusionAuth's. */
export const lambdaKinds: Record<LambdaType, { label: string; name: string; parameters: string }> = {
  JWTPopulate: { label: 'Populate an access token', name: 'populate', parameters: 'jwt, user, registration' },
  SAMLv2Populate: {
    label: 'Populate a SAML response',
    name: 'populate',
    parameters: 'samlResponse, user, registration',
  },
  OpenIDReconcile: {
    label: 'Reconcile, for OpenID Connect and OAuth 2',
    name: 'reconcile',
    parameters: 'user, registration, jwt, idToken, tokens',
  },
  SAMLv2Reconcile: {
    label: 'Reconcile, for SAML 2',
    name: 'reconcile',
    parameters: 'user, registration, samlResponse',
  },
};

export const lambdaSchema = z.object({
  name: displayNameSchema,
  type: z.enum(lambdaTypes),
  body: z.string().min(1, 'Write the function.').max(100_000, 'Use at most 100,000 characters.'),
  /** Whether `console.debug` reaches the event log. */
  debug: z.boolean().default(false),
});

export type Lambda = z.output<typeof lambdaSchema> & { id: string };

export const lambdaTypeFor = (protocol: string): LambdaType =>
  protocol === 'saml2' ? 'SAMLv2Reconcile' : 'OpenIDReconcile';
