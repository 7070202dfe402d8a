import { rotate } from '#sim/core/quat.ts';
import { clamp } from '#sim/core/scalar.ts';
import { add, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, HoleMover, Rail } from '#sim/golf/course/compiled.ts';
import { heightOf, outlineOf } from '#sim/golf/course/geometry/solids.ts';
import type { TileSolid } from '#sim/golf/course/parts.ts';
import { BALL_RADIUS, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';

/** The longest step that `blocks` can judge. */
export const MAX_WALL_STEP = 0.32;
const CLEARANCE = 0.85 * BALL_RADIUS;
const BINS_PER_METRE = 2;
const BINS_PER_ROW = 4096;

type Point = Readonly<Vec3>;

interface Wall {
  readonly from: Point;
  readonly to: Point;
  readonly low: number;
  readonly high: number;
  /** For a flap, the direction of travel that it lets through. */
  readonly opens?: Point;
}

function binOf(metres: number): number {
  return Math.floor(metres * BINS_PER_METRE);
}

function sideOf(from: Point, to: Point, point: Point): number {
  return (to.x - from.x) * (point.z - from.z) - (to.z - from.z) * (point.x - from.x);
}

function isNear(from: Point, to: Point, point: Point, reach: number): boolean {
  const east = to.x - from.x;
  const south = to.z - from.z;
  const along = (point.x - from.x) * east + (point.z - from.z) * south;
  const share = clamp(along / (east * east + south * south || 1), 0, 1);
  const x = from.x + share * east - point.x;
  const z = from.z + share * south - point.z;
  return x * x + z * z < reach * reach;
}

function stops({ from, to, opens }: Wall, a: Point, b: Point): boolean {
  if (opens && (b.x - a.x) * opens.x + (b.z - a.z) * opens.z > 0) return false;
  return (
    (sideOf(from, to, a) * sideOf(from, to, b) < 0 && sideOf(a, b, from) * sideOf(a, b, to) < 0) ||
    isNear(from, to, b, CLEARANCE) ||
    isNear(a, b, from, CLEARANCE) ||
    isNear(a, b, to, CLEARANCE)
  );
}

function solidWalls({ shape, position, rotation }: TileSolid): Wall[] {
  const corners = outlineOf(shape).map(([x, z]) =>
    add(vec3(), position, rotate(vec3(), vec3(x, 0, z), rotation)),
  );
  const [low, high] = [position.y - heightOf(shape) / 2, position.y + heightOf(shape) / 2];
  return corners.map((to, index) => ({ from: corners.at(index - 1)!, to, low, high }));
}

function railWalls({ points, closed }: Rail): Wall[] {
  return points.flatMap(({ inner: to, up, height }, index) => {
    const from = points.at(index - 1)!.inner;
    if ((index === 0 && !closed) || up.y < 0.9) return [];
    return { from, to, low: Math.min(from.y, to.y) - SLAB_THICKNESS, high: Math.max(from.y, to.y) + height };
  });
}

function flapWall({ position, direction, bounds }: HoleMover): Wall {
  const end = (side: number): Vec3 =>
    vec3(position.x + side * direction.z, 0, position.z - side * direction.x);
  return {
    from: end(-0.5),
    to: end(0.5),
    low: bounds.min.y - BALL_RADIUS,
    high: position.y,
    opens: direction,
  };
}

/** A hole's rails, fixed solids and flaps, as line segments seen from above, each with a range of heights. */
export class NavWalls {
  readonly #bins = new Map<number, Wall[]>();

  constructor({ rails, solids, movers }: CompiledHole) {
    const flaps = movers.filter(({ oneWay }) => oneWay).map(flapWall);
    for (const wall of [...rails.flatMap(railWalls), ...solids.flatMap(solidWalls), ...flaps]) {
      const { from, to } = wall;
      const [west, east] = [Math.min(from.x, to.x) - MAX_WALL_STEP, Math.max(from.x, to.x) + MAX_WALL_STEP];
      const [north, south] = [Math.min(from.z, to.z) - MAX_WALL_STEP, Math.max(from.z, to.z) + MAX_WALL_STEP];
      for (let x = binOf(west); x <= binOf(east); x++) {
        for (let z = binOf(north); z <= binOf(south); z++) {
          const bin = this.#bins.get(x * BINS_PER_ROW + z);
          if (bin) bin.push(wall);
          else this.#bins.set(x * BINS_PER_ROW + z, [wall]);
        }
      }
    }
  }

  /** Whether a ball whose underside goes from `a` to `b` meets a wall. One that drops passes over the edge first. */
  blocks(a: Point, b: Point): boolean {
    const low = a.y + BALL_RADIUS;
    const high = Math.max(a.y, b.y) + BALL_RADIUS;
    return this.#near(a).some((wall) => wall.low < high && wall.high > low && stops(wall, a, b));
  }

  isCloseTo(point: Point, reach: number): boolean {
    const y = point.y + BALL_RADIUS;
    return this.#near(point).some(
      ({ from, to, low, high, opens }) => !opens && low < y && high > y && isNear(from, to, point, reach),
    );
  }

  #near({ x, z }: Point): readonly Wall[] {
    return this.#bins.get(binOf(x) * BINS_PER_ROW + binOf(z)) ?? [];
  }
}
