// The generator's guarantee that a course can be flown: no prop may come near the flyable line or a ring.
import { vec3 } from '#sim/core/vec3.ts';
import { chunkIndexAt, type TrackPoint } from './corridor.ts';
import { intoFrame } from './frame.ts';
import { type LineOfFlight, linePoint } from './line.ts';
import { sweepOf } from './motion.ts';
import type { Prop } from './props.ts';
import { RING_TUBE, type Ring } from './rings.ts';
import { gapToSolids } from './solids.ts';
import type { Track } from './track.ts';

/** Free air on every side of the line: half of the plane's solid span, and as much again. */
const LINE_CLEARANCE = 3.2;
const STEP = 1.5;
const scratch = vec3();

/** Gives a function for the distance from a track point to the volume that a prop sweeps. */
export function gapToProp(track: Track, prop: Prop): (point: Readonly<TrackPoint>) => number {
  const sweep = sweepOf(prop.solids, prop.motion);
  const space = chunkIndexAt(prop.distance);
  return (point) => gapToSolids(intoFrame(scratch, track.position(scratch, space, point), prop), sweep);
}

/** Whether a prop keeps off the line, and off every ring through its whole swing. */
export function keepsClear(
  track: Track,
  line: Pick<LineOfFlight, 'at'>,
  rings: readonly Ring[],
  prop: Prop,
  clearance = LINE_CLEARANCE,
): boolean {
  const gapTo = gapToProp(track, prop);
  const point = linePoint();
  const reach = prop.reach + clearance;
  for (let distance = prop.distance - reach; distance <= prop.distance + reach; ) {
    const spare = gapTo(line.at(point, distance)) - clearance - point.stray;
    if (spare < 0) return false;
    distance += Math.max(STEP, spare / 2);
  }
  return rings.every(
    (ring) =>
      Math.abs(ring.distance - prop.distance) > reach ||
      gapTo(ring) > ring.radius + RING_TUBE + Math.sqrt(ring.sway * ring.sway + ring.bob * ring.bob),
  );
}
