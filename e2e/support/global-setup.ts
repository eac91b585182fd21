import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openEmbeddedDatabase } from '@/db/embedded/embedded-database';
import { findBrowser } from './find-browser';
import { startServer } from './server';

/** One production server on an empty database. Each test makes its own workspace in it. */
export default async function globalSetup() {
  const browser = await findBrowser();
  const dataFolder = mkdtempSync(join(tmpdir(), 'sheetwright-e2e-'));
  const server = await startServer({
    SHEETWRIGHT_DATA_DIR: dataFolder,
    SHEETWRIGHT_LIMIT_SIGN_UPS_PER_ADDRESS: '1000',
    SHEETWRIGHT_LIMIT_LINKS_PER_ADDRESS_PER_HOUR: '1000',
    SHEETWRIGHT_OUTBOUND_ALLOW: '127.0.0.1',
  });
  // With no mail service, account mail is printed there.
  server.child.stderr.on('data', (chunk) => appendFileSync(join(dataFolder, 'stderr.txt'), chunk));
  const database = await openEmbeddedDatabase(dataFolder);
  process.env.E2E = JSON.stringify({ url: server.url, databaseUrl: database.url, dataFolder, browser });
  return async () => {
    await database.release();
    await server.stop();
    rmSync(dataFolder, { recursive: true });
    const errors = server.output().match(/^.*"level":"error".*$/gm);
    if (errors) throw new Error(`The server logged errors:\n${errors.join('\n')}`);
  };
}
