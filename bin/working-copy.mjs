import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fingerprint } from './fingerprint.mjs';
import { root } from './root.mjs';

const contents = () => readdirSync(root).filter((name) => name !== 'node_modules');

function linkPackages(copy) {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const folders = createRequire(import.meta.url).resolve.paths('a-package');
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const installed = folders.map((folder) => join(folder, name)).find(existsSync);
    if (!installed) continue;
    const link = join(copy, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(installed), link, 'junction');
  }
}

/** The last copy stays too, since its server may still be running. */
function pruneCopies(folder, name) {
  const madeAt = (entry) =>
    statSync(join(folder, entry, 'package.json'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const others = readdirSync(folder).filter((entry) => !entry.startsWith(name));
  for (const old of others.sort((a, b) => madeAt(b) - madeAt(a)).slice(1))
    rmSync(join(folder, old), { recursive: true, force: true });
}

function makeCopy(copy) {
  const draft = `${copy}.${process.pid}`;
  try {
    for (const name of contents()) cpSync(join(root, name), join(draft, name), { recursive: true });
    linkPackages(draft);
    renameSync(draft, copy);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Another command may have been quicker.
    if (!existsSync(copy)) throw error;
  }
}

/**
 * The folder to build and run in. Compilers treat whatever is under node_modules as finished, and it may be read-only,
 * so an installed package works in a copy in the user's cache.
 */
export function workingCopy() {
  if (!root.split(sep).includes('node_modules')) return root;
  const place = createHash('sha256').update(root).digest('hex').slice(0, 12);
  const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'sheetwright', place);
  const name = fingerprint(contents()).slice(0, 12);
  try {
    if (!existsSync(join(folder, name))) {
      mkdirSync(folder, { recursive: true });
      makeCopy(join(folder, name));
      pruneCopies(folder, name);
    }
  } catch (error) {
    console.error(
      `Could not build in ${folder}: ${error.code}. Set XDG_CACHE_HOME to a folder that you can write to.`,
    );
    process.exit(2);
  }
  return join(folder, name);
}
