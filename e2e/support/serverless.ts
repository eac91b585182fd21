import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { postgresUser } from '@/db/embedded/binaries';
import { freePort } from '@/db/embedded/free-port';
import { listenOnLoopback } from '@/lib/server/platform/outbound-http/testing/loopback-server';
import { BINARY } from './server';

const REQUEST_LIMIT_BYTES = 4_500_000;

/** As Vercel's edge does, it refuses a large request, and names the caller in X-Forwarded-For. */
async function startEdge(port) {
  const edge = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => Buffer.of());
    if (body.length > REQUEST_LIMIT_BYTES) return response.writeHead(413).end('FUNCTION_PAYLOAD_TOO_LARGE');
    const headers = { ...request.headers, 'x-forwarded-for': request.socket.remoteAddress };
    forward({ host: '127.0.0.1', port, method: request.method, path: request.url, headers, agent: false })
      .on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)))
      .on('error', () => response.destroy())
      .end(body);
  });
  return {
    url: `http://localhost:${await listenOnLoopback(edge)}`,
    close: () => edge.close().closeAllConnections(),
  };
}

/** The standalone build, away from the checkout and its packages, run by a user who may write only to TMPDIR. */
export async function deployServerless(settings) {
  const sheetwright = (...command) =>
    promisify(execFile)(process.execPath, [BINARY, ...command], { env: { ...process.env, ...settings } });
  await sheetwright('build', '--standalone');
  await sheetwright('migrate');

  const folder = mkdtempSync(join(tmpdir(), 'sheetwright-serverless-'));
  const [task, scratch] = [join(folder, 'task'), join(folder, 'tmp')];
  cpSync('.next/standalone', task, { recursive: true, verbatimSymlinks: true });
  copyFileSync(process.execPath, join(task, 'node'));
  execFileSync('chmod', ['-R', 'a=rX', task]);
  mkdirSync(scratch);
  chmodSync(scratch, 0o777);
  chmodSync(folder, 0o755);

  const port = await freePort();
  const edge = await startEdge(port);
  const env = { ...settings, PORT: port, HOSTNAME: '127.0.0.1', SHEETWRIGHT_URL: edge.url, TMPDIR: scratch };
  let [output, child, exited] = [''];

  async function start() {
    child = spawn(join(task, 'node'), ['server.js'], { ...postgresUser, cwd: task, env });
    exited = once(child, 'close');
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
      });
    }
    const health = () =>
      fetch(`${edge.url}/api/health`).then(
        ({ status }) => status === 200 || output,
        () => output,
      );
    await expect.poll(health, { timeout: 60_000 }).toBe(true);
  }
  /** At SIGTERM, Next ends once the work that it was told of is over, which is when Vercel would freeze it. */
  async function end(signal) {
    child.kill(signal);
    await exited;
  }
  async function remove() {
    edge.close();
    await end('SIGKILL');
    execFileSync('chmod', ['-R', 'u+w', task]);
    rmSync(folder, { recursive: true });
  }
  return { url: edge.url, start, end, remove, output: () => output };
}
