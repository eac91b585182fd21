import { createHash } from 'node:crypto';
import { singleton } from '@/lib/base/singleton';
import { config } from '@/lib/server/platform/config';
import { log } from '@/lib/server/platform/log';

const PREFIX_LENGTH = 5;
const WAIT_MILLISECONDS = 2000;

const commonPasswords = singleton('common-passwords', async () => {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  return new Set(dictionary['passwords-common']);
});

/** The service learns five characters of a hash. If it is away, the offline list alone decides. */
async function isKnownOnline(url: string, password: string): Promise<boolean> {
  const hash = createHash('sha1').update(password).digest('hex').toUpperCase();
  try {
    const answer = await fetch(`${url.replace(/\/$/, '')}/range/${hash.slice(0, PREFIX_LENGTH)}`, {
      signal: AbortSignal.timeout(WAIT_MILLISECONDS),
    });
    if (!answer.ok) throw new Error(`It answered ${answer.status}.`);
    return new RegExp(`^${hash.slice(PREFIX_LENGTH)}:[1-9]`, 'im').test(await answer.text());
  } catch (error) {
    log().warn({ error }, 'SHEETWRIGHT_BREACH_URL did not answer');
    return false;
  }
}

export async function isBreached(password: string): Promise<boolean> {
  if ((await commonPasswords()).has(password.toLowerCase())) return true;
  const { breachUrl } = config();
  return breachUrl !== undefined && isKnownOnline(breachUrl, password);
}
