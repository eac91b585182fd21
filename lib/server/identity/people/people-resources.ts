import { eq, gt, inArray, sql } from 'drizzle-orm';
import { apps } from '@/db/schema/apps';
import { users } from '@/db/schema/identity';
import { groups } from '@/db/schema/people';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { type Problem, Refusal } from '@/lib/base/errors';
import { isId } from '@/lib/base/ids';
import { pageOf, readPageQuery } from '@/lib/base/paging';
import { parseWith } from '@/lib/base/parse-with';
import type { Group, Invitation, Person, Rights } from '@/lib/base/people';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { groupSchema, saveGroup } from './groups';
import { type InvitationLink, invitationSchema, invite } from './invitations';
import { selectGroups, selectInvitations, selectPersons } from './list-people';
import { updateUser, userChangesSchema } from './update-user';

// People as the API gives them. A form may be stale, so the console passes over an id that is gone; a program is told.

type Page<Key extends string, Item> = Record<Key, Item[]> & { nextCursor: string | null };

export const userRequestSchema = userChangesSchema.strict();
export const groupRequestSchema = groupSchema.strict();
export const invitationRequestSchema = invitationSchema.strict();

const idOf = ({ id }: { id: string }): string => id;

function pick<T extends { id: string }>(items: T[], id: string, noun: string): T {
  const found = items.find((item) => item.id === id.toLowerCase());
  if (!found) throw new Refusal('not-found', `There is no such ${noun}.`);
  return found;
}

function requireKnownIds(actor: Actor, request: Partial<Rights & Group>): Promise<void> {
  const lists = [
    ['userIds', users],
    ['groupIds', groups],
    ['appIds', apps],
  ] as const;
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const problems: Problem[] = [];
    for (const [name, table] of lists) {
      const wanted = request[name] ?? [];
      const known = new Set(
        (await transaction.select({ id: table.id }).from(table).where(inArray(table.id, wanted))).map(idOf),
      );
      const unknown = wanted.find((id) => !known.has(id.toLowerCase()));
      if (unknown) problems.push({ name, message: `The workspace has nothing with the id ${unknown}.` });
    }
    if (problems.length > 0) throw Refusal.of('invalid-input', problems);
  });
}

function read<T>(actor: Actor, select: (transaction: Transaction) => Promise<T>): Promise<T> {
  requirePermission(actor, 'read:people');
  return inWorkspace(actor.workspaceId, select);
}

export async function pageUsers(actor: Actor, query: unknown = {}): Promise<Page<'users', Person>> {
  const found = await read(actor, (transaction) => {
    const { limit, after } = readPageQuery(query);
    return selectPersons(
      transaction,
      isId(after) ? gt(users.id, after) : undefined,
      sql`${users.id}`,
      limit + 1,
    );
  });
  const [page, nextCursor] = pageOf(found, query, idOf);
  return { users: page, nextCursor };
}

export async function pageGroups(actor: Actor, query: unknown = {}): Promise<Page<'groups', Group>> {
  const [page, nextCursor] = pageOf(await read(actor, selectGroups), query, idOf);
  return { groups: page, nextCursor };
}

export async function pageInvitations(
  actor: Actor,
  query: unknown = {},
): Promise<Page<'invitations', Invitation>> {
  const [invitations, nextCursor] = pageOf(await read(actor, selectInvitations), query, idOf);
  return { invitations, nextCursor };
}

async function findPerson(transaction: Transaction, id: string): Promise<Person> {
  return pick(isId(id) ? await selectPersons(transaction, eq(users.id, id)) : [], id, 'user');
}

export async function readUser(actor: Actor, id: string): Promise<Person> {
  return read(actor, (transaction) => findPerson(transaction, id));
}

export async function replaceUser(actor: Actor, id: string, input: unknown): Promise<Person> {
  requirePermission(actor, 'manage:people');
  await requireKnownIds(actor, parseWith(userRequestSchema, input));
  await updateUser(actor, id, input);
  return inWorkspace(actor.workspaceId, (transaction) => findPerson(transaction, id));
}

/** Makes a group, or with an id replaces one. */
export async function putGroup(actor: Actor, input: unknown, id?: string): Promise<Group> {
  requirePermission(actor, 'manage:people');
  await requireKnownIds(actor, parseWith(groupRequestSchema, input));
  const saved = await saveGroup(actor, input, id);
  return pick(await inWorkspace(actor.workspaceId, selectGroups), saved.id, 'group');
}

export async function inviteUser(actor: Actor, input: unknown): Promise<InvitationLink> {
  requirePermission(actor, 'manage:people');
  await requireKnownIds(actor, parseWith(invitationRequestSchema, input));
  return invite(actor, input);
}
