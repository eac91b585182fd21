import { JSONParser } from '@streamparser/json';
import { isRefusal, Refusal } from '@/lib/base/errors';

const MAX_ENTRY_BYTES = 2 * 1024 * 1024;
const SLICE_BYTES = 64 * 1024;
const LISTS = ['$.results.*', '$.users.*'];
const DEFAULTS = ['$.encryptionScheme', '$.factor'];

export interface Entry {
  value: unknown;
  isAkamai: boolean;
  /** The `encryptionScheme` and `factor` that stood above the list. */
  defaults: Record<string, unknown>;
}

function newParser(isBareList: boolean, onEntry: (entry: Entry) => void): JSONParser {
  // With an empty separator, several exports may follow each other in one file.
  const paths = isBareList ? ['$.*'] : [...LISTS, ...DEFAULTS];
  const parser = new JSONParser({ paths, keepStack: false, separator: '' });
  let defaults: Entry['defaults'] = {};
  parser.onValue = ({ value, key, stack }) => {
    if (!isBareList && stack.length === 1) defaults = { ...defaults, [String(key)]: value };
    else {
      const hasUuid = typeof value === 'object' && value !== null && 'uuid' in value;
      onEntry({ value, defaults, isAkamai: isBareList ? hasUuid : stack[1]?.key === 'results' });
    }
  };
  return parser;
}

/** PowerShell's `>` writes UTF-16. */
async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  const read = (bytes: Uint8Array): string => {
    decoder ??= new TextDecoder({ 255: 'utf-16le', 254: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8', {
      fatal: true,
    });
    try {
      return decoder.decode(bytes, { stream: true });
    } catch {
      throw new Refusal(
        'bad-request',
        'The file is not in UTF-8. Save it as that, so that no name is garbled.',
      );
    }
  };
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += SLICE_BYTES)
      yield read(chunk.subarray(start, start + SLICE_BYTES));
  }
}

/** The users in a JSON file of any size, one at a time. Those before a fault in the file are still given. */
export async function* readEntries(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Entry> {
  const waiting: Entry[] = [];
  let parser: JSONParser | undefined;
  let bytesInEntry = 0;
  try {
    for await (const slice of decode(chunks)) {
      const first = parser ? '' : slice.trim().charAt(0);
      if (first) parser = newParser(first === '[', (entry) => waiting.push(entry));
      parser?.write(slice);
      bytesInEntry = waiting.length > 0 ? 0 : bytesInEntry + slice.length;
      if (bytesInEntry > MAX_ENTRY_BYTES)
        throw new Refusal(
          'too-large',
          'The file goes on for 2 MB without a whole user in "results" or "users".',
        );
      yield* waiting.splice(0);
    }
    if (parser && !parser.isEnded) parser.end();
  } catch (cause) {
    yield* waiting.splice(0);
    // The parser's own sentence may quote the file, hashes and all.
    throw isRefusal(cause)
      ? cause
      : new Refusal('bad-request', 'The file is not valid JSON, or is cut short.');
  }
}
