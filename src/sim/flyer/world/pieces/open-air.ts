// Easy set pieces: a line that is a pleasure to fly, with little or nothing near it.

import { cos, sin, TAU } from '#sim/core/trig.ts';
import { START_HEIGHT } from '#sim/flyer/world/corridor.ts';
import { against, balloon, beside, LEFT, PILLARS, RIGHT, RINGS } from './parts.ts';
import type { RingPosition, SetPiece } from './piece.ts';

const EVERYWHERE = { city: 2, canyon: 2, coast: 2 };
const AHEAD: RingPosition = [0, START_HEIGHT];

/** Every flight's first three rings, dead ahead. */
export const RUNWAY: SetPiece = {
  name: 'runway',
  mood: 'rest',
  weights: {},
  line: () => [AHEAD, AHEAD, AHEAD],
  build() {},
};

export const OPEN_AIR: readonly SetPiece[] = [
  {
    name: 'ring spiral',
    mood: 'rest',
    weights: { city: 3, canyon: 3, coast: 3 },
    line(between) {
      const start = between(0, TAU);
      const spot = (quarter: number): RingPosition => {
        const angle = start + (quarter * TAU) / 4;
        return [7.5 * cos(angle), 12 + 5 * sin(angle)];
      };
      return [spot(0), spot(1), spot(2)];
    },
    build(builder) {
      // A corkscrew of stars, tight enough to be swept up by flying down its middle.
      for (let star = 0; star < 9; star++) {
        const { distance, middle, level } = builder.opening(3.08 + star * 0.05, 0);
        builder.pickup(
          'star',
          distance,
          middle + 1.7 * cos((star * TAU) / 6),
          level + 1.7 * sin((star * TAU) / 6),
        );
      }
    },
  },
  {
    name: 'swoop',
    mood: 'rest',
    weights: EVERYWHERE,
    line: (between) => [
      [between(-3, 3), 14],
      [between(-3, 3), 6],
      [between(-3, 3), 14],
    ],
    build(builder) {
      for (const side of [LEFT, RIGHT]) {
        const air = builder.opening(2, 8);
        builder.put(balloon(builder, air.distance, against(air, side, 6), air.level + 8, 8));
      }
    },
  },
  {
    name: 'grand sweep',
    mood: 'rest',
    weights: EVERYWHERE,
    line: (between) => [
      [-9, between(7, 9)],
      [0, 12],
      [9, between(15, 17)],
    ],
    build(builder) {
      builder.put(beside(builder, 1, RIGHT, PILLARS[builder.world], 9));
      builder.put(beside(builder, 3, LEFT, PILLARS[builder.world], 9));
    },
  },
  {
    name: 'balloon parade',
    mood: 'rest',
    weights: { city: 1, canyon: 4, coast: 1 },
    line: (between) => [
      [between(-4, 0), 11],
      [between(1, 5), 14],
      [between(-4, 0), 11],
    ],
    build(builder) {
      for (const ring of RINGS)
        for (const side of [LEFT, RIGHT]) {
          const air = builder.opening(ring + side * 0.25, 7);
          builder.put(
            balloon(builder, air.distance, against(air, side, 4.5), air.level + builder.between(-2, 9), 7),
          );
        }
    },
  },
  {
    // A dare beside the line: a power in a slot that is narrower than the wings.
    name: 'eye of the needle',
    mood: 'rest',
    weights: EVERYWHERE,
    stillRings: true,
    line: (between) => {
      const height = between(9, 13);
      return [
        [-2, height],
        [-7, height],
        [-7, height],
      ];
    },
    build(builder) {
      const air = builder.opening(2.5, 2);
      const offset = against(air, RIGHT, 3.4);
      const hole = { width: 3.9, bottom: 0, top: air.top };
      builder.put({ kind: 'needle', distance: air.distance, offset, size: [6.8, air.top, 1], hole });
      builder.pickup('power', air.distance + 2, offset, air.level);
      for (const before of [5, 10]) builder.pickup('star', air.distance - before, offset, air.level);
    },
  },
];
