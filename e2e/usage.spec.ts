import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, expectAccessible, signIn, test } from './support/fixtures';
import { BINARY } from './support/server';

async function workspaceCommand(...words) {
  const env = { ...process.env, SHEETWRIGHT_DATA_DIR: JSON.parse(process.env.E2E).dataFolder };
  return (await promisify(execFile)(process.execPath, [BINARY, 'workspace', ...words], { env })).stdout;
}

test('the operator sets quotas, and the admin sees what is used and what is full', async ({
  page,
  workspace,
}) => {
  await workspace.api.upload();
  const quota = (...changes) => workspaceCommand('quota', '--workspace', workspace.slug, ...changes);
  const [shown] = await Promise.all([
    quota('apps=1', 'fileBytes=2MB', 'users=default'),
    expect(quota('apps=2GB')).rejects.toThrow('apps must be a whole number'),
  ]);
  expect(shown).toMatch(/^apps +1 +1 +this workspace$/m);
  expect(shown).toMatch(/^users +1 +10,000,000 +default$/m);
  const listed = workspaceCommand('list');

  await signIn(page, workspace);
  await page.getByRole('link', { name: 'Usage' }).click();
  const card = (name) => page.getByRole('listitem').filter({ has: page.getByRole('heading', { name }) });
  await expect(card('Apps')).toContainText(/Full\s*1 of 1\s*Delete an app/);
  await expect(card('Stored files')).toHaveText(/^Stored files[\d.]+ kB of 2 MB$/);
  await page.setViewportSize({ width: 390, height: 800 });
  await expectAccessible(page);
  expect(await listed).toMatch(new RegExp(`^${workspace.slug} +[\\d.]+ kB +1 \\(full\\) +0 +1 +0 `, 'm'));
});
