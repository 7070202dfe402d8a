// What is downloaded when a journey nears the canyon.

import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { CANYON_WORLD } from './world.ts';

const LOOK: JourneyLook = {
  ...CANYON_WORLD,
  land: {
    floor: [0xf8cc88, 0xe8a868, 0xf0b878],
    hills: { shape: 'terraced', height: 110, colours: [0xe8a868, 0xcf8a54, 0xe8b478] },
  },
};

const PROPS: Partial<PropModels> = {};

export { LOOK as look, PROPS as props };
