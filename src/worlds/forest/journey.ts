// The forest in morning mist: a brook between giant trees. It is downloaded when a journey nears it.

import type { PropModel, PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { levelGround } from '#worlds/flyer-parts/strips.ts';
import { elderTree } from './elder-tree.ts';
import { brookOffset, forestVerge } from './floor.ts';
import { FOREST_SOUNDSCAPE } from './music.ts';
import { addFarTree } from './plants.ts';
import { hollowLog, root, ropeBridge, treeHouse } from './props.ts';
import { mossyCliff, standingStones } from './rocks.ts';
import { AUTUMN, type Season, SPRING, SUMMER } from './seasons.ts';
import { stoneStag } from './stone-stag.ts';
import { giantTree } from './trees.ts';

function treesOf(season: Season): PropModel {
  return (builder, prop) => giantTree(builder, prop, season);
}

function regionOf(season: Season): Pick<JourneyLook, 'ground' | 'land' | 'verge' | 'propOverrides'> {
  const foliage = season.groves.flatMap(({ shrubs }) => shrubs);

  return {
    ground: levelGround(0, [2.6, 3.6, 6], [0x48c0c8, 0x7c8450, ...season.turf]),
    land: {
      floor: season.floor,
      hills: { shape: 'rolling', height: 110, colours: season.hills },
      cover: (builder) => addFarTree(builder, builder.pick(foliage)),
    },
    verge: (builder, site) => forestVerge(builder, site, season),
    propOverrides: { trunk: treesOf(season) },
  };
}

const LOOK: JourneyLook = {
  ...regionOf(SUMMER),
  regions: [regionOf(AUTUMN), regionOf(SPRING)],
  soundscape: FOREST_SOUNDSCAPE,
  climate: {
    sunHeading: 60,
    hoursAhead: 0,
    clouds: 0.3,
    fogNear: 10,
    ground: 0x5c8c3c,
    bounce: 0x70744c,
    veil: 0x040a08,
  },
  ringColour: 0xf01878,
  meander: brookOffset,
  rock: { beds: [0x4c5c54, 0x68786c, 0x4a6c3c, 0x5c6c68, 0x7c8874, 0x54743c], top: 0x448a2c },

  landmark(builder, row) {
    if (row > 2 || builder.chance(0.15 + 0.25 * row)) return undefined;
    if (row > 0 && builder.chance(0.1)) return { kind: 'cliff', size: [44, builder.between(50, 75), 36] };
    const width = builder.between(9, 14) + 2 * row;
    return { kind: 'trunk', size: [width, builder.between(50, 76), width] };
  },
};

const PROPS: Partial<PropModels> = {
  trunk: treesOf(SUMMER),
  root,
  log: hollowLog,
  treeHouse,
  ropeBridge,
  cliff: mossyCliff,
  needle: standingStones,
  landmark: (builder, { variant }) =>
    (LANDMARK_NAMES[variant] === 'elderTree' ? elderTree : stoneStag)(builder),
};

export { LOOK as look, PROPS as props };
