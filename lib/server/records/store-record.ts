import { eq, max } from 'drizzle-orm';
import { recordFiles, recordRows, records, recordVersions } from '@/db/schema/records';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { newId } from '@/lib/base/ids';
import type { StoredRecord } from '@/lib/definition/records/saved-record';
import type { Actor } from '@/lib/server/access/actor';
import { actorIdOf, audit } from '@/lib/server/access/audit';
import { permittedRecords } from '@/lib/server/access/permissions';
import type { App } from '@/lib/server/apps/find-app';
import { requireRoom } from '@/lib/server/platform/quotas';
import {
  type AssignedColumns,
  type Assignment,
  describeAssignment,
  resolveAssignment,
} from './assignment/resolve-assignment';
import { claimKey, type Idempotency } from './idempotency';
import { emitAssignment, emitForRecords } from './record-events';
import type { RecordRow } from './record-scope';
import { findRecord, requireNotDeleted } from './record-scope';
import { searchTextOf } from './search-text';
import { selectRecords } from './select-records';

type Computed =
  | 'appVersion'
  | 'inputs'
  | 'inactive'
  | 'outputs'
  | 'columns'
  | 'rows'
  | 'files'
  | 'clock'
  | 'seed'
  | 'adjustments';

export type RecordContent = Pick<StoredRecord, Computed>;

export interface Save {
  app: App;
  content: RecordContent;
  assignment: Assignment;
  /** Those that the app version offers. A new record gets the first. */
  statuses: string[];
  /** For an edit: the record, and the version that its editor started from. */
  base?: { id: string; version: number };
  idempotency?: Idempotency;
}

interface VersionKey {
  recordId: string;
  version: number;
}

const ROWS_PER_INSERT = 1000;

async function addRecord(
  transaction: Transaction,
  actor: Actor,
  save: Save,
  assigned: AssignedColumns,
): Promise<VersionKey> {
  const {
    status = save.statuses[0] ?? '',
    ownerId = actor.kind === 'user' ? actor.id : null,
    groupId,
  } = assigned;
  await requireRoom(transaction, 'records');
  const id = newId();
  await transaction.insert(records).values({ id, appId: save.app.id, status, ownerId, groupId });
  return { recordId: id, version: 1 };
}

async function advanceRecord(
  transaction: Transaction,
  actor: Actor,
  { app, base }: Required<Pick<Save, 'app' | 'base'>>,
  assigned: AssignedColumns,
): Promise<VersionKey & { before: RecordRow }> {
  const permitted = permittedRecords(actor, 'update:records', app.id);
  const before = await findRecord({ transaction, app, permitted }, base.id, { lock: true });
  const { id, activeVersion, deletedAt } = before;
  requireNotDeleted({ deleted: deletedAt !== null });
  requireCurrent(base.version, activeVersion);
  const [highest] = await transaction
    .select({ version: max(recordVersions.version) })
    .from(recordVersions)
    .where(eq(recordVersions.recordId, id));
  const version = (highest?.version ?? 0) + 1;
  await transaction
    .update(records)
    .set({ ...assigned, activeVersion: version })
    .where(eq(records.id, id));
  return { recordId: id, version, before };
}

export function requireCurrent(baseVersion: number, activeVersion: number): void {
  if (baseVersion === activeVersion) return;
  const message = `Someone else has changed this record: you started from version ${baseVersion}, and it is now at version ${activeVersion}.`;
  throw new Refusal('stale-record', `${message} Load it again.`);
}

async function addVersion(
  transaction: Transaction,
  actor: Actor,
  key: VersionKey,
  save: Save,
): Promise<void> {
  const { rows, files, clock, ...content } = save.content;
  await transaction.insert(recordVersions).values({
    ...key,
    ...content,
    appId: save.app.id,
    searchText: searchTextOf(save.content),
    clock: new Date(clock),
    actorKind: actor.kind,
    actorId: actorIdOf(actor),
    idempotencyKey: save.idempotency?.key,
    requestHash: save.idempotency?.requestHash,
  });
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT)
    await transaction
      .insert(recordRows)
      .values(rows.slice(start, start + ROWS_PER_INSERT).map((row) => ({ ...key, ...row })));
  if (files.length > 0)
    await transaction
      .insert(recordFiles)
      .values(files.map(({ id, input }, position) => ({ ...key, input, fileId: id, position })));
}

/** Whatever must commit with a save. It also runs for a repeated request, which finds the record already there. */
export type Alongside = (transaction: Transaction, record: StoredRecord, isRepeat: boolean) => Promise<void>;

/** Stores a new record, or the next version of one, whole or not at all. The caller has been admitted to the app. */
export function storeRecord(actor: Actor, save: Save, alongside?: Alongside): Promise<StoredRecord> {
  const { app, base, idempotency, assignment } = save;
  return inWorkspace(actor.workspaceId, async (transaction) => {
    const twin = idempotency && (await claimKey(transaction, app.id, idempotency));
    if (twin) {
      await alongside?.(transaction, twin, true);
      return twin;
    }
    const assigned = await resolveAssignment(transaction, assignment, save.statuses);
    const { before, ...key }: VersionKey & { before?: RecordRow } = base
      ? await advanceRecord(transaction, actor, { app, base }, assigned)
      : await addRecord(transaction, actor, save, assigned);
    await addVersion(transaction, actor, key, save);
    const detail = [`Version ${key.version}`, describeAssignment(assignment)].filter(Boolean).join('; ');
    await audit(transaction, actor, {
      action: base ? 'record.edited' : 'record.created',
      app,
      recordId: key.recordId,
      detail,
    });
    const isSaved = [eq(records.id, key.recordId), eq(recordVersions.version, key.version)];
    const [record] = await selectRecords(transaction, isSaved, 1);
    if (!record) throw new Error('The record was not found after it was stored.');
    await emitForRecords(
      transaction,
      actor,
      app.id,
      base ? { type: 'record.updated', subtype: 'edited' } : { type: 'record.created' },
      [record],
    );
    if (before) await emitAssignment(transaction, actor, app.id, [before], assigned);
    await alongside?.(transaction, record, false);
    return record;
  });
}
