import { rotate } from '#sim/core/quat.ts';
import { add, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, HoleMover, Rail } from '#sim/golf/course/compiled.ts';
import { heightOf, outlineOf } from '#sim/golf/course/geometry/solids.ts';
import type { TileSolid } from '#sim/golf/course/parts.ts';
import { BALL_RADIUS, RAIL_WIDTH, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { flatDistance, nearestShare, pointAlong } from './segment.ts';

/** The longest step that `blocks` can judge. */
export const MAX_WALL_STEP = 0.32;
/** A ball's centre comes no nearer to a wall than this. */
export const WALL_CLEARANCE = 0.85 * BALL_RADIUS;
const BINS_PER_METRE = 2;
const BINS_PER_ROW = 4096;

type Point = Readonly<Vec3>;

export interface NavWall {
  readonly from: Point;
  readonly to: Point;
  readonly low: number;
  readonly high: number;
  /** For a flap or a floor's edge, the direction of travel that it lets through. */
  readonly opens?: Point;
}

function binOf(metres: number): number {
  return Math.floor(metres * BINS_PER_METRE);
}

function sideOf(from: Point, to: Point, point: Point): number {
  return (to.x - from.x) * (point.z - from.z) - (to.z - from.z) * (point.x - from.x);
}

function isNear(from: Point, to: Point, point: Point, reach: number): boolean {
  const share = nearestShare(from, to, point);
  const x = from.x + share * (to.x - from.x) - point.x;
  const z = from.z + share * (to.z - from.z) - point.z;
  return x * x + z * z < reach * reach;
}

/** Along one axis, whether a wall from `p` to `q` is clear of a step from `a` to `b`. */
function areApart(p: number, q: number, a: number, b: number): boolean {
  return Math.min(p, q) - Math.max(a, b) > BALL_RADIUS || Math.min(a, b) - Math.max(p, q) > BALL_RADIUS;
}

function stops({ from, to, opens }: NavWall, a: Point, b: Point): boolean {
  if (areApart(from.x, to.x, a.x, b.x) || areApart(from.z, to.z, a.z, b.z)) return false;
  if (opens && (b.x - a.x) * opens.x + (b.z - a.z) * opens.z > 0) return false;
  return (
    (sideOf(from, to, a) * sideOf(from, to, b) < 0 && sideOf(a, b, from) * sideOf(a, b, to) < 0) ||
    isNear(from, to, b, WALL_CLEARANCE) ||
    isNear(a, b, from, WALL_CLEARANCE) ||
    isNear(a, b, to, WALL_CLEARANCE)
  );
}

function solidWalls({ shape, position, rotation }: TileSolid): NavWall[] {
  const corners = outlineOf(shape).map(([x, z]) =>
    add(vec3(), position, rotate(vec3(), vec3(x, 0, z), rotation)),
  );
  const [low, high] = [position.y - heightOf(shape) / 2, position.y + heightOf(shape) / 2];
  return corners.map((to, index) => ({ from: corners.at(index - 1)!, to, low, high }));
}

function railFace({ points, closed }: Rail, side: 'inner' | 'outer'): NavWall[] {
  return points.flatMap(({ [side]: to, up, height }, index) => {
    const from = points.at(index - 1)![side];
    if ((index === 0 && !closed) || up.y < 0.9) return [];
    return { from, to, low: Math.min(from.y, to.y) - SLAB_THICKNESS, high: Math.max(from.y, to.y) + height };
  });
}

/** A ball can roll off the side of the slab, but not up it. */
function edgeWalls(outline: readonly Point[]): NavWall[] {
  return outline.map((to, index) => {
    const from = outline.at(index - 1)!;
    const size = flatDistance(from, to) || 1;
    const opens = vec3((from.z - to.z) / size, 0, (to.x - from.x) / size);
    return { from, to, low: Math.min(from.y, to.y) - SLAB_THICKNESS, high: Math.max(from.y, to.y), opens };
  });
}

function flapWall({ position, direction, bounds }: HoleMover): NavWall {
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

/** A hole's rails, walls, fixed solids and flaps, as line segments seen from above, each with a range of heights. */
export class NavWalls {
  readonly all: NavWall[] = [];
  /** On a hole with shapes, the edges that have no rail. They are among `all`. */
  readonly edges: readonly NavWall[];
  readonly #bins = new Map<number, NavWall[]>();

  constructor(hole: CompiledHole) {
    this.#add(hole.rails.flatMap((rail) => railFace(rail, 'inner')));
    // Among shapes a ball can also meet the back of a rail.
    if (hole.shapes) this.#add(hole.rails.flatMap((rail) => railFace(rail, 'outer')));
    this.edges = (hole.shapes ? hole.outlines : [])
      .flatMap(edgeWalls)
      .filter(({ from, to }) => !this.isCloseTo(pointAlong(from, to, 0.5), 1.5 * RAIL_WIDTH));
    this.#add(this.edges);
    this.#add(hole.solids.flatMap(solidWalls));
    this.#add(hole.movers.filter(({ oneWay }) => oneWay).map(flapWall));
  }

  #add(walls: readonly NavWall[]): void {
    for (const wall of walls) {
      this.all.push(wall);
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
    return this.near(a).some((wall) => wall.low < high && wall.high > low && stops(wall, a, b));
  }

  isCloseTo(point: Point, reach: number): boolean {
    const y = point.y + BALL_RADIUS;
    return this.near(point).some(
      ({ from, to, low, high, opens }) => !opens && low < y && high > y && isNear(from, to, point, reach),
    );
  }

  /** At any height, all the walls within a step of a point, and some more. */
  near({ x, z }: Point): readonly NavWall[] {
    return this.#bins.get(binOf(x) * BINS_PER_ROW + binOf(z)) ?? [];
  }
}
