// Some hosts take only a few megabytes in one request. A larger body is sent as the same request several times, each
// with the next part of it. So every part passes the route's own checks, and the last one gets the route's answer.
import { and, eq, gte, sql } from 'drizzle-orm';
import { uploadParts } from '@/db/schema/transfers';
import { inWorkspace } from '@/db/transactions';
import { Refusal } from '@/lib/base/errors';
import { describeBytes } from '@/lib/base/limits';
import { requireRoom } from '@/lib/server/platform/quotas';
import { digest } from '@/lib/server/platform/secrets';
import { EarlyAnswer } from './early-answer';
import { readBytes } from './read-request';

const LARGEST_PART_BYTES = 32 * 1024 * 1024;
/** What `upload_parts.start` can hold. */
const LARGEST_BODY_BYTES = 2 ** 31 - 1;
const HOW_TO =
  'A part needs a random Upload-Id of 16 to 64 letters, digits or hyphens, and a Content-Range such as "bytes 0-3999999/9000000".';

export interface UploadLimit {
  workspaceId: string;
  limit: number;
  /** The sentence for a body over `limit`. */
  tooLarge: string;
}

interface Part {
  key: string;
  start: number;
  length: number;
  total: number;
}

function partOf({ headers, url }: Request): Part | undefined {
  const [id, range] = [headers.get('upload-id'), headers.get('content-range')];
  if (id === null && range === null) return undefined;
  const numbers = /^bytes (\d{1,15})-(\d{1,15})\/(\d{1,15})$/.exec(range ?? '')?.slice(1) ?? [];
  const [start = 0, end = -1, total = 0] = numbers.map(Number);
  if (!/^[\w-]{16,64}$/.test(id ?? '') || end < start || end >= total)
    throw new Refusal('bad-request', HOW_TO);
  const { pathname, search } = new URL(url);
  return {
    key: digest(JSON.stringify([id, pathname, search, total])),
    start,
    length: end - start + 1,
    total,
  };
}

/** Such a part adds to an upload that was counted when it began. */
export const isLaterPart = (request: Request): boolean => (partOf(request)?.start ?? 0) > 0;

export const totalOfParts = (request: Request): number => partOf(request)?.total ?? 0;

/** A part that is sent again takes the place of itself and of those after it. */
function storePart(workspaceId: string, { key, start }: Part, content: Uint8Array): Promise<void> {
  const isOwn = eq(uploadParts.key, key);
  return inWorkspace(workspaceId, async (transaction) => {
    await transaction.execute(sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`);
    await transaction.delete(uploadParts).where(and(isOwn, gte(uploadParts.start, start)));
    const [{ received = 0 } = {}] = await transaction
      .select({ received: sql<number>`coalesce(sum(octet_length(${uploadParts.content})), 0)::integer` })
      .from(uploadParts)
      .where(isOwn);
    if (received !== start) {
      const message = `This part starts at byte ${start}, but the upload goes on at byte ${received}. Send the parts in order.`;
      throw new Refusal('conflict', message);
    }
    await requireRoom(transaction, 'fileBytes', content.length);
    await transaction.insert(uploadParts).values({ key, start, content });
  });
}

async function* takeParts(workspaceId: string, { key, total }: Part): AsyncGenerator<Uint8Array> {
  const isOwn = eq(uploadParts.key, key);
  try {
    for (let start = 0; start < total; ) {
      const [part] = await inWorkspace(workspaceId, (transaction) =>
        transaction
          .delete(uploadParts)
          .where(and(isOwn, eq(uploadParts.start, start)))
          .returning({ content: uploadParts.content }),
      );
      if (!part)
        throw new Refusal('conflict', 'Another request has finished this upload. Send the file again.');
      start += part.content.length;
      yield part.content;
    }
  } finally {
    await inWorkspace(workspaceId, (transaction) => transaction.delete(uploadParts).where(isOwn));
  }
}

/**
 * Nothing for a request that is whole, and the whole body for a last part. For any other part it throws the answer.
 * The caller must have been admitted to the workspace.
 */
export async function receivePart(
  request: Request,
  { workspaceId, limit, tooLarge }: UploadLimit,
): Promise<AsyncIterable<Uint8Array> | undefined> {
  const part = partOf(request);
  if (!part) return undefined;
  if (part.total > Math.min(limit, LARGEST_BODY_BYTES)) throw new Refusal('too-large', tooLarge);
  const overlong = `A part may have ${describeBytes(LARGEST_PART_BYTES)}, and no more than its Content-Range says.`;
  const content = await readBytes(request, Math.min(part.length, LARGEST_PART_BYTES), overlong);
  if (content.length < part.length)
    throw new Refusal('bad-request', 'The part is shorter than its Content-Range says. Send it again.');
  await storePart(workspaceId, part, content);
  const received = part.start + part.length;
  if (received < part.total) throw new EarlyAnswer(202, { received });
  return takeParts(workspaceId, part);
}
