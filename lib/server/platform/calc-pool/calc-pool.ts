import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { EngineName } from '@/lib/base/engines';
import { singleton } from '@/lib/base/singleton';
import type { Environment } from '@/lib/calc/model';
import { config } from '@/lib/server/platform/config';
import { readStoredFile } from '@/lib/server/platform/files';
import { timeCalculation } from '@/lib/server/platform/metrics/metrics';
import type { Job } from './jobs';
import type { TaskName, TaskRequest, TaskResult } from './tasks';
import { type PoolOptions, ThreadPool } from './thread-pool';

// At least two, so that one runaway calculation leaves a thread for the rest of its workspace.
const THREADS = Math.min(8, Math.max(2, availableParallelism()));

// Uploads have threads of their own, since one may take as long as thousands of calculations.
const pools = singleton<{ calculations?: ThreadPool; uploads?: ThreadPool }>('calc-pools', () => ({}));

const sizes: Record<'calculations' | 'uploads', Pick<PoolOptions, 'minThreads' | 'capacity'>> = {
  calculations: {
    minThreads: THREADS,
    capacity: { shared: THREADS, spare: 2, noun: 'calculations', waitingLimit: 'waitingCalculations' },
  },
  uploads: { minThreads: 0, capacity: { shared: 2, spare: 1, noun: 'checks of workbooks' } },
};

function pool(name: keyof typeof sizes): ThreadPool {
  const { limits, hyperformulaKey } = config();
  const all = pools();
  all[name] ??= new ThreadPool({ limits, hyperformulaKey, ...sizes[name] });
  return all[name];
}

export function currentEnvironment(timeZone: string): Environment {
  return { now: Date.now(), timeZone, seed: randomInt(2 ** 31 - 1) };
}

const readsInFlight = new Map<string, Promise<Uint8Array>>();

/** Many requests may find a model cold at once. They share one copy of its file, which threads read in place. */
function sharedContent(workspaceId: string, workbookId: string): Promise<Uint8Array> {
  const key = `${workspaceId} ${workbookId}`;
  const reading =
    readsInFlight.get(key) ??
    readStoredFile(workspaceId, workbookId)
      .then(({ content }) => {
        const shared = new Uint8Array(new SharedArrayBuffer(content.length));
        shared.set(content);
        return shared;
      })
      .finally(() => readsInFlight.delete(key));
  readsInFlight.set(key, reading);
  return reading;
}

/** A draft and a version are both this. Whoever holds one has been admitted to its workbook. */
export interface ModelSource {
  workspaceId: string;
  workbookId: string;
  engine: EngineName;
}

async function runWithContent<Result>(
  threads: ThreadPool,
  workspaceId: string,
  job: Omit<Job, 'id'> & { content: Uint8Array },
): Promise<Result> {
  const answer = await threads.run<Result>(workspaceId, job);
  if (!answer) throw new Error('A thread that was sent a workbook did not load it.');
  return answer.value;
}

async function runWarmOrCold<Name extends TaskName>(
  { workspaceId, workbookId, engine }: ModelSource,
  task: Name,
  request: TaskRequest<Name>,
): Promise<TaskResult<Name>> {
  const job = { task, request, workbookId, engine };
  const fromWarmModel = await pool('calculations').run<TaskResult<Name>>(workspaceId, job);
  if (fromWarmModel) return fromWarmModel.value;
  return runWithContent(pool('calculations'), workspaceId, {
    ...job,
    content: await sharedContent(workspaceId, workbookId),
  });
}

/** Runs a task on a stored workbook, whose model stays warm. */
export const runOnModel: typeof runWarmOrCold = (source, task, request) =>
  timeCalculation(task, () => runWarmOrCold(source, task, request));

/** Runs a long task on a workbook that is loaded for it alone. */
export function runOnUpload<Name extends TaskName>(
  { workspaceId, content, engine }: { workspaceId: string; content: Uint8Array; engine: EngineName },
  task: Name,
  request: TaskRequest<Name>,
): Promise<TaskResult<Name>> {
  return runWithContent(pool('uploads'), workspaceId, { task, request, content, engine });
}

export async function closeCalcPools(): Promise<void> {
  const all = pools();
  await Promise.all([all.calculations?.close(), all.uploads?.close()]);
  all.calculations = undefined;
  all.uploads = undefined;
}
