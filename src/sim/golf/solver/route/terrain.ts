import { addScaled, distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { OUT_OF_BOUNDS_DEPTH } from '#sim/golf/dimensions.ts';
import { MAX_FLOOR_SLOPE, NavGrid, type NavNode, NODE_SPACING } from './nav-grid.ts';
import { MAX_WALL_STEP, NavWalls } from './walls.ts';

const FLIGHT_STEP = 0.1;

export function flatDistance(a: Readonly<Vec3>, b: Readonly<Vec3>): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.z - b.z) * (a.z - b.z));
}

/** Estimates, with no physics engine, where a ball can roll and where it would land. */
export class NavTerrain {
  readonly hole: CompiledHole;
  readonly grid: NavGrid;
  readonly walls: NavWalls;

  constructor(hole: CompiledHole) {
    this.hole = hole;
    this.grid = new NavGrid(hole);
    this.walls = new NavWalls(hole);
  }

  /** The dry nodes that a ball on this point of floor could roll straight to, within one step. */
  nodesBeside(point: Readonly<Vec3>): NavNode[] {
    const usable = (node: NavNode): boolean => node.surface !== 'water' && !this.walls.blocks(point, node);
    const near = this.grid.around(point, MAX_WALL_STEP, MAX_FLOOR_SLOPE * NODE_SPACING).filter(usable);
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
      const node = this.grid.under(x, last.y + MAX_FLOOR_SLOPE * NODE_SPACING, z);
      if (!node || node.surface === 'water' || barred(node)) return false;
      const next = vec3(x, node.y, z);
      if (this.walls.blocks(last, next)) return false;
      last = next;
    }
    return Math.abs(last.y - to.y) < MAX_FLOOR_SLOPE * NODE_SPACING;
  }

  /** The dry node on which a thrown ball comes down, unless it meets a wall or falls off the course. */
  landing(from: Readonly<Vec3>, velocity: Readonly<Vec3>, gravity: number): NavNode | undefined {
    const seconds = FLIGHT_STEP / Math.max(1, flatDistance(velocity, vec3()));
    let last = from;
    for (let time = seconds; last.y > this.hole.bounds.min.y - OUT_OF_BOUNDS_DEPTH; time += seconds) {
      const next = addScaled(vec3(), from, velocity, time);
      next.y -= (gravity * time * time) / 2;
      if (this.walls.blocks(last, next)) return undefined;
      const node = this.grid.under(next.x, last.y + 0.01, next.z);
      if (node && node.y >= next.y && distance(node, from) > NODE_SPACING / 2)
        return node.surface === 'water' ? undefined : node;
      last = next;
    }
    return undefined;
  }
}
