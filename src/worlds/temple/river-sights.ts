// The landmarks of holes 1 to 8, each in its hole's frame.
import { GOLD, METAL } from '#golf/view/course/palette.ts';
import { drawBlock } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { sunShaft } from '#golf/view/place/waters.ts';
import { clump } from '#golf/view/scenery/plants.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { plan, toward } from '#sim/golf/course/outlines.ts';
import {
  BRAZIER,
  drawCrag,
  drawGateway,
  drawSun,
  JAGUAR_STATUE,
  RUINED_COLUMN,
  STELA,
  STONE_HEAD,
} from './carvings.ts';
import { CANOPIES, JADE, MOSS, PALE_SANDSTONE, RED_OCHRE, SANDSTONE, TEAK, WEATHERED } from './colours.ts';
import { BAMBOO, BANANA, drawVine, FERN, PALM, WATER_LILY } from './flora.ts';
import { wallsBetween } from './spans.ts';
import { CANOE, STILT_HUT } from './timberwork.ts';
import { CROCODILE, FLAMINGO, MONKEY, TOUCAN } from './wildlife.ts';

/** The height of the lower river in the present frame. */
export function waterLevel(place: PlaceBuilder): number {
  return -place.placed([0, 0, 0]).y;
}

function canoeLanding(place: PlaceBuilder): void {
  const y = waterLevel(place);
  place.put(STILT_HUT, -4.3, -5.4, { y: y + 0.1, heading: -40 });
  place.put(STILT_HUT, -8, -8, { y: y + 0.1, heading: -20, scale: 0.9 });
  place.put(CANOE, -2.7, -2.6, { y, heading: 25 });
  place.put(CANOE, -1.9, -1.9, { y, heading: 5 });
  place.put(CANOE, -6, -3.5, { y, heading: 100 });
  place.put(PALM, 1.9, -2.6, { heading: 160 });
  place.put(PALM, -2.9, -8.3, { heading: 200, scale: 1.1 });
  place.put(TOUCAN, 1.45, -1.3, { heading: 70 });
  for (const [x, z] of plan([-4.6, -2.2, -5.2, -1.4, -3.9, -1, -7, -5]))
    place.put(FLAMINGO, x, z, { y, heading: 70 * x });
}

function threeElders(place: PlaceBuilder): void {
  for (const [x, z, scale, heading] of [
    [-0.7, -3.5, 1.05, -20],
    [1.2, -6, 1.35, 12],
    [2.1, -9, 1.2, 30],
  ] as const) {
    place.put(STONE_HEAD, x, z, { y: 0, scale, heading });
    place.part('fixed', (model) =>
      model.stone.cylinder(0.42 * scale, 0.3, { at: [x, -0.26, z], colour: MOSS[0] }),
    );
  }
  place.put(STONE_HEAD, -4.2, -5.6, { y: -0.9, scale: 2.4, heading: -35 });
  place.put(BAMBOO, 2.9, -3.6);
  sunShaft(place, [0.6, 0, -7.5], [5, 6, -5], 1.3);
}

