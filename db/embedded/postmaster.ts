import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@/lib/base/errors';
import { binariesFolder, postgresUser } from './binaries';
import { pathForPostgres } from './cluster';
import { freePort } from './free-port';
import { isAlive, isPostgresIn } from './processes';

const POLL_MILLISECONDS = 50;
const RETRY_MILLISECONDS = 500;
const MAX_ATTEMPTS = 20;

interface Postmaster {
  pid: number;
  port: number;
  ready: boolean;
}

function readLockFile(cluster: string): Postmaster | undefined {
  try {
    const lines = readFileSync(join(cluster, 'postmaster.pid'), 'utf8').split('\n');
    const pid = Number(lines[0]);
    return pid > 0 ? { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' } : undefined;
  } catch {
    return undefined;
  }
}

const portFile = (cluster: string): string => `${cluster}-port`;

/** The port that it had last, if that is free: processes that outlived it still call there. */
function choosePort(cluster: string): Promise<number> {
  const last = existsSync(portFile(cluster)) ? Number(readFileSync(portFile(cluster), 'utf8')) : 0;
  return freePort(last).catch(() => freePort());
}

async function spawnPostgres(cluster: string, logFile: string): Promise<ChildProcess> {
  const settings = [
    `port=${await choosePort(cluster)}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
  ];
  // A failed statement's text and details could hold a tenant's data.
  settings.push('log_min_error_statement=panic', 'log_error_verbosity=terse');
  const flags = ['-D', pathForPostgres(cluster), ...settings.flatMap((setting) => ['-c', setting])];
  const log = openSync(logFile, 'a', 0o600);
  // Its own process group keeps Ctrl-C from reaching it before requests in flight have been answered.
  const child = spawn(join(binariesFolder(), 'postgres'), flags, {
    ...postgresUser,
    cwd: cluster,
    detached: true,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  child.unref();
  return child;
}

/** The port of the cluster's server, once it is ready. One that a killed launcher left running is reused. */
export async function ensureRunning(cluster: string, logFile: string): Promise<number> {
  let child: ChildProcess | undefined;
  let attempts = 0;
  for (; ; await sleep(POLL_MILLISECONDS)) {
    const recorded = readLockFile(cluster);
    if (recorded && isPostgresIn(recorded.pid, cluster)) {
      if (!recorded.ready) continue;
      if (child) writeFileSync(portFile(cluster), String(recorded.port));
      return recorded.port;
    }
    if (child && child.exitCode === null && child.signalCode === null) continue;
    if (attempts === MAX_ATTEMPTS) {
      const lastLines = readFileSync(logFile, 'utf8').trim().split('\n').slice(-3).join('\n');
      throw new Refusal('unavailable', `The embedded database did not start. ${logFile} ends:\n${lastLines}`);
    }
    // Postgres clears a stale lock itself, unless the id in it seems to be in use. It also refuses to
    // start while a killed server's backends linger, which is worth a few more tries.
    if (attempts++ > 0) {
      await sleep(RETRY_MILLISECONDS);
      if (recorded && readLockFile(cluster)?.pid === recorded.pid) {
        rmSync(join(cluster, 'postmaster.pid'), { force: true });
      }
    }
    child = await spawnPostgres(cluster, logFile);
  }
}

export async function stopPostmaster(cluster: string): Promise<void> {
  const recorded = readLockFile(cluster);
  if (!recorded || !isPostgresIn(recorded.pid, cluster)) return;
  // SIGINT is Postgres's fast, clean shutdown.
  process.kill(recorded.pid, 'SIGINT');
  while (isAlive(recorded.pid)) await sleep(POLL_MILLISECONDS);
}
