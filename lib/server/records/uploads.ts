import { and, eq, inArray, notExists, type SQL } from 'drizzle-orm';
import { files } from '@/db/schema/apps';
import { recordFiles } from '@/db/schema/records';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { isId } from '@/lib/base/ids';
import type { Actor } from '@/lib/server/access/actor';
import { readStoredFile, type StoredFile, storeFile } from '@/lib/server/platform/files';
import { findRecord, withRecords } from './record-scope';

export interface Upload {
  id: string;
  name: string;
}

/** Deletes those of the uploads that meet the condition, unless a record has them. */
export async function deleteUnclaimed(transaction: Transaction, condition: SQL | undefined): Promise<void> {
  const claim = transaction.select().from(recordFiles).where(eq(recordFiles.fileId, files.id));
  await transaction.delete(files).where(and(eq(files.role, 'upload'), condition, notExists(claim)));
}

/** Keeps a visitor's file until a record claims it. The clean-up deletes one that none has claimed in a week. */
export function storeUpload(workspaceId: string, appId: string, file: StoredFile): Promise<Upload> {
  return inWorkspace(workspaceId, async (transaction) => {
    return { id: await storeFile(transaction, { appId, role: 'upload' }, file), name: file.name };
  });
}

/** Those of the ids that are uploads to this app, in order. An id cannot be guessed, so having it is the proof. */
export async function findUploads(workspaceId: string, appId: string, ids: string[]): Promise<Upload[]> {
  const found = await inWorkspace(workspaceId, (transaction) =>
    transaction
      .select({ id: files.id, name: files.name })
      .from(files)
      .where(and(eq(files.appId, appId), eq(files.role, 'upload'), inArray(files.id, ids.filter(isId)))),
  );
  return ids.flatMap((id) => found.find((upload) => upload.id === id) ?? []);
}

/** A file of any version of the record. A share link opens only the active version, and so only its files. */
export async function readRecordFile(
  actor: Actor,
  appId: string,
  recordId: string,
  fileId: string,
): Promise<StoredFile> {
  await withRecords(actor, 'read:records', appId, async (scope) => {
    const { id, activeVersion } = await findRecord(scope, recordId);
    const isAttached = and(
      eq(recordFiles.recordId, id),
      eq(recordFiles.fileId, fileId),
      actor.kind !== 'client' && actor.link ? eq(recordFiles.version, activeVersion) : undefined,
    );
    if (!isId(fileId) || (await scope.transaction.$count(recordFiles, isAttached)) === 0)
      throw new Refusal('not-found', 'This record has no such file.');
  });
  return readStoredFile(actor.workspaceId, fileId);
}
