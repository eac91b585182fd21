import { z } from 'zod';
import { inWorkspace } from '@/db/transactions';
import { type Data, dataSchema, type Profile, usableProfile } from '@/lib/base/identity/user';
import { selectApplication } from '@/lib/server/identity/applications/find-application';
import { findLambda } from '@/lib/server/identity/lambdas/lambdas';
import { runLambda } from '@/lib/server/identity/lambdas/run-lambda';
import { logEvents } from '@/lib/server/identity/settings/event-log';
import type { UserRow } from '@/lib/server/identity/users/find-user';
import { defaultRolesOf } from '@/lib/server/identity/users/store-registration';
import { describeUser } from '@/lib/server/identity/users/user-resource';
import type { Arrival } from './identity';
import type { Mapped } from './map-claims';
import type { Provider } from './provider';

/** What a provider and its lambda make of someone. */
export interface Draft {
  email: string | undefined;
  username: string | undefined;
  profile: Profile;
  data: Data;
  /** Empty without a lambda. */
  registration: { roles?: string[]; data?: Data };
}

// A SAML attribute is a list, and a lambda may pass one on whole.
const name = z.preprocess(
  (value) => (Array.isArray(value) ? value[0] : value) ?? undefined,
  z.string().optional(),
);

const operandsSchema = z.tuple(
  [
    z.looseObject({ email: name, username: name, data: dataSchema.nullish() }),
    z.object({
      roles: z.preprocess((roles) => [roles ?? []].flat(), z.array(z.string())),
      data: dataSchema.nullish(),
    }),
  ],
  z.unknown(),
);

/** The mapped claims laid over the user, if there is one, and then whatever the lambda does. */
export async function draftUser(
  provider: Provider,
  { identity, trip }: Arrival,
  mapped: Mapped,
  known?: UserRow,
): Promise<Draft> {
  const { workspaceId, settings } = provider;
  const claimed = usableProfile({ ...mapped, preferredLanguages: mapped.locale && [mapped.locale] });
  const profile = {
    ...known?.profile,
    ...claimed,
  };
  const names = known
    ? { email: known.email ?? undefined, username: known.username ?? undefined }
    : { email: mapped.email, username: mapped.username };
  const { lambdaId } = settings;
  if (!lambdaId) return { ...names, profile, data: known?.data ?? {}, registration: {} };

  const { lambda, resource, application } = await inWorkspace(workspaceId, async (transaction) => ({
    lambda: await findLambda(transaction, lambdaId),
    resource: known && (await describeUser(transaction, known)),
    application: await selectApplication(transaction, trip.applicationId),
  }));
  const blank = { tenantId: workspaceId, active: true, data: {}, registrations: [], memberships: [] };
  const operands = [
    { ...(resource ?? blank), preferredLanguages: [], ...profile, ...names },
    resource?.registrations.find(({ applicationId }) => applicationId === application?.id) ?? {
      applicationId: application?.id,
      roles: application ? defaultRolesOf(application) : [],
      data: {},
    },
    ...identity.lambdaArguments,
  ];
  const [user, { roles, data }] = await runLambda(workspaceId, lambda, operands, operandsSchema);

  const unknownRoles = roles.filter((role) => application?.roles.every((defined) => defined.name !== role));
  const notes = [
    known &&
      (user.email !== names.email || user.username !== names.username) &&
      `It changed the email or the username of ${known.loginId}. That is ignored once a user is linked.`,
    unknownRoles.length > 0 &&
      `${application?.name} lacks these roles, so they were not given: ${unknownRoles.join(', ')}.`,
  ];
  await logEvents(
    workspaceId,
    ...notes.flatMap((message) => (message ? { level: 'info' as const, source: lambda.name, message } : [])),
  );
  const single = Object.entries(user).map(([key, value]) => [
    key,
    key === 'preferredLanguages' ? value : [value].flat()[0],
  ]);
  return {
    ...(known ? names : { email: user.email, username: user.username }),
    profile: usableProfile(Object.fromEntries(single)),
    data: user.data ?? {},
    registration: { roles, data: data ?? {} },
  };
}
