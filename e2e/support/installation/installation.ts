import { freePort } from '@/db/embedded/free-port';
import { startPooledDatabase } from '@/db/testing/pooled-database';
import { connectApi } from '../api';
import { BINARY, createWorkspace, startServer } from '../server';
import { startOutsideWorld } from './outside-world';
import { startRoundRobin } from './round-robin';

export const METRICS_TOKEN = 'the-token-of-the-scraper';

/** Two web processes behind a proxy and a worker, all started at once on an empty database behind a pooler. */
export async function startInstallation() {
  const [database, world] = [await startPooledDatabase(), await startOutsideWorld()];
  const ports = { first: await freePort(), second: await freePort(), worker: await freePort() };
  const proxy = await startRoundRobin([ports.first, ports.second]);
  const url = `http://localhost:${proxy.port}`;
  const settings = {
    DATABASE_URL: database.url,
    SHEETWRIGHT_URL: url,
    SHEETWRIGHT_SECRET: 'one secret that all the processes share',
    SHEETWRIGHT_TRUSTED_PROXIES: '1',
    SHEETWRIGHT_DATABASE_CONNECTIONS: '5',
    SHEETWRIGHT_METRICS_TOKEN: METRICS_TOKEN,
    SHEETWRIGHT_WORKER_PORT: String(ports.worker),
    SHEETWRIGHT_LEASE_SECONDS: '6',
    SHEETWRIGHT_STOP_DELAY_SECONDS: '3',
    SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1',
    SHEETWRIGHT_RESEND_KEY: 'key',
    SHEETWRIGHT_LIMIT_WEBHOOK_MILLISECONDS: '5000',
    SHEETWRIGHT_LIMIT_EMAILS_PER_WORKSPACE_PER_DAY: '1000000',
    SHEETWRIGHT_LIMIT_FAILED_CLIENT_ATTEMPTS: '3',
  };
  const [processes, everStarted] = [{}, []];

  async function start(name: keyof typeof ports, more = {}) {
    const own = { PORT: String(ports[name]), SHEETWRIGHT_RESEND_URL: `${world.url}/${name}` };
    const command = [process.execPath, BINARY, name === 'worker' ? 'worker' : 'start'];
    processes[name] = await startServer({ ...settings, ...own, ...more }, command);
    everStarted.push(processes[name]);
  }

  async function close() {
    for (const each of everStarted) await each.stop('SIGKILL');
    proxy.close();
    await world.close();
    await database.close();
  }

  try {
    const starts = Object.keys(ports).map((name) => start(name));
    await Promise.allSettled(starts);
    await Promise.all(starts);
    const workspace = await createWorkspace(settings);
    const api = await connectApi(url, workspace);
    const urlOf = (name: keyof typeof ports) => `http://127.0.0.1:${ports[name]}`;
    const output = () => everStarted.map((each) => each.output()).join('');
    return { url, urlOf, settings, database, world, processes, workspace, api, start, output, close };
  } catch (error) {
    await close();
    throw error;
  }
}
