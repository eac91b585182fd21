import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder of migrations as an earlier release had it, for one test. */
export function migrationsUpTo(count) {
  const folder = mkdtempSync(join(tmpdir(), 'sheetwright-migrations-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync('db/migrations', folder, { recursive: true });
  const journal = JSON.parse(readFileSync(join(folder, 'meta/_journal.json'), 'utf8'));
  writeFileSync(
    join(folder, 'meta/_journal.json'),
    JSON.stringify({ ...journal, entries: journal.entries.slice(0, count) }),
  );
  return folder;
}
