// The forest's mechanic is the waterfall, which beats a plane down but raises its multiplier.
import {
  against,
  around,
  inside,
  LEFT,
  RIGHT,
  RINGS,
  span,
  tunnel,
  zigzag,
} from '#sim/flyer/world/pieces/parts.ts';
import { fieldOf, gentleLine, strew, zoneBeside } from './parts.ts';
import type { JourneyBuilder, WorldDesign } from './world.ts';

const FALL = { width: 7, length: 14 };

/** The water falls between the line and the cliff that it comes from. */
function waterfall(builder: JourneyBuilder, leg: number, side: number): void {
  const offset = zoneBeside(builder, 'waterfall', leg, side, FALL.width, FALL.length);
  const { distance, sky } = builder.opening(leg, 0);
  builder.put({
    kind: 'cliff',
    distance,
    offset: offset + side * (FALL.width / 2 + 7),
    size: [14, 2 * sky, 24],
  });
}

export const FOREST_DESIGN: WorldDesign = {
  altitude: 45,
  surface: 'ground',
  weather: ['mist', 'mist', 'clear', 'rain'],
  wallKind: 'cliff',
  signature: {
    name: 'waterfalls',
    line: (between) => gentleLine(between, 13),
    build(builder) {
      waterfall(builder, 0.6, LEFT);
      waterfall(builder, 1.5, RIGHT);
      waterfall(builder, 2.5, LEFT);
    },
  },
  pieces: [
    fieldOf('giant trunks', 'trunk', 7, 2.2),
    {
      name: 'roots',
      line: (between) => [
        [between(2, 6), between(7, 8)],
        [between(-5, -2), between(10, 12)],
        [between(2, 6), between(7, 8)],
      ],
      build(builder) {
        for (const leg of [1, 1.5, 2, 2.5, 3])
          builder.put(around(builder.opening(leg, 3), 'root', 3, 3, 1.5));
      },
    },
    {
      name: 'hollow log',
      line: (between) => gentleLine(between, 8),
      build(builder) {
        tunnel(builder, 1.2, 2.8, (air, depth) => around({ ...air, bottom: 0 }, 'log', depth, 2.5, 0.8));
      },
    },
    {
      name: 'tree houses',
      line: zigzag,
      build(builder) {
        for (const ring of RINGS) {
          const air = builder.opening(ring, 16);
          const hole = { width: 0, bottom: 0, top: air.level - 1 };
          const offset = against(air, inside(ring), 8);
          builder.put({
            kind: 'treeHouse',
            distance: air.distance,
            offset,
            size: [16, 2 * air.sky, 16],
            hole,
          });
        }
      },
    },
    {
      name: 'rope bridges',
      line: (between) => [
        [between(-3, 3), 8],
        [between(-3, 3), 15],
        [between(-3, 3), 8],
      ],
      build(builder) {
        for (const ring of RINGS) {
          const { distance, top, bottom, sky } = builder.opening(ring, 3);
          const hole = { width: 0, bottom: 0, top: ring === 2 ? bottom - 1.5 : top };
          span(builder, { kind: 'ropeBridge', distance, offset: 0, size: [46, 2 * sky, 2.4], hole });
        }
      },
    },
  ],
  valley(builder) {
    strew(builder, 'trunk', 9, 58);
    waterfall(builder, 0.6, LEFT);
  },
  landmarks: ['elderTree', 'stoneStag'],
};
