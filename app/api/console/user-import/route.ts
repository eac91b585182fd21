import type { ImportNote } from '@/lib/base/identity/migration';
import { requireUser } from '@/lib/server/identity/accounts/current-member';
import { importUsers } from '@/lib/server/identity/migration/import-users';
import { readEntries } from '@/lib/server/identity/migration/read-entries';
import { readQuery } from '@/lib/server/platform/http/read-request';
import { json, route } from '@/lib/server/platform/http/route';
import { requireSameOrigin } from '@/lib/server/platform/http/same-origin';

const LISTED_NOTES = 1000;

export const POST = route(async (request) => {
  requireSameOrigin(request);
  const { application, dryRun } = readQuery(request);
  const notes: ImportNote[] = [];
  // Left uncancelled, so that the report still reaches a browser whose file stopped early.
  const entries = request.body ? readEntries(request.body.values({ preventCancel: true })) : [];
  const report = await importUsers(await requireUser(), entries, {
    dryRun: dryRun !== undefined,
    applicationId: application,
    onNote: (note) => notes.length < LISTED_NOTES && notes.push(note),
  });
  await request.body?.pipeTo(new WritableStream()).catch(() => undefined);
  return json({ ...report, notes: notes.sort((first, second) => first.position - second.position) });
});
