// Builds the web app, unless the last build was made from the same sources. With --standalone, it also gathers all
// that a serverless host needs in .next/standalone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ensureBundled } from './bundle.mjs';
import { fingerprint } from './fingerprint.mjs';
import { root } from './root.mjs';

const sources = [
  'app',
  'components',
  'db',
  'lib',
  'instrumentation.ts',
  'proxy.ts',
  'next.config.mjs',
  'postcss.config.mjs',
  'package.json',
];
const isStandalone = process.argv.includes('--standalone');
const stamp = join(root, '.next/fingerprint');
const current = fingerprint(sources);
const isBuilt =
  existsSync(stamp) &&
  readFileSync(stamp, 'utf8') === current &&
  (!isStandalone || existsSync(join(root, '.next/standalone')));

if (!isBuilt) {
  console.error('Building the web app, which takes about a minute…');
  await ensureBundled();
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const build = spawn(process.execPath, [next, 'build'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      ...process.env,
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      SHEETWRIGHT_BUILD_STANDALONE: isStandalone ? '1' : '',
    },
  });
  const output = [];
  for (const stream of [build.stdout, build.stderr]) stream.on('data', (chunk) => output.push(chunk));
  process.on('SIGTERM', () => build.kill());
  const [code] = await once(build, 'close');
  if (code !== 0) {
    console.error(Buffer.concat(output).toString());
    process.exit(1);
  }
  // Next leaves these to a CDN.
  for (const folder of isStandalone ? ['public', '.next/static'] : [])
    cpSync(join(root, folder), join(root, '.next/standalone', folder), { recursive: true });
  writeFileSync(stamp, current);
}
