// Hard set pieces that each world builds from its own materials.

import { lerp } from '#sim/core/scalar.ts';
import { atan2 } from '#sim/core/trig.ts';
import {
  against,
  beside,
  extras,
  flock,
  inside,
  LEFT,
  moving,
  PILLARS,
  RIGHT,
  RINGS,
  zigzag,
} from './parts.ts';
import type { SectionBuilder, SetPiece } from './piece.ts';

const FORK_OFFSET = 10.5;
const PLANES_PER_LANE = 5;

/** A stream of planes across the corridor, one every three seconds. */
function airLane(builder: SectionBuilder, leg: number, above: boolean): void {
  const air = builder.opening(leg, 7);
  const y = above ? air.top + 0.7 : air.bottom - 1.2;
  if (y < 2) return;
  const motion = moving(builder, 3 * PLANES_PER_LANE, { type: 'cross', reach: 190 });
  const planes = Array.from({ length: PLANES_PER_LANE }, (_, index) => ({
    kind: 'biplane' as const,
    distance: air.distance,
    offset: 0,
    y,
    yaw: ((above ? 1 : -1) * Math.PI) / 2,
    size: [6, 1.6, 5] as const,
    motion: { ...motion, phase: motion.phase + index / PLANES_PER_LANE },
  }));
  if (builder.put(...planes)) builder.crossing(air.distance, 10);
}

function crosswind(builder: SectionBuilder, from: number, way: number): void {
  builder.gust(from, from + 0.8, way * lerp(0.1, 0.16, builder.difficulty));
  for (const side of [LEFT, RIGHT]) {
    const air = builder.opening(from, 2);
    const size = [4, air.level + 2, 1.2] as const;
    const yaw = way > 0 ? 0 : Math.PI;
    builder.put({ kind: 'windsock', distance: air.distance, offset: against(air, side, 5), size, yaw });
  }
}

export const ANYWHERE: readonly SetPiece[] = [
  {
    name: 'slalom',
    mood: 'tense',
    weights: { city: 4, canyon: 3, coast: 4 },
    opener: true,
    line: zigzag,
    build(builder) {
      const kind = PILLARS[builder.world];
      for (const ring of RINGS)
        builder.put(beside(builder, ring, inside(ring), kind, builder.between(11, 14)));
      for (const ring of extras(builder, [2, 3, 1]))
        builder.put(beside(builder, ring, -inside(ring), kind, 7));
    },
  },
  {
    // The rings run down the left. Their twin on the right has stars and a power, and birds beyond them.
    name: 'fork',
    mood: 'tense',
    weights: { city: 3, canyon: 3, coast: 3 },
    fork: true,
    stillRings: true,
    line(between) {
      const height = between(9, 13);
      return [
        [0, height],
        [-FORK_OFFSET, height],
        [0, height],
      ];
    },
    build(builder) {
      const air = builder.opening(2, 16);
      const width = -2 * air.right;
      builder.put({
        kind: PILLARS[builder.world],
        distance: air.distance,
        offset: 0,
        size: [width, air.sky * 1.4, 16],
      });
      for (const along of [-15, -10, -5, 5, 10])
        builder.pickup('star', air.distance + along, FORK_OFFSET, air.level);
      builder.pickup('power', air.distance + 15, FORK_OFFSET, air.level);
      builder.put(flock(builder, air.distance + 34, FORK_OFFSET + 3, air.level, 7.5));
    },
  },
  {
    // Each slot leans the way the wings do as the line swings through it.
    name: 'leaning slot',
    mood: 'tense',
    weights: { city: 2, canyon: 4, coast: 2 },
    fromLevel: 3,
    stillRings: true,
    line(between) {
      const height = between(10, 13);
      return [
        [5, height],
        [-5, height],
        [5, height],
      ];
    },
    build(builder) {
      for (const leg of builder.difficulty > 0.3 ? [1.5, 2.5] : [1.5]) {
        const { distance, middle, level, sky } = builder.opening(leg, 0);
        const hole = { width: lerp(9.5, 7, builder.difficulty), bottom: level, top: level };
        const slant = atan2(15, builder.legLength);
        const yaw = leg < 2 ? -slant : Math.PI + slant;
        builder.put({ kind: 'slot', distance, offset: middle, size: [6, sky + 6, 5], hole, yaw });
      }
    },
  },
  {
    name: 'air crossing',
    mood: 'tense',
    weights: { city: 2, canyon: 1, coast: 3 },
    fromLevel: 3,
    line: (between) => [
      [between(-5, 5), 9],
      [between(-5, 5), 10],
      [between(-5, 5), 15],
    ],
    build(builder) {
      airLane(builder, 1.5, true);
      airLane(builder, 3.2, false);
      if (builder.difficulty > 0.3) airLane(builder, 2.3, true);
    },
  },
  {
    name: 'flocks',
    mood: 'tense',
    weights: { city: 1, canyon: 2, coast: 3 },
    fromLevel: 3,
    line: zigzag,
    build(builder) {
      for (const ring of RINGS) {
        const air = builder.opening(ring, 10);
        for (const rise of [-2.5, 0, 2.5])
          builder.put(flock(builder, air.distance, against(air, inside(ring), 8), air.level + rise, 8));
      }
      for (const leg of extras(builder, [1.5, 2.5, 0.5])) {
        const air = builder.opening(leg, 16);
        builder.put(flock(builder, air.distance, air.middle, air.top + 0.2, 8));
      }
    },
  },
  {
    name: 'crosswind',
    mood: 'tense',
    weights: { city: 1, canyon: 2, coast: 3 },
    fromLevel: 3,
    stillRings: true,
    line: (between) => [
      [between(-2, 2), between(10, 13)],
      [between(-2, 2), between(10, 13)],
      [between(-2, 2), between(10, 13)],
    ],
    build(builder) {
      crosswind(builder, 1.1, RIGHT);
      crosswind(builder, 2.1, LEFT);
      builder.put(beside(builder, 1.92, RIGHT, PILLARS[builder.world], 8));
      builder.put(beside(builder, 3, LEFT, PILLARS[builder.world], 9));
    },
  },
];
