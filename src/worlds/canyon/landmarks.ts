// The cliff palace and the fossil.

import { CHARCOAL, CREAM, LAMP_YELLOW, TEAL, TIMBER } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import { carveRock } from '#flyer/view/scenery/rock.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addDecal, addLathe, addStrut, ballProfile, latheSteps } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { addSpike, type FacetStyle, mottled, spireSteps } from '#worlds/flyer-parts/facets.ts';
import { type LimbJoint, limbOnSide, limbSteps } from '#worlds/flyer-parts/limbs.ts';
import { addSandstone } from './desert.ts';
import { DOORWAY, FIRELIGHT, PUEBLO_STOREY, plastered, puebloSteps } from './pueblo.ts';

function addLadder(builder: ChunkBuilder, [x, y, z]: Triple, height: number): void {
  for (const side of SIDE_SIGNS)
    addStrut(builder, [x + side * 0.5, y, z + 0.9], [x + side * 0.5, y + height, z], 0.2, TIMBER);
  for (let rung = 1; rung < 6; rung++) {
    const [up, out] = [y + (height * rung) / 6, z + 0.9 * (1 - rung / 6)];
    addStrut(builder, [x - 0.6, up, out], [x + 0.6, up, out], 0.16, TIMBER);
  }
}

/** Houses climb in steps under an overhang. The air between them is free, and can be flown through. */
function* cliffPalace(builder: ChunkBuilder, { solids, world }: StaticProp): BuildSteps {
  // The alcove is darker than the rock above it, which sets off the plaster.
  const alcove = { ...world.rock, beds: [0x6a3438, 0x8a4838, 0x5a2c38, 0x9c583c] };
  for (const solid of solids.filter(({ part }) => part !== 'houses')) {
    const colours = solid.part === 'back' || solid.part === 'haunch' ? alcove : world.rock;
    yield* carveRock(builder, solid, { colours, proud: 0.9, sunk: 0, facet: 5, floodlit: true });
  }
  for (const z of [-10, -5, 0, 5, 10]) {
    yield* puebloSteps(builder, [-6, 0, z], 4.6, 3);
    yield* puebloSteps(builder, [4, 10, z], 4.2, z % 10 === 0 ? 4 : 2);
  }
  addBlock(builder, [-2, 0, 0], [11.8, 11, 22], plastered(builder));
  for (const [x, z, storeys] of [
    [-1.8, 10.4, 3],
    [2.4, 11, 3],
    [-6.5, 11.8, 1],
    [0.2, 12, 2],
    [6.5, 15, 2],
    [10.4, 15, 4],
  ] as const)
    yield* puebloSteps(builder, [x, 0, z], 4, storeys);
  const tower: Pair[] = [
    [2.6, -1],
    [2.3, 17],
    [2.3, 18.4],
    [2.2, 21],
    [2.6, 21.2],
    [2.6, 22.2],
    [0, 22.2],
  ];
  const plaster = plastered(builder);
  yield* latheSteps(builder, [6, 0, 14.8], tower, 10, (band, side) =>
    band === 1 && side % 2 ? FIRELIGHT : band === 4 ? TEAL : plaster,
  );
  for (const [x, y, z] of [
    [-3.6, 0, 12.6],
    [-6.4, PUEBLO_STOREY, 12.4],
    [1.6, 2 * PUEBLO_STOREY, 13.1],
  ] as const) {
    addLadder(builder, [x, y, z], 5);
    addLamp(builder, [x + 1.4, y + 4, z + 1], 0.3);
    yield;
  }
  builder.halo([-2, 14, 12], 18, LAMP_YELLOW, 0.5);
}

