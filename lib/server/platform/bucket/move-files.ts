// A file is saved in Postgres, with whatever refers to it, and moves to the bucket afterwards. So no transaction waits
// for the bucket, an outage of the bucket fails no save, and a save that is rolled back leaves no object behind.
import { and, eq, isNull, lt, sql } from 'drizzle-orm';
import { files } from '@/db/schema/apps';
import { discardedObjects } from '@/db/schema/transfers';
import { inWorkspace } from '@/db/transactions';
import { config } from '@/lib/server/platform/config';
import { deleteObject, type ObjectName, writeObject } from './objects';

/** Of one workspace in one clean-up. The rest wait for the next. */
const MOST_AT_ONCE = 1000;

/** Safe to repeat, also at the same time, and beside the file's deletion. */
export async function moveToBucket({ workspaceId, id }: ObjectName): Promise<void> {
  const isFile = eq(files.id, id);
  const content = await inWorkspace(workspaceId, async (transaction) => {
    const [file] = await transaction.select({ content: files.content }).from(files).where(isFile);
    return file?.content;
  });
  const objectDigest = content && (await writeObject({ workspaceId, id }, content));
  await inWorkspace(workspaceId, async (transaction) => {
    if (content) {
      await transaction
        .update(files)
        .set({ content: null, objectDigest, objectBytes: content.length })
        .where(and(isFile, isNull(files.objectDigest)));
    }
    // This attempt or an interrupted one may have written the object of a file that is gone.
    if ((await transaction.$count(files, isFile)) === 0)
      await transaction.insert(discardedObjects).values({ fileId: id }).onConflictDoNothing();
  });
}

/** Moves out the files from before there was a bucket, and deletes the objects of deleted files. */
export async function tidyBucket(workspaceId: string): Promise<void> {
  if (!config().bucket) return;
  const [waiting, discarded] = await inWorkspace(workspaceId, async (transaction) => [
    await transaction
      .select({ id: files.id })
      .from(files)
      .where(isNull(files.objectDigest))
      .limit(MOST_AT_ONCE),
    await transaction
      .select({ id: discardedObjects.fileId })
      .from(discardedObjects)
      // A backup that is under way may still want them.
      .where(lt(discardedObjects.createdAt, sql`now() - interval '1 day'`))
      .limit(MOST_AT_ONCE),
  ]);
  for (const { id } of discarded ?? []) {
    await deleteObject({ workspaceId, id });
    await inWorkspace(workspaceId, (transaction) =>
      transaction.delete(discardedObjects).where(eq(discardedObjects.fileId, id)),
    );
  }
  for (const { id } of waiting ?? []) await moveToBucket({ workspaceId, id });
}
