// Announces each moving hazard and gust in time for the pilot to react.
import type { Plane } from '#sim/flyer/plane/state.ts';
import { cruiseSpeed } from '#sim/flyer/plane/steer.ts';
import type { FlyerTuning } from '#sim/flyer/tuning.ts';
import type { Chunk } from '#sim/flyer/world/course.ts';
import type { Gust } from '#sim/flyer/world/gusts.ts';
import type { Prop } from '#sim/flyer/world/props.ts';
import type { FlightContext } from './context.ts';

/** A moving hazard ahead. `distance` is the first at which it can touch the plane. */
export type Warning = { readonly distance: number } & (
  | { readonly hazard: 'gust'; readonly gust: Gust }
  | { readonly hazard: 'mover'; readonly prop: Prop }
);

/** Even at full boost. */
const WARNING_SECONDS = 1.75;

function horizon(tuning: FlyerTuning, distance: number): number {
  return distance + cruiseSpeed(tuning, distance) * tuning.boostSpeed * WARNING_SECONDS;
}

function warningsBetween(chunks: readonly Chunk[], from: number, to: number): Warning[] {
  const warnings: Warning[] = [];
  for (const { props, gusts } of chunks) {
    for (const prop of props) {
      const distance = prop.distance - prop.reach;
      if (prop.motion && distance > from && distance <= to)
        warnings.push({ hazard: 'mover', prop, distance });
    }
    for (const gust of gusts)
      if (gust.distance > from && gust.distance <= to)
        warnings.push({ hazard: 'gust', gust, distance: gust.distance });
  }
  return warnings;
}

/** Every hazard that has been announced and not yet reached, for a HUD to mark. */
export function warningsAhead(context: Pick<FlightContext, 'chunksAround'>, plane: Plane): Warning[] {
  const { distance, offset } = plane.pose;
  return warningsBetween(context.chunksAround(distance, offset), distance, plane.warnedTo);
}

export function announceHazards(context: FlightContext, plane: Plane, chunks: readonly Chunk[]): void {
  const to = horizon(context.handling, plane.pose.distance);
  if (to <= plane.warnedTo) return;
  for (const warning of warningsBetween(chunks, plane.warnedTo, to))
    context.emit(plane, { type: 'warning', warning });
  plane.warnedTo = to;
}
