import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { nameOf } from '@/lib/base/identity/user';
import { newId } from '@/lib/base/ids';
import { findLambda } from '@/lib/server/identity/lambdas/lambdas';
import { runLambda } from '@/lib/server/identity/lambdas/run-lambda';
import { logEvents } from '@/lib/server/identity/settings/event-log';
import { describeUser } from '@/lib/server/identity/users/user-resource';
import { config } from '@/lib/server/platform/config';
import { toRefusal } from '@/lib/server/platform/to-refusal';
import type { Holder } from './holder';
import { oauthOf } from './store-grant';

type Claims = Record<string, unknown>;

/** A browser drops a cookie of over 4 kB, and many servers a header of over 8. */
const MOST_CHARACTERS = 16_000;

/**
 * One key signs for every workspace, and for webhooks and API clients too. So a lambda can neither change what a token
 * is for, nor add what would let it pass for another kind.
 */
const RESERVED = [
  ...[
    'iss',
    'aud',
    'sub',
    'tid',
    'applicationId',
    'scope',
    'exp',
    'iat',
    'nbf',
    'jti',
    'sid',
    'tty',
    'auth_time',
  ],
  ...['client_id', 'azp', 'cnf', 'nonce', 'gen', 'request_body_sha256'],
];

/** The claims of each scope, as an ID token and userinfo give them. */
export const claimsByScope = {
  openid: ['sub', 'tid', 'applicationId', 'roles', 'authenticationType'],
  email: ['email', 'email_verified'],
  phone: ['phone_number'],
  profile: [
    'name',
    'given_name',
    'middle_name',
    'family_name',
    'preferred_username',
    'birthdate',
    'picture',
    'locale',
    'zoneinfo',
  ],
};

export function profileClaims({ user, grant, application, roles }: Holder): Claims & { sub: string } {
  const { profile } = user;
  return {
    sub: user.id,
    tid: user.workspaceId,
    applicationId: roles && application?.id,
    roles,
    authenticationType: grant.method,
    email: user.email ?? undefined,
    email_verified: user.email ? user.emailVerifiedAt !== null : undefined,
    phone_number: profile.mobilePhone,
    name: nameOf(profile) || undefined,
    given_name: profile.firstName,
    middle_name: profile.middleName,
    family_name: profile.lastName,
    preferred_username: user.username ?? undefined,
    birthdate: profile.birthDate,
    picture: profile.imageUrl,
    locale: profile.preferredLanguages?.[0]?.replaceAll('_', '-'),
    zoneinfo: profile.timezone,
  };
}

const populatedSchema = z.tuple(
  [
    z
      .record(z.string(), z.unknown())
      .refine((jwt) => JSON.stringify(jwt).length <= MOST_CHARACTERS, 'The token is too long.'),
  ],
  z.unknown(),
);

async function populate({ user, application }: Holder, lambdaId: string, claims: Claims): Promise<Claims> {
  const { workspaceId } = user;
  try {
    const { lambda, resource } = await inWorkspace(workspaceId, async (transaction) => ({
      lambda: await findLambda(transaction, lambdaId),
      resource: await describeUser(transaction, user),
    }));
    const registration = resource.registrations.find(
      ({ applicationId }) => applicationId === application?.id,
    );
    const [jwt] = await runLambda(
      workspaceId,
      lambda,
      [claims, resource, registration ?? null],
      populatedSchema,
    );
    return { ...jwt, ...Object.fromEntries(RESERVED.map((name) => [name, claims[name]])) };
  } catch (error) {
    const message = `No token was issued to ${user.loginId}. ${toRefusal(error).message}`;
    await logEvents(workspaceId, { level: 'error', source: application?.name ?? '', message });
    throw error;
  }
}

/** Call it outside a transaction, since a lambda may run. */
export async function accessClaims(
  holder: Holder,
  scopes = holder.grant.scopes,
): Promise<Claims & { exp: number }> {
  const { grant, application } = holder;
  const { accessTokenSeconds, populateLambdaId } = oauthOf(application);
  const { sub, tid, applicationId, roles, authenticationType, email, email_verified, preferred_username } =
    profileClaims(holder);
  const iat = Math.floor(Date.now() / 1000);
  const exp = iat + accessTokenSeconds;
  const claims = {
    ...{
      iss: config().url,
      aud: application?.id,
      sub,
      tid,
      iat,
      exp,
      jti: newId(),
      sid: grant.id,
      tty: 'at',
    },
    ...{ applicationId, roles, authenticationType, email, email_verified, preferred_username },
    auth_time: Math.floor(grant.signedInAt.getTime() / 1000),
    scope: scopes.join(' ') || undefined,
  };
  return populateLambdaId ? { ...(await populate(holder, populateLambdaId, claims)), exp } : claims;
}
