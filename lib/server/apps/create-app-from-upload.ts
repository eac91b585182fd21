import type { Actor } from '@/lib/server/access/actor';
import { requirePermission } from '@/lib/server/access/permissions';
import { readWorkbookUpload } from '@/lib/server/platform/http/read-upload';
import { createApp } from './create-app';
import type { AppWithDraft } from './to-app-resource';

export async function createAppFromUpload(actor: Actor, request: Request): Promise<AppWithDraft> {
  // Before the body is read, so that nobody without the right can make us hold a large one.
  requirePermission(actor, 'create:apps');
  const { file, fields } = await readWorkbookUpload(request, actor.workspaceId);
  return createApp(actor, file, {
    name: fields.get('name') || undefined,
    timeZone: fields.get('timeZone') || undefined,
  });
}
