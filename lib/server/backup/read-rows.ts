import { quoted, type Session } from '@/db/owner-session';
import { readObject } from '@/lib/server/platform/bucket/objects';
import { currentPrefix, installationSecrets } from '@/lib/server/platform/secrets';
import {
  aboutOf,
  type EncryptedColumn,
  encryptedColumns,
  reEncrypt,
} from '@/lib/server/secret-rotation/encrypted-columns';
import type { Table } from './catalogue';

type Field = string | null;
type Rows = AsyncGenerator<Uint8Array>;

const PIECE_BYTES = 1 << 20;
const escapes: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** As COPY writes them. */
const toCopyText = (fields: Field[]): string =>
  fields
    .map((field) => field?.replace(/[\\\n\r\t]/g, (found) => escapes[found] ?? found) ?? '\\N')
    .join('\t');

const textsOf = (columns: string[]): string => `array[${columns.map((column) => `${quoted(column)}::text`)}]`;

async function* copyRows(session: Session, { name, columns }: Table, condition: string): Rows {
  const query = `copy (select ${columns.map(quoted)} from ${quoted(name)} where ${condition}) to stdout`;
  yield* await session.unsafe(query).readable();
}

/** A file that is in the bucket, as the row that it had before it moved there. */
async function* bucketRows(session: Session, { columns }: Table): Rows {
  const at = columns.indexOf('content');
  const files = session.unsafe<{ workspaceId: string; id: string; objectDigest: string; fields: Field[] }[]>(`
    select workspace_id as "workspaceId", id, object_digest as "objectDigest", ${textsOf(columns)} as fields
    from files where object_digest is not null`);
  for await (const batch of files.cursor(100))
    for (const { fields, ...file } of batch) {
      for (const column of ['object_bytes', 'object_digest']) fields[columns.indexOf(column)] = null;
      const content = await readObject(file);
      yield Buffer.from(toCopyText([...fields.slice(0, at), '\\x']));
      for (let start = 0; start < content.length; start += PIECE_BYTES)
        yield Buffer.from(Buffer.from(content.subarray(start, start + PIECE_BYTES)).toString('hex'));
      yield Buffer.from(`${toCopyText(['', ...fields.slice(at + 1)])}\n`);
    }
}

/** So that a backup needs one secret, even if it was made in the middle of a rotation. */
async function* reEncryptedRows(session: Session, table: Table, condition: string): Rows {
  const targets = encryptedIn(table);
  const rows = session.unsafe<{ fields: Field[]; abouts: string[][] }[]>(`
    select ${textsOf(table.columns)} as fields, jsonb_build_array(${targets.map(aboutOf)}) as abouts
    from ${quoted(table.name)} where ${condition}`);
  for await (const batch of rows.cursor(50))
    for (const { fields, abouts } of batch) {
      for (const [index, target] of targets.entries()) {
        const at = table.columns.indexOf(target.column);
        const value = fields[at];
        if (value && !value.startsWith(currentPrefix()))
          fields[at] = (await reEncrypt(target, value, abouts[index] ?? [])) ?? value;
      }
      yield Buffer.from(`${toCopyText(fields)}\n`);
    }
}

function encryptedIn({ name, columns }: Table): EncryptedColumn[] {
  return encryptedColumns.filter(({ table, column }) => table === name && columns.includes(column));
}

/** The rows that the session can see, as COPY text. */
export async function* readRows(session: Session, table: Table, condition: string): Rows {
  if (table.name === 'files' && table.columns.includes('object_digest')) {
    yield* copyRows(session, table, 'object_digest is null');
    yield* bucketRows(session, table);
  } else if (encryptedIn(table).length > 0 && installationSecrets().length > 1)
    yield* reEncryptedRows(session, table, condition);
  else yield* copyRows(session, table, condition);
}
