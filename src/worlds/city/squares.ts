// What fills the city's wide valleys: squares, gardens and playing fields, all too low to be hit, and park trees.

import {
  BRIGHTS,
  CREAM,
  LAMP_YELLOW,
  LAWN,
  NAVY,
  OFF_WHITE,
  PAVING,
  TERRACOTTA,
  TIMBER,
  WOOD,
} from '#flyer/view/palette.ts';
import type { SceneryStyle } from '#flyer/view/scenery/chunk-builder.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp, VergeSite } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  addBlock,
  addCap,
  addLathe,
  addStrut,
  addWalls,
  circleLoop,
  rectangleLoop,
} from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { addSheet } from '#worlds/flyer-parts/ornaments.ts';

/** A plot is modelled at this size, and squeezed to fit its place. Its lawn or paving is at `DECK`. */
const PLOT = { width: 18, length: 22 };
const DECK = 0.25;
/** The plots start beyond the road's pavement. */
const FIRST_PLOT = 18.5;
const NARROWEST_PLOT = 11;
const BOX_HEDGE = 0x1f7038;
const POOL = { colour: 0x2f9fe0, channels: { glow: 0.15, nightGlow: 0.5 } };

type Plot = (builder: ChunkBuilder) => void;

/** Paint on a plot. Each `layer` lies over the one before. */
function addPatch(
  builder: ChunkBuilder,
  [x, layer, z]: Triple,
  width: number,
  length: number,
  style: SceneryStyle,
): void {
  addCap(builder, rectangleLoop([x, DECK + 0.06 * layer, z], width, length), style);
}

function addDisc(builder: ChunkBuilder, layer: number, radius: number, style: SceneryStyle): void {
  addCap(builder, circleLoop([0, DECK + 0.06 * layer, 0], radius, 12), style);
}

function addBase(builder: ChunkBuilder, colour: number): void {
  addBlock(builder, [0, -0.5, 0], [PLOT.width, DECK + 0.5, PLOT.length], CREAM, colour);
}

function addPeople(builder: ChunkBuilder, count: number, colours = BRIGHTS): void {
  for (let person = 0; person < count * builder.detail; person++) {
    const at: Triple = [builder.between(-7, 7), DECK, builder.pick(SIDE_SIGNS) * builder.between(5, 9)];
    builder.cone(0.4, 1.1, { at, colour: builder.pick(colours), sides: 4 });
    builder.ellipsoid(0.24, { at: [at[0], DECK + 1.1, at[2]], colour: 0xd89a70, sides: 3 });
  }
}

const fountainSquare: Plot = (builder) => {
  addBase(builder, PAVING);
  addLathe(builder, [0, DECK + 0.06, 0], [[8.4, 0] as const, [4, 0] as const], 12, (_, side) =>
    side % 2 ? TERRACOTTA : CREAM,
  );
  const rim = [[4.6, 0] as const, [4.5, 0.6] as const, [3.9, 0.6] as const];
  builder.lathe(rim, 12, { at: [0, DECK, 0], colour: OFF_WHITE });
  addDisc(builder, 9, 4, POOL);
  const jet = [[1.7, 0.5] as const, [1.2, 1.1] as const, [0.4, 1] as const, [0, 1.7] as const];
  builder.lathe(jet, 7, { colour: 0xdff6ff, channels: { glow: 0.3, nightGlow: 1.5 } });
  builder.halo([0, 1.5, 0], 5, 0x9fdcff, 0.6);
  addPeople(builder, 3);
};

const boatingPond: Plot = (builder) => {
  addBase(builder, LAWN);
  builder.within({ scale: [1, 1, 1.25] }, () => {
    addDisc(builder, 1, 8.3, PAVING);
    addDisc(builder, 2, 7.3, POOL);
  });
  for (const z of [-5, 0, 5]) {
    const x = builder.between(-3.5, 3.5);
    addBlock(builder, [x, DECK, z], [2.4, 0.4, 0.9], builder.pick(BRIGHTS), WOOD);
    addSheet(
      builder,
      z,
      [[x - 1, 0.7] as const, [x + 0.7, 0.7] as const, [x + 0.5, 1.9] as const],
      OFF_WHITE,
    );
  }
};

const footballPitch: Plot = (builder) => {
  addBase(builder, 0x2f8a45);
  addPatch(builder, [0, 1, 0], 15.6, 19.6, OFF_WHITE);
  for (const end of SIDE_SIGNS) {
    addPatch(builder, [0, 2, end * 4.8], 15, 9.3, end < 0 ? 0x3fa040 : 0x4cb048);
    addPatch(builder, [0, 3, end * 8], 7.6, 3, OFF_WHITE);
    addPatch(builder, [0, 4, end * 8.15], 7, 2.7, 0x3fa040);
    addBlock(builder, [0, DECK, end * 10.2], [3.6, 1.2, 0.8], OFF_WHITE);
  }
  addDisc(builder, 3, 2.4, OFF_WHITE);
  addDisc(builder, 4, 2.1, 0x4cb048);
  addPeople(builder, 4, [0xe0382e, NAVY]);
};

