import { and, eq, sql } from 'drizzle-orm';
import { consents } from '@/db/schema/issuer';
import type { Transaction } from '@/db/transactions';
import type { Named } from '@/lib/base/people';
import type { Actor } from '@/lib/server/access/actor';
import { selectApplications } from '@/lib/server/identity/applications/find-application';
import { revokeGrants } from './store-grant';

/** The applications that can still get tokens for a user, or that have their consent. */
export async function selectAccess(transaction: Transaction, userId: string): Promise<Named[]> {
  const held = await selectApplications(
    transaction,
    sql`applications.id in (
      select application_id from user_grants where user_id = ${userId} and expires_at > now()
      union select application_id from consents where user_id = ${userId})`,
  );
  return held.map(({ id, name }) => ({ id, name }));
}

/** Answers whether there was any. */
export async function withdrawAccess(
  transaction: Transaction,
  actor: Actor,
  userId: string,
  applicationId: string,
): Promise<boolean> {
  const forgotten = await transaction
    .delete(consents)
    .where(and(eq(consents.userId, userId), eq(consents.applicationId, applicationId)))
    .returning({ userId: consents.userId });
  return (await revokeGrants(transaction, actor, { userId, applicationId })) + forgotten.length > 0;
}