function hollowLog(place: PlaceBuilder, hole: CompiledHole): void {
  wallsBetween(place, hole, [
    [-0.5, -6.95, 0.5, -2.85],
    [1.8, -6, 3.5, -3.2],
  ]);
  place.part('roof', (model) =>
    model.within({ at: [0, 0.06, -2.95], turn: [-Math.PI / 2 - 0.058, 0, 0] }, () => {
      model.wood.lathe(plan([0.44, 0, 0.41, 0.5, 0.43, 1.6, 0.4, 2.8, 0.42, 3.9]), 11, { colour: TEAK });
      model.wood.lathe(plan([0.42, 3.9, 0.33, 3.9, 0.33, 3.8]), 11, { colour: 0xdcb87c });
      model.wood.lathe(plan([0.33, 3.9, 0.33, 0]), 11, { colour: 0x4a3220 });
      model.wood.lathe(plan([0.33, 0, 0.44, 0]), 11, { colour: 0xdcb87c });
      model.wood.rod([0, 1.4, 0.36], [-0.6, 1.9, 1], 0.075, { colour: TEAK });
      // Its roots were torn up with it.
      spread(7, (_, root) =>
        model.within({ turn: [0, (root - 3) * 0.55, 0] }, () =>
          model.wood.cone(0.11, 0.55 + 0.2 * (root % 2), {
            at: [0, 0.2, 0.38],
            turn: [1.75, 0, 0],
            colour: TEAK,
          }),
        ),
      );
      model.wood.rod([0.3, 2.6, 0.2], [0.9, 3.1, 0.6], 0.06, { colour: TEAK });
      for (const along of [0.4, 1, 2.2])
        clump(model, [0.1 * Math.sin(4 * along), along, 0.42], 0.11, MOSS, 1, 2.6);
      for (const along of [0.2, 0.45, 1.7])
        model.stone.ellipsoid([0.11, 0.12, 0.025], {
          at: [0.46, along, 0.1 - 0.2 * along],
          sides: 6,
          colour: 0xf08a3a,
        });
    }),
  );
  place.part('fixed', (model) => {
    for (const [x, z] of plan([2.6, -3.4, 2.85, -4.7, 2.6, -6.1]))
      drawBlock(model, [1.05, 1.1, 0.35], [x, -1.4, z], WEATHERED);
  });
  place.put(TOUCAN, -1.2, -2.2, { heading: -60 });
  place.put(PALM, -1.9, -7.2, { heading: 20 });
  place.put(STELA, 0.2, -13.7, { scale: 1.4 });
}

function stranglerFig(place: PlaceBuilder, hole: CompiledHole): void {
  wallsBetween(place, hole, [[-1.2, -3.7, 1.15, -2.5]]);
  const bark = { colour: 0xa3906c };
  place.part('prop', (model) =>
    model.within({ at: [-1.9, -0.3, -5] }, () => {
      model.wood.lathe(plan([0.95, 0, 0.6, 0.9, 0.5, 2.4, 0.7, 3.6]), 10, { colour: 0x54402c });
      spread(11, (share, root) => {
        const radii = [1.3, 0.88, 0.64, 0.56, 0.55, 0.7, 1.5];
        const twist = root % 2 ? 0.3 : -0.22;
        const points = radii.map((radius, i): Triple => {
          const angle = 2 * Math.PI * share + twist * i;
          return [radius * Math.cos(angle), 0.62 * i, radius * Math.sin(angle)];
        });
        for (const [i, to] of points.slice(1).entries())
          model.wood.rod(points[i]!, to, 0.115 - 0.008 * i, bark);
      });
    }),
  );
  place.part('roof', (model) => {
    clump(model, [-1.9, 4.3, -5], 1.9, CANOPIES[1]!, 1, 0.5);
    spread(8, (share, i) => {
      const [x, z] = toward([-1.9, -5], 360 * share, 2.1);
      clump(model, [x, 3.5 + 0.3 * (i % 2), z], 1.2, CANOPIES[i % 2]!, 1, 0.5);
    });
  });
  spread(9, (share, i) => {
    const [x, z] = toward([-1.9, -5], 360 * share + 10, 2.7);
    place.part('prop', (model) => drawVine(model, [x, 3.3, z], 1.3 + 0.3 * (i % 3)));
  });
  place.put(STONE_HEAD, -1.25, -4.3, { y: 0.45, scale: 0.6, heading: -30 });
  place.part('prop', (model) => drawBlock(model, [0.4, 1.3, 0.4], [3.9, -0.54, -10.3], WEATHERED));
  place.keepClear(-1.9, -5, 4);
  sunShaft(place, [0.8, 0, -4.6], [-1, 5, -0.5], 0.9);
}

