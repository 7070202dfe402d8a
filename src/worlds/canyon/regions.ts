// The canyon's three regions: red ranch country, an oasis between cliffs of chalk, and violet badlands.

import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addTree } from '#flyer/view/scenery/details.ts';
import { pointOnSummit } from '#flyer/view/scenery/rock.ts';
import type { VergeSite } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import type { Triple } from '#platform/model/transform.ts';
import { addShard, addSpike } from '#worlds/flyer-parts/facets.ts';
import { addBankLantern, floorSpots } from '#worlds/flyer-parts/river-banks.ts';
import { recolouredGround } from '#worlds/flyer-parts/strips.ts';
import { addBush, addCactus, addSandstone, CANYON_BEDS } from './desert.ts';
import { addLonghorn, RANCH_SIGHTS } from './ranch.ts';
import { CANYON_WORLD } from './world.ts';

type CanyonRegion = Pick<JourneyLook, 'ground' | 'rock' | 'obstacleRock' | 'topRock' | 'land' | 'verge'>;

/** What is found beside one region's river. */
interface DesertLife {
  readonly beds: readonly number[];
  readonly scrub: readonly number[];
  readonly lantern?: number;
  /** Adds something that is too tall to fly over. */
  tall(builder: ChunkBuilder, foot: Triple): void;
}

const SAGE = [0x5c8a38, 0x78985c, 0x447850, 0xa89838];
const OASIS_GREENS = [0x2f8a48, 0x48a840, 0xf070a0, 0x2f8a48];
const CHALK = [0xe8b0a4, 0xfff0e4, 0xf8d8c8, 0xfff8f0, 0xe89c98, 0xfae6d4, 0xfff0e4];
const SHALE = [0x6c6090, 0x9488b0, 0xe8c050, 0x7c70a4, 0xb4a8c8, 0x8c5c90, 0xd8d0dc];
const GEMS = [0x2fe6d0, 0xff5da2, 0xb45cff];

function addAgave(builder: ChunkBuilder): void {
  builder.around('y', 4, () =>
    builder.within({ turn: [0.7, 0, 0] }, () => addSpike(builder, [0, 0, 0], 0.35, 1.9, 0x4fa890)),
  );
}

function addGems(builder: ChunkBuilder, foot: Triple): void {
  const [colour, length] = [builder.pick(GEMS), builder.between(5, 9)];
  for (const [lean, share] of [
    [-0.15, 1],
    [0.45, 0.6],
  ] as const)
    builder.within({ at: foot, turn: [0, 0, lean] }, () =>
      addShard(builder, length * share, length * share * 0.16, colour, 0.8),
    );
  builder.halo([foot[0], foot[1] + length / 2, foot[2]], length * 1.3, colour, 0.6);
}

function addLowThing(
  builder: ChunkBuilder,
  at: Triple,
  { beds, scrub }: DesertLife,
  isPasture: boolean,
): void {
  const stone = (radius: number): void => addSandstone(builder, 0, 0, radius, beds);
  const roll = builder.between(0, 1);
  if (isPasture && roll < 0.6) addLonghorn(builder, at);
  else if (roll < 0.18 && Math.abs(at[0]) > 20)
    builder.within({ at, scale: [builder.between(2.5, 4.5), 1, 4] }, () => stone(1.3));
  else if (roll < 0.32) builder.within({ at }, () => stone(builder.between(0.8, 1.6)));
  else if (roll < 0.45) builder.within({ at }, () => addAgave(builder));
  else
    builder.within({ at, scale: 1.3 }, () => {
      addBush(builder, [0, 0, 0], builder.pick(scrub));
      addBush(builder, [1.5, -0.3, 1.5], builder.pick(scrub));
    });
}

function vergeOf(life: DesertLife): JourneyLook['verge'] {
  return (builder: ChunkBuilder, site: VergeSite) => {
    const { step, side, distance, kerb } = site;
    const river = CANYON_WORLD.meander?.(distance) ?? 0;
    if (step % 8 === 4 && builder.chance(0.6))
      builder.within({ at: [side * (kerb + 2), 0, 0] }, () => builder.pick(RANCH_SIGHTS)(builder));
    else if (builder.chance(0.45)) life.tall(builder, [side * (kerb + builder.between(1, 3)), 0, 0]);
    addBankLantern(builder, site, river, life.lantern);
    for (const at of floorSpots(builder, site, river))
      addLowThing(builder, at, life, Math.sin(distance / 40 + side) > 0.6);
  };
}

function scrubOf(colours: readonly number[]): (builder: ChunkBuilder) => void {
  return (builder) =>
    builder.within({ scale: builder.between(1.8, 3.2) }, () =>
      addBush(builder, [0, 0, 0], builder.pick(colours)),
    );
}

// The river hides the innermost strip at sea level. On a mesa the strip shows, as a dry wash.
export const RANCH_COUNTRY: CanyonRegion = {
  ground: recolouredGround(CANYON_WORLD.ground, [0xc98a62, 0xf7dcaa, 0x90c858, 0xf8cc88]),
  rock: CANYON_WORLD.rock,
  land: {
    floor: [0xf8cc88, 0xe8a868, 0xf0b878, 0xdc9458, 0xd8bc70],
    hills: { shape: 'terraced', height: 110, colours: [0xe8a868, 0xcf8a54, 0xe8b478] },
    cover: scrubOf(SAGE),
  },
  verge: vergeOf({
    beds: CANYON_BEDS,
    scrub: SAGE,
    tall: (builder, foot) => addCactus(builder, foot, builder.between(4, 8)),
  }),
};

export const CHALK_OASIS: CanyonRegion = {
  ground: recolouredGround(CANYON_WORLD.ground, [0xd8b898, 0xfff0d0, 0x48a848, 0x78c050]),
  rock: { beds: CHALK, top: 0x88c058 },
  obstacleRock: { beds: [0xc85838, 0xe88048, 0xb04830, 0xf0a060], top: 0xf0b070 },
  topRock(builder, prop) {
    if (prop.zone === 'lining') addTree(builder, pointOnSummit(builder, prop), builder.between(2, 3));
  },
  land: {
    floor: [0x78c050, 0x58ac48, 0x98cc58, 0xe8dca0],
    hills: { shape: 'terraced', height: 90, colours: [0x88c058, 0xf8d8c8, 0xfff0e4] },
    cover: scrubOf(OASIS_GREENS),
  },
  verge: vergeOf({
    beds: CHALK,
    scrub: OASIS_GREENS,
    tall: (builder, foot) => addTree(builder, foot, builder.between(2, 3)),
  }),
};

export const BADLANDS: CanyonRegion = {
  ground: recolouredGround(CANYON_WORLD.ground, [0x8878a0, 0xf0e8e0, 0xe8c040, 0xc4b8cc]),
  rock: { beds: SHALE, top: 0xe0c068 },
  topRock(builder, prop) {
    if (prop.zone === 'lining') addGems(builder, pointOnSummit(builder, prop));
  },
  land: {
    floor: [0xc4b8cc, 0xa89cc0, 0xdcd4dc, 0xe0c068],
    hills: { shape: 'jagged', height: 100, colours: [0xa89cc0, 0xe0c068, 0x9488b0, 0xd8d0dc] },
  },
  verge: vergeOf({ beds: SHALE, scrub: [0xe8b830, 0xc88c28, 0x789888], lantern: GEMS[0], tall: addGems }),
};
