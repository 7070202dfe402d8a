// The solver's answer as scripts see it, from the public API and the command line alike.
import { roundTo } from '#sim/core/scalar.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { Solution } from '#sim/golf/solver/solve.ts';
import type { BallPosition, HoleSolution } from './golf-types.ts';

export const MAX_EFFORT = 50;

export function roundedPosition({ x, y, z }: Vec3): BallPosition {
  return [roundTo(x, 1000), roundTo(y, 1000), roundTo(z, 1000)];
}

export function solutionData(number: number, { name, par }: Hole, solution: Solution): HoleSolution {
  const {
    solved,
    strokes,
    suggestedPar = null,
    meanStrokes = null,
    rounds = 0,
    ace,
    nearest,
    simulated,
  } = solution;
  return {
    hole: number,
    name,
    par,
    solved,
    strokes: solved ? strokes : null,
    suggestedPar,
    shots: solution.shots.map(({ speed, heading, wait, from }) => ({
      speed,
      heading,
      wait: roundTo(wait / TICKS_PER_SECOND, 1e4),
      ...(from && { from: [from[0], from[1]] }),
    })),
    ace: solved && strokes === 1,
    aceWindow: ace ? { degrees: ace.degrees, milliseconds: ace.milliseconds } : null,
    meanStrokes,
    rounds,
    simulated,
    ...(nearest && { nearest: { ...nearest, position: roundedPosition(nearest.position) } }),
  };
}
