import { z } from 'zod';
import { toLocale } from '@/lib/base/texts/locales';
import { shortText } from './fields';

export const profileLabels = {
  firstName: 'First name',
  middleName: 'Middle name',
  lastName: 'Last name',
  fullName: 'Full name',
  birthDate: 'Date of birth',
  mobilePhone: 'Mobile phone',
} as const;

export type ProfileField = keyof typeof profileLabels;

/** Forms send an empty text, and other systems a null, for what is missing. */
export const maybe = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value) => (value === '' || value === null ? undefined : value), schema.optional());

export const profileSchema = z.object({
  firstName: maybe(shortText),
  middleName: maybe(shortText),
  lastName: maybe(shortText),
  fullName: maybe(shortText),
  birthDate: maybe(z.iso.date('Write the date like 1990-01-31.')),
  mobilePhone: maybe(shortText),
  imageUrl: maybe(shortText),
  timezone: maybe(shortText),
  preferredLanguages: maybe(
    z.array(shortText.refine(toLocale, 'Write a language like de or de_CH.')).max(20),
  ),
});

export type Profile = Partial<z.output<typeof profileSchema>>;

/** The parts that fit. For what another system sends, where one odd claim should not keep someone out. */
export function usableProfile(given: Record<string, unknown>): Profile {
  const fitting = Object.entries(profileSchema.shape).filter(
    ([key, schema]) => schema.safeParse(given[key]).data !== undefined,
  );
  return profileSchema.parse(Object.fromEntries(fitting.map(([key]) => [key, given[key]])));
}

export const usernameSchema = shortText
  .min(1)
  .max(254, 'Use at most 254 characters.')
  .regex(/^\P{C}*$/u, 'Remove the control characters.');

const MOST_DATA = 64_000;

/** Whatever a workspace wants to keep about a user, a registration or an application. */
export const dataSchema = z
  .record(z.string(), z.unknown())
  .refine((data) => JSON.stringify(data).length <= MOST_DATA, 'Keep at most 64,000 characters of data.')
  .refine(
    (data) => !/\\u(0000|d[89a-f])/.test(JSON.stringify(data).replaceAll('\\\\', '')),
    'This holds a character that cannot be stored.',
  );

export type Data = z.output<typeof dataSchema>;

export const passwordChangeReasons = ['Administrative', 'Breached', 'Expired'] as const;

/** The keys are FusionAuth's `authenticationType`, and are stored. */
export const signInMethods = {
  PASSWORD: 'Password',
  PASSWORDLESS: 'Link by email',
  WebAuthn: 'Passkey',
  OPENID_CONNECT: 'Identity provider',
  SAMLv2: 'Identity provider',
  PING: 'Open session',
} as const;

export type SignInMethod = keyof typeof signInMethods;

export function nameOf({ fullName, firstName, lastName }: Profile): string {
  return fullName ?? [firstName, lastName].filter(Boolean).join(' ');
}