function crocodilePool(place: PlaceBuilder): void {
  const y = waterLevel(place);
  place.put(CROCODILE, 1.7, -2.6, { y: y + 0.06, heading: 75, scale: 1.7 });
  place.put(CROCODILE, -0.95, -3.9, { y: y + 0.04, heading: -15, scale: 1.1 });
  place.put(CROCODILE, -3.6, -6, { y, heading: -40 });
  for (const [x, z] of plan([
    2.4, -6.4, 1.7, -1, 2.8, -1.2, 3, -4.6, -2.2, -0.8, -3.4, -1.5, -4.3, -4.2, -2.4, -7.2, 2.3, -7.8,
  ]))
    place.put(WATER_LILY, x, z, { y, heading: 90 * z, scale: 1.4 });
  place.put(STONE_HEAD, 3, -6.9, { y: y - 0.55, heading: 30, scale: 1.5 });
}

function ballCourt(place: PlaceBuilder): void {
  for (const side of BOTH_SIDES) {
    place.part('wall', (model) => {
      spread(3, (_, step) =>
        drawBlock(
          model,
          [0.35, 0.8 + 0.2 * step, 4.6],
          [side * (1.36 + 0.35 * step), -0.2, -3],
          step ? SANDSTONE : RED_OCHRE,
        ),
      );
      model.stone.torus(
        0.15,
        0.055,
        { at: [side * 1.02, 0.62, -3], turn: [Math.PI / 2, 0, 0], colour: JADE },
        12,
      );
      spread(6, (share) =>
        model.paint.box([0.03, 0.14, 0.3], {
          at: [side * 1.18, 0.42, -1.1 - 4.6 * share],
          colour: GOLD,
          channels: METAL,
        }),
      );
    });
    place.part('prop', (model) =>
      drawBlock(model, [0.4, 1.15, 0.4], [side * 1.85, -0.2, -5.9], PALE_SANDSTONE),
    );
    place.put(BRAZIER, side * 2.06, -1, { y: 1 });
    place.put(JAGUAR_STATUE, side * 1.15, -7);
  }
  place.part('wall', (model) => model.within({ at: [0, 0, -7.5] }, () => drawGateway(model, 0.8, 0.8, 0.6)));
}

function rollingStones(place: PlaceBuilder): void {
  for (const [z, span] of [
    [-6.9, 1.5],
    [-9.4, 1.3],
  ] as const)
    place.part('roof', (model) => model.within({ at: [0, 0, z] }, () => drawGateway(model, span, 1.15, 0.4)));
  place.part('prop', (model) => drawSun(model, [0, 1.75, -6.62], 0.32));
  for (const side of BOTH_SIDES) {
    place.part('wall', (model) => drawBlock(model, [0.9, 1.2, 1.3], [side * 2.05, -0.3, -8.3], WEATHERED));
    place.put(BRAZIER, side * 1.55, -13.3);
  }
  for (const [x, z] of plan([1.9, -2.3, 1.9, -4.5, -3, -2.3, -3, -4.5]))
    place.put(RUINED_COLUMN, x, z, { scale: 1.3, heading: 90 * z });
  place.put(BANANA, 1.7, -1);
}

function theFord(place: PlaceBuilder): void {
  const y = waterLevel(place);
  place.part('prop', (model) => {
    drawCrag(model, [-3.3, 0, -4.4], [0.55, 0.52, 0.5]);
    for (const [x, z] of plan([-2.3, -3.6, -2.4, -5.7, 3.1, -4, 3.4, -5.9])) {
      drawCrag(model, [x, y, z], [0.3, 0.25, 0.3]);
      model.ripple([x, y, z], 0.25, 0.5);
    }
  });
  for (const [x, z] of plan([3.4, -4.8, 4.2, -4.2, 4.6, -5.3, -2.7, -5]))
    place.put(FLAMINGO, x, z, { y, heading: 80 * z, scale: 1.2 });
  for (const side of BOTH_SIDES)
    place.put(JAGUAR_STATUE, side * 2.3, -8.6, { scale: 1.5, heading: 15 * side });
  place.put(MONKEY, 1.95, -1, { heading: 60, scale: 1.3 });
  place.put(FERN, -1.8, -1.6, { scale: 2 });
}

export const RIVER_SIGHTS = [
  canoeLanding,
  threeElders,
  hollowLog,
  stranglerFig,
  crocodilePool,
  ballCourt,
  rollingStones,
  theFord,
];
