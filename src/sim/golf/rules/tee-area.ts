// Placing the ball within a tee area, as in tournament play.
import { rotate, unrotate } from '#sim/core/quat.ts';
import { clamp } from '#sim/core/scalar.ts';
import { add, copy, distance, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, PlacedTile } from '#sim/golf/course/compiled.ts';
import type { PlaceCommand } from './commands.ts';
import type { HoleSim } from './hole-sim.ts';
import { setDown } from './set-down.ts';
import { type Ball, copyState, type HoleState } from './state.ts';

/** A point that was rounded to millimetres still counts as inside. */
const ROUNDING = 0.001;
/** How far above or below an area its floor may be. */
const FLOOR_RANGE = 0.15;

export function teeAreaOf({ tiles }: Pick<CompiledHole, 'tiles'>): PlacedTile | undefined {
  return tiles.find(({ kind }) => kind === 'tee-area');
}

/** The point of the area that is nearest to a point of the plan. The ball's centre may be anywhere in the area. */
export function nearestInTeeArea({ position, rotation, options }: PlacedTile, x: number, z: number): Vec3 {
  const up = rotate(vec3(), vec3(0, 1, 0), rotation);
  const point = subtract(vec3(), vec3(x, position.y, z), position);
  point.y = -(up.x * point.x + up.z * point.z) / up.y;
  unrotate(point, point, rotation);
  const [width, depth] = [Number(options.width), Number(options.depth)];
  point.x = clamp(point.x, -width / 2, width / 2);
  point.z = clamp(point.z, -depth / 2, depth / 2);
  return add(point, rotate(point, point, rotation), position);
}

function isInArea(area: PlacedTile, { x, y, z }: Readonly<Vec3>): boolean {
  const nearest = nearestInTeeArea(area, x, z);
  return distance(nearest, vec3(x, nearest.y, z)) <= ROUNDING && Math.abs(y - nearest.y) <= FLOOR_RANGE;
}

/** A ball may be placed before its first stroke, and whenever it has come back to the area. */
export function mayPlace(hole: CompiledHole, { status, strokes, position }: Ball): boolean {
  const area = teeAreaOf(hole);
  return area !== undefined && status === 'resting' && (strokes === 0 || isInArea(area, position));
}

/** Changes `state`, or returns false if the ball may not be placed or the spot is not clear floor in the area. */
export function placeOnTee(sim: HoleSim, state: HoleState, player: number, command: PlaceCommand): boolean {
  const [ball, trial] = [state.balls[player]!, copyState(state).balls[player]!];
  if (!mayPlace(sim.hole, ball)) return false;
  const [area, x, z] = [teeAreaOf(sim.hole)!, command.x / 1000, command.z / 1000];
  const spot = vec3(x, nearestInTeeArea(area, x, z).y + FLOOR_RANGE, z);
  if (!setDown(sim, state, trial, spot) || trial.deck >= 0 || !isInArea(area, trial.position)) return false;
  for (const point of [ball.position, ball.anchor, ball.lie]) copy(point, trial.position);
  ball.surface = trial.surface;
  ball.deck = -1;
  return true;
}
