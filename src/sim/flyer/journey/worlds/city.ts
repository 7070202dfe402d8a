// The city's mechanic is the slipstream: a jet of air between the buildings, which boosts for free.
import { against, beside, LEFT, RIGHT } from '#sim/flyer/world/pieces/parts.ts';
import { gentleLine, strew } from './parts.ts';
import { classicPiece, type JourneyBuilder, type WorldDesign } from './world.ts';

const JET = { width: 6, length: 34 };

/** It lies between two rings, so that a pilot can ride it and still take both. */
function slipstream(builder: JourneyBuilder, leg: number, side: number): void {
  const air = builder.opening(leg, JET.length);
  const offset = against(air, side, 0);
  builder.zone({ kind: 'slipstream', leg, ...JET, offset, bottom: air.level - 3, top: air.level + 3 });
}

/** Trees between the water towers. None hides the place of a landmark, on the right before ring 2. */
function plantPark(builder: JourneyBuilder): void {
  for (const [side, legs] of [
    [LEFT, [0.9, 1.15, 1.7, 2, 2.3, 2.85, 3.1]],
    [RIGHT, [2.45, 2.65, 2.85]],
  ] as const)
    for (const leg of legs) {
      const width = builder.between(8, 11);
      const { distance } = builder.opening(leg, width);
      const offset = side * builder.between(25, builder.halfWidth - 4);
      builder.put({ kind: 'parkTree', distance, offset, size: [width, width * 1.45, width] });
    }
}

export const CITY_DESIGN: WorldDesign = {
  altitude: 20,
  surface: 'ground',
  weather: ['clear', 'clear', 'overcast', 'rain', 'mist'],
  wallKind: 'tower',
  signature: {
    name: 'windy avenue',
    line: gentleLine,
    build(builder) {
      for (const [leg, side] of [
        [1.5, RIGHT],
        [2.5, LEFT],
      ] as const) {
        slipstream(builder, leg, side);
        const tower = beside(builder, leg, side, 'tower', 12, 24);
        builder.put({ ...tower, offset: tower.offset + (side * JET.width) / 2 });
        builder.put(beside(builder, leg + 0.5, -side, 'tower', 12));
      }
    },
  },
  pieces: [
    'skybridges',
    'through the building',
    'covered street',
    'wrecking crew',
    'billboard alley',
    'chimney works',
  ].map(classicPiece),
  valley(builder) {
    strew(builder, 'waterTower', 8, 26);
    plantPark(builder);
    slipstream(builder, 0.5, LEFT);
  },
  landmarks: ['ferrisWheel', 'clockTower'],
};
