import { and, desc, eq, inArray, lte, sql } from 'drizzle-orm';
import { hookCalls } from '@/db/schema/custom-actions';
import { inWorkspace } from '@/db/transactions';
import type { LoggedHook } from '@/lib/base/hooks';
import type { Actor } from '@/lib/server/access/actor';
import { permittedRecords, requirePermission } from '@/lib/server/access/permissions';
import { findApp } from '@/lib/server/apps/find-app';
import type { Source } from '@/lib/server/apps/model-run';

const KEPT_CALLS = 500;

type Entry = Pick<typeof hookCalls.$inferInsert, 'action' | 'hook' | 'report' | 'recordId'>;

export function logHookCall(source: Source, entry: Entry): Promise<void> {
  const { workspaceId, appId } = source;
  const inApp = eq(hookCalls.appId, appId);
  return inWorkspace(workspaceId, async (transaction) => {
    await transaction
      .insert(hookCalls)
      .values({ ...entry, appId, appVersion: 'number' in source ? source.number : null });
    const firstTooOld = sql`(select position from hook_calls where app_id = ${appId} order by position desc offset ${KEPT_CALLS} limit 1)`;
    // Requests that trim at the same moment do not wait for each other.
    const old = transaction
      .select({ id: hookCalls.id })
      .from(hookCalls)
      .where(and(inApp, lte(hookCalls.position, firstTooOld)))
      .for('update', { skipLocked: true });
    await transaction.delete(hookCalls).where(inArray(hookCalls.id, old));
  });
}

/** Newest first. A hook may print what a visitor entered, so this takes the right to read records too. */
export function readRunLog(actor: Actor, id: string): Promise<{ calls: LoggedHook[] }> {
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const app = await findApp(transaction, { id });
    requirePermission(actor, 'update:apps');
    permittedRecords(actor, 'read:records', app.id);
    const rows = await transaction
      .select()
      .from(hookCalls)
      .where(eq(hookCalls.appId, app.id))
      .orderBy(desc(hookCalls.position))
      .limit(KEPT_CALLS);
    return {
      calls: rows.map(({ id, createdAt, action, hook, appVersion, recordId, report }) => ({
        id,
        at: createdAt.toISOString(),
        action,
        hook,
        appVersion,
        recordId,
        ...report,
      })),
    };
  });
}
