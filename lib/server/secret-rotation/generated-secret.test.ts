import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { workAsyncStorage } from 'next/dist/server/app-render/work-async-storage.external';
import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external';
import { NextRequest } from 'next/server';
import { expect, onTestFinished, test } from 'vitest';
import { newTenant } from '@/app/api/testing/tenant';
import { restartWith } from '@/db/testing/own-database';
import { openDatabase } from '@/lib/cli/server/open-database';
import { sheetwright, succeeded } from '@/lib/cli/testing/run-command';
import { handlers } from '@/lib/server/identity/accounts/next-auth';
import { loadSigningKeys } from '@/lib/server/identity/provider/signing-keys';

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sheetwright-generated-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** This process stands for a server that was started with no setting but its data folder. */
async function whileServing(SHEETWRIGHT_DATA_DIR, work) {
  await restartWith({ SHEETWRIGHT_DATA_DIR, DATABASE_URL: '', SHEETWRIGHT_SECRET: '' });
  const database = await openDatabase();
  try {
    return await work();
  } finally {
    await restartWith({});
    await database.close();
  }
}

test('one command replaces a generated secret under a running server, and a backup alone outlasts the disk', async () => {
  const [lost, replacement, file] = [newFolder(), newFolder(), join(newFolder(), 'all.backup')];
  const run = (...words) => sheetwright(words, { SHEETWRIGHT_DATA_DIR: lost });
  const secretIn = (folder) => readFileSync(join(folder, 'secret'), 'utf8');

  const { keys, tenant } = await whileServing(lost, async () => {
    const tenant = await newTenant();
    const [keys, first] = [await loadSigningKeys(), secretIn(lost)];
    const isSignedIn = await signIn(tenant.account);

    expect(await run('secret', 'rotate')).toMatchObject(succeeded);
    expect(secretIn(lost)).not.toBe(first);
    expect(await loadSigningKeys()).toEqual(keys);
    expect(await isSignedIn()).toBe(true);

    expect(await run('secret', 'rotate')).toMatchObject(succeeded);
    expect(await isSignedIn()).toBe(false);
    expect((await run('backup', file)).stdout).toContain('holds all the data and the generated secret');
    return { keys, tenant };
  });
  const secret = secretIn(lost);
  rmSync(lost, { recursive: true });

  expect(await sheetwright(['restore', file], { SHEETWRIGHT_DATA_DIR: replacement })).toMatchObject(
    succeeded,
  );
  expect(secretIn(replacement)).toBe(secret);
  await whileServing(replacement, async () => {
    expect(await loadSigningKeys()).toEqual(keys);
    expect((await tenant.call('GET', '/users')).body.users).toMatchObject([{ email: tenant.account.email }]);
  });
});

/** Through next-auth's own routes. Answers a check of the cookie that it set. */
async function signIn({ email, password }) {
  const ask = (path, cookie = '', body = undefined) => {
    const request = new NextRequest(`http://localhost:3000/api/auth/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { cookie },
      body,
    });
    // Next keeps the request that is being served here, for `headers()`.
    const store = { type: 'request', phase: 'action', headers: request.headers };
    return workAsyncStorage.run({}, () =>
      workUnitAsyncStorage.run(store, () => handlers[request.method](request)),
    );
  };
  const cookiesOf = ({ headers }) =>
    headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; ');
  const start = await ask('csrf');
  const fields = new URLSearchParams({ ...(await start.json()), email, password });
  const cookie = cookiesOf(await ask('callback/credentials', cookiesOf(start), fields));
  return async () => (await (await ask('session', cookie)).json())?.user.email === email;
}
