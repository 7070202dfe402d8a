import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { RoutePlanner } from '#sim/golf/solver/route/route.ts';

/** A planner is slow to make, so each lasts as long as its hole. */
const planners = new WeakMap<CompiledHole, RoutePlanner>();

/** The heading that a turn starts with: along the route to the cup, and never through a wall. */
export function openingLine(hole: CompiledHole, ball: Readonly<Vec3>, state: HoleState): number {
  if (!planners.has(hole)) planners.set(hole, new RoutePlanner(hole));
  return planners.get(hole)!.path(ball, state).heading;
}
