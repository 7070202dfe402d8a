// The clouds, above the weather: floating islands and airships over a sea of billows.

import { CREAM, LAMP_YELLOW } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import {
  CURVED_GROUND_EDGE,
  FAR_GROUND_EDGE,
  type PropModels,
  type VergeSite,
} from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { addLathe } from '#platform/model/faces.ts';
import type { LatheProfile } from '#platform/model/primitives.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { addSwell, STORM_HEIGHT, TROUGH, thunderhead } from './billows.ts';
import { MOORED_AIRSHIP } from './blimp.ts';
import { APRICOT, ISLAND_ROCK, PEACOCK } from './colours.ts';
import { mooringMast, skyDock } from './harbour.ts';
import { floatingIsland } from './islands.ts';
import { orrery, skyCastle } from './landmarks.ts';
import { CLOUDS_SOUNDSCAPE } from './music.ts';
import { skyPylons, skyWall } from './walls.ts';

/** The shade that shows between the billows. */
const DEPTHS = { y: -TROUGH, colour: 0x4858b4 };
/** Metres between billows in the middle of the way. They are larger further out. */
const SWELL_GAP = 11;

const BUOY: LatheProfile = [
  [0.25, 0],
  [1.3, 1.7],
  [1.05, 2.8],
  [0, 3.3],
];

/** One row of the floor's billows. They stay low as far as the kerb, and heap up beyond it. */
function addSwells(builder: ChunkBuilder, { side, step, distance, kerb, inner }: VergeSite): void {
  const stagger = (step + (side > 0 ? 1 : 0)) % 2;
  let gap = SWELL_GAP;
  for (let x = gap * (0.25 + 0.5 * stagger); x < kerb; x += gap, gap *= 1.3) {
    const [radius, z] = [gap * builder.between(0.55, 0.85), builder.between(-3.5, 3.5)];
    // Long waves run across the floor, so that it has lit ridges and shaded hollows.
    const wave = Math.sin(distance / 17 + (side * x) / 21) + Math.sin(distance / 41 - (side * x) / 13);
    const crest = Math.min(0.7, 1.1 * wave - 0.5);
    addSwell(builder, side * x, z, radius, crest);
    if (wave > 0.2 && x < 20) addSwell(builder, side * x + builder.between(-5, 5), z + 4, 4.6, crest + 0.2);
  }
  const radius = builder.between(10, 14);
  if (stagger && !inner) addSwell(builder, side * (kerb + radius - 4), 0, radius, builder.between(3, 9));
}

/** A lantern under a small balloon, which marks the edge of the way as a buoy does at sea. */
function addSkyBuoy(builder: ChunkBuilder, x: number, colour: number): void {
  const y = builder.between(8, 12);
  addLathe(builder, [x, y, 0], BUOY, 6, (_, side) => ({
    colour: side % 2 ? CREAM : colour,
    channels: { glow: 0.15, nightGlow: 1 },
  }));
  addLamp(builder, [x, y - 0.5, 0], 0.45);
  builder.lightPool([x, 1, 0], 12, 14, LAMP_YELLOW, 0.35);
}

const LOOK: JourneyLook = {
  soundscape: CLOUDS_SOUNDSCAPE,
  climate: {
    sunHeading: 235,
    hoursAhead: 0,
    clouds: 0.12,
    fogNear: 170,
    ground: 0xe8dce0,
    bounce: 0x686c60,
    veil: 0x04040c,
  },
  ringColour: 0xb8003c,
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
    floor: [0x5468c0, 0x6c80d0, 0x8490dc],
    hills: { shape: 'billowing', height: 45, colours: [0xa4b0ea, 0xe4e0f4, 0xffecd8, 0xffffff] },
  },
  rock: { beds: [0xa4b0ea, 0xd4d4f4, 0xfff0e4], top: 0xffffff },
  obstacleRock: ISLAND_ROCK,

  verge(builder, site) {
    const { step, side, kerb, inner } = site;
    addSwells(builder, site);
    if (step % 4 === 0 && !inner) addSkyBuoy(builder, side * (kerb + 1), side < 0 ? APRICOT : PEACOCK);
  },

  landmark(builder, row) {
    const roll = builder.between(0, 1);
    if (roll < 0.13) {
      const width = builder.between(18, 28) + 8 * row;
      return { kind: 'island', size: [width, width * 0.55, width] };
    }
    if (roll < 0.21)
      return { kind: 'mooringMast', size: [5 + 2 * row, builder.between(28, 50) + 10 * row, 5] };
    if (roll < 0.28 && row > 2) return { kind: 'thunderhead', size: [80, STORM_HEIGHT + 20, 80] };
    if (roll > 0.46) return undefined;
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

const MOVERS = { blimp: MOORED_AIRSHIP };

export { LOOK as look, MOVERS as movers, PROPS as props };
