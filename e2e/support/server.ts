import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { freePort } from '@/db/embedded/free-port';

export const BINARY = 'bin/sheetwright.mjs';

/** Runs a command that starts the product, in a process group of its own as a terminal would. */
export async function startServer(
  settings: Record<string, string>,
  command = [process.execPath, BINARY, 'start'],
  cwd = '.',
) {
  const PORT = settings.PORT ?? String(await freePort());
  const child = spawn(command[0], command.slice(1), {
    env: { ...process.env, ...settings, PORT },
    cwd,
    detached: true,
  });
  const exited = once(child, 'close');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        // A worker has no address.
        if (String(chunk).includes('Press Ctrl-C')) resolve(/is ready at (\S+)\n/.exec(output)?.[1]);
      });
    }
    exited.then(([code]) => reject(new Error(`The server exited with ${code}:\n${output}`)));
  });

  /** Signals the whole group, as Ctrl-C does, and waits until every process in it has let go of its output. */
  async function stop(signal = 'SIGINT') {
    try {
      process.kill(-child.pid, signal);
    } catch {
      // It has stopped already.
    }
    return (await exited)[0];
  }

  return { url, port: PORT, child, exited, output: () => output, stop };
}

export function newAccount(more = {}) {
  return {
    name: 'Sunny Roofs',
    email: `${crypto.randomUUID()}@example.com`,
    password: 'correct horse battery',
    ...more,
  };
}

export async function createWorkspace(settings: Record<string, string>) {
  const account = newAccount();
  const flags = Object.entries(account).flatMap(([name, value]) => [`--${name}`, value]);
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [BINARY, 'workspace', 'create', ...flags, '--json'],
    {
      env: { ...process.env, ...settings },
    },
  );
  return { ...account, ...JSON.parse(stdout) };
}
