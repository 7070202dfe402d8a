// Where the ball may be placed within a tee area, as in tournament play.
import { rotate, unrotate } from '#sim/core/quat.ts';
import { clamp } from '#sim/core/scalar.ts';
import { add, distance, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, PlacedTile } from '#sim/golf/course/compiled.ts';
import type { Ball } from './state.ts';

/** A point that was rounded to millimetres still counts as inside. */
const ROUNDING = 0.001;
/** How far above or below an area its floor may be. */
export const FLOOR_RANGE = 0.15;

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

export function isInArea(area: PlacedTile, { x, y, z }: Readonly<Vec3>): boolean {
  const nearest = nearestInTeeArea(area, x, z);
  return distance(nearest, vec3(x, nearest.y, z)) <= ROUNDING && Math.abs(y - nearest.y) <= FLOOR_RANGE;
}

/** A ball may be placed before its first stroke, and whenever it has come back to the area. */
export function mayPlace(hole: CompiledHole, { status, strokes, position }: Ball): boolean {
  const area = teeAreaOf(hole);
  return area !== undefined && status === 'resting' && (strokes === 0 || isInArea(area, position));
}
