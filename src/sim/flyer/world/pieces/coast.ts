import { HUB_REACH } from '#sim/flyer/world/kinds/coast.ts';
import { against, beside, extras, flock, inside, LEFT, moving, RIGHT, RINGS, span, zigzag } from './parts.ts';
import type { SectionBuilder, SetPiece } from './piece.ts';

const BLADE = 10;

/** `lift` raises the hub, by that share of the way round the line, until the blades pass overhead. */
function turbine(builder: SectionBuilder, leg: number, side: number, lift: number): void {
  const air = builder.opening(leg, 8);
  const apart = BLADE + 0.8 + Math.max(air.width, air.top - air.bottom) / 2;
  const offset = air.middle + side * apart * Math.sqrt(1 - lift * lift);
  const y = Math.max(BLADE + 2, air.level + apart * lift);
  const motion = moving(builder, builder.between(3.4, 4), { type: 'spin' });
  builder.put(
    { kind: 'turbine', distance: air.distance + HUB_REACH, offset, size: [3.2, y, 4] },
    { kind: 'rotor', distance: air.distance, offset, y, size: [2 * BLADE, 2 * BLADE, 1.8], motion },
  );
}

export const COAST_PIECES: readonly SetPiece[] = [
  {
    name: 'wind farm',
    mood: 'tense',
    weights: { coast: 5 },
    line: zigzag,
    build(builder) {
      for (const ring of RINGS) turbine(builder, ring, inside(ring), 0.1);
      for (const leg of extras(builder, [1.5, 2.5, 0.5, 3.5]))
        turbine(builder, leg, leg < 2 ? RIGHT : LEFT, 0.8);
    },
  },
  {
    name: 'under the bridge',
    mood: 'tense',
    weights: { coast: 5 },
    line: (between) => [
      [between(3, 6), 13],
      [between(-5, 0), 6],
      [between(3, 6), 8],
    ],
    build(builder) {
      for (const ring of builder.difficulty > 0.55 ? [2, 3] : [2]) {
        const { distance, top } = builder.opening(ring, 9);
        const hole = { width: 38, bottom: 0, top };
        span(builder, { kind: 'bridge', distance, offset: 0, size: [130, top + 26, 9], hole });
      }
      builder.put(beside(builder, 1, LEFT, 'seaStack', 12));
      for (const leg of extras(builder, [2.5, 1.5])) builder.put(beside(builder, leg, RIGHT, 'seaStack', 8));
    },
  },
  {
    name: 'round the lighthouse',
    mood: 'tense',
    weights: { coast: 4 },
    line: (between) => [
      [-2, between(8, 10)],
      [9, between(14, 16)],
      [-2, between(8, 10)],
    ],
    build(builder) {
      const lighthouse = beside(builder, 2, LEFT, 'lighthouse', 11);
      builder.put(lighthouse);
      builder.put(
        flock(
          builder,
          lighthouse.distance,
          lighthouse.offset,
          Math.max(lighthouse.size[1], builder.opening(2, 20).top) + 2,
          10,
        ),
      );
      for (const ring of [1, 3])
        builder.put(beside(builder, ring, RIGHT, 'seaStack', builder.between(9, 13)));
      for (const ring of extras(builder, [3, 1])) builder.put(beside(builder, ring, LEFT, 'seaStack', 8));
    },
  },
  {
    name: 'convoy',
    mood: 'tense',
    weights: { coast: 4 },
    line: (between) => [
      [5, between(6, 7.5)],
      [-5, between(6, 7.5)],
      [5, between(6, 7.5)],
    ],
    build(builder) {
      for (const ring of RINGS) {
        const air = builder.opening(ring, 46);
        const offset = against(air, inside(ring), 7);
        const size = [14, Math.max(20, air.level * 1.7), 46] as const;
        builder.put({ kind: 'ship', distance: air.distance, offset, size, yaw: ring === 2 ? 0 : Math.PI });
      }
    },
  },
];
