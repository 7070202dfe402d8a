// The canyon's mechanic is the thermal: rising air that lifts a plane and gives it fuel.
import { balloon, beside, LEFT, RIGHT } from '#sim/flyer/world/pieces/parts.ts';
import { cavernOf, strew, zoneBeside } from './parts.ts';
import { classicPiece, type JourneyBuilder, type WorldDesign } from './world.ts';

/** A balloon rides on top of each, and marks it from afar. */
function thermal(builder: JourneyBuilder, leg: number, side: number): void {
  const offset = zoneBeside(builder, 'thermal', leg, side, 10, 18);
  const { distance, sky } = builder.opening(leg, 0);
  builder.put(balloon(builder, distance, offset, sky + 10, 8));
}

export const CANYON_DESIGN: WorldDesign = {
  altitude: 0,
  surface: 'ground',
  weather: ['clear', 'clear', 'clear', 'overcast', 'storm'],
  wallKind: 'cliff',
  signature: {
    name: 'thermals',
    line: (between) => [
      [between(-2, 2), 7],
      [between(-2, 2), 12],
      [between(-2, 2), 17],
    ],
    build(builder) {
      thermal(builder, 1.5, RIGHT);
      thermal(builder, 2.5, LEFT);
      builder.put(beside(builder, 1, LEFT, 'hoodoo', 9));
      builder.put(beside(builder, 2, RIGHT, 'balancedRock', 8));
      builder.put(beside(builder, 3, LEFT, 'hoodoo', 9));
    },
  },
  pieces: [
    cavernOf('cavern'),
    ...['arches', 'trestles', 'switchbacks', 'hoodoo forest', 'balloon race'].map(classicPiece),
  ],
  valley(builder) {
    strew(builder, 'hoodoo', 10, 30);
    thermal(builder, 0.6, LEFT);
  },
  landmarks: ['cliffPalace', 'fossil'],
};
