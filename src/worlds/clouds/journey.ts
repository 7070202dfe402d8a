// The clouds, above the weather: floating islands and airships over a sea of billows.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { Landmark, PropModels, RockColours } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { levelGround } from '#worlds/flyer-parts/strips.ts';
import {
  type CloudTones,
  FAIR_CLOUD,
  LILAC_CLOUD,
  PEACH_CLOUD,
  STORM_HEIGHT,
  TROUGH,
  thunderhead,
} from './billows.ts';
import { MOORED_AIRSHIP } from './blimp.ts';
import { addCloudFloor } from './floor.ts';
import { mooringMast, skyDock } from './harbour.ts';
import { floatingIsland } from './islands.ts';
import { orrery, skyCastle } from './landmarks.ts';
import { CLOUDS_SOUNDSCAPE } from './music.ts';
import { skyPylons, skyWall } from './walls.ts';

interface SkyRegion extends CloudTones {
  /** From an island's keel up. Rock is the darkest thing here, and so stands out from any cloud. */
  readonly islandRock: RockColours;
  /** The shares of the backdrop's lots that have each of these. */
  readonly islands: number;
  readonly airships: number;
  readonly storms: number;
}

/** The share of the backdrop's lots that have anything. What is not listed in a region is a heap of cloud. */
const FILLED_LOTS = 0.46;

function farSight(
  builder: ChunkBuilder,
  row: number,
  { islands, airships, storms }: SkyRegion,
): Landmark | undefined {
  const roll = builder.between(0, 1);
  if (roll > FILLED_LOTS) return undefined;
  if (roll < islands) {
    const width = builder.between(18, 28) + 8 * row;
    return { kind: 'island', size: [width, width * 0.55, width] };
  }
  if (roll < islands + airships)
    return { kind: 'mooringMast', size: [5 + 2 * row, builder.between(28, 50) + 10 * row, 5] };
  if (roll < islands + airships + storms && row > 1)
    return { kind: 'thunderhead', size: [80, STORM_HEIGHT + 20, 80] };
  const width = builder.between(36, 52) + 16 * row;
  return { kind: 'thunderhead', size: [width, width * builder.between(0.35, 0.7), width] };
}

function skyLook(region: SkyRegion): Omit<JourneyLook, 'soundscape' | 'climate' | 'ringColour'> {
  const [deep, ...lighter] = region.usual.map((colour) => colour.getHex()) as [number, ...number[]];
  return {
    ground: levelGround(-TROUGH, [4, 8, 12], [deep]),
    land: { floor: [deep, lighter[0]!], hills: { shape: 'billowing', height: 45, colours: lighter } },
    rock: { beds: lighter.slice(0, 3), top: lighter.at(-1)! },
    obstacleRock: region.islandRock,
    verge: (builder, site) => addCloudFloor(builder, site, region),
    landmark: (builder, row) => farSight(builder, row, region),
    propOverrides: {
      thunderhead: (builder, prop) => thunderhead(builder, prop, region),
      cliff: (builder, prop) => skyWall(builder, prop, region),
    },
  };
}

const WHITE_ISLES: SkyRegion = {
  usual: FAIR_CLOUD,
  accent: PEACH_CLOUD,
  islandRock: { beds: [0x262040, 0x3c3260, 0x584478, 0x84607c], top: 0x5fb83e },
  islands: 0.17,
  airships: 0.06,
  storms: 0.03,
};

const GOLDEN_ROADS: SkyRegion = {
  usual: PEACH_CLOUD,
  accent: FAIR_CLOUD,
  islandRock: { beds: [0x10283c, 0x18445c, 0x28687c, 0x58949c], top: 0x38a868 },
  islands: 0.08,
  airships: 0.22,
  storms: 0,
};

const STORM_COAST: SkyRegion = {
  usual: LILAC_CLOUD,
  accent: FAIR_CLOUD,
  islandRock: { beds: [0x30181c, 0x5c2c24, 0x8c4830, 0xb87848], top: 0xb8b038 },
  islands: 0.1,
  airships: 0.05,
  storms: 0.14,
};

const LOOK: JourneyLook = {
  soundscape: CLOUDS_SOUNDSCAPE,
  climate: {
    sunHeading: 235,
    hoursAhead: 0,
    clouds: 0.12,
    fogNear: 170,
    ground: 0xe8dce0,
    bounce: 0x848878,
    veil: 0x04040c,
  },
  ringColour: 0xb8003c,
  ...skyLook(WHITE_ISLES),
  regions: [GOLDEN_ROADS, STORM_COAST].map(skyLook),
};

const PROPS: Partial<PropModels> = {
  ...LOOK.propOverrides,
  island: floatingIsland,
  skyDock,
  mooringMast,
  needle: skyPylons,
  landmark: (builder, prop) =>
    (LANDMARK_NAMES[prop.variant] === 'orrery' ? orrery : skyCastle)(builder, prop),
};

const MOVERS = { blimp: MOORED_AIRSHIP };

export { LOOK as look, MOVERS as movers, PROPS as props };
