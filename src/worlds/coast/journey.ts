// The coast at any hour, with bays, villages and a headland. It is downloaded when a journey nears it.

import { CURVED_GROUND_EDGE, FAR_GROUND_EDGE, type PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';

import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';

import { addHillside, coastVerge } from './bay.ts';
import { shipwreck, whale } from './landmarks.ts';
import { birdStack, chalkCliff, channelMarks } from './shore.ts';
import { COAST_WORLD } from './world.ts';

/** The strips are under the sea. Their colours show on the headland, as a chalk track across turf. */
const TURF = { y: -2.5, colour: 0x5fae52 };

const LOOK: JourneyLook = {
  ...COAST_WORLD,
  ground: [
    { ...TURF, edge: 0.5 },
    { ...TURF, edge: 2, colour: 0xf0e2bc },
    { ...TURF, edge: 8, colour: 0x84c058 },
    { ...TURF, edge: 17 },
    { ...TURF, edge: 48 },
    { ...TURF, edge: CURVED_GROUND_EDGE },
    { ...TURF, edge: FAR_GROUND_EDGE },
  ],
  meander: (distance) => 5 * Math.sin(distance / 43),
  land: {
    floor: [0x5fae52, 0x78b858, 0x98bc58],
    hills: { shape: 'rolling', height: 55, colours: [0xf0d9a8, 0x5fae52, 0x4d9a52] },
    cover: addHillside,
  },
  rock: { beds: [0x6c7c8c, 0xe0dcd0, 0xfcf6e4, 0xd4d4d0, 0xf0ead8, 0xfffaec, 0xdcdcd8], top: 0x6cb84c },
  verge: coastVerge,

  landmark(builder, row, floor) {
    if (row === 0 || builder.chance(0.9)) return COAST_WORLD.landmark(builder, row, floor);
    const width = builder.between(40, 56);
    return { kind: 'cliff', size: [width, builder.between(16, 30), width] };
  },
};

const PROPS: Partial<PropModels> = {
  cliff: chalkCliff,
  seaStack: birdStack,
  needle: channelMarks,
  landmark: (builder, prop) => (LANDMARK_NAMES[prop.variant] === 'whale' ? whale : shipwreck)(builder, prop),
};

export { LOOK as look, PROPS as props };
