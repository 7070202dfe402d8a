// Fields of obstacles, scattered everywhere but on the line: the way through has to be read.

import { lerp } from '#sim/core/scalar.ts';
import { HALF_WIDTH } from '#sim/flyer/world/corridor.ts';
import type { PropSpec } from '#sim/flyer/world/props.ts';
import { against, balloon, LEFT, RIGHT } from './parts.ts';
import type { Opening, RandomBetween, RingPosition, SectionBuilder, SetPiece } from './piece.ts';

export function meander(between: RandomBetween): [RingPosition, RingPosition, RingPosition] {
  const first = between(2, 7);
  const second = first - between(7, 11);
  return [
    [first, between(9, 14)],
    [second, between(9, 14)],
    [second + between(6, 10), between(9, 14)],
  ];
}

/** Rows that close in on the line from either side in turn, with a second rank further out. */
export function scatter(
  builder: SectionBuilder,
  width: number,
  make: (air: Opening, offset: number) => PropSpec,
): void {
  const rows = Math.round(lerp(6, 12, builder.difficulty));
  for (let row = 0; row < rows; row++) {
    const air = builder.opening(lerp(0.6, 3.4, row / (rows - 1)), width);
    const side = row % 2 === 0 ? LEFT : RIGHT;
    builder.put(make(air, against(air, side, width / 2)));
    const far = against(air, -side, width / 2 + builder.between(3, 8));
    if (Math.abs(far) < HALF_WIDTH) builder.put(make(air, far));
  }
}

export const FIELDS: readonly SetPiece[] = [
  {
    name: 'chimney works',
    mood: 'tense',
    weights: { city: 3 },
    line: meander,
    build(builder) {
      scatter(builder, 4.5, ({ distance, sky }, offset) => ({
        kind: 'chimney',
        distance,
        offset,
        size: [4.5, sky * builder.between(0.85, 1.3), 4.5],
      }));
    },
  },
  {
    name: 'hoodoo forest',
    mood: 'tense',
    weights: { canyon: 4 },
    line: meander,
    build(builder) {
      scatter(builder, 7, ({ distance, sky }, offset) => ({
        kind: builder.between(0, 1) < 0.3 ? 'balancedRock' : 'hoodoo',
        distance,
        offset,
        size: [7, sky * builder.between(0.7, 1.2), 7],
      }));
    },
  },
  {
    name: 'balloon race',
    mood: 'tense',
    weights: { canyon: 3 },
    line: meander,
    build(builder) {
      scatter(builder, 8, ({ distance, level }, offset) =>
        balloon(builder, distance, offset, level + builder.between(-3, 5), 8),
      );
    },
  },
];
