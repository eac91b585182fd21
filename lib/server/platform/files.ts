import { and, eq } from 'drizzle-orm';
import { files } from '@/db/schema/apps';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { isId, newId } from '@/lib/base/ids';
import { toStorableText } from '@/lib/base/storable-text';

export interface StoredFile {
  name: string;
  content: Uint8Array;
}

export type FileOwner = Pick<typeof files.$inferSelect, 'appId' | 'role'>;

export async function storeFile(
  transaction: Transaction,
  owner: FileOwner,
  file: StoredFile,
): Promise<string> {
  const id = newId();
  await transaction
    .insert(files)
    .values({ id, ...owner, name: toStorableText(file.name), content: file.content });
  return id;
}

/** An id that came from a request must be given with the owner that the caller was admitted to. */
export async function readStoredFile(
  workspaceId: string,
  id: string,
  owner?: FileOwner,
): Promise<StoredFile> {
  const conditions = [
    eq(files.id, id),
    owner && eq(files.appId, owner.appId),
    owner && eq(files.role, owner.role),
  ];
  const [file] = isId(id)
    ? await inWorkspace(workspaceId, (transaction) =>
        transaction
          .select({ name: files.name, content: files.content })
          .from(files)
          .where(and(...conditions)),
      )
    : [];
  if (!file?.content) throw new Refusal('not-found', 'There is no such file.');
  return { name: file.name, content: file.content };
}
