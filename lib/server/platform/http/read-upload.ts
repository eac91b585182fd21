import { buffer } from 'node:stream/consumers';
import { Refusal } from '@/lib/base/errors';
import { describeBytes } from '@/lib/base/limits';
import { config } from '@/lib/server/platform/config';
import type { StoredFile } from '@/lib/server/platform/files';
import { waitForRoom } from './body-room';
import { readBytes, readQuery } from './read-request';
import { receivePart, totalOfParts, type UploadLimit } from './upload-parts';

/** Room for a multipart body's boundaries and small fields. */
const ENVELOPE_BYTES = 64 * 1024;

/** A body that came whole or in parts. */
export async function readUpload(request: Request, limit: UploadLimit): Promise<Buffer<ArrayBuffer>> {
  const parts = await receivePart(request, limit);
  if (!parts) return readBytes(request, limit.limit, limit.tooLarge);
  await waitForRoom(request, 'upload', totalOfParts(request));
  return buffer(parts);
}

export interface FormUpload {
  file: StoredFile;
  fields: FormData;
}

/** A file sent in one field of a multipart form. */
export async function readFormUpload(
  request: Request,
  { field, workspaceId, limit, tooLarge }: UploadLimit & { field: string },
): Promise<FormUpload> {
  const howTo = `Send multipart/form-data with the file in a field called "${field}".`;
  const type = request.headers.get('content-type') ?? '';
  if (!type.toLowerCase().startsWith('multipart/form-data'))
    throw new Refusal('unsupported-media-type', howTo);

  const bytes = await readUpload(request, { workspaceId, limit: limit + ENVELOPE_BYTES, tooLarge });
  const fields = await new Response(bytes, { headers: { 'content-type': type } })
    .formData()
    .catch((cause) => {
      throw new Refusal('bad-request', `The upload is damaged or incomplete. ${howTo}`, { cause });
    });
  const file = fields.get(field);
  if (!(file instanceof File)) throw new Refusal('invalid-input', `No ${field} was sent. ${howTo}`);
  if (file.size > limit) throw new Refusal('too-large', tooLarge);
  return { file: { name: file.name, content: new Uint8Array(await file.arrayBuffer()) }, fields };
}

export function readWorkbookUpload(request: Request, workspaceId: string): Promise<FormUpload> {
  const limit = config().limits.workbookBytes;
  const tooLarge = `The workbook is over the limit of ${describeBytes(limit)}. Remove pictures or unused sheets.`;
  return readFormUpload(request, { field: 'workbook', workspaceId, limit, tooLarge });
}

/** A file sent as the whole body, with its name in `?fileName`. */
export async function readFileUpload(request: Request, workspaceId: string): Promise<StoredFile> {
  const limit = config().limits.uploadBytes;
  const tooLarge = `The file is over the limit of ${describeBytes(limit)}.`;
  const content = await readUpload(request, { workspaceId, limit, tooLarge });
  const name = (readQuery(request).fileName ?? '').replace(/^.*[\\/]|\p{C}/gu, '').trim();
  if (name === '' || name.length > 255)
    throw new Refusal('invalid-input', "A file's name must have 1 to 255 characters.");
  if (content.length === 0) throw new Refusal('invalid-input', `${name} is empty.`);
  return { name, content };
}
