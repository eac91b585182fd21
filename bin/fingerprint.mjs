import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.mjs';

const isTest = /\.test\.tsx?$|[\\/]testing[\\/]/;

function filesUnder(path) {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found) return [];
  if (!found.isDirectory()) return [path];
  return readdirSync(join(root, path), { recursive: true }).map((entry) => join(path, entry));
}

/** Of the source files under these paths. It goes by their content, since an image or an archive changes their times. */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder).sort()) {
    const found = statSync(join(root, file), { throwIfNoEntry: false });
    if (found?.isFile() && !isTest.test(file))
      hash.update(`${file} ${found.size}\n`).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}