const tennisCourts: Plot = (builder) => {
  addBase(builder, 0x2a7a68);
  const surface = builder.pick([0xd4603a, 0x2f66c8]);
  for (const side of SIDE_SIGNS) {
    const x = side * 4.4;
    addPatch(builder, [x, 1, 0], 7.4, 17.4, OFF_WHITE);
    for (const end of SIDE_SIGNS) {
      addPatch(builder, [x, 2, end * 6.5], 6.9, 3.9, surface);
      for (const half of SIDE_SIGNS) addPatch(builder, [x + half * 1.8, 2, end * 2.15], 3.3, 4.3, surface);
    }
    addBlock(builder, [x, DECK, 0], [7.8, 0.9, 0.15], NAVY, OFF_WHITE);
  }
};

const parterre: Plot = (builder) => {
  addBase(builder, 0xf0dcae);
  const colours = [builder.pick(BRIGHTS), builder.pick(BRIGHTS)];
  for (const side of SIDE_SIGNS)
    for (const end of SIDE_SIGNS) {
      const [x, z] = [side * 4.6, end * 5.6];
      addBlock(builder, [x, DECK, z], [6.8, 0.8, 8.6], BOX_HEDGE);
      addCap(builder, rectangleLoop([x, DECK + 0.86, z], 5.2, 7, 1.8), colours[side === end ? 0 : 1]!);
    }
  builder.ellipsoid(0.9, { at: [0, 0.8, 0], colour: BOX_HEDGE, sides: 6 });
};

const market: Plot = (builder) => {
  addBase(builder, 0x7c6c70);
  for (const side of SIDE_SIGNS)
    for (const z of [-7, 0, 7]) {
      const x = side * 4.5;
      const colour = { colour: builder.pick(BRIGHTS), channels: { nightGlow: 0.7 } };
      addWalls(builder, [rectangleLoop([x, DECK, z], 4, 3), rectangleLoop([x, 1, z], 4, 3)], TIMBER);
      const awning = [rectangleLoop([x, 1, z], 5.4, 4.4), rectangleLoop([x, 1.7, z], 2, 0.05)];
      addWalls(builder, awning, (_, face) => (face % 2 ? OFF_WHITE : colour));
    }
};

const PLOTS = [fountainSquare, boatingPond, footballPitch, tennisCourts, parterre, parterre, market];

/** As many plots as fit between the road and the kerb. Each is two steps long, so neighbours take turns. */
export function addPlots(builder: ChunkBuilder, { step, side, kerb }: VergeSite): void {
  const room = kerb - 2 - FIRST_PLOT;
  if (room < NARROWEST_PLOT) return;
  const count = Math.max(1, Math.round(room / (PLOT.width + 2)));
  const width = room / count;
  for (let place = step % 2; place < count; place += 2) {
    const at: Triple = [side * (FIRST_PLOT + (place + 0.5) * width), 0, 0];
    builder.within({ at, scale: [(width - 2) / PLOT.width, 1, 1] }, () => {
      builder.pick(PLOTS)(builder);
      builder.lightPool([0, 0.7, 0], 11, 13, LAMP_YELLOW, 0.3);
    });
  }
}

/** A narrowboat on a canal, with its cabin lit by night. */
export function addBarge(builder: ChunkBuilder, x: number): void {
  const hull = [rectangleLoop([x, 0, 0], 2, 8, 0.7), rectangleLoop([x, 0.7, 0], 2.8, 10, 1.2)];
  addWalls(builder, hull, builder.pick(BRIGHTS));
  addCap(builder, hull[1]!, WOOD);
  addBlock(builder, [x, 0.7, 0.8], [1.8, 0.7, 4.4], { colour: CREAM, channels: { nightGlow: 1.2 } }, NAVY);
  builder.lightPool([x, 0.2, 3], 3, 9, LAMP_YELLOW, 0.4);
}

/** A great old tree with a seat round its trunk, and lanterns in its crown. */
export function* parkTree(
  builder: ChunkBuilder,
  { solids }: StaticProp,
  foliage: readonly number[],
): BuildSteps {
  const [{ half: trunk }, { position, half }] = solids as [PropSolid, PropSolid];
  const radius = half.x;
  const bole = [[2.4, 0] as const, [2.4, 0.7] as const, [1.5, 0.7] as const, [1.05, 2] as const];
  const profile = [
    ...bole.map(([out, y]) => [out * trunk.x, y] as const),
    [trunk.x * 1.05, position.y] as const,
  ];
  addLathe(builder, [0, 0, 0], profile, 7, (band) => (band < 2 ? CREAM : TIMBER));
  yield;
  const colour = builder.pick(foliage);
  const leaves = { colour, channels: { nightGlow: 0.1 } };
  builder.ellipsoid(radius * 1.01, { ...leaves, at: [0, position.y, 0], sides: 10 });
  yield;
  for (const [index, [x, y, z]] of circleLoop([0, position.y, 0], radius * 0.62, 4).entries()) {
    const at: Triple = [x, y + radius * (index % 2 ? 0.35 : -0.35), z];
    builder.ellipsoid(radius * builder.between(0.46, 0.56), { ...leaves, at, sides: 7 });
    addStrut(builder, [0, y - radius * 1.3, 0], at, trunk.x * 0.6, TIMBER);
    if (index % 2 === 0) builder.halo([x * 1.5, y - radius * 0.8, z * 1.5], 1.6, LAMP_YELLOW);
    yield;
  }
}
