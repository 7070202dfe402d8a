import { count } from '#cli/output.ts';
import { roundedPosition } from '#sim/api/solution.ts';
import { roundTo } from '#sim/core/scalar.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfShot } from '#sim/golf/solver/shot-simulator.ts';
import type { Solution } from '#sim/golf/solver/solve.ts';

export function describeShot({ speed, heading, wait, from }: GolfShot): string {
  const placed = from ? `from (${from.join(', ')}), ` : '';
  return `${placed}${speed} m/s at ${heading}°${wait > 0 ? ` after ${roundTo(wait / TICKS_PER_SECOND, 1000)} s` : ''}`;
}

export function describeFailure({ nearest, simulated, shots }: Solution): string {
  const { position, metresLeft, wayKnown } = nearest!;
  const left = wayKnown
    ? `${metresLeft.toFixed(1)} m from the cup by the shortest way`
    : `${metresLeft.toFixed(1)} m from the cup in a straight line; no floor, leap or portal seems to lead there`;
  const reached = `The ball got as far as (${roundedPosition(position).join(', ')}) in ${count(shots.length, 'stroke')}`;
  return `no way found in ${simulated} simulated strokes. ${reached}, ${left}`;
}

export function describeSolution(number: number, { name, par }: Hole, solution: Solution): string {
  const { solved, strokes, shots, suggestedPar, meanStrokes, ace } = solution;
  const title = `Hole ${number}, ${name} (par ${par})`;
  if (!solved) return `${title}: ${describeFailure(solution)}`;
  const room = ace ? `, with ${ace.degrees}° of aim and ${ace.milliseconds} ms of meter to spare` : '';
  const score = strokes === 1 ? `an ace${room}` : `in with ${strokes} strokes, no ace found`;
  const suggestion = suggestedPar ? `; suggested par ${suggestedPar} (simulated mean ${meanStrokes})` : '';
  return [
    `${title}: ${score}${suggestion}`,
    ...shots.map((shot, index) => `  ${index + 1}. ${describeShot(shot)}`),
  ].join('\n');
}
