import { addScaled, distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, Sensor } from '#sim/golf/course/compiled.ts';
import { floorAt } from '#sim/golf/course/floor-query.ts';
import { OUT_OF_BOUNDS_DEPTH } from '#sim/golf/dimensions.ts';
import { gapMiddles } from './gaps.ts';
import { MAX_FLOOR_SLOPE, NavGrid, type NavNode, NODE_SPACING } from './nav-grid.ts';
import { flatDistance } from './segment.ts';
import { MAX_WALL_STEP, NavWalls } from './walls.ts';

const FLIGHT_STEP = 0.1;
const MAX_STEP_UP = MAX_FLOOR_SLOPE * NODE_SPACING;
/** Floors this near in height are taken to be one. */
const SAME_FLOOR = 0.03;
const GAP_SPOT_SPACING = 0.07;

/** Estimates, with no physics engine, where a ball can roll and where it would land. */
export class NavTerrain {
  readonly hole: CompiledHole;
  readonly grid: NavGrid;
  readonly walls: NavWalls;
  readonly cups: readonly NavNode[];
  /** The spots in narrow gaps. */
  readonly gaps = new Set<NavNode>();
  /** The cups that are baskets, each with its radius. */
  readonly baskets = new Map<NavNode, number>();
  readonly #sensorSpots = new Map<Sensor, NavNode>();

  constructor(hole: CompiledHole) {
    this.hole = hole;
    this.grid = new NavGrid(hole);
    this.walls = new NavWalls(hole);
    const { grid } = this;
    this.cups = hole.cups.flatMap(({ position }) =>
      hole.shapes ? grid.addSpot(position) : grid.around(position, 0.01),
    );
    if (!hole.shapes) return;
    for (const [index, { radius }] of hole.cups.entries())
      if (radius) this.baskets.set(this.cups[index]!, radius);
    for (const sensor of hole.sensors) {
      const { x, y, z } = sensor.position;
      const floor = sensor.tile >= 0 && sensor.radius > 0 && floorAt(hole, x, z, y + MAX_STEP_UP);
      if (floor) this.#sensorSpots.set(sensor, grid.addSpot(vec3(x, floor.y, z)));
    }
    for (const middle of gapMiddles(hole, this.walls))
      if (grid.spotsAround(middle, GAP_SPOT_SPACING, SAME_FLOOR).length === 0)
        this.gaps.add(grid.addSpot(middle));
  }

  /** The node at which a ball works a switch. */
  nodeOf(sensor: Sensor): NavNode | undefined {
    const { x, y, z } = sensor.position;
    return this.#sensorSpots.get(sensor) ?? this.grid.under(x, y + 0.1, z);
  }

  /** The nearest of the nodes beside a point of floor. */
  nodeAt(point: Readonly<Vec3>): NavNode | undefined {
    return this.nodesBeside(point).sort((a, b) => distance(a, point) - distance(b, point))[0];
  }

  /** The node that a ball comes to as it rolls from a node into a neighbouring column. */
  onward(from: NavNode, next: Readonly<Vec3>): NavNode | undefined {
    const { grid } = this;
    const rise = MAX_FLOOR_SLOPE * flatDistance(from, next);
    if (!this.hole.shapes) return grid.under(next.x, from.y + rise, next.z);
    // Shapes may cross with less room than a step can climb. A floor that also passes over `from` is another one.
    const to = grid.level(next, rise);
    const isOverhead = to && to.y > from.y && grid.level(vec3(from.x, to.y, from.z), rise) !== from;
    return isOverhead ? grid.under(next.x, from.y, next.z) : to;
  }

  /** The dry nodes that a ball on this point of floor could roll straight to, within one step. */
  nodesBeside(point: Readonly<Vec3>): NavNode[] {
    const usable = (node: NavNode): boolean => node.surface !== 'water' && !this.walls.blocks(point, node);
    const near = this.grid.around(point, MAX_WALL_STEP, MAX_STEP_UP).filter(usable);
    // A ball half-way up in a lift, or in a gap narrower than the grid, has none.
    return near.length > 0 ? near : this.grid.around(point, 2 * MAX_WALL_STEP, 1.1);
  }

  /** Whether dry floor runs straight from one point to the other, with no wall and no node that is `barred`. */
  isClear(from: Readonly<Vec3>, to: Readonly<Vec3>, barred: (node: NavNode) => boolean): boolean {
    const steps = Math.ceil(flatDistance(from, to) / (NODE_SPACING / 2));
    let last = from;
    for (let step = 1; step <= steps; step++) {
      const x = from.x + ((to.x - from.x) * step) / steps;
      const z = from.z + ((to.z - from.z) * step) / steps;
      const node = this.#floorAhead(x, last.y, z);
      if (!node || node.surface === 'water' || barred(node)) return false;
      const next = vec3(x, node.y, z);
      if (this.walls.blocks(last, next)) return false;
      last = next;
    }
    return Math.abs(last.y - to.y) < MAX_STEP_UP;
  }

  /** The dry node on which a thrown ball comes down, unless it meets a wall or falls off the course. */
  landing(from: Readonly<Vec3>, velocity: Readonly<Vec3>, gravity: number): NavNode | undefined {
    const seconds = FLIGHT_STEP / Math.max(1, flatDistance(velocity, vec3()));
    let last = from;
    for (let time = seconds; last.y > this.hole.bounds.min.y - OUT_OF_BOUNDS_DEPTH; time += seconds) {
      const next = addScaled(vec3(), from, velocity, time);
      next.y -= (gravity * time * time) / 2;
      const basket = this.#basketBetween(last, next);
      if (basket) return basket;
      if (this.walls.blocks(last, next)) return undefined;
      const node = this.grid.under(next.x, last.y + 0.01, next.z);
      if (node && node.y >= next.y && distance(node, from) > NODE_SPACING / 2)
        return node.surface === 'water' ? undefined : node;
      last = next;
    }
    return undefined;
  }

  /** The basket that a falling ball enters between two points. */
  #basketBetween(from: Readonly<Vec3>, to: Readonly<Vec3>): NavNode | undefined {
    for (const [basket, radius] of this.baskets)
      if (from.y >= basket.y && to.y < basket.y && flatDistance(to, basket) < radius + FLIGHT_STEP)
        return basket;
    return undefined;
  }

  /** Near a shape's edge the nearest column may be off its floor, so a change of level is checked exactly. */
  #floorAhead(x: number, y: number, z: number): NavNode | undefined {
    const node = this.grid.under(x, y + MAX_STEP_UP, z);
    if (!this.hole.shapes || (node && node.surface !== 'water' && Math.abs(node.y - y) < SAME_FLOOR))
      return node;
    const floor = floorAt(this.hole, x, z, y + MAX_STEP_UP);
    const id = floor && node && Math.abs(node.y - floor.y) < MAX_STEP_UP ? node.id : -1;
    return floor && { x, y: floor.y, z, surface: floor.surface, id };
  }
}
