import { and, eq, inArray } from 'drizzle-orm';
import { files } from '@/db/schema/apps';
import { inWorkspace } from '@/db/transactions';
import { filesOf } from '@/lib/definition/files';
import type { Actor } from '@/lib/server/access/actor';
import { audit } from '@/lib/server/access/audit';
import { requirePermission } from '@/lib/server/access/permissions';
import { readStoredFile, type StoredFile } from '@/lib/server/platform/files';
import { writeAppFile } from './app-file/write-app-file';
import { findApp } from './find-app';
import { describeSource, findDraftOrVersion } from './versions';

/** The draft or a version as one file. It holds the workbook, so reading the app is not enough. */
export async function exportApp(actor: Actor, id: string, version?: string): Promise<StoredFile> {
  const { app, source, own } = await inWorkspace(actor.workspaceId, async (transaction) => {
    const app = await findApp(transaction, { id });
    requirePermission(actor, 'update:apps');
    const source = await findDraftOrVersion(transaction, app, version);
    await audit(transaction, actor, {
      action: 'app.exported',
      app,
      detail: `The app as of ${describeSource(source)}`,
    });
    const wanted = filesOf(source.definition);
    // A definition can name any id. Only the app's own files of the right role may leave with it.
    const stored = await transaction
      .select({ id: files.id, role: files.role })
      .from(files)
      .where(
        and(
          eq(files.appId, app.id),
          inArray(
            files.id,
            wanted.map((file) => file.id),
          ),
        ),
      );
    const own = wanted.filter((file) => stored.some((row) => row.id === file.id && row.role === file.role));
    return { app, source, own };
  });
  const { engine, definition, workbookId } = source;
  const workbook = await readStoredFile(actor.workspaceId, workbookId);
  const attached = await Promise.all(
    own.map(async (file) => ({ ...file, ...(await readStoredFile(actor.workspaceId, file.id)) })),
  );
  return {
    name: `${app.slug}${'number' in source ? `-version-${source.number}` : ''}.sheetwright`,
    content: writeAppFile({ name: app.name, engine, definition, workbook, files: attached }),
  };
}
