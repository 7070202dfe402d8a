// Runs the solver off the main thread, for a practice hint.

import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { type HintOptions, hintFor } from '#sim/golf/solver/hint.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

export interface HintRequest {
  readonly hole: CompiledHole;
  readonly state: HoleState;
  readonly options: HintOptions;
}

addEventListener('message', ({ data: { hole, state, options } }: MessageEvent<HintRequest>) => {
  // A rejected promise would not reach the page's error handler.
  Promise.all([loadRapier(), loadShapeCompiler([hole.shapes ?? {}])])
    .then(([rapier]) => postMessage(hintFor(rapier, hole, state, options)))
    .catch(reportError);
});
