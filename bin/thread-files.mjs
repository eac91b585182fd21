import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodeFileTrace } from '@vercel/nft';
import { root } from './root.mjs';

/** The threads are compiled outside Next, which therefore cannot see what they need. There is no PDF process. */
export async function threadFiles() {
  const threads = readdirSync(join(root, 'dist')).filter((name) => name.endsWith('-worker.mjs'));
  const { fileList } = await nodeFileTrace(
    threads.map((name) => join(root, 'dist', name)),
    { base: root },
  );
  const besideQuickJs = createRequire(import.meta.resolve('quickjs-emscripten'));
  // These are found by a path that is worked out at run time.
  const computed = [
    besideQuickJs.resolve('@jitl/quickjs-wasmfile-release-sync/wasm'),
    ...['../package.json', 'font.js', 'fonts/geist-sans/Geist-Regular.ttf'].map((path) =>
      fileURLToPath(new URL(path, import.meta.resolve('geist/font'))),
    ),
  ];
  return [...fileList, ...computed.map((path) => relative(root, path))];
}
