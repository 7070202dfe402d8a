import { chunksBetween, type DrawnFlight } from '#flyer/view/drawn-flight.ts';
import { vec3 } from '#sim/core/vec3.ts';
import type { Chunk, TrackPoint } from '#sim/flyer/index.ts';
import { intoFrame } from '#sim/flyer/world/frame.ts';
import { gapToSolids } from '#sim/flyer/world/solids.ts';

/** No prop reaches further than this from its own distance. */
const MAX_REACH = 30;
const chunks: Chunk[] = [];
const place = vec3();

/** Whether a point is within `margin` metres of anything that stands still in the corridor. */
export function isNearSolid(flight: DrawnFlight, point: Readonly<TrackPoint>, margin: number): boolean {
  const { distance } = point;
  for (const chunk of chunksBetween(chunks, flight, distance - MAX_REACH, distance + MAX_REACH))
    for (const prop of chunk.props) {
      if (prop.motion || Math.abs(prop.distance - distance) > prop.reach + margin) continue;
      intoFrame(place, flight.course.track.position(place, chunk.index, point), prop);
      if (gapToSolids(place, prop.solids) < margin) return true;
    }
  return false;
}
