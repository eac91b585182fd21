import { type SQL, sql } from 'drizzle-orm';
import { workspaces } from '@/db/schema/workspaces';
import type { Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { describeReached, type QuotaName, type QuotaUsage, quotaKinds } from '@/lib/base/quotas';
import { config } from './config';

export type StoredQuota = Exclude<QuotaName, 'requestsPerMinute'>;

const total = (measure: string): SQL =>
  sql`(select coalesce(sum(amount), 0) from usage_counts where measure = ${measure})`;

/** None takes longer as records, users or files grow: those have running totals. */
const amounts: Record<StoredQuota, SQL> = {
  fileBytes: sql`${total('files')} + (select coalesce(sum(octet_length(content)), 0) from upload_parts)`,
  apps: sql`(select count(*) from apps)`,
  records: total('records'),
  users: total('users'),
  jobs: sql`(select count(*) from jobs where state in ('waiting', 'running'))`,
};

export function withQuota(name: QuotaName, used: number, exceptions: Record<string, number>): QuotaUsage {
  const exception = exceptions[name];
  const quota = exception ?? config().limits[quotaKinds[name].limit];
  return { name, used, quota, isException: exception !== undefined };
}

export async function measure(transaction: Transaction, name: StoredQuota): Promise<QuotaUsage> {
  const [row] = await transaction
    .select({ exceptions: workspaces.quotas, used: sql`${amounts[name]}`.mapWith(Number) })
    .from(workspaces);
  if (!row) throw new Error('A quota was read outside a workspace.');
  return withQuota(name, row.used, row.exceptions);
}

/**
 * Call it before adding, in the same transaction. It takes no lock, so additions that are under way at the same moment
 * can together pass the quota.
 */
export async function requireRoom(transaction: Transaction, name: StoredQuota, adding = 1): Promise<void> {
  if (adding === 0) return;
  const { used, quota } = await measure(transaction, name);
  if (used + adding > quota) throw new Refusal('limit-exceeded', describeReached(name, quota));
}
