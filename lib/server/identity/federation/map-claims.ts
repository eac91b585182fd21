import pointer from 'jsonpointer';
import { keysOf } from '@/lib/base/identity/fields';
import { type Attribute, attributeLabels, type ProviderSettings } from '@/lib/base/identity/provider';

const CLAIMS = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims';

/** OpenID Connect's name first, then those that SAML providers commonly use. */
const standardClaims: Record<Attribute, string[]> = {
  email: [
    'email',
    'mail',
    'emailAddress',
    `${CLAIMS}/emailaddress`,
    'urn:oid:0.9.2342.19200300.100.1.3',
    'NameID',
  ],
  emailVerified: ['email_verified'],
  username: ['preferred_username', 'username', 'uid', 'urn:oid:0.9.2342.19200300.100.1.1'],
  firstName: ['given_name', 'firstName', 'givenName', `${CLAIMS}/givenname`, 'urn:oid:2.5.4.42'],
  middleName: ['middle_name'],
  lastName: ['family_name', 'lastName', 'sn', `${CLAIMS}/surname`, 'urn:oid:2.5.4.4'],
  fullName: ['name', 'displayName', 'urn:oid:2.16.840.1.113730.3.1.241'],
  birthDate: ['birthdate', `${CLAIMS}/dateofbirth`],
  mobilePhone: ['phone_number', `${CLAIMS}/mobilephone`],
  imageUrl: ['picture'],
  locale: ['locale'],
};

export type Mapped = Partial<Record<Attribute, string>>;

/** A SAML attribute is always a list, whose first value counts. */
function toText(value: unknown): string | undefined {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  return ['string', 'number', 'boolean'].includes(typeof first)
    ? String(first).trim() || undefined
    : undefined;
}

function at(claims: object, path: string): unknown {
  try {
    return pointer.get(claims, path);
  } catch {
    // The path leads through a null.
    return undefined;
  }
}

/** The attribute map over the standard claims. */
export function mapClaims(claims: Record<string, unknown>, map: ProviderSettings['attributeMap']): Mapped {
  const standard = (attribute: Attribute): string | undefined =>
    standardClaims[attribute].map((name) => toText(claims[name])).find(Boolean);
  const chosen = (attribute: Attribute): string | undefined =>
    map[attribute] ? toText(at(claims, map[attribute])) : undefined;
  const mapped: Mapped = {};
  for (const attribute of keysOf(attributeLabels)) {
    const value = chosen(attribute) ?? standard(attribute);
    if (value !== undefined) mapped[attribute] = value;
  }
  if (map.emailVerified) mapped.emailVerified = chosen('emailVerified') ?? 'false';
  // The standard claim vouches for the standard address alone.
  else if (mapped.email !== (standard('email') ?? mapped.email) && saysVerified(mapped))
    delete mapped.emailVerified;
  return mapped;
}

/** True, or the date on which it was verified. Undefined if the provider says nothing. */
export function saysVerified({ emailVerified }: Mapped): boolean | undefined {
  return emailVerified === undefined
    ? undefined
    : /^(true|1|\d{4}-\d\d-\d\d.*|\d{10,13})$/i.test(emailVerified);
}
