import type { GolfPlace } from '#golf/view/place/place.ts';
import { mound, shapedLand, undulation } from '#golf/view/place/relief.ts';
import { CASTLE_KIT } from './kit.ts';

export const CASTLE_PLACE: GolfPlace = {
  holes: [{ at: [0, 0, 0], heading: 20, hiddenBall: [1.5, -0.14, 0] }],
  land: {
    min: [-30, -30],
    max: [30, 30],
    height: shapedLand(0, undulation(0.3, 12), mound([0, -20], 16, 4)),
    colour: (_x, _z, _y, slope) => (slope > 0.8 ? 0x9a9488 : 0x78b04c),
  },
  light: (progress) => ({ hour: 14 + 3 * progress, sunHeading: 230, clouds: 0.5, fogNear: 20, fogFar: 190 }),
  mapHeading: 0,
  *build(place) {
    yield* place.scatter(CASTLE_KIT.tree, { count: 300, scale: [0.8, 1.4], beyond: 20 });
  },
};
