import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { users } from '@/db/schema/identity';
import { groups } from '@/db/schema/people';
import type { records } from '@/db/schema/records';
import type { Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { toStorableText } from '@/lib/base/storable-text';
import { type Assignable, assignables } from '@/lib/definition/schema/button';

const text = z.string().max(255).transform(toStorableText);

/** What is left out stays as it is. Null takes the owner or the group away. */
export const assignmentSchema = z.object({
  status: text.optional(),
  owner: text.nullable().optional(),
  group: text.nullable().optional(),
});

export type Assignment = z.infer<typeof assignmentSchema>;

export type AssignedColumns = Partial<Pick<typeof records.$inferSelect, 'status' | 'ownerId' | 'groupId'>>;

// The value is not quoted: it may come from a cell that the visitor is not meant to see.
const unknown = (part: Assignable, message: string): Refusal =>
  new Refusal('does-not-fit', message, { problems: [{ name: part, message }] });

async function ownerId(transaction: Transaction, email: string): Promise<string> {
  const [user] = await transaction
    .select({ id: users.id })
    .from(users)
    .where(eq(users.loginId, email.trim().toLowerCase()));
  if (!user)
    throw unknown('owner', "The record's owner must be the email address of someone in the workspace.");
  return user.id;
}

async function groupId(transaction: Transaction, name: string): Promise<string> {
  const [group] = await transaction
    .select({ id: groups.id })
    .from(groups)
    .where(sql`lower(name) = lower(${name.trim()})`);
  if (!group) throw unknown('group', "The record's group must be the name of a group in the workspace.");
  return group.id;
}

/** Letter case does not matter. What the workspace does not have is refused, never passed over. */
export async function resolveAssignment(
  transaction: Transaction,
  { status, owner, group }: Assignment,
  statuses: string[],
): Promise<AssignedColumns> {
  const known = statuses.find((candidate) => candidate.toLowerCase() === status?.trim().toLowerCase());
  if (status !== undefined && !known)
    throw unknown('status', `The record's status must be one of: ${statuses.join(', ')}.`);
  return {
    status: known,
    ownerId: typeof owner === 'string' ? await ownerId(transaction, owner) : owner,
    groupId: typeof group === 'string' ? await groupId(transaction, group) : group,
  };
}

/** For the audit log. Empty if nothing is set. */
export function describeAssignment(assignment: Assignment): string {
  return assignables
    .flatMap((part) => (assignment[part] === undefined ? [] : `${part}: ${assignment[part] ?? 'none'}`))
    .join('; ');
}
