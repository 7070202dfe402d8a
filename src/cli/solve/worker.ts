import { parentPort } from 'node:worker_threads';
import { solveHole } from '#sim/golf/solver/solve.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { SolveJob, SolveMessage } from './pool.ts';

const post = (message: SolveMessage): void => parentPort!.postMessage(message);

parentPort!.on('message', async ({ hole, options }: SolveJob) => {
  const solution = solveHole(await loadRapier(), hole, {
    ...options,
    onProgress: ({ share }) => post({ share }),
  });
  post({ solution });
});
