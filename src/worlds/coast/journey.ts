// What is downloaded when a journey nears the coast.

import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { COAST_WORLD } from './world.ts';

const LOOK: JourneyLook = {
  ...COAST_WORLD,
  land: {
    floor: [0x5fae6a, 0x74b870, 0x8cbc6c],
    hills: { shape: 'rolling', height: 50, colours: [0xf0d9a8, 0x5fae6a, 0x4d9a62] },
  },
};

const PROPS: Partial<PropModels> = {};

export { LOOK as look, PROPS as props };
