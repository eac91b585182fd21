import { execFile } from 'node:child_process';
import { resolve } from 'node:path';

const binary = resolve('bin/sheetwright.mjs');

/** The real command line, with these settings and none of the tests' own. `child` is there at once. */
export function sheetwright(words: string[], settings: Record<string, string>) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(SHEETWRIGHT_|DATABASE_URL)/.test(name),
  );
  const { promise, resolve } = Promise.withResolvers<{ status: number; stdout: string; stderr: string }>();
  const env = { ...Object.fromEntries(inherited), ...settings };
  const child = execFile(process.execPath, [binary, ...words], { env }, (_, stdout, stderr) =>
    resolve({ status: child.exitCode, stdout, stderr }),
  );
  return Object.assign(promise, { child });
}

export const succeeded = { status: 0, stderr: '' };
