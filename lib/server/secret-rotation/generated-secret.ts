import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { storedSecret } from '@/db/embedded/stored-secret';
import { flushFolder } from '@/lib/server/platform/flush-folder';
import { readSecretsWith, type Secrets } from '@/lib/server/platform/secrets';

const currentFile = (folder: string): string => join(folder, 'secret');
const previousFile = (folder: string): string => join(folder, 'previous-secret');

function readPrevious(folder: string): string[] {
  try {
    return [readFileSync(previousFile(folder), 'utf8').trim()];
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'ENOENT') return [];
    throw error;
  }
}

function replaceFile(folder: string, path: string, secret: string): void {
  writeFileSync(`${path}.draft`, secret, { mode: 0o600, flush: true });
  renameSync(`${path}.draft`, path);
  flushFolder(folder);
}

/** Reads the files at every use from now on, so that a running server follows a rotation. Answers the secret. */
export function followGeneratedSecret(folder: string): string {
  // The reverse of the order in which they are written, so that no reader misses the old secret.
  const read = (): Secrets => [readFileSync(currentFile(folder), 'utf8').trim(), ...readPrevious(folder)];
  readSecretsWith(read);
  return storedSecret(currentFile(folder));
}

/** The secret that was there becomes the previous one, and the one before that is gone. */
export function replaceGeneratedSecret(folder: string, secret: string): void {
  replaceFile(folder, previousFile(folder), storedSecret(currentFile(folder)));
  replaceFile(folder, currentFile(folder), secret);
}

export function forgetPreviousSecret(folder: string): void {
  rmSync(previousFile(folder), { force: true });
}
