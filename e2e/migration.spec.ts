import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { hash } from '@node-rs/bcrypt';
import { answerJson, startLoopbackServer } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { expect, fillSignIn, open, signIn, test } from './support/fixtures';
import { expectPage, inDialog, newAddress, submit } from './support/identity';
import { BINARY } from './support/server';

const password = 'the old password';

async function akamaiExport(email) {
  const profile = {
    uuid: crypto.randomUUID(),
    email,
    password: { type: 'password-bcrypt', value: await hash(password, 4) },
    roles: [{ value: 'buyer' }],
  };
  return Buffer.from(
    JSON.stringify({
      result_count: 2,
      results: [profile, { uuid: crypto.randomUUID(), email: 'no address' }],
    }),
  );
}

async function expectToReach(page, app, email) {
  await page.context().clearCookies();
  await open(page, app.url);
  await fillSignIn(page, { email, password });
  await expect(page.getByLabel('Monthly payment')).toHaveText('$170.32');
}

test('in the console: a dry run, an import, and a connector; both users then reach the app', async ({
  page,
  workspace,
}) => {
  const [app, imported, moved] = [
    await workspace.api.publish({ name: 'Quotes' }),
    newAddress(),
    newAddress(),
  ];
  const old = await startLoopbackServer((_, response) =>
    answerJson(response, 200, { user: { email: moved, registrations: [{ applicationId: app.id }] } }),
  );
  await signIn(page, workspace);
  await open(page, '/console/identity/migration');
  await page.getByLabel('File').setInputFiles({
    name: 'users.json',
    mimeType: 'application/json',
    buffer: await akamaiExport(imported),
  });
  await submit(page, 'Dry run', { 'Register everyone to': 'Quotes' });
  await expect(page.getByText('2 read: 1 would be imported, 0 already here, 1 refused.')).toBeVisible();
  await expect(page.getByRole('row', { name: /no address/ })).toContainText('Enter an email address');
  await submit(page, 'Import');
  await expect(page.getByText('2 read: 1 imported')).toBeVisible();
  await inDialog(page, 'New connector', 'Save connector', { Name: 'Old shop', Address: old.url });
  await expectPage(page, 'Import users');
  for (const email of [imported, moved]) await expectToReach(page, app, email);
  await old.close();
});

test('on the command line: an import that can be repeated, and a way back in for an admin', async ({
  page,
  workspace,
}, { outputDir }) => {
  const [app, email, file] = [
    await workspace.api.publish({ name: 'Quotes' }),
    newAddress(),
    `${outputDir}/users.json`,
  ];
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(file, await akamaiExport(email));
  const { dataFolder, url } = JSON.parse(process.env.E2E);
  const run = (...words) =>
    spawnSync(process.execPath, [BINARY, 'users', ...words, '--workspace', workspace.slug], {
      env: { ...process.env, SHEETWRIGHT_DATA_DIR: dataFolder, SHEETWRIGHT_URL: url },
      encoding: 'utf8',
    });
  expect(run('import', file, '--application', 'quotes')).toMatchObject({
    status: 1,
    stdout: '2 read: 1 imported, 0 already here, 1 refused.\n',
    stderr: expect.stringContaining('User 2, no address: refused.'),
  });
  expect(JSON.parse(run('import', file, '--dry-run', '--json').stdout)).toMatchObject({
    dryRun: true,
    imported: 0,
    existing: 1,
  });
  await expectToReach(page, app, email);
  await open(page, run('recover', '--email', workspace.email).stdout.trim());
  await submit(page, 'Continue', { 'New password': 'back in again' });
  await expect(page.getByRole('link', { name: 'Identity' })).toBeVisible();
});
