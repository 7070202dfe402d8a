import { type Vec3, vec3 } from '../../core/vec3.ts';
import type { Flight } from '../../flyer/flight.ts';
import { trackPoint } from '../../flyer/world/corridor.ts';
import { intoFrame } from '../../flyer/world/frame.ts';
import { gapToSolids } from '../../flyer/world/solids.ts';

const point = trackPoint();
const local = vec3();

/** Whether a place in the fight is within `margin` metres of a prop that stands still. */
export function nearProp(flight: Flight, { x, y, z }: Readonly<Vec3>, margin: number): boolean {
  for (const { props, index } of flight.chunksAround(z))
    for (const prop of props) {
      if (prop.motion || Math.abs(prop.distance - z) > prop.reach + margin) continue;
      point.distance = z;
      point.offset = x;
      point.height = y;
      flight.course.track.position(local, index, point);
      if (gapToSolids(intoFrame(local, local, prop), prop.solids) <= margin) return true;
    }
  return false;
}

/** Whether there is any prop at all in a stretch of the corridor. */
export function propsAhead(flight: Flight, from: number, length: number): boolean {
  return flight
    .chunksAround(from)
    .some(({ props }) =>
      props.some(({ distance, reach }) => distance + reach > from && distance - reach < from + length),
    );
}
