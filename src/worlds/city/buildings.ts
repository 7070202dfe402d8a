// The city's six designs of tower.

import {
  BRIGHTS,
  CREAM,
  LAWN,
  NAVY,
  OFF_WHITE,
  PASTELS,
  PAVING,
  STEEL_GREY,
  TERRACOTTA,
} from '#flyer/view/palette.ts';
import type { SceneryStyle } from '#flyer/view/scenery/chunk-builder.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addBeacon, addPlinth } from '#flyer/view/scenery/details.ts';
import { bottomOf, topOf } from '#flyer/view/scenery/solids.ts';
import { WINDOWS, type WindowGrid, windowedWall } from '#flyer/view/scenery/windows.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  addBlock,
  addCap,
  addDecal,
  addLathe,
  addWalls,
  circleLoop,
  discPoints,
  type EdgeLoop,
  latheSteps,
  rectangleLoop,
} from '#platform/model/faces.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { roofClutter } from './roofs.ts';

const GLASS = [0x8cd0f0, 0x90e0d8, 0xa4bef4];
const BRICKS = [0xe8a088, 0xf0c494, 0xf7dfb4, 0xeab0a0];
/** A building in the plane's way is bolder than the pastel streets behind it. */
export const BOLD_WALLS = [0xe8452f, 0x7b3fd0, 0x1f5fd6, 0xf07c14];
const SHOP_HEIGHT = 4.6;

interface Design {
  readonly windows: WindowGrid;
  readonly walls: readonly number[];
  readonly roof: number;
  /** Metres cut off each corner. An obstacle keeps its corners, since they can be hit. */
  readonly cut: number;
  readonly extra?: (builder: ChunkBuilder, body: PropSolid, prop: StaticProp) => BuildSteps;
}

function* balconies(builder: ChunkBuilder, body: PropSolid, { zone }: StaticProp): BuildSteps {
  if (zone !== 'lining') return;
  const { x, z } = body.half;
  const height = topOf(body) - SHOP_HEIGHT - 1;
  const storeys = Math.round(height / WINDOWS.flats.storey);
  const colour = builder.pick([OFF_WHITE, ...BRIGHTS]);
  for (let storey = 1; storey < storeys; storey++) {
    const y = SHOP_HEIGHT + (height * storey) / storeys - 0.1;
    addBlock(builder, [0, y, 0], [2 * x + 2.2, 1.1, z * 0.8], colour, PAVING);
    addCap(builder, rectangleLoop([0, y, 0], 2 * x + 2.2, z * 0.8).toReversed(), colour);
    yield;
  }
}

function* cornerPiers(builder: ChunkBuilder, body: PropSolid): BuildSteps {
  for (const [x, , z] of rectangleLoop([0, 0, 0], 2 * body.half.x - 1.1, 2 * body.half.z - 1.1))
    addBlock(builder, [x, 0, z], [1.7, topOf(body) + 0.5, 1.7], CREAM);
  yield;
}

function* hoops(builder: ChunkBuilder, body: PropSolid): BuildSteps {
  const radius = body.half.x;
  for (let y = SHOP_HEIGHT + 10; y < topOf(body) - 6; y += 11)
    yield* latheSteps(
      builder,
      [0, y, 0],
      [
        [radius, 0],
        [radius + 0.55, 0.4],
        [radius, 0.8],
      ],
      16,
      OFF_WHITE,
    );
}

/** In the order of the tower's variants: flats, offices, a stepped tower, a glass drum, a glass spire, a town house. */
const DESIGNS: readonly Design[] = [
  { windows: WINDOWS.flats, walls: PASTELS, roof: 0xc98a6e, cut: 0.7, extra: balconies },
  { windows: WINDOWS.ribbon, walls: [OFF_WHITE, ...PASTELS], roof: LAWN, cut: 2 },
  { windows: WINDOWS.piers, walls: BRICKS, roof: 0x6fb8a4, cut: 0, extra: cornerPiers },
  { windows: WINDOWS.curtain, walls: GLASS, roof: STEEL_GREY, cut: 0, extra: hoops },
  { windows: WINDOWS.curtain, walls: GLASS, roof: STEEL_GREY, cut: 2.2 },
  { windows: WINDOWS.cottage, walls: PASTELS, roof: TERRACOTTA, cut: 0 },
];

function* awnings(builder: ChunkBuilder, { half: { x, z } }: PropSolid): BuildSteps {
  const colour = builder.pick(BRIGHTS);
  const count = 2 * Math.round(z * 0.4) + 1;
  const step = (2 * z - 4) / count;
  for (const side of SIDE_SIGNS)
    for (let index = 0; index < count; index++) {
      const [near, far] = [side * (z - 2 - index * step), side * (z - 2 - (index + 1) * step)];
      const [wall, hem] = [side * x, side * (x + 1.8)];
      const style = { colour: index % 2 === 0 ? colour : OFF_WHITE };
      builder.quad(
        [
          [hem, 3.2, near],
          [hem, 3.2, far],
          [wall, 4.4, far],
          [wall, 4.4, near],
        ],
        style,
      );
    }
  yield;
}

