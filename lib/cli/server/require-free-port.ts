import { freePort } from '@/db/embedded/free-port';
import { Refusal } from '@/lib/base/errors';
import { config } from '@/lib/server/platform/config';

export async function requireFreePort(port: number, setting: string): Promise<void> {
  const { host } = config();
  await freePort(port, host).catch((cause) => {
    const fault = cause.code === 'EADDRINUSE' ? 'another program is using it' : cause.message;
    throw new Refusal(
      'invalid-settings',
      `Cannot listen on ${host}:${port}: ${fault}. Set another ${setting} or HOST.`,
    );
  });
}
