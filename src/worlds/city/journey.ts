// What is downloaded when a journey nears the city.

import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { CITY_WORLD } from './world.ts';

const LOOK: JourneyLook = {
  ...CITY_WORLD,
  land: {
    floor: [0x86b868, 0x9cc470, 0x74ac5e, 0xc9c27a],
    hills: { shape: 'rolling', height: 70, colours: [0x86b868, 0x5f9e58, 0x4d8a58] },
  },
};

const PROPS: Partial<PropModels> = {};

export { LOOK as look, PROPS as props };
