import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeProtectedHeader } from 'jose';
import postgres from 'postgres';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { migrateDatabase } from '@/db/migrate';
import { expectWorking } from '@/db/releases/testing/expect-working';
import { fillInstallation } from '@/db/releases/testing/fill-installation';
import { newDatabase, query, restartWith } from '@/db/testing/own-database';
import { sheetwright, succeeded } from '@/lib/cli/testing/run-command';
import { readTables } from '@/lib/server/backup/testing/read-database';
import { loadSigningKeys } from '@/lib/server/identity/provider/signing-keys';
import { statesOf } from '@/lib/server/identity/states';
import { purposes } from '@/lib/server/platform/purposes';
import { currentPrefix, decrypt, encrypt } from '@/lib/server/platform/secrets';
import { encryptedColumns } from './encrypted-columns';
import { asOnlyRotation } from './re-encrypt-all';

const [old, fresh] = ['the old secret, which is long enough', 'the new secret, which is long enough'];
const JWE = /eyJ[\w-]+\.\.[\w-]+\.[\w-]*\.[\w-]+/g;

/** Every encrypted value anywhere in the database, also inside JSON: its column, and the id of its secret. */
async function findEncrypted(superuserUrl) {
  const found = Object.entries(await readTables(superuserUrl)).flatMap(([table, rows]) =>
    rows
      .flatMap(Object.entries)
      .flatMap(([column, value]) =>
        (JSON.stringify(value).match(JWE) ?? []).map(
          (text) => `${table}.${column} ${decodeProtectedHeader(text).kid}`,
        ),
      ),
  );
  return [...new Set(found)].sort();
}

const allUnder = (value) =>
  encryptedColumns
    .map(({ table, column }) => `${table}.${column} ${decodeProtectedHeader(value).kid}`)
    .sort();

test('a rotation that is killed, backed up and run again beside a write leaves nothing under the old secret', async () => {
  const { url, superuserUrl } = await newDatabase();
  await migrateDatabase(url, 'db/migrations');
  await restartWith({ DATABASE_URL: url, SHEETWRIGHT_SECRET: old });
  const known = await fillInstallation();
  const states = statesOf(known.workspaceId, 'many', z.number());
  const batches = Array.from({ length: 60 }, (_, index) => index);
  await Promise.all(batches.map((index) => states.put(String(index), index)));
  expect(await findEncrypted(superuserUrl)).toEqual(allUnder(await encrypt('', '')));

  const both = { DATABASE_URL: url, SHEETWRIGHT_SECRET: fresh, SHEETWRIGHT_PREVIOUS_SECRET: old };
  const rotate = () => sheetwright(['secret', 'rotate'], both);
  await restartWith(both);
  const underFresh = allUnder(await encrypt('', ''));
  const folder = mkdtempSync(join(tmpdir(), 'sheetwright-rotation-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));

  const request = postgres(superuserUrl, { max: 1 });
  onTestFinished(() => request.end());
  const { resumed } = await request.begin(async (transaction) => {
    await transaction`select from users where id = ${known.adminId} for no key update`;
    const killed = rotate();
    const stale = () =>
      query(superuserUrl, 'select from subscriptions where not starts_with(secret, $1)', [currentPrefix()]);
    await expect.poll(async () => (await stale()).length, { timeout: 60_000, interval: 200 }).toBeLessThan(2);
    await expect(asOnlyRotation(async () => {})).rejects.toThrow('another rotation is running');
    killed.child.kill('SIGKILL');
    await killed;

    await restartWith({ SHEETWRIGHT_SECRET: fresh });
    await expect(loadSigningKeys()).rejects.toThrow('SHEETWRIGHT_PREVIOUS_SECRET');
    expect(await sheetwright(['backup', join(folder, 'midway')], both)).toMatchObject(succeeded);

    const written = await encrypt('written meanwhile', purposes.totpSecret);
    await transaction`update users set totp_secret = ${written} where role = 'limited'`;
    await transaction`update users set data = '{"kept": true}' where id = ${known.adminId}`;
    return { resumed: rotate() };
  });
  expect(await resumed).toMatchObject(succeeded);
  expect(await findEncrypted(superuserUrl)).toEqual(underFresh);
  const [limited] = await query(superuserUrl, "select totp_secret from users where role = 'limited'");
  expect(await decrypt(limited.totp_secret, purposes.totpSecret)).toBe('written meanwhile');
  expect(await Promise.all(batches.map((index) => states.peek(String(index))))).toEqual(batches);
  await expectWorking(known);

  await query(superuserUrl, `update app_secrets set secret = 'damaged'`);
  expect(await rotate()).toMatchObject({
    status: 1,
    stdout: 'Encrypted 0 values again.\n',
    stderr: expect.stringContaining('app_secrets.secret: 2 values'),
  });

  const backedUp = gunzipSync(readFileSync(join(folder, 'midway')))
    .toString()
    .match(JWE);
  expect(backedUp.length).toBeGreaterThan(70);
  expect(backedUp.filter((value) => !value.startsWith(currentPrefix()))).toEqual([]);
});

test('a rotation that is given one secret says how to give two', async () => {
  const { DATABASE_URL, SHEETWRIGHT_SECRET } = process.env;
  expect(await sheetwright(['secret', 'rotate'], { DATABASE_URL, SHEETWRIGHT_SECRET })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('SHEETWRIGHT_PREVIOUS_SECRET to the old one'),
  });
});
