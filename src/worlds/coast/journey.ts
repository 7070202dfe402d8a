// The coast at any hour, with bays, villages and a headland. It is downloaded when a journey nears it.

import { pointOnSummit } from '#flyer/view/scenery/rock.ts';
import type { PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { levelGround } from '#worlds/flyer-parts/strips.ts';
import { addHillside, coastVerge } from './bay.ts';
import { shipwreck, whale } from './landmarks.ts';
import { addPalm } from './palms.ts';
import { birdStack, chalkCliff, channelMarks } from './shore.ts';
import { COAST_WORLD } from './world.ts';

/** The strips are under the sea. Their colours show on the headland, as a track across turf. */
function headland(track: number, turf: number): JourneyLook['ground'] {
  return levelGround(-2.5, [0.5, 2, 8], [turf, track, turf]);
}

/** Golden rock, sand and palms. */
const TROPICS: Partial<JourneyLook> = {
  ground: headland(0xfff0c8, 0xe8c880),
  rock: { beds: [0xa86840, 0xf0b060, 0xfcd890, 0xe09850, 0xf8c878, 0xffe4a8], top: 0x8cc848 },
  land: {
    floor: [0xe8c880, 0xf4dca0, 0xa8c458],
    hills: { shape: 'terraced', height: 45, colours: [0xf8e0a8, 0xe8c070, 0x78b848] },
    cover: (builder) => addPalm(builder, [0, 0, 0], builder.between(11, 17)),
  },
  topRock(builder, prop) {
    if (prop.zone === 'obstacle') COAST_WORLD.topRock?.(builder, prop);
    else for (const height of [8, 11]) addPalm(builder, pointOnSummit(builder, prop), height);
  },
};

/** Dark rock under steep fells of heather. */
const FJORD: Partial<JourneyLook> = {
  ground: headland(0xb8b0a8, 0x6c9450),
  rock: { beds: [0x444c5c, 0x707c94, 0x5c6880, 0x8c98ac, 0x687088, 0xb0b8c4], top: 0x78c040 },
  land: {
    floor: [0x6c9450, 0x94788c, 0x548448],
    hills: { shape: 'jagged', height: 130, colours: [0x58a040, 0x8c64a0, 0xf0f4fc] },
    cover: addHillside,
  },
};

const LOOK: JourneyLook = {
  ...COAST_WORLD,
  regions: [TROPICS, FJORD],
  ground: headland(0xf0e2bc, 0x6cb454),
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
