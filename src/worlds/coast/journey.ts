// The coast at any hour, with bays, villages and a headland. It is downloaded when a journey nears it.

import { CORAL, PASTELS } from '#flyer/view/palette.ts';
import { CURVED_GROUND_EDGE, FAR_GROUND_EDGE, type PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { addBlock, addWalls, rectangleLoop } from '#platform/model/faces.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { floodlit } from '#worlds/markers.ts';
import { addSkin } from '#worlds/skins.ts';
import { coastVerge } from './bay.ts';
import { shipwreck, whale } from './landmarks.ts';
import { birdStack, chalkCliff, channelMarks, moundLoops, TUSSOCKS } from './shore.ts';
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
    cover(builder, height) {
      if (height > 0.5 || builder.chance(0.4))
        addSkin(builder, moundLoops(builder, [0, 1, 0], 6, 6), builder.pick(TUSSOCKS));
      else {
        addBlock(builder, [0, -3, 0], [9, 9, 7], floodlit(builder.pick(PASTELS), 0.6));
        addWalls(builder, [rectangleLoop([0, 6, 0], 10, 8), rectangleLoop([0, 9.5, 0], 9, 0.05)], CORAL);
      }
    },
  },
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
