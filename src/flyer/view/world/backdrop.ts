import { Quaternion, Vector3 } from 'three/webgpu';
import type { Triple } from '#platform/render/model.ts';
import { vec3 } from '#sim/core/vec3.ts';
import {
  CHUNK_LENGTH,
  type Chunk,
  floorAlong,
  headingAlong,
  PROP_KINDS,
  type Prop,
  type PropKindName,
  type World,
  worldBlendAt,
} from '#sim/flyer/index.ts';
import { groundPosition } from './ground.ts';
import type { Mason } from './mason.ts';

/** What the view needs of a prop, whether the simulation placed it or the view did. */
export type Sight = Omit<Prop, 'offset' | 'reach'>;

interface Landmark {
  readonly kind: PropKindName;
  readonly size: Triple;
  readonly yaw?: number;
}

/** Rows to each side, behind the lining: how far out, and how many lots to a chunk. */
export const RANKS = [
  { offset: 62, lots: 6 },
  { offset: 105, lots: 4 },
  { offset: 170, lots: 3 },
  { offset: 270, lots: 2 },
  { offset: 400, lots: 2 },
];
const UP = new Vector3(0, 1, 0);
const NO_HOLE = { width: 0, bottom: 0, top: 0 };
const BLADE = 13;

/** `rank` counts outward from 0. Things grow with it, so that each row shows above the one before. */
const LANDMARKS: Record<World, (mason: Mason, rank: number, floor: number) => Landmark | undefined> = {
  city(mason, rank, floor) {
    const width = mason.between(18, 26) + 3 * rank;
    const height = floor + 22 + 12 * rank + (45 + 18 * rank) * mason.between(0, 1) ** 2;
    return { kind: 'tower', size: [width, height, mason.between(20, 26) + 3 * rank] };
  },
  canyon(mason, rank, floor) {
    const height = floor + mason.between(38, 62) + 17 * rank;
    if (mason.chance(rank === 0 ? 0.6 : 0.35)) return undefined;
    if (mason.chance(0.3)) return { kind: 'hoodoo', size: [16 + 5 * rank, height * 1.15, 16 + 5 * rank] };
    const width = mason.between(30, 44) + 16 * rank;
    return { kind: 'cliff', size: [width, height, width * 1.2], yaw: mason.between(-0.3, 0.3) };
  },
  coast(mason, rank) {
    const luck = mason.between(0, 1);
    if (luck < 0.12) return { kind: 'ship', size: [12, 18, 48], yaw: mason.between(-1, 1) };
    if (luck < 0.3) return { kind: 'turbine', size: [3.2, mason.between(26, 32), 4] };
    if (luck < 0.315) return { kind: 'lighthouse', size: [11, mason.between(26, 36), 11] };
    if (luck > 0.45 + 0.08 * rank) return undefined;
    const width = mason.between(20, 34) + 16 * rank;
    return { kind: 'seaStack', size: [width, mason.between(10, 26) + 5 * rank, width] };
  },
};

/** What stands on one lot beyond the lining: the skyline, the mesas, the islands. None of it can be reached. */
export function backdropLot(mason: Mason, chunk: Chunk, rank: number, lot: number, side: number): Sight[] {
  const { offset, lots } = RANKS[rank]!;
  const along = ((lot + mason.between(0.4, 0.6)) * CHUNK_LENGTH) / lots;
  const distance = chunk.start + along;
  const { from, to, share } = worldBlendAt(distance);
  const world = share > 0.5 ? to : from;
  const landmark = LANDMARKS[world](mason, rank, floorAlong(chunk.bend, along));
  const crossed = chunk.crossings.some((gap) => Math.abs(gap.distance - distance) < gap.width / 2 + 24);
  if (!landmark || (crossed && rank < 3)) return [];
  const position = groundPosition(new Vector3(), chunk.bend, along, side * offset * mason.between(1, 1.2));
  const rotation = new Quaternion().setFromAxisAngle(
    UP,
    (landmark.yaw ?? 0) - headingAlong(chunk.bend, along),
  );
  const sight = (kind: PropKindName, size: Triple): Sight => {
    const variant = Math.floor(mason.between(0, PROP_KINDS[kind].variants));
    const form = { size: vec3(...size), hole: NO_HOLE, variant };
    const solids = PROP_KINDS[kind].solids(form);
    return { ...form, id: lot, kind, world, distance, position, rotation, solids, motion: null };
  };
  const standing = sight(landmark.kind, landmark.size);
  if (landmark.kind !== 'turbine') return [standing];
  const hub = new Vector3(0, standing.size.y, 2.6).applyQuaternion(rotation).add(position);
  const motion = { type: 'spin', period: mason.between(5, 7), phase: mason.between(0, 1) } as const;
  return [standing, { ...sight('rotor', [2 * BLADE, 2 * BLADE, 2]), position: hub, motion }];
}
