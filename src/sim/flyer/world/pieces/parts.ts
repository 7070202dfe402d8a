// What the set pieces are made of: each places a prop against the air that the line needs.

import { vec3 } from '#sim/core/vec3.ts';
import { LINING_OFFSET } from '#sim/flyer/world/corridor.ts';
import type { PropKindName } from '#sim/flyer/world/kinds/index.ts';
import type { MotionPath, PropMotion } from '#sim/flyer/world/motion.ts';
import type { PropSpec } from '#sim/flyer/world/props.ts';
import type { JourneyWorld } from '#sim/flyer/world/worlds.ts';
import type { Opening, RandomBetween, RingPosition, SectionBuilder } from './piece.ts';

export const LEFT = -1;
export const RIGHT = 1;
export const RINGS = [1, 2, 3] as const;

/** What stands tall and alone in each world. */
export const PILLARS: Record<JourneyWorld, PropKindName> = {
  city: 'tower',
  canyon: 'hoodoo',
  coast: 'seaStack',
  peaks: 'crag',
  forest: 'trunk',
  clouds: 'thunderhead',
};

/** Right, left, right. */
export function zigzag(between: RandomBetween): [RingPosition, RingPosition, RingPosition] {
  const right = between(5.5, 6.5);
  return [
    [right, between(9, 13)],
    [right - 12, between(9, 13)],
    [right, between(9, 13)],
  ];
}

/** The side of a zigzag's ring that faces the middle. */
export function inside(ring: number): number {
  return ring === 2 ? RIGHT : LEFT;
}

/** The offset of something `half` wide that just touches one side of an opening. */
export function against(air: Opening, side: number, half: number): number {
  return side === LEFT ? air.left - half : air.right + half;
}

/** Stands beside the line, too tall to fly over. */
export function beside(
  builder: SectionBuilder,
  leg: number,
  side: number,
  kind: PropKindName,
  width: number,
  depth = width,
): PropSpec {
  const air = builder.opening(leg, depth);
  const height = air.sky * builder.between(1.15, 1.5);
  return {
    kind,
    distance: air.distance,
    offset: against(air, side, width / 2),
    size: [width, height, depth],
  };
}

/** The same, but filling the corridor from the line to its edge. */
export function wall(
  builder: SectionBuilder,
  leg: number,
  side: number,
  kind: PropKindName,
  depth: number,
): PropSpec {
  const edge = side * against(builder.opening(leg, depth), side, 0);
  return beside(builder, leg, side, kind, Math.max(8, LINING_OFFSET - 1 - edge), depth);
}

/** Has a hole that the line goes through, and `rim` metres of itself to each side and above. */
export function around(air: Opening, kind: PropKindName, depth: number, rim: number, spare = 0): PropSpec {
  const hole = { width: air.width + 2 * spare, bottom: air.bottom, top: air.top + spare };
  const size = [hole.width + 2 * rim, hole.top + rim, depth] as const;
  return { kind, distance: air.distance, offset: air.middle, size, hole };
}

/** Lengths of tunnel, end to end. `bay` makes each from the air inside it. */
export function tunnel(
  builder: SectionBuilder,
  from: number,
  to: number,
  bay: (air: Opening, depth: number) => PropSpec,
): void {
  const count = Math.round(((to - from) * builder.legLength) / 14);
  const step = (to - from) / count;
  // They overlap a little, so that no crack opens on the outside of a curve.
  const depth = step * builder.legLength + 1;
  for (let index = 0; index < count; index++) {
    const spec = bay(builder.opening(from + (index + 0.5) * step, depth), depth);
    builder.put({ ...spec, hole: spec.hole && { ...spec.hole, inTunnel: { index, count } } });
  }
}

export function moving(builder: SectionBuilder, period: number, path: MotionPath): PropMotion {
  return { ...path, period, phase: builder.between(0, 1) };
}

/** How far a flock reaches from the circle that its middle flies. */
const FLOCK_REACH = 3.6;

/** Birds that wheel about a point. `reach` is the radius of all the air they use. */
export function flock(
  builder: SectionBuilder,
  distance: number,
  offset: number,
  y: number,
  reach: number,
): PropSpec {
  const motion = moving(builder, builder.between(3.6, 4), { type: 'orbit', radius: reach - FLOCK_REACH });
  return { kind: 'flock', distance, offset, y, size: [6.6, 0.3, 3.7], motion };
}

/** Rises and sinks, with its basket always off the ground. */
export function balloon(
  builder: SectionBuilder,
  distance: number,
  offset: number,
  y: number,
  width: number,
): PropSpec {
  const rise = 2;
  const motion = moving(builder, builder.between(6, 9), { type: 'sway', by: vec3(0, rise, 0) });
  return {
    kind: 'balloon',
    distance,
    offset,
    y: Math.max(y, width + rise),
    size: [width, width * 1.38, width],
    motion,
  };
}

/** Makes room for something long to span the corridor and run on to both sides. */
export function span(builder: SectionBuilder, spec: PropSpec): void {
  if (builder.put(spec)) builder.crossing(spec.distance, spec.size[2] + 4);
}

/** The legs at which to add extras: one at first, and all of them in the end. */
export function extras(builder: SectionBuilder, legs: readonly number[]): number[] {
  return legs.slice(0, Math.ceil(legs.length * builder.difficulty));
}
