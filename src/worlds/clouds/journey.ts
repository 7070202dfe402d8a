// What is downloaded when a journey nears the clouds.

import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { CANYON_WORLD } from '#worlds/canyon/world.ts';

const LOOK: JourneyLook = {
  ...CANYON_WORLD,
  land: {
    floor: [0xffffff, 0xfff0e6, 0xf2f0ff],
    hills: { shape: 'billowing', height: 70, colours: [0xf2e6f0, 0xfff0e6, 0xffffff] },
  },
};

const PROPS: Partial<PropModels> = {};

export { LOOK as look, PROPS as props };
