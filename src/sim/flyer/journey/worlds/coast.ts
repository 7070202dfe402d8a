// The coast's mechanic is the wind off the sea. On a journey no other world has gusts.
import { RIGHT } from '#sim/flyer/world/pieces/parts.ts';
import { fieldOf, strew } from './parts.ts';
import { classicPiece, type WorldDesign } from './world.ts';

export const COAST_DESIGN: WorldDesign = {
  altitude: 0,
  surface: 'water',
  weather: ['clear', 'clear', 'mist', 'rain', 'storm'],
  wallKind: 'cliff',
  signature: classicPiece('crosswind'),
  pieces: [
    classicPiece('wind farm'),
    classicPiece('round the lighthouse'),
    { ...classicPiece('under the bridge'), needs: 'width' },
    { ...classicPiece('convoy'), needs: 'water' },
    fieldOf('skerries', 'seaStack', 8, 0.9),
  ],
  valley(builder) {
    strew(builder, 'seaStack', 12, 22);
    builder.gust(0.2, 0.9, RIGHT * 0.1);
  },
  landmarks: ['shipwreck', 'whale'],
};
