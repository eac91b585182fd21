import { describeBytes } from '@/lib/base/limits';
import { filesOf } from '@/lib/definition/files';
import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { config } from '@/lib/server/platform/config';
import { readFormUpload } from '@/lib/server/platform/http/read-upload';
import { readAppFile } from './app-file/read-app-file';
import { createApp } from './create-app';
import type { AppWithDraft } from './to-app-resource';

/** Makes a new app, unpublished and for members only. What the file says of its workbook is worked out afresh. */
export async function importApp(actor: Actor, request: Request): Promise<AppWithDraft> {
  requirePermission(actor, 'create:apps');
  const { limits } = config();
  const { file, fields } = await readFormUpload(request, {
    field: 'file',
    workspaceId: actor.workspaceId,
    limit: limits.appFileBytes,
    tooLarge: `The file is over the limit of ${describeBytes(limits.appFileBytes)} for an exported app.`,
  });
  const { name, engine, definition, workbook, files } = readAppFile(file.content, limits);
  const wanted = filesOf(definition);
  const used = files.filter(({ id, role }) => wanted.some((entry) => entry.id === id && entry.role === role));
  const settings = { name: fields.get('name') || name, engine, timeZone: definition.timeZone };
  return createApp(actor, workbook, settings, { definition, files: used });
}
