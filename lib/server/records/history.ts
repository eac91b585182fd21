import { desc, eq, sql } from 'drizzle-orm';
import { recordVersions } from '@/db/schema/records';
import { parseWith } from '@/lib/base/parse-with';
import { compareRecords, type Difference } from '@/lib/definition/records/compare-records';
import { describeRecord, type FieldGroup } from '@/lib/definition/records/describe-record';
import type { RecordVersionSummary } from '@/lib/definition/records/record-history';
import type { StoredRecord } from '@/lib/definition/records/saved-record';
import type { Actor } from '@/lib/server/access/actor';
import { readLayout } from './data/read-layout';
import { openRecord, versionQuerySchema } from './read-record';
import { findRecord, type RecordScope, withRecords } from './record-scope';

async function versionsOf(scope: RecordScope, id: string): Promise<RecordVersionSummary[]> {
  const record = await findRecord(scope, id);
  const { version, appVersion, createdAt } = recordVersions;
  const savedBy = sql<string | null>`case actor_kind
    when 'user' then (select login_id from users where id = actor_id)
    when 'client' then coalesce((select 'API client ' || name from api_clients where id = actor_id), 'A deleted API client')
  end`;
  const rows = await scope.transaction
    .select({ version, appVersion, createdAt, savedBy })
    .from(recordVersions)
    .where(eq(recordVersions.recordId, record.id))
    .orderBy(desc(version));
  return rows.map(({ createdAt: savedAt, ...row }) => ({
    ...row,
    savedAt: savedAt.toISOString(),
    active: row.version === record.activeVersion,
  }));
}

/** Newest first. */
export function listRecordVersions(actor: Actor, appId: string, id: string): Promise<RecordVersionSummary[]> {
  return withRecords(actor, 'read:records', appId, (scope) => versionsOf(scope, id));
}

const inspectionSchema = versionQuerySchema.extend({ compare: versionQuerySchema.shape.version });

export interface InspectedRecord {
  record: Omit<StoredRecord, 'adjustments'>;
  groups: FieldGroup[];
  versions: RecordVersionSummary[];
  statuses: string[];
  /** From the older of the two versions to the newer. */
  comparison?: { from: number; to: number; differences: Difference[] };
}

/** One version of a record as people read it, with its history and, if asked, how it differs from another. */
export function inspectRecord(
  actor: Actor,
  appId: string,
  id: string,
  query: unknown = {},
): Promise<InspectedRecord> {
  return withRecords(actor, 'read:records', appId, async (scope) => {
    const { version, compare } = parseWith(inspectionSchema, query);
    const { record, design } = await openRecord(scope, id, version);
    const { adjustments: _, ...shown } = record;
    const inspected = {
      record: shown,
      groups: describeRecord(record, design),
      versions: await versionsOf(scope, id),
      statuses: (await readLayout(scope)).statuses,
    };
    if (!compare) return inspected;
    const other = await openRecord(scope, id, compare);
    const sides = [describeRecord(other.record, other.design), inspected.groups] as const;
    const differences =
      compare < record.version ? compareRecords(...sides) : compareRecords(sides[1], sides[0]);
    const [from, to] = [Math.min(compare, record.version), Math.max(compare, record.version)];
    return { ...inspected, comparison: { from, to, differences } };
  });
}
