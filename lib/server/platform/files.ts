import { and, eq } from 'drizzle-orm';
import { files } from '@/db/schema/apps';
import { inWorkspace, type Transaction } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { isId, newId } from '@/lib/base/ids';
import { toStorableText } from '@/lib/base/storable-text';
import { readObject } from './bucket/objects';
import { config } from './config';
import { enqueue } from './queue/queue';
import { requireRoom } from './quotas';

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
  await requireRoom(transaction, 'fileBytes', file.content.length);
  return storeOwedFile(transaction, owner, file);
}

/** The result of work that was accepted earlier. It counts towards the quota, which cannot refuse it. */
export async function storeOwedFile(
  transaction: Transaction,
  owner: FileOwner,
  file: StoredFile,
): Promise<string> {
  const id = newId();
  const [stored] = await transaction
    .insert(files)
    .values({ id, ...owner, name: toStorableText(file.name), content: file.content })
    .returning({ workspaceId: files.workspaceId, id: files.id });
  if (stored && config().bucket) await enqueue(transaction, 'files', stored);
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
          .select({ name: files.name, content: files.content, objectDigest: files.objectDigest })
          .from(files)
          .where(and(...conditions)),
      )
    : [];
  if (!file) throw new Refusal('not-found', 'There is no such file.');
  const { name, content, objectDigest } = file;
  return {
    name,
    content:
      content ?? (await readObject({ workspaceId, id: id.toLowerCase(), objectDigest: objectDigest ?? '' })),
  };
}
