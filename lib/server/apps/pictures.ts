import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import type { Actor, Channel } from '@/lib/server/access/actor';
import { requireAppUse, requirePermission } from '@/lib/server/access/permissions';
import { readStoredFile, storeFile } from '@/lib/server/platform/files';
import { readFileUpload } from '@/lib/server/platform/http/read-upload';
import { type AppKey, findApp } from './find-app';

const signatures: [string, RegExp][] = [
  ['image/png', /^\x89PNG/],
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/gif', /^GIF8/],
  ['image/webp', /^RIFF.{4}WEBP/s],
  ['image/svg+xml', /^(\xef\xbb\xbf)?\s*(<[?!][^>]*>\s*)*<svg[\s>]/],
];

/** By its content, whatever its name says. */
export function pictureType(content: Uint8Array): string {
  const start = Buffer.from(content.subarray(0, 1024)).toString('latin1');
  const [type] = signatures.find(([, signature]) => signature.test(start)) ?? [];
  if (!type)
    throw new Refusal(
      'invalid-input',
      'This is not a picture that browsers show. Use PNG, JPEG, GIF, WebP or SVG.',
    );
  return type;
}

/** Stores a logo or an image for a definition to refer to. */
export async function uploadPicture(actor: Actor, appId: string, request: Request): Promise<{ id: string }> {
  await inWorkspace(actor.workspaceId, (transaction) => findApp(transaction, { id: appId }));
  requirePermission(actor, 'update:apps');
  const file = await readFileUpload(request, actor.workspaceId);
  pictureType(file.content);
  return {
    id: await inWorkspace(actor.workspaceId, (transaction) =>
      storeFile(transaction, { appId, role: 'picture' }, file),
    ),
  };
}

export async function sendPicture(
  call: { actor: Actor; channel: Channel; app: AppKey },
  id: string,
): Promise<Response> {
  const { actor, channel } = call;
  const app = await inWorkspace(actor.workspaceId, (transaction) => findApp(transaction, call.app));
  requireAppUse(actor, 'calculate:apps', app, channel);
  const { content } = await readStoredFile(actor.workspaceId, id, { appId: app.id, role: 'picture' });
  // An SVG opened by itself is a document. The policy that next.config.mjs sets for /api keeps it inert.
  const headers = {
    'content-type': pictureType(content),
    'cache-control': 'private, max-age=31536000, immutable',
  };
  return new Response(new Uint8Array(content), { headers });
}
