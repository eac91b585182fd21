import type { QueueName } from '@/db/queues';
import { singleton } from '@/lib/base/singleton';

/** Where a process lives only while it serves a request, and has no workers. */
export interface ServerlessHost {
  /** Works on this queue once the answer has gone out. */
  wake(queue: QueueName): void;
  /** Keeps the process alive until this is over. */
  outlast(work: Promise<unknown>): void;
}

export const serverless = singleton<{ host?: ServerlessHost }>('serverless-host', () => ({}));
