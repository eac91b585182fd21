import postgres from 'postgres';
import { closeConnections } from '@/db/transactions';
import { connectApi } from '@/e2e/support/api';
import { newAccount, startServer } from '@/e2e/support/server';
import { allScopes } from '@/lib/base/scopes';
import { createApiClient } from '@/lib/server/api-clients/api-clients';
import { createWorkspace } from '@/lib/server/identity/accounts/create-workspace';

export const MEGABYTE = 1024 * 1024;

// The kernel keeps the highest resident size that the process has had, all of its threads included.
const reportsPeak = `
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) setInterval(() => console.log('peak ' + process.resourceUsage().maxRSS), 100).unref();`;

/** The production build on a database of its own, with every heap capped. */
export async function startCappedServer(heapMegabytes: number, settings = {}) {
  const { databaseUrl } = JSON.parse(process.env.E2E);
  const name = `limits_${crypto.randomUUID().slice(0, 8)}`;
  const owner = postgres(databaseUrl, { max: 1 });
  await owner.unsafe(`create database ${name}`).finally(() => owner.end());
  const DATABASE_URL = Object.assign(new URL(databaseUrl), { pathname: `/${name}` }).href;
  const preload = `data:text/javascript;base64,${btoa(reportsPeak)}`;
  const server = await startServer({
    ...settings,
    DATABASE_URL,
    SHEETWRIGHT_SECRET: 'a secret that only the tests use, and long enough',
    NODE_OPTIONS: `--max-old-space-size=${heapMegabytes} --import=${preload}`,
  });

  async function newTenant() {
    process.env.DATABASE_URL = DATABASE_URL;
    try {
      const { admin } = await createWorkspace(newAccount(), { emailVerified: true });
      return await connectApi(server.url, await createApiClient(admin, { name: 'Tests', scopes: allScopes }));
    } finally {
      delete process.env.DATABASE_URL;
      await closeConnections();
    }
  }

  /** From a report that was made after the call. */
  async function peakMegabytes() {
    const start = server.output().length;
    const report = Promise.withResolvers<number>();
    const look = () => {
      const [, kilobytes] = /^peak (\d+)\n/m.exec(server.output().slice(start)) ?? [];
      if (kilobytes) report.resolve(Math.round(Number(kilobytes) / 1024));
    };
    server.child.stdout.on('data', look);
    return report.promise.finally(() => server.child.stdout.off('data', look));
  }

  return { ...server, newTenant, peakMegabytes };
}
