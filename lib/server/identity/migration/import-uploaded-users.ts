import type { ImportNote, UserImportReport } from '@/lib/base/identity/migration';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { readQuery } from '@/lib/server/platform/http/read-request';
import { receivePart } from '@/lib/server/platform/http/upload-parts';
import { importUsers } from './import-users';
import { readEntries } from './read-entries';

const LISTED_NOTES = 1000;

/** Takes the file as the request's body, with `application` and `dryRun` in the query. It is never held whole. */
export async function importUploadedUsers(
  actor: Actor,
  request: Request,
): Promise<UserImportReport & { notes: ImportNote[] }> {
  requirePermission(actor, 'manage:identity');
  const { application, dryRun } = readQuery(request);
  const parts = await receivePart(request, {
    workspaceId: actor.workspaceId,
    limit: Number.POSITIVE_INFINITY,
    tooLarge: 'The file is over the limit of 2 GB. Import it with `sheetwright users import`.',
  });
  // Left uncancelled, so that the report still reaches a browser whose file stopped early.
  const chunks = parts ?? request.body?.values({ preventCancel: true });
  const notes: ImportNote[] = [];
  const report = await importUsers(actor, chunks ? readEntries(chunks) : [], {
    dryRun: dryRun !== undefined,
    applicationId: application,
    onNote: (note) => notes.length < LISTED_NOTES && notes.push(note),
  });
  if (!parts) await request.body?.pipeTo(new WritableStream()).catch(() => undefined);
  return { ...report, notes: notes.sort((first, second) => first.position - second.position) };
}
