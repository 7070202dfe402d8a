import { warningsOf } from '#cli/golf/check.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { readCourse } from '#sim/golf/course/read.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { RoutePlanner } from '#sim/golf/solver/route/route.ts';

/** All that can be found wrong with a generated hole without playing it. */
export function generatedHoleFaults(hole) {
  try {
    readCourse(JSON.stringify({ format: 'birdie-course', version: 2, name: 'Generated', holes: [hole] }));
  } catch (error) {
    return [error.message];
  }
  const compiled = compileHole(hole);
  const { known } = new RoutePlanner(compiled).path(compiled.tee, startOfHole(compiled));
  return [...warningsOf(hole, 0), ...(known ? [] : ['no route leads to the cup'])];
}
