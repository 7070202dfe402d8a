// The peaks: crags and golden larches in thin, bright air.

import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { stalactiteSteps } from '#worlds/flyer-parts/stalactite.ts';
import { cableway, viaduct } from './buildings.ts';
import { iceCave, iceGate, icePillar } from './ice.ts';
import { peaksLandmark } from './landmarks.ts';
import { cragWith, snowyCliff } from './mountains.ts';
import { PEAKS_MOVERS } from './movers.ts';
import { PEAKS_SOUNDSCAPE } from './music.ts';
import { brookAt, GLACIER, HIGH_PASTURE, SKI_VALLEY } from './regions.ts';
import { GLACIER_ICE } from './snow.ts';
import { addConifer, larch } from './trees.ts';

const LOOK: JourneyLook = {
  soundscape: PEAKS_SOUNDSCAPE,
  climate: {
    sunHeading: 230,
    hoursAhead: 0,
    clouds: 0.32,
    fogNear: 190,
    ground: 0xb4c8e8,
    bounce: 0x46505c,
    veil: 0x060c1e,
  },
  ringColour: 0xe81c4c,
  meander: brookAt,
  ...SKI_VALLEY,
  regions: [HIGH_PASTURE, GLACIER],

  landmark(builder, row) {
    if (row < 1 || builder.chance(row < 3 ? 0.55 : 0.3)) return undefined;
    const width = builder.between(55, 80) + 28 * row;
    return {
      kind: 'crag',
      size: [width, width * builder.between(0.65, 1), width],
      yaw: builder.between(0, 3),
    };
  },
};

const PROPS = {
  crag: cragWith(addConifer),
  cliff: snowyCliff,
  larch,
  cableway,
  viaduct,
  cavern: iceCave,
  stalactite: (builder, prop) => stalactiteSteps(builder, prop, GLACIER_ICE),
  hoodoo: icePillar,
  needle: iceGate,
  landmark: peaksLandmark,
} satisfies Partial<PropModels>;

export { LOOK as look, PEAKS_MOVERS as movers, PROPS as props };
