import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream, linkSync, lstatSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Writable } from 'node:stream';
import { Refusal } from '@/lib/base/errors';
import { flushFolder } from '@/lib/server/platform/flush-folder';

function requireNoFile(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false }))
    throw new Refusal('conflict', `${path} exists, and a backup never replaces a file. Give another name.`);
}

function giveName(draft: string, path: string): void {
  try {
    // Unlike a rename, this fails if the name has been taken meanwhile.
    linkSync(draft, path);
  } catch {
    requireNoFile(path);
    // Some drives and network shares have no links.
    renameSync(draft, path);
  }
}

/** The file gets its name only once all of it is on the disk. Only its owner can read it. */
export async function writeNewFile(path: string, write: (file: Writable) => Promise<void>): Promise<void> {
  requireNoFile(path);
  const draft = `${path}.${randomUUID().slice(0, 8)}.partial`;
  const file = createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true });
  await once(file, 'open');
  try {
    await write(file);
    giveName(draft, path);
    flushFolder(dirname(path));
  } finally {
    file.destroy();
    rmSync(draft, { force: true });
  }
}
