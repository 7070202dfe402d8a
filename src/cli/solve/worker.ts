import { parentPort } from 'node:worker_threads';
import { solveHole } from '#sim/golf/solver/solve.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import type { Job, News } from './pool.ts';

const tell = (news: News): void => parentPort!.postMessage(news);

parentPort!.on('message', async ({ hole, options }: Job) => {
  const solution = solveHole(await loadRapier(), hole, {
    ...options,
    onProgress: ({ share }) => tell({ share }),
  });
  tell({ solution });
});
