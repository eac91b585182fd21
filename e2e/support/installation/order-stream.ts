import { setTimeout as sleep } from 'node:timers/promises';

const PAUSE_MILLISECONDS = 250;
const LONGEST_MILLISECONDS = 1_800_000;

/**
 * Callers who order without end, each repeating an order under its key until it is acknowledged. Every fifth
 * acknowledgement is treated as lost, so that order is sent once more.
 */
export function streamOrders(
  ways: Record<string, (item: string) => Promise<{ id?: string; failure?: unknown }>>,
) {
  const acknowledged: { item: string; id: string }[] = [];
  const failures = new Set();
  const deadline = Date.now() + LONGEST_MILLISECONDS;
  const state = { isFinishing: false, isAbandoned: false };

  async function insist(order, item: string) {
    for (; !state.isAbandoned && Date.now() < deadline; await sleep(PAUSE_MILLISECONDS)) {
      const { id, failure } = await order(item).catch((error) => ({
        failure: error instanceof TypeError && error.cause ? 'cut off' : error,
      }));
      if (id) return acknowledged.push({ item, id });
      failures.add(failure);
    }
  }

  const callers = Object.entries(ways).map(async ([name, order]) => {
    for (let count = 1; !state.isFinishing && Date.now() < deadline; count++) {
      await insist(order, `${name}-${count}`);
      if (count % 5 === 0) await insist(order, `${name}-${count}`);
      await sleep(PAUSE_MILLISECONDS);
    }
  });

  return {
    acknowledged,
    failures,
    finish() {
      state.isFinishing = true;
      return Promise.all(callers);
    },
    abandon: () => Object.assign(state, { isFinishing: true, isAbandoned: true }),
  };
}
