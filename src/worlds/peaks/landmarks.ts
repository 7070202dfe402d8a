// The observatory and the frozen mammoth.

import { CHARCOAL, CREAM, LAMP_YELLOW, NAVY, OFF_WHITE, RED, YELLOW } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addBeacon, addLamp } from '#flyer/view/scenery/details.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addLathe, addStrut, ballProfile, circleLoop, latheSteps } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { addShard, addSpike, type FacetStyle, mottled, spireSteps } from '#worlds/flyer-parts/facets.ts';
import { limbOnSide, limbSteps } from '#worlds/flyer-parts/limbs.ts';
import { floodlit } from '#worlds/flyer-parts/markers.ts';
import { LIT_WINDOW } from './buildings.ts';

import { DARK_GRANITE, GLACIER_ICE, iceStyle, SNOW_STYLE, stoneStyle } from './snow.ts';

const DOME_SIDES = 20;
const FUR = [0x96522a, 0xa86234, 0x844620];

function* observatory(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  const rock: Pair[] = [
    [13.4, -2],
    [12.2, 3],
    [11.8, 8],
    [12, 9],
    [11.4, 13],
    [11.8, 14.5],
    [11.2, 19],
  ];
  yield* spireSteps(
    builder,
    { foot: [0, 0, 0], profile: rock, sides: 16, roughness: 0.08 },
    ({ up, band }) => (band === 0 || up > 0.25 ? SNOW_STYLE : stoneStyle(builder, DARK_GRANITE, 0.5)),
  );
  // Steps climb the rock, with lamps beside them.
  for (let step = 0; step < 20; step++) {
    builder.within({ turn: [0, step * 0.125 - 1.3, 0] }, () => {
      addBlock(builder, [0, step, 13], [2, 1, 2], floodlit(0xc98f56), SNOW_STYLE);
      if (step % 5 === 2) addLamp(builder, [0, step + 2, 13.8], 0.35);
    });
    yield;
  }
  const terrace: Pair[] = [
    [11, 18.5],
    [13.4, 20],
    [13.4, 20.8],
    [8, 21],
  ];
  yield* latheSteps(builder, [0, 0, 0], terrace, DOME_SIDES, (band) =>
    band === 2 ? SNOW_STYLE : floodlit(CREAM),
  );
  const rail = circleLoop([0, 22, 0], 13, DOME_SIDES);
  for (const [post, at] of rail.entries()) {
    addStrut(builder, at, rail[(post + 1) % DOME_SIDES]!, 0.25, floodlit(RED));
    addStrut(builder, [at[0], 20.8, at[2]], at, 0.25, floodlit(RED));
    yield;
  }
  const drum: Pair[] = [
    [8.1, 20],
    [8.1, 23],
    [8.1, 25.6],
    [8.1, 27],
    [8.9, 27.3],
    [8.9, 28.2],
    [8, 28.4],
  ];
  yield* latheSteps(builder, [0, 0, 0], drum, DOME_SIDES, (band, side) =>
    band === 1 && side % 2 ? LIT_WINDOW : floodlit(band > 2 ? RED : CREAM, 0.4),
  );
  // The slit is on the side, so that the plane sees the telescope along its whole length.
  yield* latheSteps(builder, [0, 28, 0], ballProfile(8.2, 12).slice(6), DOME_SIDES, (_, side) =>
    side > 2 && side < 7
      ? { colour: NAVY, channels: { nightGlow: 1 } }
      : floodlit(side % 2 ? 0x3fc2b0 : 0x2fa89c, 0.5),
  );
  const tube: Pair[] = [
    [1.4, -2],
    [1.4, 2],
    [1.7, 2],
    [1.7, 2.6],
    [1.6, 2.6],
    [1.6, 5.6],
    [2.1, 5.6],
    [2.1, 7.2],
    [1.6, 7.2],
    [0, 7.6],
  ];
  const lens = { colour: 0x7fd8ff, channels: { glow: 1 } };
  yield* builder.stepsWithin(
    solids.at(-1)!,
    latheSteps(builder, [0, 0, 0], tube, 10, (band) =>
      band === 8 ? lens : floodlit(band % 4 === 0 ? OFF_WHITE : YELLOW, 0.6),
    ),
  );
  addBeacon(builder, [0, 36.8, -1]);
  builder.halo([0, 24.5, 9], 14, LAMP_YELLOW, 0.5);
}

