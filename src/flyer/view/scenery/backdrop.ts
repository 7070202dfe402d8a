// What stands beyond the lining, out of reach: the skyline, the mesas, the islands. The view places these itself.

import { Quaternion, Vector3 } from 'three/webgpu';
import type { Triple } from '#platform/model/transform.ts';
import { vec3 } from '#sim/core/vec3.ts';
import {
  CHUNK_LENGTH,
  type Chunk,
  floorAlong,
  headingAlong,
  PROP_KINDS,
  type Prop,
  type PropKindName,
  worldBlendAt,
} from '#sim/flyer/index.ts';
import { HUB_REACH } from '#sim/flyer/world/kinds/coast.ts';
import { flyerWorld } from '#worlds/flyer-worlds.ts';
import type { ChunkBuilder } from './chunk-builder.ts';
import { groundPosition } from './ground.ts';
import type { Landmark } from './world-look.ts';

/** What the view needs of a prop, whether the simulation placed it or the view did. */
export type PlacedProp = Omit<Prop, 'offset' | 'reach'>;

/** The rows on each side: how far out each is, and how many lots it has in a chunk. */
export const BACKDROP_ROWS = [
  { offset: 62, lots: 6 },
  { offset: 105, lots: 4 },
  { offset: 170, lots: 3 },
  { offset: 270, lots: 2 },
  { offset: 400, lots: 2 },
];
/** This many of the nearest rows leave a gap where biplanes cross. */
const ROWS_WITH_GAPS = 3;
const ROTOR_SIZE: Triple = [26, 26, 2];
const NO_HOLE = { width: 0, bottom: 0, top: 0 };
const UP = new Vector3(0, 1, 0);

export function isLotCrossed({ crossings }: Chunk, row: number, distance: number): boolean {
  return (
    row < ROWS_WITH_GAPS && crossings.some((gap) => Math.abs(gap.distance - distance) < gap.width / 2 + 24)
  );
}

/** The props on one lot of a classic course, if any. */
export function backdropLot(
  builder: ChunkBuilder,
  chunk: Chunk,
  row: number,
  lot: number,
  side: number,
): PlacedProp[] {
  const { offset, lots } = BACKDROP_ROWS[row]!;
  const along = ((lot + builder.between(0.4, 0.6)) * CHUNK_LENGTH) / lots;
  const distance = chunk.start + along;
  const { from, to, share } = worldBlendAt(distance);
  const world = share > 0.5 ? to : from;
  const landmark = flyerWorld(world).landmark(builder, row, floorAlong(chunk.bend, along));
  if (!landmark || isLotCrossed(chunk, row, distance)) return [];
  const position = groundPosition(chunk.bend, along, side * offset * builder.between(1, 1.2));
  return propsOnLot(builder, chunk, landmark, { id: lot, world, distance, position });
}

/** A landmark, or a turbine and its rotor. */
export function propsOnLot(
  builder: ChunkBuilder,
  chunk: Chunk,
  landmark: Landmark,
  place: Pick<PlacedProp, 'id' | 'world' | 'distance' | 'position'>,
): PlacedProp[] {
  const yaw = (landmark.yaw ?? 0) - headingAlong(chunk.bend, place.distance - chunk.start);
  const rotation = new Quaternion().setFromAxisAngle(UP, yaw);
  const propOf = (kind: PropKindName, size: Triple): PlacedProp => {
    const variant = Math.floor(builder.between(0, PROP_KINDS[kind].variants));
    const form = { size: vec3(...size), hole: NO_HOLE, variant };
    const solids = PROP_KINDS[kind].solids(form);
    return { ...form, ...place, kind, rotation, solids, motion: null };
  };
  const standing = propOf(landmark.kind, landmark.size);
  if (landmark.kind !== 'turbine') return [standing];
  const hub = new Vector3(0, standing.size.y, HUB_REACH).applyQuaternion(rotation).add(place.position);
  const motion = { type: 'spin', period: builder.between(5, 7), phase: builder.between(0, 1) } as const;
  return [standing, { ...propOf('rotor', ROTOR_SIZE), position: hub, motion }];
}
