import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { openEmbeddedDatabase } from '@/db/embedded/embedded-database';
import { isAlive } from '@/db/embedded/processes';
import { connectApi } from './support/api';
import { createWorkspace, startServer } from './support/server';

const test = base.extend({
  async folder({ browserName: _ }, use) {
    const folder = mkdtempSync(join(tmpdir(), 'sheetwright-start-'));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
  async start({ folder }, use) {
    const servers = [];
    await use(async (settings, command) => {
      servers.push(await startServer({ SHEETWRIGHT_DATA_DIR: folder, ...settings }, command));
      return servers.at(-1);
    });
    for (const server of servers) await server.stop();
  },
});

const postgresIn = (folder) =>
  Number.parseInt(readFileSync(join(folder, 'postgres/postmaster.pid'), 'utf8'), 10);

/** While Postgres starts, its lock file is absent or empty for a moment. */
function readIfRunning(folder) {
  try {
    return postgresIn(folder) || undefined;
  } catch {
    return undefined;
  }
}

test('data outlives Ctrl-C, kill -9 of the server, and kill -9 of Postgres', async ({ folder, start }) => {
  test.slow();
  // With no server running, the command starts the database for itself and stops it again.
  const workspace = await createWorkspace({ SHEETWRIGHT_DATA_DIR: folder });
  expect(existsSync(join(folder, 'postgres/postmaster.pid'))).toBe(false);

  let server = await start({}, ['npm', 'start']);
  expect(server.output()).toContain(`Data: ${folder}`);
  const api = await connectApi(server.url, workspace);
  const tenants = await fetch(`${server.url}/api/tenant`, { headers: { authorization: workspace.apiKey } });
  expect(await tenants.json()).toMatchObject({ tenants: [{ id: workspace.workspaceId }] });
  const path = `/apps/${(await api.publish()).id}/records`;
  const saved = [];

  async function saveThenRestart(end) {
    saved.unshift((await api.call('POST', path, { inputs: { loan_amount: saved.length } })).record);
    await end(postgresIn(folder));
    server = await start({ PORT: server.port }, ['npm', 'start']);
    // The token is the one from before the restart.
    expect((await api.call('GET', path)).records).toEqual(saved);
  }

  await saveThenRestart(async (first) => {
    // A running server brings its Postgres back.
    process.kill(first, 'SIGKILL');
    await expect.poll(() => isAlive(first)).toBe(false);
    await expect.poll(() => readIfRunning(folder) ?? first, { timeout: 60_000 }).not.toBe(first);
    await expect.poll(async () => (await api.call('GET', path)).records, { timeout: 60_000 }).toEqual(saved);
    const postgres = postgresIn(folder);
    await server.stop('SIGINT');
    expect(isAlive(postgres)).toBe(false);
  });
  await saveThenRestart(() => server.stop('SIGKILL'));
  await saveThenRestart(async (postgres) => {
    process.kill(postgres, 'SIGKILL');
    await server.stop('SIGKILL');
  });
  await saveThenRestart(async (postgres) => {
    server.child.kill('SIGKILL');
    await server.exited;
    expect(isAlive(postgres)).toBe(false);
  });
});

test('with DATABASE_URL it uses that server, and insists on the same secret', async ({ folder, start }) => {
  const outside = await openEmbeddedDatabase(join(folder, 'outside'));
  try {
    const settings = {
      DATABASE_URL: outside.url,
      SHEETWRIGHT_SECRET: 'one secret that is quite long enough',
    };
    const server = await start(settings);
    const api = await connectApi(server.url, await createWorkspace(settings));
    await api.publish();
    expect(await server.stop('SIGTERM')).toBe(0);
    expect(existsSync(join(folder, 'postgres'))).toBe(false);
    expect(server.output()).not.toContain(new URL(outside.url).password);
    await expect(
      start({ ...settings, SHEETWRIGHT_SECRET: 'another secret, also quite long enough' }),
    ).rejects.toThrow('SHEETWRIGHT_SECRET is not the one');
  } finally {
    await outside.release();
  }
  await expect(start({ DATABASE_URL: outside.url, SHEETWRIGHT_SECRET: 'x'.repeat(32) })).rejects.toThrow(
    'Check DATABASE_URL',
  );
});

test('each request is logged as JSON under its id, and a port in use is named', async ({ start }) => {
  const server = await start({});
  const response = await fetch(`${server.url}/login?next=private`);
  await response.text();
  const requestId = response.headers.get('x-request-id');
  await expect.poll(server.output).toContain(requestId);
  const line = server
    .output()
    .split('\n')
    .find((text) => text.includes(requestId));
  expect(JSON.parse(line)).toMatchObject({
    level: 'info',
    requestId,
    method: 'GET',
    path: '/login',
    status: 200,
  });
  await expect(start({ PORT: server.port })).rejects.toThrow('another program is using it');
});

test('a wrong setting stops the start with a sentence', async ({ start }) => {
  await expect(start({ SHEETWRIGHT_URL: 'example.com' })).rejects.toThrow(
    /exited with 2:\nSHEETWRIGHT_URL must be an http[^\n]*\n$/,
  );
});