/** The block has melted back at the front, where the head, the tusks and the forelegs stand free of it. */
function* frozenMammoth(builder: ChunkBuilder): BuildSteps {
  const fur = (): FacetStyle => ({
    colour: mottled(builder, builder.pick(FUR)),
    channels: { rock: 1, glow: 0.25, nightGlow: 0.5 },
  });
  const serac = (foot: Triple, radius: number, height: number): BuildSteps => {
    const profile: Pair[] = [
      [radius * 1.1, -1],
      [radius, height * 0.35],
      [radius * 1.02, height * 0.7],
      [radius * 0.85, height],
      [0, height + radius * 0.5],
    ];
    return spireSteps(builder, { foot, profile, sides: 6 }, ({ up }) =>
      up > 0.6 ? SNOW_STYLE : iceStyle(builder),
    );
  };
  for (const z of [-10, -3.5, 3])
    for (const x of [-6.4, 0, 6.4]) yield* serac([x, 0, z], 4.4, builder.between(21, 22.2));
  yield* limbSteps(
    builder,
    [
      [0, 13, 2, 7.4],
      [0, 13, 7.5, 7.2],
      [0, 13, 10.5, 5],
      [0, 13, 11.5, 0],
    ],
    10,
    fur,
  );
  // The head has a high dome, and runs down into the trunk.
  yield* limbSteps(
    builder,
    [
      [0, 23.2, 10.6, 0],
      [0, 22.4, 10.7, 2.1],
      [0, 20, 11, 3.5],
      [0, 16.8, 11.4, 4],
      [0, 13.8, 12.6, 2.7],
      [0, 10.5, 14, 1.7],
      [0, 7, 14.2, 1.35],
      [0, 4.2, 14, 1.1],
      [0.8, 2.6, 14.6, 0.95],
      [2.2, 2.8, 15.2, 0.8],
      [2.8, 4.2, 15.4, 0.6],
      [2.8, 4.3, 15.4, 0],
    ],
    9,
    fur,
  );
  for (const side of SIDE_SIGNS) {
    yield* limbSteps(
      builder,
      limbOnSide(side, [
        [4.2, -0.5, 9.5, 2.7],
        [4.2, 3, 9.5, 2.2],
        [4.2, 7, 9, 2.7],
        [3.8, 12, 8, 3],
      ]),
      8,
      fur,
    );
    yield* limbSteps(
      builder,
      limbOnSide(side, [
        [2.6, 18, 11.4, 0.5],
        [5, 17.8, 10.6, 2.4],
        [6.6, 16.8, 10.4, 2],
        [7.6, 16, 10.4, 0],
      ]),
      6,
      floodlit(0x54260f, 0.5),
    );
    yield* limbSteps(
      builder,
      limbOnSide(side, [
        [2.1, 14, 13.4, 1],
        [3, 10.6, 14.8, 0.95],
        [4.8, 8, 15.4, 0.9],
        [7.2, 7.4, 15.5, 0.8],
        [9.2, 9, 15.5, 0.68],
        [9.9, 11.8, 15.5, 0.52],
        [9.1, 14.4, 15.5, 0.32],
        [7.6, 16, 15.5, 0],
      ]),
      7,
      { colour: CREAM, channels: { glow: 0.3, nightGlow: 0.7 } },
    );
    addLathe(builder, [side * 2.1, 17.2, 14.4], ballProfile(0.7, 3), 6, floodlit(OFF_WHITE, 1));
    addLathe(builder, [side * 2.1, 17.2, 14.85], ballProfile(0.4, 3), 6, CHARCOAL);
    yield;
    for (const toe of [-1.3, 0, 1.3])
      addSpike(builder, [side * 4.2 + toe, 0, 11.9 - Math.abs(toe) * 0.3], 0.7, 1.4, CREAM);
    for (let lock = 0; lock < 6; lock++)
      addSpike(
        builder,
        [side * (1.5 + lock), 9 + lock * 0.3, 11.4 - lock * 0.2],
        0.9,
        -builder.between(3, 5),
        fur(),
      );
    yield;
    yield* serac([side * 8.8, 0, 8], 2, 21);
    for (const [shard, length] of [7, 5, 3.5].entries())
      builder.within(
        { at: [side * (8.6 - shard), 0, 11.5 + shard], turn: [0.15, 0, side * 0.2 * (shard - 1)] },
        () => addShard(builder, length, length * 0.2, GLACIER_ICE[shard]!, 0.4),
      );
    builder.halo([side * 7, 4, 15], 10, GLACIER_ICE[0]!, 0.6);
    yield;
  }
}

export function peaksLandmark(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  return LANDMARK_NAMES[prop.variant] === 'observatory' ? observatory(builder, prop) : frozenMammoth(builder);
}
