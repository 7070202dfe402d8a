import { sin } from '#sim/core/trig.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { LINING_OFFSET } from '#sim/flyer/world/corridor.ts';
import {
  against,
  around,
  beside,
  extras,
  inside,
  LEFT,
  moving,
  RIGHT,
  RINGS,
  span,
  tunnel,
  zigzag,
} from './parts.ts';
import type { SectionBuilder, SetPiece } from './piece.ts';

const WRECKER_ANGLE = 0.32;
const WRECKER_WIDTH = 3.6;
const WRECKER_DROP = 14;

function skybridge(builder: SectionBuilder, leg: number, overhead: boolean): void {
  const air = builder.opening(leg, 5);
  const roof = overhead ? air.top + 4 : air.bottom;
  span(builder, {
    kind: 'skybridge',
    distance: air.distance,
    offset: 0,
    size: [2 * LINING_OFFSET + 8, roof, 5],
  });
}

/** The mast stands outside the turn, and the ball swings inside it, where a corner would be cut. */
function wrecker(builder: SectionBuilder, leg: number, side: number): void {
  const air = builder.opening(leg, 4);
  const { distance } = air;
  const jib = air.level + WRECKER_DROP;
  const mast = against(air, -side, 1);
  const hook = against(
    air,
    side,
    WRECKER_WIDTH / 2 + (WRECKER_DROP + WRECKER_WIDTH / 2) * sin(WRECKER_ANGLE),
  );
  const motion = moving(builder, 4, { type: 'pendulum', angle: WRECKER_ANGLE });
  builder.put(
    {
      kind: 'crane',
      distance,
      offset: mast,
      size: [Math.abs(hook - mast) + 2, jib, 2],
      yaw: side === RIGHT ? 0 : Math.PI,
    },
    {
      kind: 'wreckingBall',
      distance,
      offset: hook,
      y: jib,
      size: [WRECKER_WIDTH, WRECKER_DROP, WRECKER_WIDTH],
      motion,
    },
  );
}

export const CITY_PIECES: readonly SetPiece[] = [
  {
    name: 'skybridges',
    mood: 'tense',
    weights: { city: 4 },
    opener: true,
    line: (between) => [
      [between(5, 7), 7.5],
      [between(5, 8), 15],
      [between(5, 7), 7.5],
    ],
    build(builder) {
      for (const ring of RINGS) skybridge(builder, ring, ring !== 2);
      for (const leg of extras(builder, [1.5, 2.5])) builder.put(beside(builder, leg, LEFT, 'tower', 13));
    },
  },
  {
    name: 'through the building',
    mood: 'tense',
    weights: { city: 4 },
    opener: true,
    stillRings: true,
    line: (between) => [
      [between(5, 7), between(12, 15)],
      [-5, between(9, 11)],
      [between(5, 7), between(12, 15)],
    ],
    build(builder) {
      for (const ring of builder.difficulty > 0.2 ? RINGS : [2]) {
        const air = builder.opening(ring, 12);
        const gate = around(air, 'gatehouse', 12, 7, 0.6);
        builder.put({ ...gate, size: [gate.size[0], air.sky + builder.between(10, 22), 12] });
      }
      if (builder.difficulty <= 0.2)
        for (const ring of [1, 3]) builder.put(beside(builder, ring, LEFT, 'waterTower', 8));
    },
  },
  {
    name: 'covered street',
    mood: 'tense',
    weights: { city: 3 },
    opener: true,
    stillRings: true,
    line: (between) => [
      [5, 7.5],
      [between(6, 9), 7],
      [5, 7.5],
    ],
    build(builder) {
      tunnel(builder, 1.2, 2.8, (air, depth) => around({ ...air, bottom: 0 }, 'arcade', depth, 2, 1.2));
      for (const leg of [0.8, 3.2]) builder.put(beside(builder, leg, LEFT, 'tower', 14));
    },
  },
  {
    name: 'wrecking crew',
    mood: 'tense',
    weights: { city: 4 },
    opener: true,
    line: zigzag,
    build(builder) {
      for (const ring of RINGS) wrecker(builder, ring, inside(ring));
    },
  },
  {
    name: 'billboard alley',
    mood: 'tense',
    weights: { city: 3 },
    opener: true,
    line: zigzag,
    build(builder) {
      const board = (leg: number, side: number, width: number): void => {
        const air = builder.opening(leg, 1);
        const hole = { width: 0, bottom: 0, top: Math.max(2, air.level - 4.5) };
        const offset = against(air, side, width / 2);
        builder.put({
          kind: 'billboard',
          distance: air.distance,
          offset,
          size: [width, air.level + 4.5, 0.8],
          hole,
        });
      };
      for (const ring of RINGS) board(ring, inside(ring), 16);
      for (const leg of extras(builder, [1.5, 2.5, 0.5]))
        for (const side of [LEFT, RIGHT]) board(leg, side, 10);
    },
  },
  {
    name: 'rooftop run',
    mood: 'tense',
    weights: { city: 3 },
    opener: true,
    line: (between) => [
      [between(5, 7), 16],
      [-5, 17],
      [between(5, 7), 16],
    ],
    build(builder) {
      for (const leg of [1, 1.5, 2, 2.5, 3]) {
        const { distance, bottom } = builder.opening(leg, 18);
        for (const offset of [-13, 0, 13]) {
          const variant = builder.between(0, 1) < 0.5 ? 0 : 5;
          builder.put({
            kind: 'tower',
            distance,
            offset,
            size: [12, bottom - builder.between(0, 2), 18],
            variant,
          });
        }
      }
      for (const ring of RINGS) builder.put(beside(builder, ring + 0.25, inside(ring), 'waterTower', 7));
    },
  },
  {
    name: 'blimp',
    mood: 'tense',
    weights: { city: 2, coast: 1 },
    fromLevel: 3,
    line: (between) => [
      [between(4, 7), 13],
      [between(-2, 2), 7],
      [between(-7, -4), 13],
    ],
    build(builder) {
      for (const ring of RINGS) {
        const air = builder.opening(ring, 26);
        const overhead = ring === 2;
        const motion = moving(builder, 8, { type: 'sway', by: overhead ? vec3(6, 0, 0) : vec3(0, 2.5, 0) });
        const offset = overhead ? air.middle : against(air, ring === 1 ? LEFT : RIGHT, 4.5);
        const y = overhead ? air.top + 5.7 : air.level;
        builder.put({ kind: 'blimp', distance: air.distance, offset, y, size: [9, 9, 26], motion });
      }
    },
  },
];
