import { sql } from 'drizzle-orm';
import { isRefusal } from '@/lib/base/errors';
import { isOutdated, NEEDED_MIGRATIONS, OUTDATED } from './compatibility';
import { connection, type Transaction } from './connection';
import { LOGIN_BYPASSES_POLICIES, RESTRICTED_ROLE } from './restricted-role';
import { DatabaseUnavailable, isConnectionLost, isDatabaseUnavailable } from './unavailable';

export { closeConnections } from './connection';
export type { Transaction };

type Work<T> = (transaction: Transaction) => Promise<T>;

/** A pooler whose Postgres is away keeps its clients waiting for minutes. */
const BEGIN_MILLISECONDS = 15_000;
const COMPATIBLE_MILLISECONDS = 1000;

const role = sql.raw(`case when ${LOGIN_BYPASSES_POLICIES} then '${RESTRICTED_ROLE}' else 'none' end`);

let compatibleUntil = 0;

async function enter(transaction: Transaction, workspaceId: string): Promise<void> {
  const now = performance.now();
  const checks = now >= compatibleUntil;
  // Both settings end with the transaction, so a pooled connection carries nothing over.
  const [row] = await transaction.execute(
    sql`select set_config('role', ${role}, true), set_config('sheetwright.workspace', ${workspaceId}, true),
      ${sql.raw(checks ? NEEDED_MIGRATIONS : 'null')} as needed`,
  );
  if (isOutdated(row?.needed)) throw new DatabaseUnavailable({ message: OUTDATED });
  if (checks) compatibleUntil = now + COMPATIBLE_MILLISECONDS;
}

async function restricted<T>(workspaceId: string, work: Work<T>): Promise<T> {
  const database = connection();
  const progress = { hasBegun: false, isLate: false };
  const outcome = Promise.withResolvers<T>();
  const timer = setTimeout(() => {
    progress.isLate = true;
    outcome.reject(new Error(`No transaction began within ${BEGIN_MILLISECONDS} ms.`));
  }, BEGIN_MILLISECONDS);
  const run: Work<T> = async (transaction) => {
    await enter(transaction, workspaceId);
    // The caller has been told that nothing was done.
    if (progress.isLate) throw new DatabaseUnavailable();
    clearTimeout(timer);
    progress.hasBegun = true;
    return work(transaction);
  };
  try {
    database.transaction(run).then(outcome.resolve, outcome.reject);
    return await outcome.promise;
  } catch (cause) {
    if (isRefusal(cause) || isDatabaseUnavailable(cause)) throw cause;
    throw !progress.hasBegun || isConnectionLost(cause) ? new DatabaseUnavailable({ cause }) : cause;
  } finally {
    clearTimeout(timer);
  }
}

/** Runs `work` where only this workspace's rows exist. Queries need no tenant filter of their own. */
export function inWorkspace<T>(workspaceId: string, work: Work<T>): Promise<T> {
  return restricted(workspaceId, work);
}

/** For the tables that belong to no workspace. Every tenant table looks empty here. */
export function inInstallation<T>(work: Work<T>): Promise<T> {
  return restricted('', work);
}
