// Has the simulated players play one daily, off the main thread.
import type { BoardId } from '#protocol/boards.ts';
import { flightTargets } from '#sim/flyer/pilot/targets.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { golfTargets } from '#sim/golf/daily/targets.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

/** It posts the share that is done, and at last the targets. */
async function answer({ game, day }: BoardId): Promise<void> {
  const rapier = await loadRapier();
  if (game === 'flyer') return postMessage(flightTargets(rapier, day));
  const { holes } = dailyCourse(day);
  await loadShapeCompiler(holes);
  postMessage(golfTargets(rapier, holes, (share) => postMessage(share)));
}

// A rejected promise would not reach the page's error handler.
addEventListener('message', ({ data }: MessageEvent<BoardId>) => answer(data).catch(reportError));
