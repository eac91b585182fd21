import { z } from 'zod';
import { emailSchema } from '@/lib/base/email-address';
import { keysOf } from '@/lib/base/identity/fields';
import { dataSchema, maybe, profileSchema, usableProfile, usernameSchema } from '@/lib/base/identity/user';
import { isId, newId } from '@/lib/base/ids';
import { toStorableText } from '@/lib/base/storable-text';
import type { UserValues } from '@/lib/server/identity/users/store-user';

const text = z.string().trim().max(2000).transform(toStorableText);
const instant = maybe(z.number().min(0).max(250e12));

const linkSchema = z.object({
  /** A provider's id, its name, or the host that it signs people in at. */
  identityProviderId: text,
  identityProviderUserId: text.pipe(z.string().min(1).max(500)),
  displayName: maybe(text),
});

const registrationSchema = z.object({
  applicationId: maybe(text),
  roles: maybe(z.array(text.pipe(z.string().min(1).max(100))).max(200)),
  data: maybe(dataSchema),
});

/** A user as FusionAuth's import and its generic connector write one, with `links` added. */
export const incomingUserSchema = z
  .looseObject({
    id: maybe(text),
    email: maybe(emailSchema),
    username: maybe(usernameSchema),
    verified: maybe(z.boolean()),
    active: maybe(z.boolean()),
    insertInstant: instant,
    expiry: instant,
    password: maybe(z.string().max(2000)),
    encryptionScheme: maybe(text),
    salt: maybe(text),
    factor: maybe(z.number().int()),
    passwordChangeRequired: maybe(z.boolean()),
    data: maybe(dataSchema),
    registrations: maybe(z.array(registrationSchema).max(100)),
    memberships: maybe(z.array(z.object({ groupId: text })).max(100)),
    links: maybe(z.array(linkSchema).max(50)),
  })
  .refine(({ email, username }) => email ?? username, {
    path: ['email'],
    message: 'Every user needs one, or a username.',
  });

export type IncomingUser = z.output<typeof incomingUserSchema>;

/** A part of the profile that does not fit is kept in the data, and named in `misfits`. */
export function toStoredUser(user: IncomingUser): { values: UserValues & { id: string }; misfits: string[] } {
  const { id, email, username, insertInstant, expiry } = user;
  const profile = usableProfile(user);
  const misfits = keysOf(profileSchema.shape).filter((key) => user[key] && profile[key] === undefined);
  const values = {
    id: id && isId(id) ? id.toLowerCase() : newId(),
    email,
    username,
    role: 'limited' as const,
    emailVerifiedAt: email && user.verified ? new Date() : null,
    emailIsClaimed: email !== undefined && user.verified === false,
    deactivatedAt: user.active === false ? new Date() : null,
    expiresAt: expiry === undefined ? null : new Date(expiry),
    createdAt: new Date(insertInstant ?? Date.now()),
    passwordChangedAt: new Date(),
    passwordChangeReason: user.passwordChangeRequired ? ('Administrative' as const) : null,
    profile,
    data: { ...Object.fromEntries(misfits.map((key) => [key, user[key]])), ...user.data },
  };
  return { values, misfits };
}
