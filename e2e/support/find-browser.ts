import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { inflate } from '@sparticuz/chromium';
import { moveIntoPlace } from '@/db/embedded/move-into-place';
import manifest from '@/package.json' with { type: 'json' };

// The headless shell draws no browser window around each page, which makes it much the quickest.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
const ARCHIVES = ['chromium.br', 'fonts.tar.br', 'swiftshader.tar.br', 'al2023.tar.br'];

/** The package unpacks into the temporary folder for its owner alone, so each user gets a folder of their own. */
async function unpackBrowser(): Promise<string> {
  const temporary = tmpdir();
  const folder = join(
    temporary,
    `sheetwright-chromium-${manifest.devDependencies['@sparticuz/chromium']}-${process.getuid()}`,
  );
  if (existsSync(folder)) return folder;
  const packaged = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '../bin');
  const draft = mkdtempSync(`${folder}-`);
  process.env.TMPDIR = draft;
  try {
    await Promise.all(ARCHIVES.map((archive) => inflate(join(packaged, archive))));
  } finally {
    process.env.TMPDIR = temporary;
  }
  const fonts = `<dir>${folder}/fonts</dir><dir>/usr/share/fonts</dir><cachedir>${folder}/font-cache</cachedir>`;
  writeFileSync(join(draft, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
  moveIntoPlace(draft, folder);
  return folder;
}

/** A Chromium on PATH, or else the one that ships in an npm package, with what it needs in its environment. */
export async function findBrowser(): Promise<{ executablePath: string; env: Record<string, string> }> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const installed = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (installed) return { executablePath: installed, env: {} };
  const folder = await unpackBrowser();
  return {
    executablePath: join(folder, 'chromium'),
    env: { LD_LIBRARY_PATH: join(folder, 'al2023/lib'), FONTCONFIG_PATH: folder },
  };
}
