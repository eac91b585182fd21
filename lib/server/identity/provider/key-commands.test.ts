import { expect, test } from 'vitest';
import { newDatabase, query } from '@/db/testing/own-database';
import { sheetwright, succeeded } from '@/lib/cli/testing/run-command';

test('keys are rotated, listed and retired from the command line', async () => {
  const settings = {
    DATABASE_URL: (await newDatabase()).url,
    SHEETWRIGHT_SECRET: process.env.SHEETWRIGHT_SECRET,
  };
  const keys = (...words) => sheetwright(['keys', ...words], settings);

  const rotated = await keys('rotate');
  const [signing, old] = JSON.parse((await keys('list', '--json')).stdout);
  expect([signing.state, old.state]).toEqual(['signing', 'old']);
  expect(rotated.stdout).toContain(`The key ${signing.id} now signs`);

  expect(await keys('retire', `--id=${old.id}`)).toMatchObject(succeeded);
  expect(await query(settings.DATABASE_URL, 'select id from signing_keys')).toEqual([{ id: signing.id }]);
});
