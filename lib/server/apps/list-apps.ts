import { desc, eq, sql } from 'drizzle-orm';
import { appDrafts, apps, files } from '@/db/schema/apps';
import { inWorkspace } from '@/db/transactions';
import type { AppSummary } from '@/lib/base/app-summary';
import { MAX_COUNTED } from '@/lib/base/count-of';
import { timelineAt } from '@/lib/base/schedule';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';

/** Newest first. */
export async function listApps(actor: Actor): Promise<AppSummary[]> {
  requirePermission(actor, 'read:apps');
  const rows = await inWorkspace(actor.workspaceId, (transaction) =>
    transaction
      .select({
        id: apps.id,
        name: apps.name,
        access: apps.access,
        publishedVersion: apps.publishedVersion,
        schedule: apps.schedule,
        workbookName: files.name,
        mismatched: sql<number>`(${appDrafts.checkReport} ->> 'mismatched')::integer`,
        records: sql<number>`(select count(*)::integer from (
          select from records where app_id = apps.id and deleted_at is null limit ${MAX_COUNTED + 1}) as counted)`,
        createdAt: apps.createdAt,
      })
      .from(apps)
      .innerJoin(appDrafts, eq(appDrafts.appId, apps.id))
      .innerJoin(files, eq(files.id, appDrafts.workbookId))
      .orderBy(desc(apps.createdAt)),
  );
  return rows.map((row) => ({ ...row, ...timelineAt(row, Date.now()) }));
}
