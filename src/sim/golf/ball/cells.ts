// The squares, seen from above, by which all that a ball can meet is indexed.
import type { Bounds } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';

/** The farthest that the ball may move between two queries. */
export const MAX_QUERY_DISTANCE = 0.075;
const REACH = BALL_RADIUS + MAX_QUERY_DISTANCE + 0.005;
const CELLS_PER_METRE = 4;
const CELLS_PER_ROW = 4096;

export function cellIndex(metres: number): number {
  return Math.floor(metres * CELLS_PER_METRE);
}

export function squareKey(x: number, z: number): number {
  return x * CELLS_PER_ROW + z;
}

/** Along one axis, the first and last cells from which a ball can reach something that spans `min` to `max`. */
export function cellRange(min: number, max: number): [first: number, last: number] {
  return [cellIndex(min - REACH), cellIndex(max + REACH)];
}

/** The keys of all the cells from which a ball can reach a box. */
export function* cellKeys({ min, max }: Bounds): Generator<number> {
  const [west, east] = cellRange(min.x, max.x);
  const [north, south] = cellRange(min.z, max.z);
  for (let x = west; x <= east; x++) for (let z = north; z <= south; z++) yield squareKey(x, z);
}