/** A horned dinosaur's skull, which fills a ball at (0, 6, 22) and faces the plane. */
function* skullSteps(builder: ChunkBuilder, bone: () => FacetStyle): BuildSteps {
  yield* limbSteps(
    builder,
    [
      [0, 6.5, 16, 0],
      [0, 6.5, 17.5, 4.5],
      [0, 7, 21.5, 5.4],
      [0, 6.4, 25, 4.2],
      [0, 5.2, 27.6, 2.7],
      [0, 4, 29.2, 1.3],
      [0, 2.6, 29.4, 0],
    ],
    10,
    bone,
  );
  yield* limbSteps(
    builder,
    [
      [0, 0, 18, 3],
      [0, -0.8, 24, 3.4],
      [0, -0.2, 27, 1.8],
      [0, 1.2, 28, 0],
    ],
    7,
    bone,
  );
  addBlock(builder, [0, 1, 23.5], [6, 3, 6], DOORWAY);

  // The frill is a fan of plates, each with a spike on its rim.
  for (let plate = -4; plate <= 4; plate++) {
    builder.within({ at: [0, 6.2, 21.8], turn: [0, 0, plate * 0.42] }, () => {
      const fan: Pair[] = [
        [-0.8, 3],
        [0.8, 3],
        [1.5, 6.8],
        [-1.5, 6.8],
      ];
      addDecal(builder, 0.4, fan, { colour: plate % 2 ? 0xb86a3c : 0x7a3a2c, channels: { nightGlow: 0.3 } });
      addBlock(builder, [0, 6.2, 0], [3, 0.7, 1.2], bone());
      addSpike(builder, [0, 6.8, 0], 0.8, 1.4, bone());
    });
    yield;
  }
  yield* limbSteps(
    builder,
    [
      [0, 6.4, 27.6, 1.1],
      [0, 8.4, 28.8, 0.6],
      [0, 10, 29, 0],
    ],
    6,
    CREAM,
  );
  for (const side of SIDE_SIGNS) {
    yield* limbSteps(
      builder,
      limbOnSide(side, [
        [2, 9, 24.4, 1.3],
        [3.2, 11.6, 25.2, 0.9],
        [4, 14, 25.4, 0.55],
        [3.9, 16.2, 25, 0],
      ]),
      6,
      CREAM,
    );
    addLathe(builder, [side * 2.7, 7.6, 25.8], ballProfile(1.5, 4), 7, DOORWAY);
    builder.halo([side * 2.7, 7.6, 27.6], 2.5, 0x5dffc8);
    yield;
    addLathe(builder, [side * 1.1, 5, 28.3], ballProfile(0.6, 3), 5, CHARCOAL);
    for (let tooth = 0; tooth < 4; tooth++)
      addSpike(builder, [side * (1.4 + tooth * 0.7), 3.6, 27.8 - tooth * 1.1], 0.45, -1.6, CREAM);
    yield;
  }
}

/** A skeleton as large as a church, whose ribs can be flown through. */
function* fossil(builder: ChunkBuilder): BuildSteps {
  const bone = (): FacetStyle => ({
    colour: mottled(builder, 0xf2e4c4, 0.7),
    channels: { glow: 0.03, nightGlow: 0.18 },
  });
  const rib: LimbJoint[] = [
    [9.8, -1, 0, 0.7],
    [9, 2.8, 0, 1.15],
    [7.2, 7, 0, 1.45],
    [4.8, 11.2, 0, 1.45],
    [2.2, 14.8, 0, 1.1],
    [0, 17, 0, 0.9],
  ];
  for (const z of [-12, -4, 4, 12])
    for (const side of SIDE_SIGNS) {
      yield* limbSteps(
        builder,
        limbOnSide(side, rib).map(([x, y, , radius]) => [x, y, z, radius]),
        6,
        bone,
      );
      addSandstone(builder, side * 10.4, z + 0.8, 1.5);
      yield;
    }
  const spine = Array.from(
    { length: 18 },
    (_, joint): LimbJoint => [0, 17, 2 * joint - 17, joint % 2 ? 1.15 : 1.65],
  );
  yield* limbSteps(
    builder,
    [[0, 16.4, -19, 0], ...spine, [0, 15.6, 18, 1.1], [0, 13.2, 18.6, 1.2], [0, 10, 19.6, 1.3]],
    6,
    bone,
  );
  for (let z = -15; z < 17; z += 4) {
    const plate: Pair[] = [
      [0.7, 0],
      [0.9, 1.2],
      [0, 2.7],
    ];
    yield* spireSteps(builder, { foot: [0, 17.9, z], profile: plate, sides: 4 }, bone);
  }
  // The tail has fallen, and lies low enough to be flown over.
  for (let joint = 0; joint < 7; joint++) {
    addLathe(
      builder,
      [4 * Math.sin(joint / 2), 0, -18 - 2.6 * joint],
      ballProfile(1 - joint * 0.1, 3),
      6,
      bone(),
    );
    yield;
  }
  yield* skullSteps(builder, bone);
}

export function canyonLandmark(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  return LANDMARK_NAMES[prop.variant] === 'fossil' ? fossil(builder) : cliffPalace(builder, prop);
}
