import { createHash } from 'node:crypto';
import { encrypt } from '@/lib/server/platform/secrets';
import { type Entry, type Header, type Part, SEAL_PURPOSE } from './file-format';

const lineOf = (entry: Header | Entry): Buffer => Buffer.from(`${JSON.stringify(entry)}\n`);

/** A backup's bytes, before they are compressed. */
export async function* encodeBackup(header: Header, parts: AsyncIterable<Part>): AsyncGenerator<Uint8Array> {
  const hash = createHash('sha256');
  const hashed = (bytes: Uint8Array): Uint8Array => {
    hash.update(bytes);
    return bytes;
  };
  yield hashed(lineOf(header));
  for await (const part of parts) {
    yield hashed(lineOf(part.kind === 'rows' ? { kind: 'rows', bytes: part.text.length } : part));
    if (part.kind === 'rows') yield hashed(part.text);
  }
  const digest = hash.digest('hex');
  yield lineOf({ kind: 'end', digest, seal: await encrypt(digest, SEAL_PURPOSE) });
}
