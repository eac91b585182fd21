import { z } from 'zod';
import { journeySchema } from '@/lib/server/identity/sign-in/entrance';

/** What a provider vouched for, once its protocol's checks have passed. */
const identitySchema = z.object({
  /** The provider's lasting name for the person. */
  subject: z.string(),
  /** What attribute maps point into. */
  claims: z.record(z.string(), z.unknown()),
  refreshToken: z.string().optional(),
  /** What a reconcile lambda gets after the user and the registration. */
  lambdaArguments: z.array(z.unknown()),
  /** The person opened a link that we mailed to this address. */
  provedEmail: z.string().optional(),
});

export type Identity = z.output<typeof identitySchema>;

/** A journey by way of a provider. */
export const tripSchema = journeySchema.extend({
  /** A hash of the secret of the browser that began it. Missing if the provider began it. */
  browser: z.string().optional(),
  /** The custom domain that it began at, which has the browser's cookies. */
  origin: z.string().optional(),
  /** Someone who is signed in wants to link this identity. */
  wantsLink: z.boolean().optional(),
});

export type Trip = z.output<typeof tripSchema>;

export const arrivalSchema = z.object({ providerId: z.string(), identity: identitySchema, trip: tripSchema });

export type Arrival = z.output<typeof arrivalSchema>;
