import { z } from 'zod';
import { parseWith } from '@/lib/base/parse-with';

const text = z.string().nullish();
const listOf = <Schema extends z.ZodType>(item: Schema) => z.array(item).nullish();

const profileSchema = z.looseObject({
  created: text,
  password: z.union([z.object({ type: text, value: text }), z.string()]).nullish(),
  roles: listOf(z.union([z.string(), z.object({ value: text, display: text })])),
  profiles: listOf(z.looseObject({ domain: text, identifier: text })),
  photos: listOf(z.looseObject({ value: text })),
});

/** Akamai writes "2025-05-08 09:35:22.556125 +0000". */
const toInstant = (date?: string | null): number | undefined =>
  Date.parse(date?.replace(' ', 'T').replace(/ ([+-]\d\d)(\d\d)$/, '$1:$2') ?? '') || undefined;

/** Akamai writes a social identifier as a profile's address. The provider itself sends only the number in it. */
const toSubject = (identifier?: string | null): string | undefined =>
  identifier?.replace(/^https?:\/\/[^/]*(google|facebook)\.com\/(profiles\/|profile\.php\?id=)/, '');

/** A profile from `entity.find` in the shape of `incomingUserSchema`. What has no place of its own goes in `data`. */
export function fromAkamai(entry: unknown): object {
  const profile = parseWith(profileSchema, entry);
  const { uuid, email, emailVerified, givenName, middleName, familyName, fullName, ...others } = profile;
  const { birthday, mobileNumber, created, password, roles, profiles, ...data } = others;
  const roleNames = (roles ?? []).map((role) =>
    typeof role === 'string' ? role : (role.value ?? role.display),
  );
  const hash = typeof password === 'string' ? { value: password, type: null } : password;
  // A social profile also holds the provider's access tokens, which must not end up in plain data.
  const identities = (profiles ?? []).map(({ domain, identifier }) => ({ domain, identifier }));
  return {
    id: uuid,
    email,
    verified: Boolean(emailVerified),
    active: !data.deactivateAccount,
    firstName: givenName,
    middleName,
    lastName: familyName,
    fullName: fullName ?? data.displayName,
    birthDate: birthday,
    mobilePhone: mobileNumber,
    imageUrl: data.photos?.[0]?.value,
    insertInstant: toInstant(created),
    password: hash?.value,
    encryptionScheme: hash?.type,
    registrations: [{ roles: roleNames.filter(Boolean) }],
    links: identities
      .filter(({ domain, identifier }) => domain && identifier)
      .map(({ domain, identifier }) => ({
        identityProviderId: domain,
        identityProviderUserId: toSubject(identifier),
      })),
    data: { ...data, roles: roleNames, profiles: identities },
  };
}
