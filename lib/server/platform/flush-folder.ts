import { closeSync, fsyncSync, openSync } from 'node:fs';

/** A file's new name outlasts a power cut only once its folder is on the disk too. */
export function flushFolder(folder: string): void {
  // Windows cannot open a folder, and journals a rename itself.
  if (process.platform === 'win32') return;
  const descriptor = openSync(folder, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
