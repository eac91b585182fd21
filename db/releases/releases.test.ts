import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { migrateDatabase } from '@/db/migrate';
import { newDatabase, restartWith } from '@/db/testing/own-database';
import { sheetwright, succeeded } from '@/lib/cli/testing/run-command';
import { version } from '@/package.json';
import { clientOf, expectOrderApp, expectWorking } from './testing/expect-working';

const releases = readdirSync('db/releases').filter((name) => /^\d/.test(name));

test('this release has a fixture, which `npm run release:fixture` writes', () => {
  expect(releases).toContain(version);
});

test.each(releases)('the database and the exported app of %s open whole', async (release) => {
  const pathOf = (name) => join('db/releases', release, name);
  const [known, answers] = ['known.json', 'answers.json'].map((name) =>
    JSON.parse(readFileSync(pathOf(name), 'utf8')),
  );
  const settings = { DATABASE_URL: (await newDatabase()).url, SHEETWRIGHT_SECRET: known.secret };
  // As a server does that is started first. The restore must then undo the later migrations.
  await migrateDatabase(settings.DATABASE_URL, 'db/migrations');
  expect(await sheetwright(['restore', pathOf('database.backup')], settings)).toMatchObject(succeeded);
  await restartWith(settings);

  const call = await clientOf(known);
  for (const [path, answer] of Object.entries(answers))
    expect(await call('GET', path), path).toMatchObject(answer);
  await expectWorking(known);

  const form = new FormData();
  form.set('file', new File([readFileSync(pathOf('orders.sheetwright'))], 'orders.sheetwright'));
  const { app, problems } = await call('POST', '/apps/import', form);
  expect(problems).toEqual([]);
  await call('POST', `/apps/${app.id}/publish`);
  await expectOrderApp(call, app.id);
});
