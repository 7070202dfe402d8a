// The peaks' mechanic is the avalanche, which a plane sets off as it nears.
import { vec3 } from '#sim/core/vec3.ts';
import {
  around,
  beside,
  inside,
  LEFT,
  moving,
  RIGHT,
  RINGS,
  span,
  zigzag,
} from '#sim/flyer/world/pieces/parts.ts';
import { cavernOf, fieldOf, gentleLine, strew } from './parts.ts';
import type { JourneyBuilder, WorldDesign } from './world.ts';

const SNOW_DEPTH = 8;
const CABLE_SPAN = 48;
/** How far a cable car hangs under its cable. */
const CAR_DROP = 5;

/** Two cars pass each other over the line, or hang to either side of it if the cable is low. */
function cableway(builder: JourneyBuilder, leg: number, low: boolean): void {
  const air = builder.opening(leg, 3);
  const { distance } = air;
  const y = air.top + 0.3 + (low ? 0 : CAR_DROP);
  span(builder, { kind: 'cableway', distance, offset: 0, size: [CABLE_SPAN, y, 2] });
  const motion = moving(builder, 4, { type: 'sway', by: vec3(low ? 3 : 9, 0, 0) });
  for (const side of [LEFT, RIGHT]) {
    const offset = low ? air.middle + side * (air.width / 2 + 5) : side * 11;
    builder.put({ kind: 'cableCar', distance, offset, y, size: [4, CAR_DROP, 2.6], motion });
  }
}

export const PEAKS_DESIGN: WorldDesign = {
  altitude: 85,
  surface: 'ground',
  weather: ['clear', 'clear', 'snow', 'snow', 'mist'],
  wallKind: 'cliff',
  signature: {
    name: 'avalanche',
    line: (between) => gentleLine(between, 15),
    build(builder) {
      builder.zone({ kind: 'avalanche', leg: 2, length: 70, offset: 0, width: 42, top: SNOW_DEPTH });
      for (const leg of [1.1, 2.9]) builder.put(beside(builder, leg, RIGHT, 'crag', 18));
    },
  },
  pieces: [
    {
      name: 'pass',
      line: zigzag,
      build(builder) {
        for (const ring of RINGS) {
          const crag = beside(builder, ring, inside(ring), 'crag', 22);
          builder.put({ ...crag, size: [22, crag.size[1] * 1.8, 22] });
        }
      },
    },
    cavernOf('ice cave'),
    {
      name: 'cable cars',
      line: gentleLine,
      build(builder) {
        for (const ring of RINGS) cableway(builder, ring, ring !== 2);
      },
    },
    {
      name: 'viaduct',
      line: (between) => [
        [between(3, 6), 14],
        [between(-2, 2), 8],
        [between(-6, -3), 14],
      ],
      build(builder) {
        const air = builder.opening(2, 6);
        const deck = air.top + 3;
        const viaduct = around(air, 'viaduct', 6, 0);
        span(builder, { ...viaduct, size: [92, deck, 6] });
        const motion = moving(builder, 6, { type: 'cross', reach: 34 });
        const { distance, offset } = viaduct;
        builder.put({
          kind: 'train',
          distance,
          offset,
          y: deck,
          yaw: Math.PI / 2,
          size: [2.8, 3.4, 22],
          motion,
        });
        builder.put(beside(builder, 1, LEFT, 'crag', 14));
        builder.put(beside(builder, 3, RIGHT, 'crag', 14));
      },
    },
    fieldOf('larch wood', 'larch', 7, 1),
  ],
  valley(builder) {
    strew(builder, 'larch', 8, 20);
    const width = builder.halfWidth - 16;
    builder.zone({ kind: 'avalanche', leg: 2, length: 44, offset: -16 - width / 2, width, top: SNOW_DEPTH });
  },
  landmarks: ['observatory', 'frozenMammoth'],
};
