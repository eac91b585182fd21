import { and, desc, eq, type SQL, sql } from 'drizzle-orm';
import { records, recordVersions } from '@/db/schema/records';
import type { Transaction } from '@/db/transactions';
import type { AttachedFile, StoredRecord } from '@/lib/definition/records/saved-record';
import { documentKey } from '@/lib/definition/tables/document-columns';
import type { ColumnValues, TableRow } from '@/lib/definition/tables/fill-tables';

export const isActiveVersion = eq(recordVersions.version, records.activeVersion);

export const newestFirst = [desc(records.createdAt), desc(records.id)];

const ofVersion = sql`record_id = record_versions.record_id and version = record_versions.version`;

/** A version never changes, so the names of the documents that were added to it are read from its files. */
export const documentNames = sql<ColumnValues>`(
  select coalesce(jsonb_object_agg(column_id, names), '{}') from (
    select split_part(input, ':', 2) as column_id, string_agg(files.name, '; ' order by position) as names
    from record_files join files on files.id = file_id
    where ${ofVersion} and starts_with(input, ${documentKey('')}) group by input) as named)`;

/** Parts of a query on `records` joined to `record_versions`. */
export const recordParts = {
  owner: sql<string | null>`(select login_id from users where id = records.owner_id)`,
  group: sql<string | null>`(select name from groups where id = records.group_id)`,
  rows: sql<TableRow[]>`(
    select coalesce(jsonb_agg(jsonb_build_object('tableId', table_id, 'sequence', sequence, 'values', "values")
      order by table_id, sequence), '[]')
    from record_rows where ${ofVersion})`,
  files: sql<AttachedFile[]>`(
    select coalesce(jsonb_agg(jsonb_build_object('id', files.id, 'name', files.name, 'input', input) order by position), '[]')
    from record_files join files on files.id = file_id where ${ofVersion})`,
};

/** Newest record first. */
export async function selectRecords(
  transaction: Transaction,
  conditions: (SQL | undefined)[],
  limit: number,
): Promise<StoredRecord[]> {
  const { version, appVersion, inputs, inactive, outputs, columns, clock, seed, createdAt } = recordVersions;
  const found = await transaction
    .select({
      record: records,
      content: {
        version,
        appVersion,
        inputs,
        inactive,
        outputs,
        columns,
        seed,
        adjustments: recordVersions.adjustments,
      },
      clock,
      savedAt: createdAt,
      documentNames,
      ...recordParts,
    })
    .from(records)
    .innerJoin(recordVersions, eq(recordVersions.recordId, records.id))
    .where(and(...conditions))
    .orderBy(...newestFirst, desc(recordVersions.version))
    .limit(limit);
  return found.map(({ record, content, clock: at, savedAt, documentNames: names, ...parts }) => ({
    id: record.id,
    ...content,
    columns: { ...content.columns, ...names },
    ...parts,
    active: content.version === record.activeVersion,
    createdAt: record.createdAt.toISOString(),
    savedAt: savedAt.toISOString(),
    status: record.status,
    deleted: record.deletedAt !== null,
    clock: at.getTime(),
  }));
}

/** Continues a list that is newest first. Records saved meanwhile do not shift it. */
export function olderThan({ createdAt, id }: Pick<StoredRecord, 'createdAt' | 'id'>): SQL {
  return sql`(${records.createdAt}, ${records.id}) < (${createdAt}::timestamptz, ${id}::uuid)`;
}
