import { clamp, lerp, smoothstep } from '#sim/core/scalar.ts';
import type { LinePoint } from '#sim/flyer/world/line.ts';
import type { RingPosition } from '#sim/flyer/world/pieces/piece.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { STATION_GAP } from './layout.ts';
import type { StretchPlan } from './plan.ts';
import type { JourneyRoute } from './route.ts';

const way = blankWay();

/** A line through one stretch. It eases from spot to spot, and follows its way as that parts, climbs and merges. */
export class StretchLine {
  readonly spots: readonly RingPosition[];
  readonly #route: JourneyRoute;
  readonly #plan: StretchPlan;

  constructor(route: JourneyRoute, plan: StretchPlan, spots = plan.spots) {
    this.spots = spots;
    this.#route = route;
    this.#plan = plan;
  }

  /** From the middle of the way's floor. */
  withinWay(out: LinePoint, distance: number): LinePoint {
    const legs = distance / STATION_GAP - this.#plan.station;
    const leg = clamp(Math.floor(legs), 0, this.#plan.legs - 1);
    const from = this.spots[leg]!;
    const to = this.spots[leg + 1]!;
    const share = smoothstep(legs - leg);
    out.distance = distance;
    out.offset = lerp(from[0], to[0], share);
    out.height = lerp(from[1], to[1], share);
    out.stray = 0;
    return out;
  }

  at(out: LinePoint, distance: number): LinePoint {
    const { centre, lift } = this.#route.wayAt(way, distance, this.#plan.side);
    this.withinWay(out, distance);
    out.offset += centre;
    out.height += lift;
    return out;
  }
}
