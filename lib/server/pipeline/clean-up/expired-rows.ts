import {
  and,
  type Column,
  eq,
  inArray,
  isNotNull,
  isNull,
  lt,
  notExists,
  or,
  type SQL,
  sql,
} from 'drizzle-orm';
import { identityStates } from '@/db/schema/accounts';
import { files } from '@/db/schema/apps';
import { deliveries, runs } from '@/db/schema/deliveries';
import { apiClients, sessions } from '@/db/schema/identity';
import { userGrants } from '@/db/schema/issuer';
import { jobs } from '@/db/schema/jobs';
import { invitations } from '@/db/schema/people';
import { uploadParts } from '@/db/schema/transfers';
import { webhookDeliveries } from '@/db/schema/webhooks';
import type { Transaction } from '@/db/transactions';
import { LONGEST_TOKEN_SECONDS } from '@/lib/server/identity/tokens/store-grant';
import { config } from '@/lib/server/platform/config';
import { deleteUnclaimed } from '@/lib/server/records/uploads';

type Sweep = (transaction: Transaction, daysAgo: (days: number) => Date) => Promise<unknown>;

/** Row-level security implies this. It is said so that Postgres uses the indexes that begin with an app. */
const inOwnApp = (appId: Column): SQL => sql`${appId} in (select id from apps)`;

/** What a workspace forgets, and when. Nothing relies on it: whoever reads such a row checks its time too. */
export const sweeps: Record<string, Sweep> = {
  sessions: (transaction, daysAgo) => transaction.delete(sessions).where(lt(sessions.expiresAt, daysAgo(0))),

  identityStates: (transaction, daysAgo) =>
    transaction.delete(identityStates).where(lt(identityStates.expiresAt, daysAgo(0))),

  grants: (transaction, daysAgo) =>
    transaction.delete(userGrants).where(lt(userGrants.expiresAt, daysAgo(LONGEST_TOKEN_SECONDS / 86_400))),

  // An admin sees for a while that one was never taken up.
  invitations: (transaction, daysAgo) =>
    transaction.delete(invitations).where(lt(invitations.expiresAt, daysAgo(30))),

  replacedClientSecrets: (transaction, daysAgo) =>
    transaction
      .update(apiClients)
      .set({ previousSecretHash: null, previousEncryptedSecret: null, previousSecretExpiresAt: null })
      .where(lt(apiClients.previousSecretExpiresAt, daysAgo(0))),

  uploadParts: (transaction, daysAgo) =>
    transaction.delete(uploadParts).where(lt(uploadParts.createdAt, daysAgo(1 / 4))),

  unclaimedUploads: (transaction, daysAgo) =>
    deleteUnclaimed(transaction, and(inOwnApp(files.appId), lt(files.createdAt, daysAgo(7)))),

  importFiles: (transaction, daysAgo) => {
    const isUnderWay = and(
      eq(jobs.appId, files.appId),
      eq(jobs.kind, 'import'),
      inArray(jobs.state, ['waiting', 'running']),
    );
    const isIdle = notExists(transaction.select({ id: jobs.id }).from(jobs).where(isUnderWay));
    return transaction
      .delete(files)
      .where(and(inOwnApp(files.appId), eq(files.role, 'import'), lt(files.createdAt, daysAgo(1)), isIdle));
  },

  async batches(transaction, daysAgo) {
    await transaction
      .delete(jobs)
      .where(and(inOwnApp(jobs.appId), eq(jobs.kind, 'batch'), lt(jobs.createdAt, daysAgo(7))));
    await transaction
      .delete(files)
      .where(and(inOwnApp(files.appId), eq(files.role, 'batch'), lt(files.createdAt, daysAgo(7))));
  },

  // An email in the outbox and an envelope's status stay for as long as their record does.
  runs(transaction, daysAgo) {
    const isNeeded = or(
      isNotNull(deliveries.dueAt),
      isNotNull(deliveries.envelopeStatus),
      eq(deliveries.state, 'kept'),
    );
    const needed = transaction
      .select({ id: deliveries.id })
      .from(deliveries)
      .where(and(eq(deliveries.runId, runs.id), isNeeded));
    const isOld = lt(runs.createdAt, daysAgo(config().limits.deliveryLogDays));
    return transaction.delete(runs).where(and(inOwnApp(runs.appId), isOld, notExists(needed)));
  },

  // An event expires a day after it happened.
  webhookEvents: (transaction, daysAgo) =>
    transaction
      .delete(webhookDeliveries)
      .where(
        and(
          sql`${webhookDeliveries.subscriptionId} in (select id from subscriptions)`,
          isNull(webhookDeliveries.dueAt),
          lt(webhookDeliveries.expiresAt, daysAgo(config().limits.deliveryLogDays - 1)),
        ),
      ),
};
