import { pipeline } from 'node:stream/promises';
import type { PgBoss } from 'pg-boss';
import { quoted, type Session } from '@/db/owner-session';
import { listTables } from './catalogue';
import type { CheckedBackup } from './check-backup';
import { damaged } from './file-format';
import { restoreJob } from './owed-jobs';
import { readBackup } from './read-backup';

/** Puts a backup's rows, sequences and jobs into empty tables of its own migration level. */
export async function loadBackup(
  session: Session,
  boss: PgBoss,
  { path, end }: CheckedBackup,
): Promise<void> {
  const tables = (await listTables(session)).map(({ name }) => name);
  const entries = readBackup(path);
  let next = await entries.next();

  async function* followingRows(): AsyncGenerator<Uint8Array> {
    for (; !next.done && next.value.kind === 'rows'; next = await entries.next()) yield next.value.text;
  }

  try {
    while (!next.done) {
      const entry = next.value;
      next = await entries.next();
      if (entry.kind === 'table' && !tables.includes(entry.name))
        console.warn(
          `Left out ${entry.name}, which is no table of Sheetwright's. Its rows are still in the file.`,
        );
      else if (entry.kind === 'table') {
        const copy = `copy ${quoted(entry.name)} (${entry.columns.map(quoted)}) from stdin`;
        await pipeline(followingRows(), await session.unsafe(copy).writable());
      }
      if (entry.kind === 'sequence')
        await session`select setval(to_regclass(${quoted(entry.name)}), ${entry.value}::text::bigint)`;
      if (entry.kind === 'job') await restoreJob(session, boss, entry.job);
      // The file may have been replaced since it was checked.
      if (entry.kind === 'end' && entry.digest !== end.digest) throw damaged(path);
    }
  } finally {
    await entries.return(undefined);
  }
}
