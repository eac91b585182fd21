import { inArray } from 'drizzle-orm';
import { registrations } from '@/db/schema/applications';
import { groupMembers } from '@/db/schema/people';
import type { Transaction } from '@/db/transactions';
import type { UserRow } from './find-user';

// Users as lambdas, events and the identity API give them, in FusionAuth's shape. No hash or secret is among the fields.

export type RegistrationRow = typeof registrations.$inferSelect;

export function toRegistrationResource(row: RegistrationRow) {
  const { id, applicationId, roles, data, verified } = row;
  return {
    id,
    applicationId,
    roles,
    data,
    verified,
    usernameStatus: 'ACTIVE',
    insertInstant: row.createdAt.getTime(),
    lastLoginInstant: row.lastLoginAt?.getTime(),
  };
}

function toUserResource(user: UserRow, registered: RegistrationRow[], groupIds: string[]) {
  return {
    id: user.id,
    tenantId: user.workspaceId,
    active: user.deactivatedAt === null,
    email: user.email ?? undefined,
    username: user.username ?? undefined,
    usernameStatus: 'ACTIVE',
    verified: user.emailVerifiedAt !== null,
    ...user.profile,
    data: user.data,
    expiry: user.expiresAt?.getTime(),
    insertInstant: user.createdAt.getTime(),
    lastLoginInstant: user.lastLoginAt?.getTime(),
    passwordChangeRequired: user.passwordChangeReason !== null,
    passwordChangeReason: user.passwordChangeReason ?? undefined,
    passwordLastUpdateInstant: (user.passwordChangedAt ?? user.createdAt).getTime(),
    twoFactorEnabled: user.totpSecret !== null,
    twoFactor: { methods: user.totpSecret ? [{ id: 'TOTP', method: 'authenticator' }] : [] },
    registrations: registered.map(toRegistrationResource),
    memberships: groupIds.map((groupId) => ({ groupId })),
  };
}

export type UserResource = ReturnType<typeof toUserResource>;

export async function toUserResources(transaction: Transaction, rows: UserRow[]): Promise<UserResource[]> {
  const ids = rows.map(({ id }) => id);
  const registered = Map.groupBy(
    await transaction
      .select()
      .from(registrations)
      .where(inArray(registrations.userId, ids))
      .orderBy(registrations.createdAt),
    ({ userId }) => userId,
  );
  const joined = Map.groupBy(
    await transaction.select().from(groupMembers).where(inArray(groupMembers.userId, ids)),
    ({ userId }) => userId,
  );
  return rows.map((user) =>
    toUserResource(
      user,
      registered.get(user.id) ?? [],
      joined.get(user.id)?.map(({ groupId }) => groupId) ?? [],
    ),
  );
}

export async function describeUser(transaction: Transaction, user: UserRow): Promise<UserResource> {
  const [resource] = await toUserResources(transaction, [user]);
  return resource ?? toUserResource(user, [], []);
}
