// The clouds, above the weather: floating islands and airships over a sea of billows.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import {
  CURVED_GROUND_EDGE,
  FAR_GROUND_EDGE,
  type PropModels,
  type VergeSite,
} from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { addStrut } from '#platform/model/faces.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { BRASSWORK } from '#worlds/ornaments.ts';
import { addSwell, STORM_HEIGHT, TROUGH, thunderhead } from './billows.ts';
import { ISLAND_ROCK, PEACOCK, SIGNAL_RED } from './colours.ts';
import { mooringMast, skyDock } from './harbour.ts';
import { floatingIsland } from './islands.ts';
import { orrery, skyCastle } from './landmarks.ts';
import { CLOUDS_SOUNDSCAPE } from './music.ts';
import { skyPylons, skyWall } from './walls.ts';

/** The weather below, which shows between the billows. */
const DEPTHS = { y: -TROUGH, colour: 0x4a4c9c };
/** Metres between billows in the middle of the way. They are larger further out. */
const SWELL_GAP = 10;

/** One row of the floor's billows. They stay low as far as the kerb, and heap up beyond it. */
function addSwells(builder: ChunkBuilder, { side, step, kerb }: VergeSite): void {
  const stagger = (step + (side > 0 ? 1 : 0)) % 2;
  let gap = SWELL_GAP;
  for (let x = gap * (0.25 + 0.5 * stagger); x < kerb + 3; x += gap, gap *= 1.15) {
    const radius = gap * builder.between(0.68, 0.98);
    addSwell(builder, side * x, builder.between(-3, 3), radius, builder.between(-0.9, 0.7));
  }
  const radius = builder.between(10, 15);
  if (stagger) addSwell(builder, side * (kerb + radius - 2), 0, radius, builder.between(2.5, 7));
}

/** A lantern under a small balloon, which marks the edge of the way as a buoy does at sea. */
function addSkyBuoy(builder: ChunkBuilder, x: number, colour: number): void {
  const y = builder.between(9, 12);
  builder.ellipsoid([1.2, 1.4, 1.2], {
    at: [x, y, 0],
    colour,
    channels: { glow: 0.2, nightGlow: 1 },
    sides: 8,
  });
  addStrut(builder, [x, -1, 0], [x, y - 1, 0], 0.14, BRASSWORK);
  addLamp(builder, [x, y - 2.2, 0], 0.45);
}

const LOOK: JourneyLook = {
  soundscape: CLOUDS_SOUNDSCAPE,
  climate: {
    sunHeading: 235,
    hoursAhead: 0,
    clouds: 0.12,
    fogNear: 170,
    ground: 0xf0c4b4,
    bounce: 0x605068,
    veil: 0x04040c,
  },
  ringColour: 0x0a50f0,
  ground: [
    { edge: 4, ...DEPTHS },
    { edge: 8, ...DEPTHS },
    { edge: 12, ...DEPTHS },
    { edge: 17, ...DEPTHS },
    { edge: 48, ...DEPTHS },
    { edge: CURVED_GROUND_EDGE, ...DEPTHS },
    { edge: FAR_GROUND_EDGE, ...DEPTHS },
  ],
  land: {
    floor: [0x4a4c9c, 0x6460b0, 0x7a6cbc],
    hills: { shape: 'billowing', height: 45, colours: [0x9a84c8, 0xf2b4ac, 0xffe2cc, 0xffffff] },
  },
  rock: { beds: [0xb49ccc, 0xf2c4bc, 0xffe2cc], top: 0xffffff },
  obstacleRock: ISLAND_ROCK,

  verge(builder, site) {
    const { step, side, kerb } = site;
    addSwells(builder, site);
    if (step % 4 === 0) addSkyBuoy(builder, side * (kerb + 1), side < 0 ? SIGNAL_RED : PEACOCK);
  },

  landmark(builder, row) {
    const roll = builder.between(0, 1);
    if (roll < 0.2) {
      const width = builder.between(18, 28) + 8 * row;
      return { kind: 'island', size: [width, width * 0.55, width] };
    }
    if (roll < 0.3)
      return { kind: 'mooringMast', size: [5 + 2 * row, builder.between(28, 50) + 10 * row, 5] };
    if (roll < 0.38 && row > 2) return { kind: 'thunderhead', size: [80, STORM_HEIGHT + 20, 80] };
    if (roll > 0.72) return undefined;
    const width = builder.between(36, 52) + 16 * row;
    return { kind: 'thunderhead', size: [width, width * builder.between(0.35, 0.7), width] };
  },
};

const PROPS: Partial<PropModels> = {
  thunderhead,
  island: floatingIsland,
  skyDock,
  mooringMast,
  cliff: skyWall,
  needle: skyPylons,
  landmark: (builder, prop) =>
    (LANDMARK_NAMES[prop.variant] === 'orrery' ? orrery : skyCastle)(builder, prop),
};

export { LOOK as look, PROPS as props };
