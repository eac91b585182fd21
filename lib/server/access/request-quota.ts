import { sql } from 'drizzle-orm';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { describeReached } from '@/lib/base/quotas';
import { config } from '@/lib/server/platform/config';
import { withQuota } from '@/lib/server/platform/quotas';
import { type Allowance, keyOf, rateRefusal, readUsage } from './rate-limits';

/** One caller's allowance for a minute. */
export interface CallerLimit extends Pick<Allowance, 'key' | 'limit'> {
  workspaceId: string;
  tooMany: () => string;
}

/** For whoever calls the API with a credential. */
export function programLimit(
  workspaceId: string,
  kind: 'client' | 'API key' | 'user',
  id: string,
): CallerLimit {
  const limit = config().limits.clientRequestsPerMinute;
  const tooMany = () => `This ${kind} is over the limit of ${limit.toLocaleString('en')} requests a minute.`;
  return { workspaceId, key: [`${kind} requests`, id], limit, tooMany };
}

export type RequestCount = {
  own: number;
  ownWait: number;
  all: number;
  allWait: number;
  exceptions: Record<string, number>;
};

const ofWorkspace = (workspaceId: string) => ({ key: ['workspace requests', workspaceId] });

const addToWindow = sql`on conflict (key) do update set
  count = case when rate_limits.expires_at <= now() then 0 else rate_limits.count end + excluded.count,
  expires_at = case when rate_limits.expires_at <= now() then excluded.expires_at else rate_limits.expires_at end
  returning count, greatest(1, ceil(extract(epoch from expires_at - now())))::integer as wait`;

/**
 * Counts requests against their caller and their workspace in one statement. Those that are over the caller's limit do
 * not count against the workspace, so one runaway program cannot shut out the others. The transaction must write
 * nothing else: a crash may forget a moment's count, and in return no request waits for the disk.
 */
export async function countRequests(
  transaction: Transaction,
  caller: CallerLimit,
  requests: number,
): Promise<RequestCount> {
  const [counted] = await transaction.execute<RequestCount>(sql`
    with caller as (
      insert into rate_limits (key, count, expires_at)
      values (${keyOf(caller)}, ${requests}, now() + interval '1 minute') ${addToWindow}
    ), workspace as (
      insert into rate_limits (key, count, expires_at)
      select ${keyOf(ofWorkspace(caller.workspaceId))},
        greatest(0, ${requests}::integer - greatest(0, caller.count - ${caller.limit}::bigint)),
        now() + interval '1 minute'
      from caller ${addToWindow}
    )
    select caller.count as own, caller.wait as "ownWait", workspace.count as "all", workspace.wait as "allWait",
      coalesce((select quotas from workspaces), '{}') as exceptions, set_config('synchronous_commit', 'off', true)
    from caller, workspace`);
  if (!counted) throw new Error('The request was not counted.');
  return counted;
}

/** `later` is how many of the requests that were counted together came after this one. */
export function requireWithinRate(caller: CallerLimit, counted: RequestCount, later = 0): void {
  if (counted.own - later > caller.limit) throw rateRefusal(caller.tooMany(), counted.ownWait);
  const laterAndCounted = later - Math.max(0, counted.own - caller.limit);
  const { used, quota } = withQuota('requestsPerMinute', counted.all - laterAndCounted, counted.exceptions);
  if (used > quota) throw rateRefusal(describeReached('requestsPerMinute', quota), counted.allWait);
}

export async function spendRequest(caller: CallerLimit): Promise<void> {
  const counted = await inWorkspace(caller.workspaceId, (transaction) =>
    countRequests(transaction, caller, 1),
  );
  requireWithinRate(caller, counted);
}

export async function requestsThisMinute(workspaceId: string): Promise<number> {
  return (await readUsage(ofWorkspace(workspaceId)))?.used ?? 0;
}
