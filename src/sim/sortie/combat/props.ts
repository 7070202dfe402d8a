// Tests shots and enemies against the course's static props, without the physics engine.
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Flight } from '#sim/flyer/flight.ts';
import { trackPoint } from '#sim/flyer/world/corridor.ts';
import type { Chunk } from '#sim/flyer/world/course.ts';
import { type Frame, intoFrame } from '#sim/flyer/world/frame.ts';
import type { Prop } from '#sim/flyer/world/props.ts';
import { gapToSolids } from '#sim/flyer/world/solids.ts';

/** A static prop, copied so that the hot loop sees one object layout. `space` is the index of its chunk. */
interface Wall extends Frame, Pick<Prop, 'distance' | 'reach' | 'solids'> {
  readonly space: number;
}

/** In metres. Walls are listed by the slices of the corridor that they reach into. */
const SLICE_LENGTH = 8;
const sliced = new WeakMap<readonly Chunk[], Map<number, Wall[]>>();
const point = trackPoint();
const place = vec3();
const local = vec3();

function sliceWalls(chunks: readonly Chunk[]): Map<number, Wall[]> {
  const slices = new Map<number, Wall[]>();
  for (const { props, index: space } of chunks)
    for (const { motion, position, rotation, distance, reach, solids } of props) {
      if (motion) continue;
      const wall = { position, rotation, distance, reach, solids, space };
      // The margin keeps rounding from leaving a wall out.
      const last = (distance + reach + 0.01) / SLICE_LENGTH;
      for (let slice = Math.floor((distance - reach - 0.01) / SLICE_LENGTH); slice <= last; slice++)
        slices.set(slice, [...(slices.get(slice) ?? []), wall]);
    }
  sliced.set(chunks, slices);
  return slices;
}

/** Whether a place in the fight is within `margin` metres of a static prop. */
export function nearProp(flight: Flight, { x, y, z }: Readonly<Vec3>, margin: number): boolean {
  const chunks = flight.chunksAround(z);
  const slices = sliced.get(chunks) ?? sliceWalls(chunks);
  let space: number | undefined;
  for (let slice = Math.floor((z - margin) / SLICE_LENGTH); slice * SLICE_LENGTH <= z + margin; slice++) {
    const walls = slices.get(slice);
    if (!walls) continue;
    for (const wall of walls) {
      if (Math.abs(wall.distance - z) > wall.reach + margin) continue;
      if (space !== wall.space) {
        space = wall.space;
        point.distance = z;
        point.offset = x;
        point.height = y;
        flight.course.track.position(place, space, point);
      }
      if (gapToSolids(intoFrame(local, place, wall), wall.solids) <= margin) return true;
    }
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
