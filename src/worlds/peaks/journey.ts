// What is downloaded when a journey nears the peaks.

import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { CANYON_WORLD } from '#worlds/canyon/world.ts';

const LOOK: JourneyLook = {
  ...CANYON_WORLD,
  land: {
    floor: [0xf4f8ff, 0xe2ecfa, 0xd4e2f4],
    hills: { shape: 'jagged', height: 190, colours: [0xe2ecfa, 0xf4f8ff, 0xffffff] },
  },
};

const PROPS: Partial<PropModels> = {};

export { LOOK as look, PROPS as props };
