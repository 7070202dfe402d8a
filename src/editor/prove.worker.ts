// The solver's worker. It takes a hole, and reports its progress and then a solution.

import type { Hole } from '#sim/golf/course/course.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { type Solution, type SolverProgress, solveHole } from '#sim/golf/solver/solve.ts';
import { loadRapier } from '#sim/physics/rapier.ts';

export type SolverReport =
  { readonly progress: SolverProgress } | { readonly solution: Solution } | { readonly failure: string };

const report: (message: SolverReport) => void = (message) => self.postMessage(message);

self.onmessage = async ({ data }: MessageEvent<Hole>) => {
  try {
    await loadShapeCompiler([data]);
    report({
      solution: solveHole(await loadRapier(), data, { onProgress: (progress) => report({ progress }) }),
    });
  } catch (error) {
    report({ failure: String(error) });
  }
};
