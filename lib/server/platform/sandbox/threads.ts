import { singleton } from '@/lib/base/singleton';
import { Turns } from '@/lib/server/platform/turns';
import { SandboxThread } from './sandbox-thread';

// A thread is mostly waiting for the host or the network, so there are more of them than cores.
const CAPACITY = { shared: 12, spare: 4, perWorkspace: 4, noun: 'calls of custom code' };
const IDLE_MILLISECONDS = 60_000;

const pool = singleton('sandbox-threads', () => ({
  turns: new Turns(CAPACITY),
  idle: [] as { thread: SandboxThread; timer: NodeJS.Timeout }[],
}));

async function borrow<T>(work: (thread: SandboxThread) => Promise<T>): Promise<T> {
  const { idle } = pool();
  const resting = idle.pop();
  clearTimeout(resting?.timer);
  const thread = resting && !resting.thread.hasEnded ? resting.thread : new SandboxThread();
  try {
    return await work(thread);
  } finally {
    // The one that has rested longest is always the first.
    const retire = (): void => idle.shift()?.thread.end();
    if (!thread.hasEnded) idle.push({ thread, timer: setTimeout(retire, IDLE_MILLISECONDS).unref() });
  }
}

export function withThread<T>(workspaceId: string, work: (thread: SandboxThread) => Promise<T>): Promise<T> {
  return pool().turns.take(workspaceId, () => borrow(work));
}
