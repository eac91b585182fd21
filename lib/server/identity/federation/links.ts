import { and, eq } from 'drizzle-orm';
import { identityLinks } from '@/db/schema/federation';
import type { Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { say } from '@/lib/base/texts/bundles';

export type LinkRow = typeof identityLinks.$inferSelect;

export async function selectLink(
  transaction: Transaction,
  providerId: string,
  subject: string,
): Promise<LinkRow | undefined> {
  const isIt = and(eq(identityLinks.providerId, providerId), eq(identityLinks.subject, subject));
  return (await transaction.select().from(identityLinks).where(isIt))[0];
}

/** Makes or refreshes a link. One that belongs to another user never moves. */
export async function putLink(
  transaction: Transaction,
  link: typeof identityLinks.$inferInsert,
): Promise<LinkRow> {
  const { displayName, encryptedToken, lastLoginAt } = link;
  const [stored] = await transaction
    .insert(identityLinks)
    .values(link)
    .onConflictDoUpdate({
      target: [identityLinks.providerId, identityLinks.subject],
      set: { displayName, encryptedToken, lastLoginAt },
      setWhere: eq(identityLinks.userId, link.userId),
    })
    .returning();
  if (!stored) throw new Refusal('conflict', say('problem.linked-elsewhere'));
  return stored;
}
