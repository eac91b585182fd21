import { Refusal } from '@/lib/base/errors';
import { decryptWith } from '@/lib/server/platform/secrets';
import { damaged, type End, type Header, SEAL_PURPOSE } from './file-format';
import { readBackup } from './read-backup';

export interface CheckedBackup {
  path: string;
  header: Header;
  end: End;
}

/** Reads the whole file, and touches no database. */
export async function checkBackup(path: string): Promise<CheckedBackup> {
  let header: Header | undefined;
  for await (const entry of readBackup(path)) {
    if (entry.kind === 'header') header = entry.header;
    if (entry.kind === 'end' && header) return { path, header, end: entry };
  }
  throw damaged(path);
}

/** Answers which of the secrets the backup was made under. */
export async function requireItsSecret(
  { path, header, end }: CheckedBackup,
  secrets: string[],
): Promise<string> {
  for (const secret of secrets) {
    const digest = await decryptWith([secret], end.seal, SEAL_PURPOSE);
    if (digest === end.digest) return secret;
    if (digest || secret === header.secret) throw damaged(path);
  }
  const remedy = header.secret
    ? 'That one was generated, and the file has it: `gzip -dc FILE | head -n 1` shows it.'
    : 'The file does not hold it.';
  throw new Refusal(
    'invalid-settings',
    `Set SHEETWRIGHT_SECRET to the secret that ${path} was made under. ${remedy} Nothing was restored.`,
  );
}
