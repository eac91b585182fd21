import { sql } from 'drizzle-orm';
import { workspaces } from '@/db/schema/workspaces';
import { inWorkspace } from '@/db/transactions';
import { type QuotaName, type QuotaUsage, quotaNames } from '@/lib/base/quotas';
import { measure, withQuota } from '@/lib/server/platform/quotas';
import type { Actor } from './actor';
import { requirePermission } from './permissions';
import { requestsThisMinute } from './request-quota';

/** For the operator. */
export async function usageOf(workspaceId: string): Promise<QuotaUsage[]> {
  const requests = await requestsThisMinute(workspaceId);
  return inWorkspace(workspaceId, async (transaction) => {
    const [{ quotas } = { quotas: {} }] = await transaction
      .select({ quotas: workspaces.quotas })
      .from(workspaces);
    return Promise.all(
      quotaNames.map((name) =>
        name === 'requestsPerMinute' ? withQuota(name, requests, quotas) : measure(transaction, name),
      ),
    );
  });
}

/** For the operator. Null goes back to the installation's default. */
export async function setQuotas(
  workspaceId: string,
  changes: Partial<Record<QuotaName, number | null>>,
): Promise<void> {
  const quotas = sql`jsonb_strip_nulls(${workspaces.quotas} || ${JSON.stringify(changes)}::text::jsonb)`;
  await inWorkspace(workspaceId, (transaction) => transaction.update(workspaces).set({ quotas }));
}

export async function readWorkspaceUsage(actor: Actor): Promise<QuotaUsage[]> {
  requirePermission(actor, 'read:usage');
  return usageOf(actor.workspaceId);
}
