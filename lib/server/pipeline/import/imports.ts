import type { Job } from '@/lib/base/jobs';
import { parseWith } from '@/lib/base/parse-with';
import { type ImportReport, importSettingsSchema } from '@/lib/definition/records/import-report';
import type { Actor } from '@/lib/server/access/actor';
import { readVersion } from '@/lib/server/apps/versions';
import { addJob, findJob, toJob } from '@/lib/server/pipeline/jobs/jobs';
import { storeFile } from '@/lib/server/platform/files';
import { readQuery } from '@/lib/server/platform/http/read-request';
import { readFileUpload } from '@/lib/server/platform/http/read-upload';
import { withRecords } from '@/lib/server/records/record-scope';
import { importRequestSchema } from './run-import';

export type Import = Job<ImportReport>;

/** Takes a CSV file or a workbook as the request's body, with its settings in the query. */
export async function startImport(actor: Actor, appId: string, request: Request): Promise<Import> {
  // Before the body is read, so that nobody without the right can make us hold a large one.
  await withRecords(actor, 'manage:records', appId, ({ transaction, app }) => readVersion(transaction, app));
  const settings = parseWith(importSettingsSchema, readQuery(request));
  const file = await readFileUpload(request, actor.workspaceId);
  return withRecords(actor, 'manage:records', appId, async (scope) => {
    const { transaction, app } = scope;
    const fileId = await storeFile(transaction, { appId: app.id, role: 'import' }, file);
    return addJob(scope, actor, 'import', { fileId, settings });
  });
}

/** Starts another import of the same file: with other settings, or in earnest after a dry run. */
export function repeatImport(actor: Actor, appId: string, id: string, input: unknown): Promise<Import> {
  return withRecords(actor, 'manage:records', appId, async (scope) => {
    const { fileId } = importRequestSchema.parse((await findJob(scope, 'import', id)).request);
    return addJob(scope, actor, 'import', {
      fileId,
      settings: parseWith(importSettingsSchema.strict(), input),
    });
  });
}

export function readImportJob(actor: Actor, appId: string, id: string): Promise<Import> {
  return withRecords(actor, 'manage:records', appId, async (scope) =>
    toJob(await findJob(scope, 'import', id)),
  );
}
