import { Refusal } from '@/lib/base/errors';
import { describeBytes } from '@/lib/base/limits';
import { config } from '@/lib/server/platform/config';
import { within } from '@/lib/server/platform/within';
import { type BodyKind, SMALL_BODY_BYTES, waitForRoom } from './body-room';

/** Reads a body once there is room for it, and stops as soon as it is known to be too long. */
export async function readBytes(
  request: Request,
  limit: number,
  tooLarge: string,
  kind: BodyKind = 'upload',
): Promise<Buffer<ArrayBuffer>> {
  const declared = Number(request.headers.get('content-length'));
  if (declared > limit) throw new Refusal('too-large', tooLarge);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  const read = () =>
    reader?.read().catch((cause) => {
      throw new Refusal('bad-request', 'The request was cut short. Send it again.', { cause });
    });
  // A large body holds room, which a sender who has stopped must not keep.
  const next = async () => {
    if (size <= SMALL_BODY_BYTES) return read();
    const { bodyPauseMilliseconds } = config().limits;
    const chunk = await within(bodyPauseMilliseconds, Promise.resolve(read()), null);
    if (chunk !== null) return chunk;
    const message = `The request paused for over the limit of ${bodyPauseMilliseconds / 1000} seconds. Send it again.`;
    throw new Refusal('bad-request', message);
  };
  for (let chunk = await next(); chunk && !chunk.done; chunk = await next()) {
    size += chunk.value.length;
    if (size > limit) throw new Refusal('too-large', tooLarge);
    const hasBecomeLarge = size > SMALL_BODY_BYTES && size - chunk.value.length <= SMALL_BODY_BYTES;
    if (hasBecomeLarge) await waitForRoom(request, kind, declared || limit);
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
    'json',
  );
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes).trim() || '{}');
  } catch (cause) {
    const detail = cause instanceof SyntaxError ? cause.message : 'It must be encoded as UTF-8';
    throw new Refusal('bad-request', `The request's body is not valid JSON. ${detail}.`, { cause });
  }
}

/** An empty parameter counts as absent. */
export function readQuery(request: Request): Record<string, string> {
  return Object.fromEntries([...new URL(request.url).searchParams].filter(([, value]) => value));
}

export function readCookie({ headers }: Request, name: string): string | undefined {
  const pairs = headers.get('cookie')?.split(/;\s*/) ?? [];
  return pairs.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1) || undefined;
}

export const readBearer = ({ headers }: Request): string | undefined =>
  /^Bearer +(\S+)$/i.exec(headers.get('authorization') ?? '')?.[1];
