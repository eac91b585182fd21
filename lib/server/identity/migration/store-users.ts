import { inArray, or } from 'drizzle-orm';
import { registrations } from '@/db/schema/applications';
import { identityLinks } from '@/db/schema/federation';
import { users } from '@/db/schema/identity';
import { groupMembers } from '@/db/schema/people';
import type { Transaction } from '@/db/transactions';
import { newId } from '@/lib/base/ids';
import type { Actor } from '@/lib/server/access/actor';
import { lockApplication } from '@/lib/server/identity/applications/find-application';
import { storeRoles } from '@/lib/server/identity/applications/roles';
import { announce } from '@/lib/server/identity/users/announce';
import type { UserRow } from '@/lib/server/identity/users/find-user';
import { defaultRolesOf } from '@/lib/server/identity/users/store-registration';
import { toUserResources } from '@/lib/server/identity/users/user-resource';
import { requireRoom } from '@/lib/server/platform/quotas';
import type { PreparedUser } from './prepare-user';

/** Postgres takes 65,535 parameters in a statement. */
const ROWS_AT_ONCE = 5000;

export const namesOf = ({
  email,
  username,
}: {
  email?: string | null;
  username?: string | null;
}): string[] => [...new Set([email, username?.toLowerCase()].flatMap((name) => name ?? []))];

function slices<T>(rows: T[]): T[][] {
  return Array.from({ length: Math.ceil(rows.length / ROWS_AT_ONCE) }, (_, at) =>
    rows.slice(at * ROWS_AT_ONCE, (at + 1) * ROWS_AT_ONCE),
  );
}

/** Someone is here already if their id or their main name is. A username that another has is left out. */
async function withoutExisting(transaction: Transaction, batch: PreparedUser[]): Promise<PreparedUser[]> {
  const names = batch.flatMap(({ values }) => namesOf(values));
  const { id, email, username, usernameKey } = users;
  const ids = batch.map(({ values }) => values.id);
  const holders = await transaction
    .select({ id, email, username })
    .from(users)
    .where(or(inArray(id, ids), inArray(email, names), inArray(usernameKey, names)));
  const taken = new Set(holders.flatMap((holder) => [holder.id, ...namesOf(holder)]));
  return batch.filter(({ values, warnings }) => {
    const [main = '', second] = namesOf(values);
    if (taken.has(values.id) || taken.has(main)) return false;
    if (second && taken.has(second)) {
      warnings.push(`Another user has the username ${values.username}, so they come without it.`);
      values.username = undefined;
    }
    for (const name of [values.id, ...namesOf(values)]) taken.add(name);
    return true;
  });
}

async function insertUsers(transaction: Transaction, fresh: PreparedUser[]): Promise<UserRow[]> {
  const insert = async (some: PreparedUser[]): Promise<UserRow[]> =>
    some.length > 0
      ? transaction
          .insert(users)
          .values(some.map(({ values }) => values))
          .onConflictDoNothing()
          .returning()
      : [];
  const inserted = await insert(fresh);
  const ids = new Set(inserted.map(({ id }) => id));
  // Ids span the installation, and the same export may have gone into another workspace first.
  const clashing = fresh.filter(({ values }) => !ids.has(values.id));
  for (const { values, warnings } of clashing) {
    values.id = newId();
    warnings.push(`Their id is in use, so they get ${values.id}.`);
  }
  return [...inserted, ...(await insert(clashing))];
}

/** A role that the application lacks is added to it. */
async function register(transaction: Transaction, added: PreparedUser[]): Promise<void> {
  const wanted = added.flatMap(({ values, registrations: own }) =>
    [...own].map(([applicationId, given]) => ({ userId: values.id, applicationId, ...given })),
  );
  for (const [applicationId, rows] of Map.groupBy(wanted, (row) => row.applicationId)) {
    const application = await lockApplication(transaction, applicationId);
    const missing = new Set(rows.flatMap(({ roles }) => roles)).difference(
      new Set(application.roles.map(({ name }) => name)),
    );
    const newRoles = [...missing].map((name) => ({
      id: newId(),
      name,
      description: '',
      isDefault: false,
      isSuperRole: false,
    }));
    if (newRoles.length > 0)
      await storeRoles(transaction, applicationId, [...application.roles, ...newRoles]);
    await transaction
      .insert(registrations)
      .values(
        rows.map((row) => (row.roles.length > 0 ? row : { ...row, roles: defaultRolesOf(application) })),
      );
  }
}

async function link(transaction: Transaction, added: PreparedUser[]): Promise<void> {
  const wanted = added.flatMap((user) =>
    user.links.map((row) => ({ user, row: { ...row, userId: user.values.id } })),
  );
  const keyOf = ({
    userId,
    providerId,
    subject,
  }: {
    userId: string;
    providerId: string;
    subject: string;
  }): string => userId + providerId + subject;
  for (const slice of slices(wanted)) {
    const made = await transaction
      .insert(identityLinks)
      .values(slice.map(({ row }) => row))
      .onConflictDoNothing()
      .returning();
    const keys = new Set(made.map(keyOf));
    for (const { user, row } of slice)
      if (!keys.has(keyOf(row)))
        user.warnings.push(`The identity ${row.subject} is linked to another user, and stays so.`);
  }
}

/** Adds those of a batch who are not here yet, and answers them. Nobody who is here is changed. */
export async function storeUsers(
  transaction: Transaction,
  actor: Actor,
  batch: PreparedUser[],
): Promise<PreparedUser[]> {
  const fresh = await withoutExisting(transaction, batch);
  await requireRoom(transaction, 'users', fresh.length);
  const rows = await insertUsers(transaction, fresh);
  const ids = new Set(rows.map(({ id }) => id));
  const added = fresh.filter(({ values }) => ids.has(values.id));
  await register(transaction, added);
  await link(transaction, added);
  for (const slice of slices(
    added.flatMap(({ values, groupIds }) => groupIds.map((groupId) => ({ userId: values.id, groupId }))),
  ))
    await transaction.insert(groupMembers).values(slice);
  if (rows.length > 0)
    await announce(transaction, actor, { type: 'user.bulk.create' }, async () => ({
      users: await toUserResources(transaction, rows),
    }));
  return added;
}
