import { Piscina } from 'piscina';
import { Refusal } from '@/lib/base/errors';
import { describeBytes } from '@/lib/base/limits';
import type { Outcome } from '@/lib/base/outcome';
import { singleton } from '@/lib/base/singleton';
import { config } from '@/lib/server/platform/config';
import { projectPath } from '@/lib/server/platform/project-path';
import { Turns } from '@/lib/server/platform/turns';
import type { TaskName, TaskRequest, TaskResult } from './tasks';
import type { Job } from './worker';

const CAPACITY = { shared: 2, spare: 1, noun: 'documents' };
const IDLE_MILLISECONDS = 600_000;
const MEGABYTE = 1024 * 1024;

// Apart from the calculation threads, so that a long print delays nobody's typing.
const pool = singleton('document-threads', () => {
  const threads = new Piscina({
    filename: projectPath('dist/document-worker.mjs'),
    minThreads: 0,
    maxThreads: CAPACITY.shared + CAPACITY.spare,
    idleTimeout: IDLE_MILLISECONDS,
    resourceLimits: { maxOldGenerationSizeMb: Math.ceil(config().limits.calculationMemoryBytes / MEGABYTE) },
  });
  // A thread's failure also rejects its job, which is where it is reported.
  threads.on('error', () => {});
  return { threads, turns: new Turns(CAPACITY) };
});

function pastLimit(what: string): Refusal {
  return new Refusal('limit-exceeded', `Making the file ${what}. Use a smaller template or fewer rows.`);
}

/** A thread that overruns the deadline or its memory is ended and replaced. */
export function runInThread<Name extends TaskName>(
  workspaceId: string,
  task: Name,
  request: TaskRequest<Name>,
): Promise<TaskResult<Name>> {
  const { limits, hyperformulaKey } = config();
  const job: Job = { task, request, settings: { limits, hyperformulaKey } };
  return pool().turns.take(workspaceId, async () => {
    const stop = new AbortController();
    const deadline = setTimeout(() => stop.abort(), limits.documentMilliseconds);
    try {
      const outcome: Outcome<TaskResult<Name>> = await pool().threads.run(job, { signal: stop.signal });
      if (outcome.ok) return outcome.value;
      throw new Refusal(outcome.refusal.code, outcome.refusal.message, {
        problems: outcome.refusal.problems,
      });
    } catch (error) {
      if (stop.signal.aborted)
        throw pastLimit(`took longer than the limit of ${limits.documentMilliseconds / 1000} seconds`);
      const isOutOfMemory =
        error instanceof Error && 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      throw isOutOfMemory
        ? pastLimit(`needs more than the limit of ${describeBytes(limits.calculationMemoryBytes)} of memory`)
        : error;
    } finally {
      clearTimeout(deadline);
    }
  });
}
