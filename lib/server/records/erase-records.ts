import { and, eq, inArray, isNull, ne } from 'drizzle-orm';
import { files } from '@/db/schema/apps';
import { hookCalls } from '@/db/schema/custom-actions';
import { jobs } from '@/db/schema/jobs';
import { recordFiles, records } from '@/db/schema/records';
import { Refusal } from '@/lib/base/errors';
import { parseWith } from '@/lib/base/parse-with';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { emit, emptyEventsOf } from '@/lib/server/webhooks/emit';
import { forEachSelected, selectionSchema } from './data/selection';
import { findRecord, type RecordScope, withRecords } from './record-scope';
import { deleteUnclaimed } from './uploads';

async function erase(actor: Actor, { transaction, app }: RecordScope, ids: string[]): Promise<void> {
  if ((await transaction.$count(records, and(inArray(records.id, ids), isNull(records.deletedAt)))) > 0)
    throw new Refusal('conflict', 'Only deleted records can be erased. Delete them first.');
  const attached = await transaction
    .selectDistinct({ id: recordFiles.fileId })
    .from(recordFiles)
    .where(inArray(recordFiles.recordId, ids));
  await transaction.delete(records).where(inArray(records.id, ids));
  await deleteUnclaimed(
    transaction,
    inArray(
      files.id,
      attached.map(({ id }) => id),
    ),
  );
  // The run log, the reports of replays and imports, and an imported file may hold the same values.
  await transaction.delete(hookCalls).where(eq(hookCalls.appId, app.id));
  await transaction.delete(jobs).where(and(eq(jobs.appId, app.id), ne(jobs.kind, 'batch')));
  await transaction.delete(files).where(and(eq(files.appId, app.id), eq(files.role, 'import')));
  await emptyEventsOf(transaction, ids);
  await emit(transaction, actor, { appId: app.id, type: 'record.deleted' }, () =>
    ids.map((id) => ({ subtype: 'erased', recordId: id, content: { record: { id } } })),
  );
  await audit(
    transaction,
    actor,
    ...ids.map((recordId) => ({ action: 'record.erased' as const, app, recordId })),
  );
}

/** Removes deleted records for good, with every version, row, file and link. */
export function eraseRecords(actor: Actor, appId: string, selection: unknown): Promise<{ count: number }> {
  return withRecords(actor, 'erase:records', appId, (scope) =>
    forEachSelected(scope, parseWith(selectionSchema, selection), (ids) => erase(actor, scope, ids)),
  );
}

export function eraseRecord(actor: Actor, appId: string, id: string): Promise<void> {
  return withRecords(actor, 'erase:records', appId, async (scope) =>
    erase(actor, scope, [(await findRecord(scope, id, { lock: true })).id]),
  );
}
