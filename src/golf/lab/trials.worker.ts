// Plays trial strokes off the main thread, so that no frame waits for them.

import { CollisionGrid } from '#sim/golf/ball/collision-grid.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { playTrial, type Trial } from './trials.ts';

export interface TrialRequest {
  /** It is sent only when it changes. */
  readonly hole?: CompiledHole;
  readonly trials: readonly Trial[];
}

/** It is held from one request to the next, so that the hole's colliders are built once. */
let grid: CollisionGrid | undefined;
/** Later requests wait for it too, so that all are answered in order. */
let loading: Promise<unknown> | undefined;

addEventListener('message', ({ data: { hole, trials } }: MessageEvent<TrialRequest>) => {
  // A rejected promise would not reach the page's error handler.
  if (hole) loading = Promise.all([loading, loadShapeCompiler([hole.shapes ?? {}])]);
  Promise.all([loadRapier(), loading])
    .then(([rapier]) => {
      if (hole) {
        grid?.release();
        grid = CollisionGrid.acquire(hole);
      }
      postMessage(trials.map((trial) => playTrial(rapier, grid!.hole, trial)));
    })
    .catch(reportError);
});
