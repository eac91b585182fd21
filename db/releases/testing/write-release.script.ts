// `npm run release:fixture` stores this release's data for db/releases/releases.test.ts.
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { sheetwright, succeeded } from '@/lib/cli/testing/run-command';
import { version } from '@/package.json';
import { clientOf } from './expect-working';
import { fillInstallation } from './fill-installation';
import { readAnswers } from './read-answers';

const release = join('db/releases', version);

test(`write ${release}`, async () => {
  if (existsSync(release) && process.env.OVERWRITE !== version)
    throw new Error(
      `${release} stands for what people have stored. Raise the version in package.json, or, if ${version} is not released yet, set OVERWRITE=${version}.`,
    );
  const draft = mkdtempSync(join(tmpdir(), 'sheetwright-release-'));
  onTestFinished(() => rmSync(draft, { recursive: true }));
  const writeJson = (name, value) => writeFileSync(join(draft, name), `${JSON.stringify(value, null, 2)}\n`);

  const { DATABASE_URL, SHEETWRIGHT_SECRET } = process.env;
  const known = await fillInstallation();
  const call = await clientOf(known);
  writeFileSync(join(draft, 'orders.sheetwright'), await call('GET', `/apps/${known.orders.id}/export`));
  writeJson('known.json', { secret: SHEETWRIGHT_SECRET, ...known });
  writeJson('answers.json', await readAnswers(call, known));
  const made = await sheetwright(['backup', join(draft, 'database.backup')], {
    DATABASE_URL,
    SHEETWRIGHT_SECRET,
  });
  expect(made).toMatchObject(succeeded);
  cpSync(draft, release, { recursive: true });
});
