import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Refusal } from '@/lib/base/errors';
import { projectPath } from '@/lib/server/platform/project-path';

/** Does nothing if the last build was made from the same sources. */
export async function build({
  standalone,
  stop,
}: {
  standalone?: boolean;
  stop?: AbortSignal;
}): Promise<void> {
  const command = [projectPath('bin/build.mjs'), ...(standalone ? ['--standalone'] : [])];
  const child = spawn(process.execPath, command, { stdio: 'inherit' });
  stop?.addEventListener('abort', () => child.kill());
  const [code] = await once(child, 'exit');
  if (code !== 0 && !stop?.aborted) throw new Refusal('internal', 'The build failed. Its errors are above.');
  if (standalone) console.log(`The standalone server is ${projectPath('.next/standalone/server.js')}`);
}
