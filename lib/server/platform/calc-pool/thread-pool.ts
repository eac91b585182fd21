import { Piscina } from 'piscina';
import { Refusal } from '@/lib/base/errors';
import { describeBytes } from '@/lib/base/limits';
import type { Outcome } from '@/lib/base/outcome';
import { projectPath } from '@/lib/server/platform/project-path';
import { type Capacity, Turns } from '@/lib/server/platform/turns';
import type { Job, Phase, PhaseMessage, WorkerSettings } from './jobs';

const MEGABYTE = 1024 * 1024;
const IDLE_MILLISECONDS = 60_000;

export interface PoolOptions extends WorkerSettings {
  minThreads: number;
  capacity: Capacity;
}

/** Runs jobs. A thread that overruns a deadline or its memory is ended and replaced. */
export class ThreadPool {
  private readonly threads: Piscina;
  private readonly turns: Turns;
  private readonly settings: WorkerSettings;
  private readonly phaseListeners = new Map<number, (phase: Phase) => void>();
  private lastId = 0;

  constructor({ minThreads, capacity, ...settings }: PoolOptions) {
    this.turns = new Turns(capacity);
    this.settings = settings;
    this.threads = new Piscina({
      filename: projectPath('dist/calc-worker.mjs'),
      workerData: settings,
      minThreads,
      // A thread for every turn, so that nothing waits in the pool's own first-come queue.
      maxThreads: capacity.shared + capacity.spare,
      idleTimeout: IDLE_MILLISECONDS,
      resourceLimits: {
        maxOldGenerationSizeMb: Math.ceil(settings.limits.calculationMemoryBytes / MEGABYTE),
      },
    });
    this.threads.on('message', ({ id, phase }: PhaseMessage) => this.phaseListeners.get(id)?.(phase));
    // A thread's failure also rejects its job, which is where it is reported.
    this.threads.on('error', () => {});
  }

  /** Answers null when the thread does not hold the job's model. */
  run<Result>(workspaceId: string, job: Omit<Job, 'id'>): Promise<{ value: Result } | null> {
    return this.turns.take(workspaceId, () => this.runNow(job));
  }

  private async runNow<Result>(job: Omit<Job, 'id'>): Promise<{ value: Result } | null> {
    const id = ++this.lastId;
    const stop = new AbortController();
    let deadline: NodeJS.Timeout | undefined;
    this.phaseListeners.set(id, (phase) => {
      clearTimeout(deadline);
      deadline = setTimeout(() => stop.abort(this.overrun(phase)), this.millisecondsFor(phase));
    });
    try {
      const outcome: Outcome<Result> | null = await this.threads.run({ ...job, id }, { signal: stop.signal });
      if (!outcome || outcome.ok) return outcome;
      throw new Refusal(outcome.refusal.code, outcome.refusal.message, {
        problems: outcome.refusal.problems,
      });
    } catch (error) {
      if (stop.signal.aborted) throw stop.signal.reason;
      throw isOutOfMemory(error) ? this.outOfMemory() : error;
    } finally {
      clearTimeout(deadline);
      this.phaseListeners.delete(id);
    }
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }

  private millisecondsFor(phase: Phase): number {
    const { workbookLoadMilliseconds, calculationMilliseconds } = this.settings.limits;
    return phase === 'load' ? workbookLoadMilliseconds : calculationMilliseconds;
  }

  private overrun(phase: Phase): Refusal {
    const limit = `the limit of ${this.millisecondsFor(phase) / 1000} seconds`;
    return new Refusal(
      'limit-exceeded',
      phase === 'load'
        ? `Opening the workbook took longer than ${limit}. Remove the sheets and formulas that the app does not need.`
        : `The calculation took longer than ${limit} and was stopped. Try other inputs, or simplify the workbook.`,
    );
  }

  private outOfMemory(): Refusal {
    const limit = describeBytes(this.settings.limits.calculationMemoryBytes);
    const remedy = 'Remove the sheets and formulas that the app does not need.';
    return new Refusal(
      'limit-exceeded',
      `The workbook needs more than the limit of ${limit} of memory. ${remedy}`,
    );
  }
}

function isOutOfMemory(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
}
