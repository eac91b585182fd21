import { singleton } from '@/lib/base/singleton';
import { log } from '@/lib/server/platform/log';
import { within } from '@/lib/server/platform/within';
import { serverless } from './serverless-host';

const HAND_BACK_MILLISECONDS = 3000;

interface Held {
  ended: Promise<unknown>;
  handBack(): Promise<void>;
}

const held = singleton('held-leases', () => new Set<Held>());

/**
 * Does `work` under a lease, and then ends that. A process that stops first ends it early and aborts the signal, so
 * that another can go on at once.
 */
export async function underLease(
  work: (signal: AbortSignal) => Promise<void>,
  endLease: () => Promise<void>,
): Promise<void> {
  const stop = new AbortController();
  let ending: Promise<void> | undefined;
  const handBack = (): Promise<void> => {
    stop.abort();
    ending ??= endLease();
    return ending;
  };
  const lease = { ended: work(stop.signal).finally(handBack), handBack };
  held().add(lease);
  serverless().host?.outlast(lease.ended);
  await lease.ended.finally(() => held().delete(lease));
}

/** Gives the work under this process's leases so long to finish, and hands back what is left. */
export async function releaseLeases(milliseconds: number): Promise<void> {
  await within(milliseconds, Promise.allSettled([...held()].map(({ ended }) => ended)), undefined);
  const handingBack = [...held()].map((lease) =>
    lease.handBack().catch((error) => log().warn({ error }, 'a lease was left to run out')),
  );
  await within(HAND_BACK_MILLISECONDS, Promise.all(handingBack), undefined);
}
