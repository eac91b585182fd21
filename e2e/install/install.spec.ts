// `npm run test:install`. Each test needs the registry and builds the web app again, so `npm test` leaves them out.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { connectApi } from '@/e2e/support/api';
import { expect, hydrated, open, test } from '@/e2e/support/fixtures';
import { button } from '@/e2e/support/hosted';
import { fill } from '@/e2e/support/identity';
import { newAccount, startServer } from '@/e2e/support/server';
import { pdfText } from '@/lib/server/platform/pdf/testing/read-pdf';

// As in a terminal of the user's own: nothing of this checkout is on PATH, and none of its npm settings apply.
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_config_(local_prefix|allow_scripts)$/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};

async function run(cwd, [program, ...words], settings = {}) {
  const { stdout } = await promisify(execFile)(program, words, {
    cwd,
    env: { ...process.env, ...env, ...settings },
  });
  return stdout.trim();
}

const sources = {
  'npm pack': async (folder) =>
    join(folder, await run('.', ['npm', 'pack', '--silent', '--pack-destination', folder])),
  'a git URL': async () => `git+file://${process.cwd()}`,
};

test.describe.configure({ mode: 'default', timeout: 1_800_000 });

for (const [title, locate] of Object.entries(sources)) {
  test(`installed from ${title}, npx sheetwright start serves the main job`, async ({ page }) => {
    const folder = mkdtempSync(join(tmpdir(), 'sheetwright-install-'));
    const project = join(folder, 'project');
    const settings = { SHEETWRIGHT_DATA_DIR: join(folder, 'data'), XDG_CACHE_HOME: join(folder, 'cache') };
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    let server: Awaited<ReturnType<typeof startServer>>;
    try {
      await run(project, ['npm', 'install', await locate(folder)]);
      server = await startServer({ ...env, ...settings }, ['npx', 'sheetwright', 'start'], project);
      const account = newAccount();
      const flags = Object.entries(account).flatMap(([name, value]) => [`--${name}`, value]);
      const made = await run(
        project,
        ['npx', 'sheetwright', 'workspace', 'create', ...flags, '--json'],
        settings,
      );
      const api = await connectApi(server.url, JSON.parse(made));
      const { id } = await api.publish();
      const { record } = await api.call('POST', `/apps/${id}/records`, { inputs: { loan_amount: 20_000 } });
      expect(record.outputs.monthly_payment.text).toBe('$227.10');

      await open(page, `${server.url}/signup`);
      await fill(page, {
        'Workspace name': 'Installed',
        Email: 'analyst@example.com',
        Password: account.password,
      });
      await button(page, 'Create workspace').click();
      await page.waitForURL(/\/console$/);
      await hydrated(page);
      await button(page, 'Try the car insurance quote').click();
      await page.waitForURL(/\/console\/apps\//);
      await hydrated(page);
      await expect(button(page, 'Publish')).toHaveCSS('color', 'rgb(255, 255, 255)');
      await button(page, 'Publish').click();
      await page.getByRole('dialog').getByRole('link', { name: 'Open app' }).click();
      await page.waitForURL(/\/a\//);
      await hydrated(page);
      for (let step = 1; step < 4; step++) await button(page, 'Next').click();
      await fill(page, { 'Full name': 'Ann & Co', 'Email address': 'ann@example.test' });
      const downloading = page.waitForEvent('download', { timeout: 200_000 });
      await button(page, 'Save my quote').click();
      expect(await pdfText(readFileSync(await (await downloading).path()))).toMatch(/Ann & Co.*\$1,567\.73/s);
      expect(existsSync(join(project, 'node_modules/sheetwright/.next'))).toBe(false);
      expect(server.output()).not.toContain('"level":"error"');
    } finally {
      await server?.stop();
      rmSync(folder, { recursive: true });
    }
  });
}
