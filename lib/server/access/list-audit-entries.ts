import { and, desc, eq, lt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { auditEntries } from '@/db/schema/audit';
import { inWorkspace } from '@/db/transactions';
import { type AuditEntry, auditActions, isAuditAction } from '@/lib/base/audit-actions';
import { parseWith } from '@/lib/base/parse-with';
import { toStorableText } from '@/lib/base/storable-text';
import type { Actor } from './actor';
import { requirePermission } from './permissions';

const PAGE_SIZE = 50;

export const auditQuerySchema = z.object({
  app: z.uuid().optional(),
  action: z.enum(Object.keys(auditActions).filter(isAuditAction)).optional(),
  /** Part of who did it, of the detail, or the start of a record's reference. */
  search: z.string().max(200).transform(toStorableText).optional(),
  /** The id of the last entry of the page before. */
  before: z.uuid().optional(),
});

function mentions(text: string): SQL {
  const { actorName, detail, recordId } = auditEntries;
  const wanted = text.trim().toLowerCase();
  return sql`(strpos(lower(${actorName} || ' ' || ${detail}), ${wanted}) > 0 or starts_with(${recordId}::text, ${wanted}))`;
}

function toAuditEntry(row: typeof auditEntries.$inferSelect): AuditEntry {
  const { id, actorName, action, appId, appName, recordId, detail } = row;
  return { id, at: row.createdAt.toISOString(), actor: actorName, action, appId, appName, recordId, detail };
}

/** Newest first. */
export async function listAuditEntries(
  actor: Actor,
  query: unknown = {},
): Promise<{ entries: AuditEntry[]; hasMore: boolean }> {
  requirePermission(actor, 'read:audit');
  const { app, action, search, before } = parseWith(auditQuerySchema, query);
  const rows = await inWorkspace(actor.workspaceId, (transaction) =>
    transaction
      .select()
      .from(auditEntries)
      .where(
        and(
          app ? eq(auditEntries.appId, app) : undefined,
          action && eq(auditEntries.action, action),
          search ? mentions(search) : undefined,
          before
            ? lt(auditEntries.position, sql`(select position from audit_entries where id = ${before})`)
            : undefined,
        ),
      )
      .orderBy(desc(auditEntries.position))
      .limit(PAGE_SIZE + 1),
  );
  return { entries: rows.slice(0, PAGE_SIZE).map(toAuditEntry), hasMore: rows.length > PAGE_SIZE };
}
