import { and, eq } from 'drizzle-orm';
import { recordFiles } from '@/db/schema/records';
import type { Transaction } from '@/db/transactions';
import { documentKey } from '@/lib/definition/tables/document-columns';
import { type StoredFile, storeOwedFile } from '@/lib/server/platform/files';

interface Place {
  appId: string;
  recordId: string;
  version: number;
  column: string;
}

/** Adds a print or an export to the version of a record that it was made from. */
export async function attachDocument(
  transaction: Transaction,
  { appId, recordId, version, column }: Place,
  file: StoredFile,
): Promise<void> {
  const fileId = await storeOwedFile(transaction, { appId, role: 'upload' }, file);
  const position = await transaction.$count(
    recordFiles,
    and(eq(recordFiles.recordId, recordId), eq(recordFiles.version, version)),
  );
  await transaction
    .insert(recordFiles)
    .values({ recordId, version, input: documentKey(column), fileId, position });
}
