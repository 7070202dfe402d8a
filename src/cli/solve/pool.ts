import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { Hole } from '#sim/golf/course/course.ts';
import { type Solution, type SolveOptions, solveHole } from '#sim/golf/solver/solve.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { startWorker } from '#threads/start-worker.ts';

/** Each thread has its own Rapier, at about 100 MB. */
const MAX_THREADS = 8;
const WORKER = new URL('./worker.ts', import.meta.url);

export interface SolveJob {
  readonly hole: Hole;
  readonly options: Pick<SolveOptions, 'tuning' | 'effort' | 'par'>;
}

export type SolveMessage = { readonly share: number } | { readonly solution: Solution };

interface PoolOptions {
  readonly jobs?: number;
  /** The share of all the work that is done. */
  readonly onProgress?: (share: number) => void;
  /** Called in the list's order, each as soon as it can be. */
  readonly onSolution?: (solution: Solution, index: number) => void;
}

function solveOn(worker: Worker, job: SolveJob, onShare: (share: number) => void): Promise<Solution> {
  return new Promise((resolve, reject) => {
    worker.removeAllListeners('message').removeAllListeners('error');
    worker.on('error', reject);
    worker.on('message', (message: SolveMessage) =>
      'share' in message ? onShare(message.share) : resolve(message.solution),
    );
    worker.postMessage(job);
  });
}

/** Solves side by side on worker threads. The answers do not depend on how many there are. */
export async function solveEach(list: readonly SolveJob[], pool: PoolOptions): Promise<Solution[]> {
  const { jobs = Math.min(availableParallelism(), MAX_THREADS), onProgress, onSolution } = pool;
  const threads = Math.min(jobs, list.length);
  const workers = threads > 1 ? Array.from({ length: threads }, () => startWorker(WORKER)) : [];
  const solutions: Solution[] = [];
  const shares = list.map(() => 0);
  let [started, reported] = [0, 0];
  const work = async (worker?: Worker): Promise<void> => {
    while (started < list.length) {
      const index = started++;
      const { hole, options } = list[index]!;
      const onShare = (share: number): void => {
        shares[index] = share;
        onProgress?.(shares.reduce((sum, each) => sum + each) / list.length);
      };
      solutions[index] = worker
        ? await solveOn(worker, { hole, options }, onShare)
        : solveHole(await loadRapier(), hole, { ...options, onProgress: ({ share }) => onShare(share) });
      onShare(1);
      for (; solutions[reported]; reported++) onSolution?.(solutions[reported]!, reported);
    }
  };
  try {
    await (workers.length > 0 ? Promise.all(workers.map(work)) : work());
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return solutions;
}

/** The same, for holes that share their options. */
export function solveHoles(
  holes: readonly Hole[],
  { tuning, effort, par, ...pool }: PoolOptions & SolveJob['options'] = {},
): Promise<Solution[]> {
  const options = { tuning, effort, par };
  return solveEach(
    holes.map((hole) => ({ hole, options })),
    pool,
  );
}
