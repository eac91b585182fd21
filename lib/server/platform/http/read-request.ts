import { Refusal } from '@/lib/base/errors';
import { describeBytes } from '@/lib/base/limits';
import { config } from '@/lib/server/platform/config';
import type { StoredFile } from '@/lib/server/platform/files';

/** Room for a multipart body's boundaries and small fields. */
const ENVELOPE_BYTES = 64 * 1024;

/** Reads a body, and stops as soon as it is known to be too long. */
export async function readBytes(
  request: Request,
  limit: number,
  tooLarge: string,
): Promise<Buffer<ArrayBuffer>> {
  if (Number(request.headers.get('content-length')) > limit) throw new Refusal('too-large', tooLarge);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  const next = () =>
    reader?.read().catch((cause) => {
      throw new Refusal('bad-request', 'The request was cut short. Send it again.', { cause });
    });
  for (let chunk = await next(); chunk && !chunk.done; chunk = await next()) {
    size += chunk.value.length;
    if (size > limit) throw new Refusal('too-large', tooLarge);
    chunks.push(chunk.value);
  }
  return Buffer.concat(chunks);
}

/** An empty body reads as `{}`. */
export async function readJson(request: Request): Promise<unknown> {
  const limit = config().limits.jsonBodyBytes;
  const bytes = await readBytes(
    request,
    limit,
    `The request is over the limit of ${describeBytes(limit)} for JSON.`,
  );
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes).trim() || '{}');
  } catch (cause) {
    const detail = cause instanceof SyntaxError ? cause.message : 'It must be encoded as UTF-8';
    throw new Refusal('bad-request', `The request's body is not valid JSON. ${detail}.`, { cause });
  }
}

export interface FormUpload {
  file: StoredFile;
  fields: FormData;
}

/** A file sent in one field of a multipart form. `tooLarge` is the sentence for one over `limit`. */
export async function readFormUpload(
  request: Request,
  { field, limit, tooLarge }: { field: string; limit: number; tooLarge: string },
): Promise<FormUpload> {
  const howTo = `Send multipart/form-data with the file in a field called "${field}".`;
  const type = request.headers.get('content-type') ?? '';
  if (!type.toLowerCase().startsWith('multipart/form-data'))
    throw new Refusal('unsupported-media-type', howTo);
  const bytes = await readBytes(request, limit + ENVELOPE_BYTES, tooLarge);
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

export function readWorkbookUpload(request: Request): Promise<FormUpload> {
  const limit = config().limits.workbookBytes;
  const tooLarge = `The workbook is over the limit of ${describeBytes(limit)}. Remove pictures or unused sheets.`;
  return readFormUpload(request, { field: 'workbook', limit, tooLarge });
}

/** An empty parameter counts as absent. */
export function readQuery(request: Request): Record<string, string> {
  return Object.fromEntries([...new URL(request.url).searchParams].filter(([, value]) => value));
}

/** A file sent as the whole body, with its name in `?fileName`. */
export async function readFileUpload(request: Request): Promise<StoredFile> {
  const limit = config().limits.uploadBytes;
  const content = await readBytes(request, limit, `The file is over the limit of ${describeBytes(limit)}.`);
  const name = (readQuery(request).fileName ?? '').replace(/^.*[\\/]|\p{C}/gu, '').trim();
  if (name === '' || name.length > 255)
    throw new Refusal('invalid-input', "A file's name must have 1 to 255 characters.");
  if (content.length === 0) throw new Refusal('invalid-input', `${name} is empty.`);
  return { name, content };
}

export function readCookie({ headers }: Request, name: string): string | undefined {
  const pairs = headers.get('cookie')?.split(/;\s*/) ?? [];
  return pairs.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1) || undefined;
}

export const readBearer = ({ headers }: Request): string | undefined =>
  /^Bearer +(\S+)$/i.exec(headers.get('authorization') ?? '')?.[1];
