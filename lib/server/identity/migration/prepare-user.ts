import { Refusal } from '@/lib/base/errors';
import type { Application } from '@/lib/base/identity/application';
import type { Data } from '@/lib/base/identity/user';
import { parseWith } from '@/lib/base/parse-with';
import { hashPassword } from '@/lib/server/identity/accounts/passwords';
import type { Provider } from '@/lib/server/identity/federation/provider';
import type { UserValues } from '@/lib/server/identity/users/store-user';
import { fromAkamai } from './from-akamai';
import { toStoredHash } from './imported-hash';
import { type IncomingUser, incomingUserSchema, toStoredUser } from './incoming-user';
import type { Entry } from './read-entries';
import { readHash } from './read-hash';

/** What the users of a file may refer to. */
export interface Destination {
  applications: Application[];
  providers: Provider[];
  groupIds: string[];
  /** For roles that name no application. Everyone is registered to it. */
  applicationId: string | undefined;
}

export interface PreparedUser {
  position: number;
  values: UserValues & { id: string };
  registrations: Map<string, { roles: string[]; data: Data }>;
  links: { providerId: string; subject: string; displayName: string }[];
  groupIds: string[];
  /** What they come without. */
  warnings: string[];
}

function providersCalled(name: string, providers: Provider[]): Provider[] {
  const wanted = name.toLowerCase();
  const named = providers.filter(
    ({ id, settings }) => id === wanted || settings.name.toLowerCase() === wanted,
  );
  if (named.length > 0) return named;
  return providers.filter(({ settings: { connection } }) => {
    const address =
      connection.protocol === 'saml2'
        ? connection.signOnUrl
        : connection.authorizationUrl || (connection.protocol === 'oidc' ? connection.issuer : '');
    return `.${URL.parse(address)?.hostname}`.endsWith(`.${wanted}`);
  });
}

async function passwordOf(
  { password, ...user }: IncomingUser,
  warnings: string[],
): Promise<Partial<UserValues>> {
  if (password === undefined) return { passwordIsElsewhere: true };
  if (user.encryptionScheme === 'plain') return { passwordHash: await hashPassword(password) };
  const hash = readHash({ ...user, password });
  if (hash) return { passwordHash: toStoredHash(hash) };
  warnings.push(
    `The scheme "${user.encryptionScheme}" is not one of ours. A connector must check their password, or they choose a new one.`,
  );
  return { passwordIsElsewhere: true };
}

/** Refuses an entry that cannot become a user. */
export async function prepareUser(
  { value, isAkamai, defaults }: Entry,
  position: number,
  destination: Destination,
): Promise<PreparedUser> {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Refusal('invalid-input', 'This is not a user.');
  const given = parseWith(incomingUserSchema, isAkamai ? fromAkamai(value) : value);
  const user = given.encryptionScheme
    ? given
    : parseWith(incomingUserSchema, { ...given, ...defaults, factor: given.factor ?? defaults.factor });
  const { values, misfits } = toStoredUser(user);
  const warnings = misfits.map(
    (key) => `Their ${key} is not in a form that we read, and is kept in their data.`,
  );

  const registrations: PreparedUser['registrations'] = new Map();
  if (destination.applicationId) registrations.set(destination.applicationId, { roles: [], data: {} });
  for (const { applicationId: named, roles = [], data = {} } of user.registrations ?? []) {
    const applicationId = named?.toLowerCase() ?? destination.applicationId;
    if (applicationId && destination.applications.some(({ id }) => id === applicationId))
      registrations.set(applicationId, { roles: [...new Set(roles)], data });
    else if (named) warnings.push(`There is no application ${named}, so they are not registered to it.`);
    else if (roles.length > 0) warnings.push('No application was chosen, so their roles are not given.');
  }
  const links = (user.links ?? []).flatMap(
    ({ identityProviderId: name, identityProviderUserId: subject, displayName }) => {
      const [provider, another] = providersCalled(name, destination.providers);
      if (provider && !another)
        return { providerId: provider.id, subject, displayName: displayName ?? user.email ?? subject };
      warnings.push(
        `${another ? 'Several identity providers are' : 'No identity provider is'} called ${name}, so that link is left out.`,
      );
      return [];
    },
  );
  const groupIds = [...new Set(user.memberships?.map(({ groupId }) => groupId.toLowerCase()))].filter(
    (id) => {
      if (!destination.groupIds.includes(id)) warnings.push(`There is no group ${id}.`);
      return destination.groupIds.includes(id);
    },
  );
  return {
    position,
    values: { ...values, ...(await passwordOf(user, warnings)) },
    registrations,
    links,
    groupIds,
    warnings,
  };
}
