// How tall the rails of a hole with shapes stand.
import { lerp, smoothstep } from '#sim/core/scalar.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { PlanGrid } from '#sim/golf/course/geometry/plan-grid.ts';
import { COVER, MIN_RAIL_HEIGHT } from '#sim/golf/course/geometry/rail-heights.ts';
import { RAIL_HEIGHT, RAIL_WIDTH, TALL_RAIL_HEIGHT } from '#sim/golf/dimensions.ts';
import { SEAM_HEIGHT, segmentOf } from './borders.ts';
import { planDistance } from './curve.ts';
import type { ShapePlan } from './plan.ts';
import { divided, offsetFrom } from './region.ts';

/** The normal of a slope of 0.15, which throws a full-power putt about as high as an ordinary rail can stop. */
const THROWING_NORMAL_Y = 0.989;
/** Rails are tall this near such a slope, and come down to the ordinary height over the next metre. */
const THROW_RANGE = 2;
const TAPER = 1;
/** Nothing is thrown at a rail this much higher or lower. */
const THROW_HEIGHT = 0.6;
const SPOT_SPACING = 0.25;

export class RailProfile {
  readonly #plan: ShapePlan;
  readonly #steep = new PlanGrid<Vec3>(1);
  /** The heights of the steep spots, with a cell for each column of them. */
  readonly #seen = new PlanGrid<number>(SPOT_SPACING);

  constructor(plan: ShapePlan) {
    this.#plan = plan;
  }

  /** Call it for every point of the floor, before asking for a height. */
  noteFloor(at: Readonly<Vec3>, normal: Readonly<Vec3>): void {
    if (normal.y > THROWING_NORMAL_Y) return;
    const x = Math.round(at.x / SPOT_SPACING) * SPOT_SPACING;
    const y = Math.round(at.y / SPOT_SPACING) * SPOT_SPACING;
    const z = Math.round(at.z / SPOT_SPACING) * SPOT_SPACING;
    if (this.#seen.at(x, z).includes(y)) return;
    this.#seen.add(y, x, z, x, z);
    const reach = THROW_RANGE + TAPER;
    this.#steep.add(vec3(x, y, z), x - reach, z - reach, x + reach, z + reach);
  }

  /** With nothing overhead. */
  openHeight({ x, y, z }: Readonly<Vec3>): number {
    let nearest = Infinity;
    for (const spot of this.#steep.at(x, z)) {
      if (Math.abs(spot.y - y) < THROW_HEIGHT)
        nearest = Math.min(nearest, planDistance([x, z], [spot.x, spot.z]));
      if (nearest <= THROW_RANGE) break;
    }
    const share = smoothstep((nearest - THROW_RANGE) / TAPER);
    return share === 1 ? RAIL_HEIGHT : lerp(TALL_RAIL_HEIGHT, RAIL_HEIGHT, share);
  }

  /**
   * The most that a rail may rise between two points without coming through a floor above it. Its middle lies
   * `left` rail widths to their left.
   */
  room(from: Vec3 | undefined, to: Vec3 | undefined, left: number): number {
    if (!from || !to) return Infinity;
    const parts = divided([segmentOf({ from, to })], RAIL_WIDTH);
    let room = Infinity;
    for (const [i, part] of parts.entries()) {
      const foot = lerp(from.y, to.y, (i + 0.5) / parts.length);
      const over = this.#plan
        .floorsAt(...offsetFrom(part, left * RAIL_WIDTH))
        .find(({ y }) => y > foot + 2 * SEAM_HEIGHT);
      if (over) room = Math.min(room, over.y - foot);
    }
    return Math.max(MIN_RAIL_HEIGHT, room - COVER);
  }
}
