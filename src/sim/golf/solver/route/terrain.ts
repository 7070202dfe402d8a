import { addScaled, distance, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { ABYSS } from '#sim/golf/dimensions.ts';
import { SPACING, type Spot, Spots, STEEPEST } from './spots.ts';
import { LONGEST_STEP, Walls } from './walls.ts';

const FLIGHT_STEP = 0.1;

export function flatDistance(a: Readonly<Vec3>, b: Readonly<Vec3>): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.z - b.z) * (a.z - b.z));
}

/** Rough answers, with no physics engine, to where a ball can roll and where it would land. */
export class Terrain {
  readonly hole: CompiledHole;
  readonly spots: Spots;
  readonly walls: Walls;

  constructor(hole: CompiledHole) {
    this.hole = hole;
    this.spots = new Spots(hole);
    this.walls = new Walls(hole);
  }

  /** The dry spots that a ball on this point of floor could roll straight to, within one step. */
  beside(point: Readonly<Vec3>): Spot[] {
    const usable = (spot: Spot): boolean => spot.surface !== 'water' && !this.walls.blocks(point, spot);
    const near = this.spots.around(point, LONGEST_STEP, STEEPEST * SPACING).filter(usable);
    // A ball half-way up in a lift, or in a gap narrower than the grid, has none.
    return near.length > 0 ? near : this.spots.around(point, 2 * LONGEST_STEP, 1.1);
  }

  /** Whether dry floor runs straight from one point to the other, with no wall and no spot that is `barred`. */
  isClear(from: Readonly<Vec3>, to: Readonly<Vec3>, barred: (spot: Spot) => boolean): boolean {
    const steps = Math.ceil(flatDistance(from, to) / (SPACING / 2));
    let last = from;
    for (let step = 1; step <= steps; step++) {
      const x = from.x + ((to.x - from.x) * step) / steps;
      const z = from.z + ((to.z - from.z) * step) / steps;
      const spot = this.spots.under(x, last.y + STEEPEST * SPACING, z);
      if (!spot || spot.surface === 'water' || barred(spot)) return false;
      const next = vec3(x, spot.y, z);
      if (this.walls.blocks(last, next)) return false;
      last = next;
    }
    return Math.abs(last.y - to.y) < STEEPEST * SPACING;
  }

  /** The dry spot on which a thrown ball comes down, unless it meets a wall or falls off the course. */
  landing(from: Readonly<Vec3>, velocity: Readonly<Vec3>, gravity: number): Spot | undefined {
    const seconds = FLIGHT_STEP / Math.max(1, flatDistance(velocity, vec3()));
    let last = from;
    for (let time = seconds; last.y > this.hole.bounds.min.y - ABYSS; time += seconds) {
      const next = addScaled(vec3(), from, velocity, time);
      next.y -= (gravity * time * time) / 2;
      if (this.walls.blocks(last, next)) return undefined;
      const spot = this.spots.under(next.x, last.y + 0.01, next.z);
      if (spot && spot.y >= next.y && distance(spot, from) > SPACING / 2)
        return spot.surface === 'water' ? undefined : spot;
      last = next;
    }
    return undefined;
  }
}