/** The pitched roof that the `roof` solid makes, with a clock in each gable. */
function* gable(builder: ChunkBuilder, body: PropSolid, ridge: number, wall: number): BuildSteps {
  const eaves = topOf(body);
  const rise = ridge - eaves;
  const tiles = builder.pick([TERRACOTTA, TERRACOTTA, 0xb94a38, 0x4f7fa8]);
  for (const heading of [0, Math.PI]) {
    builder.within({ at: [0, eaves, 0], turn: [0, heading, 0] }, () => {
      const { z } = body.half;
      addDecal(
        builder,
        z,
        [
          [-rise, 0],
          [rise, 0],
          [0, rise],
        ],
        wall,
      );
      addDecal(builder, z + 0.1, discPoints(0, rise * 0.38, rise * 0.24), OFF_WHITE);
      addDecal(builder, z + 0.2, discPoints(0, rise * 0.38, rise * 0.17), {
        colour: NAVY,
        channels: { nightGlow: 2 },
      });
      const courses = 4;
      const length = (rise * Math.SQRT2 + 0.7) / courses;
      for (let course = 0; course < courses; course++)
        builder.within({ at: [0, rise, 0], turn: [0, 0, -Math.PI / 4] }, () => {
          const foot = [(course + 0.5) * length - 0.2, -0.15, 0] as const;
          addBlock(builder, foot, [length, 0.62 - 0.1 * course, 2 * z + 0.9], OFF_WHITE, tiles);
        });
    });
    yield;
  }
}

/** One storeyed part of a building: walls, a cornice, and a roof inside a parapet. */
export function* storeyedBlock(
  builder: ChunkBuilder,
  solid: PropSolid,
  wall: SceneryStyle,
  roof: SceneryStyle,
  cut = 0,
  shops = false,
): BuildSteps {
  const { position, half, shape } = solid;
  const [bottom, top] = [bottomOf(solid), topOf(solid)];
  const loop = (y: number, out = 0): EdgeLoop =>
    shape === 'box'
      ? rectangleLoop([position.x, y, position.z], 2 * (half.x + out), 2 * (half.z + out), cut)
      : circleLoop([position.x, y, position.z], half.x + out + 0.1, 16);
  const shopped = shops && top > 2 * SHOP_HEIGHT;
  const from = shopped ? SHOP_HEIGHT : bottom;
  if (shopped) addWalls(builder, [loop(0), loop(from)], windowedWall(CREAM, WINDOWS.shop));
  const cornice = [loop(top - 1), loop(top - 0.6, 0.4), loop(top + 0.3, 0.4), loop(top + 0.3, -0.4)];
  const deck = loop(top, -0.4);
  addWalls(builder, [loop(from), cornice[0]!], wall);
  yield;
  addWalls(builder, cornice, CREAM);
  yield;
  addWalls(builder, [cornice[3]!, deck], CREAM);
  addCap(builder, deck, roof);
  if (bottom > 1) addCap(builder, loop(bottom).toReversed(), CREAM);
  yield;
}

/** From far off a tower is its walls and a lid. */
function addSilhouette(builder: ChunkBuilder, solid: PropSolid, wall: SceneryStyle, roof: number): void {
  const { half } = solid;
  const loop = (y: number): EdgeLoop =>
    solid.shape === 'box'
      ? rectangleLoop([0, y, 0], 2 * half.x, 2 * half.z)
      : circleLoop([0, y, 0], half.x, 10);
  const lid = loop(topOf(solid) + 0.6);
  const levels = [loop(bottomOf(solid) - 1), loop(topOf(solid) - 0.8), lid];
  addWalls(builder, levels, (band) => (band === 0 ? wall : CREAM));
  addCap(builder, lid, roof);
}

/** `restyled` replaces parts of the variant's design, for another quarter of the city. */
export function* cityTower(builder: ChunkBuilder, prop: StaticProp, restyled?: Partial<Design>): BuildSteps {
  const { solids, variant, zone, size } = prop;
  const { windows, walls, roof, cut, extra } = { ...DESIGNS[variant]!, ...restyled };
  const colour = builder.pick(zone === 'obstacle' ? BOLD_WALLS : walls);
  const wall = windowedWall(colour, windows);
  const body = solids[0]!;
  const last = solids.at(-1)!;
  for (const solid of solids) {
    if (solid.part === 'roof') yield* gable(builder, body, size.y, colour);
    else if (solid.part === 'spire') {
      const height = 2 * solid.half.y;
      const profile = [
        [1.6, 0],
        [0.6, height * 0.25],
        [0.5, height],
      ] as const;
      addLathe(builder, [0, bottomOf(solid), 0], profile, 6, OFF_WHITE);
      addBeacon(builder, [0, size.y, 0]);
    } else if (zone === 'backdrop') addSilhouette(builder, solid, wall, roof);
    else
      yield* storeyedBlock(
        builder,
        solid,
        wall,
        roof,
        zone === 'obstacle' ? Math.min(cut, 0.3) : cut,
        solid === body,
      );
    yield;
  }
  if (zone === 'backdrop') return;
  addPlinth(builder, 0, 2 * body.half.x, 2 * body.half.z);
  yield;
  if (extra) yield* extra(builder, body, prop);
  if (zone === 'lining' && body.shape === 'box' && windows !== WINDOWS.curtain) yield* awnings(builder, body);
  if (last.part === 'body' || last.part === 'tier')
    yield* roofClutter(builder, size.y, 2 * last.half.x, 2 * last.half.z, zone === 'obstacle');
}
