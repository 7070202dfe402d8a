import { roundTo } from '#sim/core/scalar.ts';
import { distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { NODE_SPACING } from './nav-grid.ts';
import { RoutePlanner } from './route.ts';

/** A shape is measured in chords, since a path on the grid zigzags wherever it runs at a slant. */
const CHORD_METRES = 0.7;

/** Metres along the solver's route from tee to cup, by way of any switch or key. A portal's jump adds nothing. */
export function routeLength(hole: Hole): number {
  const compiled = compileHole(hole);
  const { tee, sensors } = compiled;
  const portals = sensors.filter(({ effect }) => effect.type === 'portal');
  const entersPortal = (point: Readonly<Vec3>): boolean =>
    portals.some(({ position, radius }) => distance(position, point) <= radius + BALL_RADIUS);
  const { points } = new RoutePlanner(compiled).path(tee, startOfHole(compiled));
  const isJump = (index: number): boolean =>
    index > 0 && index < points.length && distance(points[index - 1]!, points[index]!) >= 2 * NODE_SPACING;
  let last: Readonly<Vec3> = vec3(tee.x, tee.y - BALL_RADIUS, tee.z);
  let metres = 0;
  for (const [index, point] of points.entries()) {
    const isEnd = index === points.length - 1 || isJump(index) || isJump(index + 1);
    if (compiled.shapes && !isEnd && distance(last, point) < CHORD_METRES) continue;
    if (!isJump(index) || !entersPortal(last)) metres += distance(last, point);
    last = point;
  }
  return roundTo(metres, 10);
}
