import { AsyncLocalStorage } from 'node:async_hooks';
import { Refusal } from '@/lib/base/errors';
import { singleton } from '@/lib/base/singleton';
import { config } from './config';

export interface Capacity {
  /** What any workspace may fill, one alone too. */
  shared: number;
  /** Held back for workspaces that have nothing running, since running work cannot be made to give way. */
  spare: number;
  /** The most that one workspace may fill, if that is less than `shared`. */
  perWorkspace?: number;
  /** What waits, in the plural. */
  noun: string;
  waitingLimit?: 'waitingCalculations' | 'waitingTasks';
}

interface Waiter {
  weight: number;
  /** Infinite for work that is never refused. */
  giveUpAt: number;
  resolve: () => void;
  reject: (refusal: Refusal) => void;
}

interface Line {
  running: number;
  waiting: Waiter[];
}

const patience = singleton('patience', () => new AsyncLocalStorage<true>());

/** For queued work, of which there is only so much at once: it waits for its turns, however long the line. */
export function patiently<T>(work: () => T): T {
  return patience().run(true, work);
}

/**
 * Shares something scarce among workspaces. Each has a line of its own, and only its own line can get it refused.
 * The next turn goes to the one that has least running, and among equals to the one that was served longest ago.
 * Work starts when its turn does, so that a deadline need not count the wait.
 */
export class Turns {
  private running = 0;
  /** The workspaces that have work running or waiting, the one that was served last at the end. */
  private readonly lines = new Map<string, Line>();

  constructor(private readonly capacity: Capacity) {}

  async take<T>(workspaceId: string, work: () => Promise<T>): Promise<T> {
    const release = await this.hold(workspaceId);
    try {
      return await work();
    } finally {
      release();
    }
  }

  /** Answers the function that ends the turn, which must be called once. */
  async hold(workspaceId: string, weight = 1): Promise<() => void> {
    const line = this.lines.get(workspaceId) ?? { running: 0, waiting: [] };
    this.lines.set(workspaceId, line);
    const { limits } = config();
    const mostWaiting = limits[this.capacity.waitingLimit ?? 'waitingTasks'];
    const isPatient = patience().getStore();
    if (line.waiting.length >= mostWaiting && !isPatient)
      throw this.refusal(`has reached the limit of ${mostWaiting.toLocaleString('en')} waiting`);
    await new Promise<void>((resolve, reject) => {
      const giveUpAt = isPatient ? Infinity : performance.now() + limits.waitMilliseconds;
      line.waiting.push({ weight, giveUpAt, resolve, reject });
      this.admit();
    });
    return () => this.release(workspaceId, line, weight);
  }

  private release(workspaceId: string, line: Line, weight: number): void {
    this.running -= weight;
    line.running -= weight;
    this.dropOverdue(line);
    this.lines.delete(workspaceId);
    if (line.running > 0 || line.waiting.length > 0) this.lines.set(workspaceId, line);
    this.admit();
  }

  /** Only when a workspace's own turn ends, so that the first in a line waits for others however long they take. */
  private dropOverdue(line: Line): void {
    const now = performance.now();
    while (line.waiting[0] && line.waiting[0].giveUpAt < now) {
      const seconds = config().limits.waitMilliseconds / 1000;
      line.waiting.shift()?.reject(this.refusal(`has reached the limit of ${seconds} seconds' wait for`));
    }
  }

  private admit(): void {
    for (let line = this.nextLine(); line; line = this.nextLine()) {
      const waiter = line.waiting.shift();
      if (!waiter) return;
      this.running += waiter.weight;
      line.running += waiter.weight;
      waiter.resolve();
    }
  }

  private nextLine(): Line | undefined {
    let next: Line | undefined;
    for (const line of this.lines.values())
      if (this.hasRoomFor(line) && (!next || line.running < next.running)) next = line;
    return next;
  }

  private hasRoomFor({ running, waiting: [first] }: Line): boolean {
    if (!first) return false;
    const { shared, spare, perWorkspace = shared } = this.capacity;
    // Whatever its weight, or the heaviest work would never start.
    if (running === 0) return this.running < shared + spare;
    return this.running + first.weight <= shared && running + first.weight <= perWorkspace;
  }

  private refusal(reached: string): Refusal {
    const message = `This workspace ${reached} ${this.capacity.noun}. Send fewer at once, and try again in a minute.`;
    return new Refusal('unavailable', message, { retryAfterSeconds: 30 });
  }
}
