import type { Session } from '@/db/owner-session';
import { listTables, namesOf, shortcutTo, type Table } from './catalogue';
import type { Part } from './file-format';
import { readOwedJobs } from './owed-jobs';
import { readRows } from './read-rows';

/** Unfinished uploads, and notes about a bucket that the restored database has no files in. */
const LEFT_OUT = ['upload_parts', 'discarded_objects'];
const CHUNK_BYTES = 65_536;

/** Not through `db/lookups.ts`, since they must be the workspaces of this snapshot. */
async function listWorkspaces(session: Session): Promise<string[]> {
  await session`set local sheetwright.lookup = 'on'`;
  const workspaces = await session<{ id: string }[]>`select id from workspaces order by id`;
  await session`set local sheetwright.lookup = ''`;
  return workspaces.map(({ id }) => id);
}

async function* allRows(session: Session, table: Table, workspaces: string[]): AsyncGenerator<Uint8Array> {
  if (!table.isGuarded) return yield* readRows(session, table, 'true');
  const condition = await shortcutTo(session, table.name);
  for (const id of workspaces) {
    await session`select set_config('sheetwright.workspace', ${id}, true)`;
    yield* readRows(session, table, condition);
  }
}

/** Compressing each small row on its own would take longer than all the rest. */
async function* inChunks(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let [held, bytes]: [Uint8Array[], number] = [[], 0];
  for await (const piece of pieces) {
    if (bytes > 0 && bytes + piece.length > CHUNK_BYTES) {
      yield Buffer.concat(held);
      [held, bytes] = [[], 0];
    }
    if (piece.length > CHUNK_BYTES) yield piece;
    else {
      held.push(piece);
      bytes += piece.length;
    }
  }
  if (bytes > 0) yield Buffer.concat(held);
}

/** Every table in the catalogue, the sequences and the queue, as the session's snapshot has them. */
export async function* readSnapshot(session: Session): AsyncGenerator<Part> {
  const tables = (await listTables(session)).filter(({ name }) => !LEFT_OUT.includes(name));
  // A migration must wait: a table that it had rewritten would look empty from here.
  await session.unsafe(`lock table ${namesOf(tables)} in access share mode`);
  const workspaces = await listWorkspaces(session);
  // The planner cannot know that it will be asked again for each workspace. Without this it scans whole tables.
  if (tables.some(({ isGuarded }) => isGuarded))
    await session.unsafe('set local enable_seqscan = off; set local jit = off');
  for (const table of tables) {
    yield { kind: 'table', name: table.name, columns: table.columns };
    for await (const text of inChunks(allRows(session, table, workspaces))) yield { kind: 'rows', text };
  }
  const sequences = await session<{ name: string; value: string }[]>`
    select sequencename as name, last_value::text as value from pg_sequences
    where schemaname = 'public' and last_value is not null order by 1`;
  for (const sequence of sequences) yield { kind: 'sequence', ...sequence };
  for await (const job of readOwedJobs(session)) yield { kind: 'job', job };
}
