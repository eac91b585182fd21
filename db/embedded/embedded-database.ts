import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureCluster, SUPERUSER } from './cluster';
import { ensureRunning, stopPostmaster } from './postmaster';
import { isAlive } from './processes';
import { storedSecret } from './stored-secret';

export interface EmbeddedDatabase {
  url: string;
  /** Starts Postgres again if it has died. False if it could not get back the port of `url`. */
  revive(): Promise<boolean>;
  /** Stops Postgres, unless another process still uses it. */
  release(): Promise<void>;
}

/** Starts the Postgres that lives in a data folder, or joins it if it is running. */
export async function openEmbeddedDatabase(dataFolder: string): Promise<EmbeddedDatabase> {
  const cluster = join(dataFolder, 'postgres');
  // Each process that uses the database keeps a file here, named by its id.
  const holders = join(dataFolder, 'holders');
  mkdirSync(holders, { recursive: true, mode: 0o700 });
  writeFileSync(join(holders, String(process.pid)), '');

  const password = storedSecret(join(dataFolder, 'postgres-password'));
  ensureCluster(cluster, password);
  const run = (): Promise<number> => ensureRunning(cluster, join(dataFolder, 'postgres.log'));
  const port = await run();

  return {
    url: `postgres://${SUPERUSER}:${password}@127.0.0.1:${port}/postgres`,
    revive: async () => (await run()) === port,
    async release() {
      for (const holder of readdirSync(holders)) {
        const pid = Number(holder);
        if (pid === process.pid || !isAlive(pid)) rmSync(join(holders, holder), { force: true });
      }
      if (readdirSync(holders).length === 0) await stopPostmaster(cluster);
    },
  };
}
