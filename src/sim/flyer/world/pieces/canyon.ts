import { LINING_OFFSET } from '#sim/flyer/world/corridor.ts';
import { around, beside, extras, inside, LEFT, RIGHT, RINGS, span, tunnel, wall, zigzag } from './parts.ts';
import type { SetPiece } from './piece.ts';

export const CANYON_PIECES: readonly SetPiece[] = [
  {
    name: 'arches',
    mood: 'tense',
    weights: { canyon: 5, coast: 3 },
    line: (between) => [
      [between(2, 6), between(8, 11)],
      [between(-5, -2), between(10, 14)],
      [between(2, 6), between(8, 11)],
    ],
    build(builder) {
      for (const ring of RINGS)
        builder.put(around(builder.opening(ring, 6), 'arch', 6, builder.between(4, 6), 1));
      for (const leg of extras(builder, [1.5, 2.5]))
        builder.put(around(builder.opening(leg, 4), 'arch', 4, 3.5, 2.5));
    },
  },
  {
    name: 'cave',
    mood: 'tense',
    weights: { canyon: 4, coast: 1 },
    stillRings: true,
    line: (between) => [
      [between(-1, 1), 10],
      [between(3, 6), between(7, 9)],
      [between(-2, 0), 11],
    ],
    build(builder) {
      tunnel(builder, 1.1, 2.9, (air, depth) => {
        const bay = around(air, 'cave', depth, builder.between(14, 18), 1.2);
        return { ...bay, size: [bay.size[0], air.sky + builder.between(3, 9), depth] };
      });
    },
  },
  {
    name: 'narrows',
    mood: 'tense',
    weights: { canyon: 4 },
    line: zigzag,
    build(builder) {
      const step = 20 / builder.legLength;
      for (let leg = 0.9; leg < 3.15; leg += step)
        for (const side of [LEFT, RIGHT]) builder.put(wall(builder, leg, side, 'cliff', 22));
    },
  },
  {
    name: 'trestles',
    mood: 'tense',
    weights: { canyon: 3 },
    line: (between) => [
      [between(-6, -2), 15],
      [between(1, 5), 7.5],
      [between(-6, -2), 15],
    ],
    build(builder) {
      for (const ring of RINGS) {
        const air = builder.opening(ring, 4);
        const bridge = around(air, 'trestle', 4, 0);
        span(builder, { ...bridge, size: [4 * LINING_OFFSET, ring === 2 ? air.top + 1.5 : air.bottom, 4] });
      }
      for (const leg of extras(builder, [1.5, 2.5])) builder.put(beside(builder, leg, RIGHT, 'hoodoo', 7));
    },
  },
  {
    name: 'switchbacks',
    mood: 'tense',
    weights: { canyon: 3 },
    line: zigzag,
    build(builder) {
      for (const ring of RINGS) builder.put(wall(builder, ring, inside(ring), 'cliff', 14));
      for (const ring of extras(builder, [2, 1, 3]))
        builder.put(beside(builder, ring, -inside(ring), 'balancedRock', 6));
    },
  },
];
