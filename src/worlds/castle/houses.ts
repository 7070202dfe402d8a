// Timber-framed houses. Their gables face south.
import { LAMPLIGHT, MASONRY } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { PropContext, SceneryProp } from '#golf/view/scenery/props.ts';
import { archOutline, BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { DYES, OAK, OLD_STONE, SLATE, THATCH } from './colours.ts';

const STOREY = 0.56;
/** Each storey overhangs the one below by this much. */
const JETTY = 0.06;
const COURSES_OF_TILES = 4;
/** A roof's width, as a share of its gable's. */
const OVERHANG = 1.14;
const PLASTERS = [0xfff1d6, 0xf6dca8, 0xf3c9b0, 0xfff8ea, 0xd9e3d0];
const ROOFS = [SLATE, 0xc4573a, 0xd4703f, 0x5a7aa8, 0xb04a38];

/** A flat timber on a wall that faces +z. */
function drawTimber(model: GolfModelBuilder, [x, y]: Pair, [toX, toY]: Pair, z: number): void {
  model.paint.quad(
    [
      [x - 0.025, y, z],
      [x + 0.025, y, z],
      [toX + 0.025, toY, z],
      [toX - 0.025, toY, z],
    ],
    { colour: OAK },
  );
}

function drawCasement(model: GolfModelBuilder, x: number, y: number, z: number, shutters: number): void {
  const pane = (half: number, tall: number, out: number): Parameters<typeof model.paint.quad>[0] => [
    [x - half, y - tall, z + out],
    [x + half, y - tall, z + out],
    [x + half, y + tall, z + out],
    [x - half, y + tall, z + out],
  ];
  model.paint.quad(pane(0.17, 0.11, 0.008), { colour: shutters });
  model.paint.quad(pane(0.095, 0.125, 0.012), { colour: OAK });
  model.paint.quad(pane(0.075, 0.1, 0.016), { colour: LAMPLIGHT, channels: { glow: 0.5 } });
  model.paint.quad(pane(0.008, 0.1, 0.02), { colour: OAK });
}

/** Courses of tiles over a gable that stands on the origin. The ridge runs along z. */
export function drawPitchedRoof(
  model: GolfModelBuilder,
  width: number,
  rise: number,
  depth: number,
  colour: number,
): void {
  // One stepped solid keeps its shape when it is simplified, where separate courses would leave gaps.
  const slope = spread(COURSES_OF_TILES, (share): Pair[] => {
    const down = OVERHANG * (share + 1 / COURSES_OF_TILES);
    return [0.085, 0.045].map((lift) => [(down * width) / 2, rise * (1 - down) + lift]);
  }).flat();
  const right: Pair[] = [...slope, [(OVERHANG * width) / 2, rise * (1 - OVERHANG) - 0.02]];
  const left = right.map(([x, y]): Pair => [-x, y]).reverse();
  model.paint.add(extrudedGeometry([[0, rise + 0.05], ...right, [0, rise - 0.02], ...left], depth), {
    colour,
  });
  model.paint.cuboid([0.08, 0.06, depth + 0.02], { at: [0, rise + 0.05, 0], colour: OAK });
}

/** Plaster and timber from the origin up, with a roof. */
export function drawUpperFloors(
  model: GolfModelBuilder,
  context: PropContext,
  [width, depth]: Pair,
  storeys: number,
  roof: number,
): void {
  const [plaster, shutters] = [context.pick(PLASTERS), context.pick(DYES)];
  spread(storeys, (_, storey) => {
    const [y, long] = [storey * STOREY, depth + 2 * JETTY * storey];
    model.paint.cuboid([width, STOREY, long], { at: [0, y + STOREY / 2, 0], colour: plaster });
    for (const level of [y + 0.02, y + STOREY - 0.03])
      model.paint.cuboid([width + 0.03, 0.055, long + 0.03], { at: [0, level, 0], colour: OAK });
    model.around(4, (face) => {
      const [half, z] = face % 2 ? [long / 2, width / 2 + 0.006] : [width / 2, long / 2 + 0.006];
      for (const side of BOTH_SIDES) {
        for (const x of [half - 0.02, 0.24]) drawTimber(model, [side * x, y], [side * x, y + STOREY], z);
        drawTimber(model, [side * (half - 0.03), y], [side * 0.25, y + STOREY], z);
      }
      drawCasement(model, 0, y + 0.3, z, shutters);
    });
  });
  const [rise, long] = [0.58 * width, depth + 2 * JETTY * Math.max(0, storeys - 1)];
  model.within({ at: [0, storeys * STOREY, 0] }, () => {
    const gable = plan([-width / 2, 0, width / 2, 0, 0, rise]);
    // From afar this wedge stands for the tiles.
    model.paint.add(extrudedGeometry(gable, long - 0.04), { colour: roof });
    model.around(2, () => {
      model.paint.add(extrudedGeometry(gable, 0.01), { at: [0, 0, long / 2 - 0.005], colour: plaster });
      for (const x of [-0.3, 0, 0.3])
        drawTimber(model, [x * width, 0], [0, x ? 0.5 * rise : rise], long / 2 + 0.006);
    });
    drawPitchedRoof(model, width, rise, long + 0.2, roof);
    model.stone.cuboid([0.17, 0.6, 0.17], {
      at: [0.24 * width, rise - 0.15, -0.25],
      colour: OLD_STONE,
      channels: MASONRY,
    });
  });
}

function houseProp(storeys: number, roofs: readonly number[]): SceneryProp {
  return {
    radius: 1.1,
    height: 1.4 + storeys * STOREY,
    draw(model, context) {
      // It reaches well down, for a street on a slope.
      model.stone.cuboid([1.2, 1.5, 1.2], { at: [0, -0.15, 0], colour: OLD_STONE, channels: MASONRY });
      model.stone.add(extrudedGeometry(archOutline(0.36, 0.52), 0.02), {
        at: [-0.24, 0, 0.6],
        colour: 0xe6d8bb,
      });
      model.paint.add(extrudedGeometry(archOutline(0.26, 0.46), 0.04), {
        at: [-0.24, 0, 0.6],
        colour: context.pick(DYES),
      });
      model.around(4, (face) => drawCasement(model, face ? 0 : 0.28, 0.34, 0.6, OAK));
      model.within({ at: [0, 0.6, 0] }, () =>
        drawUpperFloors(model, context, [1.28, 1.34], storeys, context.pick(roofs)),
      );
    },
  };
}

export const THATCHED_HOUSE = houseProp(0, [THATCH]);
export const TOWN_HOUSE = houseProp(1, ROOFS);
export const TALL_HOUSE = houseProp(2, ROOFS);
export const STREET_HOUSES = [TOWN_HOUSE, houseProp(1, ROOFS), TALL_HOUSE];
