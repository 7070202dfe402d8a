// The clouds' mechanic is lightning. Crossing its path between two strikes raises the multiplier.
import { vec3 } from '#sim/core/vec3.ts';
import { meander, scatter } from '#sim/flyer/world/pieces/fields.ts';
import {
  against,
  around,
  beside,
  inside,
  LEFT,
  moving,
  RIGHT,
  RINGS,
  zigzag,
} from '#sim/flyer/world/pieces/parts.ts';
import { fieldOf, gentleLine, strew, zoneBeside } from './parts.ts';
import type { WorldDesign } from './world.ts';

const BOLT_WIDTH = 7;
/** An airship lies aslant, to show its side, with its nose at a mast this far from its middle. */
const MOORING = { yaw: 0.5, across: 7.2, along: 13.2 };

export const CLOUDS_DESIGN: WorldDesign = {
  altitude: 120,
  surface: 'cloud',
  weather: ['clear', 'clear', 'clear', 'storm'],
  wallKind: 'cliff',
  signature: {
    name: 'thunderhead',
    line: gentleLine,
    build(builder) {
      for (const ring of RINGS) {
        zoneBeside(builder, 'lightning', ring - 0.5, inside(ring), BOLT_WIDTH);
        builder.put(beside(builder, ring, -inside(ring), 'thunderhead', 16));
      }
    },
  },
  pieces: [
    fieldOf('cloud pillars', 'thunderhead', 9, 1.3),
    {
      name: 'archipelago',
      line: meander,
      build(builder) {
        scatter(builder, 11, ({ distance, level }, offset) => ({
          kind: 'island',
          distance,
          offset,
          y: Math.max(2, level + builder.between(-9, -2)),
          size: [11, 9, 11],
        }));
      },
    },
    {
      name: 'stepping stones',
      line: (between) => [
        [between(-3, 3), 16],
        [between(-3, 3), 8.5],
        [between(-3, 3), 16],
      ],
      build(builder) {
        for (const ring of RINGS) {
          const { distance, middle, top, bottom } = builder.opening(ring, 22);
          const [y, depth] = ring === 2 ? [top, 14] : [1, Math.max(3, bottom - 1)];
          // The line runs over the lawns of the first and the last, so those are open.
          const variant = ring === 2 ? 3 : ring >> 1;
          builder.put({ kind: 'island', variant, distance, offset: middle, y, size: [22, depth, 22] });
        }
      },
    },
    {
      name: 'airship moorings',
      line: zigzag,
      build(builder) {
        for (const ring of RINGS) {
          const air = builder.opening(ring, 32);
          const { distance, level } = air;
          const side = inside(ring);
          const offset = against(air, side, MOORING.across + 2.5);
          const motion = moving(builder, 8, { type: 'sway', by: vec3(0, 1.5, 0) });
          builder.put(
            { kind: 'blimp', distance, offset, y: level, yaw: -side * MOORING.yaw, size: [9, 9, 26], motion },
            {
              kind: 'mooringMast',
              distance: distance + MOORING.along,
              offset: offset - side * MOORING.across,
              size: [5, level + 3, 5],
            },
          );
        }
      },
    },
    {
      name: 'sky docks',
      line: (between) => [
        [between(2, 5), 12],
        [between(-5, -2), 14],
        [between(2, 5), 12],
      ],
      build(builder) {
        for (const ring of RINGS)
          builder.put(around({ ...builder.opening(ring, 16), bottom: 0 }, 'skyDock', 16, 2, 0.5));
      },
    },
  ],
  valley(builder) {
    strew(builder, 'island', 14, 12, 12);
    zoneBeside(builder, 'lightning', 0.6, LEFT, BOLT_WIDTH);
    zoneBeside(builder, 'lightning', 3.5, RIGHT, BOLT_WIDTH);
  },
  landmarks: ['skyCastle', 'orrery'],
};
