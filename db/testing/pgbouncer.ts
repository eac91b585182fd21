import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { postgresUser } from '@/db/embedded/binaries';
import { freePort } from '@/db/embedded/free-port';

export const pgbouncer = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'pgbouncer'))
  .find(existsSync);

/** PgBouncer in transaction mode, with its own defaults but for those that docs/monitoring.md names. */
export async function startPgbouncer(postgresPort: number, size: number, login: string) {
  // Like Postgres it refuses to run as root, so its folder must be one that another user can reach.
  const folder = mkdtempSync('/tmp/sheetwright-pgbouncer-');
  chmodSync(folder, 0o755);
  const port = await freePort();
  const settings = `[databases]
* = host=127.0.0.1 port=${postgresPort}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users.txt
pool_mode = transaction
default_pool_size = ${size}
server_round_robin = 1
server_login_retry = 1
`;
  writeFileSync(join(folder, 'pgbouncer.ini'), settings);
  writeFileSync(join(folder, 'users.txt'), `"${login}" "${login}"\n`);
  const child = spawn(pgbouncer, ['pgbouncer.ini'], { ...postgresUser, cwd: folder });
  const exited = once(child, 'close');
  let output = '';
  await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      output += chunk;
      if (output.includes('process up')) resolve(undefined);
    });
    exited.then(() => reject(new Error(`PgBouncer exited:\n${output}`)), reject);
  });
  return {
    port,
    async close() {
      child.kill('SIGKILL');
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}
