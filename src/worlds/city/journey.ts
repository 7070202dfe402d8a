// What is downloaded when a journey nears the city: its squares, its hillsides and its landmarks.

import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { clockTower, ferrisWheel } from './landmarks.ts';
import { addPlots, parkTree } from './squares.ts';
import { addTownHouse, gateposts, terracedHill } from './terraces.ts';
import { CITY_WORLD } from './world.ts';

const LOOK: JourneyLook = {
  ...CITY_WORLD,
  rock: { beds: [0xd08a62, 0xe0b48c, 0xc07a58, 0xe6d0ac], top: 0x6aae52 },
  land: {
    floor: [0xd8c8ac, 0xc9b89c, 0xe0d2b8],
    hills: { shape: 'terraced', height: 60, colours: [0x86b868, 0x5f9e58, 0x3f8050] },
    cover(builder, height) {
      if (builder.chance(0.85 - 0.5 * height))
        addTownHouse(builder, [0, -4, 0], [builder.between(9, 15), builder.between(11, 17), 9]);
      else builder.ellipsoid([5, 6, 5], { at: [0, 4, 0], colour: 0x2f8040, sides: 6 });
    },
  },

  verge(builder, site) {
    CITY_WORLD.verge(builder, site);
    addPlots(builder, site);
  },
};

const PROPS: Partial<PropModels> = {
  cliff: terracedHill,
  needle: gateposts,
  parkTree,
  landmark: (builder, prop) =>
    (LANDMARK_NAMES[prop.variant] === 'clockTower' ? clockTower : ferrisWheel)(builder, prop),
};

export { LOOK as look, PROPS as props };
