import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { isRefusal, Refusal } from '@/lib/base/errors';
import { ByteReader } from './byte-reader';
import {
  damaged,
  type End,
  entrySchema,
  FORMAT_VERSION,
  type Header,
  headerSchema,
  type Part,
} from './file-format';
import { knownMigrations } from './migration-level';

type Read = { kind: 'header'; header: Header } | Part | End;

/** A later format may have changed anything else. */
const stableSchema = headerSchema.pick({ format: true, version: true });

function parseHeader(path: string, line: Buffer): Header {
  const json: unknown = line.toString().startsWith('{"format"') ? JSON.parse(line.toString()) : undefined;
  const version = stableSchema.safeParse(json).data?.version;
  if (!version)
    throw new Refusal(
      'invalid-input',
      `${path} does not begin as a backup does. Name a file that \`sheetwright backup\` wrote.`,
    );
  const header = version <= FORMAT_VERSION ? headerSchema.parse(json) : undefined;
  if (header && header.migrations <= knownMigrations().length) return header;
  throw new Refusal(
    'conflict',
    `${path} was made by a newer release of Sheetwright than this one. Upgrade, and then restore it.`,
  );
}

/** A file of another kind has an empty first line. */
function firstLine(reader: ByteReader): Promise<Buffer> {
  return reader.line().catch((error) => {
    if (!/header check|no end/.test(error.message)) throw error;
    return Buffer.alloc(0);
  });
}

async function* readEntries(path: string, reader: ByteReader): AsyncGenerator<Read> {
  const first = await firstLine(reader);
  yield { kind: 'header', header: parseHeader(path, first) };
  const hash = createHash('sha256').update(first);
  while (true) {
    const line = await reader.line();
    const entry = entrySchema.parse(JSON.parse(line.toString()));
    if (entry.kind === 'end') {
      if (entry.digest !== hash.digest('hex') || !(await reader.isAtEnd())) throw damaged(path);
      return yield entry;
    }
    hash.update(line);
    if (entry.kind !== 'rows') yield entry;
    else
      for await (const text of reader.bytes(entry.bytes)) {
        hash.update(text);
        yield { kind: 'rows', text };
      }
  }
}

/** Everything in a backup, in order. The end comes only if all before it is as it was written. */
export async function* readBackup(path: string): AsyncGenerator<Read> {
  const stream = pipeline(createReadStream(path), createGunzip({ chunkSize: 65_536 }), () => {});
  try {
    yield* readEntries(path, new ByteReader(stream[Symbol.asyncIterator]()));
  } catch (error) {
    const isOfDisk = error instanceof Error && 'syscall' in error;
    throw isRefusal(error) || isOfDisk ? error : damaged(path, error);
  } finally {
    stream.destroy();
  }
}
