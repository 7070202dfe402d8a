import { roundTo } from '#sim/core/scalar.ts';
import { distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { NODE_SPACING } from './nav-grid.ts';
import { RoutePlanner } from './route.ts';

/** Metres along the solver's route from tee to cup, by way of any switch or key. A portal's jump adds nothing. */
export function routeLength(hole: Hole): number {
  const compiled = compileHole(hole);
  const { tee, sensors } = compiled;
  const portals = sensors.filter(({ effect }) => effect.type === 'portal');
  const entersPortal = (point: Readonly<Vec3>): boolean =>
    portals.some(({ position, radius }) => distance(position, point) <= radius + BALL_RADIUS);
  let last: Readonly<Vec3> = vec3(tee.x, tee.y - BALL_RADIUS, tee.z);
  let metres = 0;
  for (const point of new RoutePlanner(compiled).path(tee, startOfHole(compiled)).points) {
    const step = distance(last, point);
    if (step < 2 * NODE_SPACING || !entersPortal(last)) metres += step;
    last = point;
  }
  return roundTo(metres, 10);
}
