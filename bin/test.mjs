// `npm test`: every check, quickest first, stopping at the first that fails.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname, join } from 'node:path';
import { ensureInstalled } from './install.mjs';
import { ensureModernNode } from './modern-node.mjs';
import { root } from './root.mjs';

ensureInstalled({ needed: 'vitest' });
await ensureModernNode();

const steps = [
  ['Lint', 'biome check --error-on-warnings .'],
  ['Types', 'tsc --noEmit'],
  ['Production build', 'node bin/build.mjs --standalone'],
  // The halves run side by side, each with a Postgres of its own.
  ['Unit and integration tests', ...[1, 2].map((half) => `vitest run --shard=${half}/2 --maxWorkers=1`)],
  ['Browser tests', 'playwright test'],
];

const PATH = [dirname(process.execPath), join(root, 'node_modules/.bin'), process.env.PATH].join(delimiter);

// The tests bring their own databases and settings, and must never reach the developer's.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(SHEETWRIGHT_.*|DATABASE_URL|CRON_SECRET|PORT|HOST|NODE_ENV)$/.test(name),
);
// The tests start the same programs dozens of times.
const NODE_COMPILE_CACHE = join(root, 'node_modules/.cache/node');
const env = { ...Object.fromEntries(inherited), PATH, NODE_COMPILE_CACHE };

for (const [title, ...commands] of steps) {
  console.log(`\n== ${title}`);
  const children = commands.map((command) =>
    spawn(command, { cwd: root, stdio: 'inherit', shell: true, env }),
  );
  const ends = await Promise.all(children.map((child) => once(child, 'exit')));
  if (ends.some(([status]) => status !== 0)) process.exit(1);
}
