// What is downloaded when a journey nears the forest.

import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { CANYON_WORLD } from '#worlds/canyon/world.ts';

const LOOK: JourneyLook = {
  ...CANYON_WORLD,
  land: {
    floor: [0x3f7f3c, 0x4f9040, 0x356f3c],
    hills: { shape: 'rolling', height: 100, colours: [0x356f3c, 0x2a5f3c, 0x245238] },
  },
};

const PROPS: Partial<PropModels> = {};

export { LOOK as look, PROPS as props };
