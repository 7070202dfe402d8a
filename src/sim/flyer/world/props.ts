import { quat } from '#sim/core/quat.ts';
import { cos, sin } from '#sim/core/trig.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { chunkIndexAt } from './corridor.ts';
import { type Frame, orient } from './frame.ts';
import { PROP_KINDS, type PropKindName } from './kinds/index.ts';
import type { PropForm, PropHole } from './kinds/kind.ts';
import { type PropMotion, sweepOf } from './motion.ts';
import { type PropSolid, solidsExtent, type XyzTuple } from './solids.ts';
import type { Track } from './track.ts';
import type { JourneyWorld } from './worlds.ts';

/** Anything solid. Its frame is its resting one, in its chunk's space; `poseProp` adds its motion. */
export interface Prop extends PropForm, Frame {
  /** Unique within a seed, and so good for picking colours. */
  readonly id: number;
  readonly kind: PropKindName;
  /** The world whose materials it is drawn with. */
  readonly world: JourneyWorld;
  readonly distance: number;
  readonly offset: number;
  readonly solids: readonly PropSolid[];
  readonly motion: PropMotion | null;
  /** No part of it is ever further than this, along the corridor, from `distance`. */
  readonly reach: number;
}

export interface PropSpec {
  readonly kind: PropKindName;
  readonly distance: number;
  readonly offset: number;
  readonly size: XyzTuple;
  /** Above the ground, for what does not stand on it. */
  readonly y?: number;
  /** Radians clockwise from the corridor's heading. */
  readonly yaw?: number;
  readonly hole?: PropHole;
  readonly variant?: number;
  readonly motion?: PropMotion;
}

const NO_HOLE: PropHole = { width: 0, bottom: 0, top: 0 };
/** On the inside of a curve, a metre of prop covers a little more than a metre of corridor. */
const CURVE_ALLOWANCE = 1.08;

export function makeProp(track: Track, id: number, world: JourneyWorld, spec: PropSpec): Prop {
  const { kind, distance, offset, y = 0, yaw = 0, hole = NO_HOLE, variant = 0, motion = null } = spec;
  const size = vec3(...spec.size);
  const solids = PROP_KINDS[kind].solids({ size, hole, variant });
  const position = track.position(vec3(), chunkIndexAt(distance), { distance, offset, height: 0 });
  position.y = y;
  const rotation = orient(quat(), track.headingAt(distance) + yaw, 0, 0);
  const sweep = sweepOf(solids, motion);
  const ends = [-1, 1].map((way) => solidsExtent(sweep, vec3(way * sin(yaw), 0, way * cos(yaw))));
  const reach = Math.max(...ends) * CURVE_ALLOWANCE;
  return {
    id,
    kind,
    world,
    distance,
    offset,
    size,
    hole,
    variant,
    position,
    rotation,
    solids,
    motion,
    reach,
  };
}
