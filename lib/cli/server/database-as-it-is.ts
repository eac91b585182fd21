import { isRefusal, Refusal } from '@/lib/base/errors';
import { config } from '@/lib/server/platform/config';
import { reachEmbedded } from './reach-embedded';
import { rootCause } from './root-cause';

/** Reaches the configured database without migrating it. `task` completes "Could not …". */
export async function withDatabaseAsItIs(task: string, work: (url: string) => Promise<void>): Promise<void> {
  const { databaseUrl } = config();
  const { url, release } = databaseUrl ? { url: databaseUrl, release: undefined } : await reachEmbedded();
  try {
    await work(url);
  } catch (cause) {
    if (isRefusal(cause)) throw cause;
    throw new Refusal('unavailable', `Could not ${task}: ${rootCause(cause)}.`, { cause });
  } finally {
    await release?.();
  }
}
