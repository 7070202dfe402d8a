// The landmarks of holes 9 to 16, each in its hole's frame.
import { GOLD, METAL } from '#golf/view/course/palette.ts';
import { drawBlock, torch } from '#golf/view/place/masonry.ts';
import type { PlaceBuilder } from '#golf/view/place/place-builder.ts';
import { mist, stream, sunShaft, waterfall } from '#golf/view/place/waters.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { plan, toward } from '#sim/golf/course/outlines.ts';
import {
  BRAZIER,
  CRAG,
  drawCrag,
  drawGateway,
  drawSerpentHead,
  drawSun,
  JAGUAR_STATUE,
  RUINED_COLUMN,
  STELA,
  serpentBody,
} from './carvings.ts';
import { JADE, LIMESTONE, PALE_SANDSTONE, RED_OCHRE, RIVER_WATER, SANDSTONE, WEATHERED } from './colours.ts';
import { BAMBOO, BANANA, drawVine, FERN, PALM } from './flora.ts';
import { waterLevel } from './river-sights.ts';
import { wallsBetween } from './spans.ts';
import { CANOE, drawRopeBridge, drawWaterWheel } from './timberwork.ts';
import { UPPER_WATER } from './valley.ts';
import { MONKEY, TOUCAN } from './wildlife.ts';

const GLOW_WORM = 0x5df5e0;
const DRIPSTONE = plan([1, 0, 0.62, 0.15, 0.55, 0.4, 0.3, 0.55, 0.22, 0.85, 0, 1]);

/** A round basin of white rock, brimming with water at `y`. */
function basin(place: PlaceBuilder, at: Triple, radius: number): void {
  const rim = plan([
    0.8 * radius,
    -1.2,
    0.9 * radius,
    -0.2,
    radius,
    -0.03,
    radius - 0.04,
    0.02,
    radius - 0.1,
    -0.02,
  ]);
  place.part('fixed', (model) => {
    model.stone.lathe(rim, 14, { at, colour: 0xf1e8d0 });
    model.water.lathe(plan([radius - 0.06, 0, 0, 0]), 14, { at, colour: 0x3fd6d0 });
  });
}

function turquoiseTerraces(place: PlaceBuilder): void {
  const basins = [
    [-1.5, -0.06, -3.35, 1.1],
    [-2.2, -0.14, -1.4, 1.2],
    [-4, -0.1, -2.3, 0.9],
    [-1.9, 0.3, -7.6, 1.1],
    [-0.3, 0.5, -8, 1.2],
    [0.5, 0.8, -9.4, 1.1],
    [1.9, 0.25, -7.3, 0.9],
    [0.9, 1.15, -10.6, 0.8],
  ] as const;
  for (const [x, y, z, radius] of basins) basin(place, [x, y, z], radius);
  waterfall(place, [0.2, 0.81, -8.4], [0.1, 0.5, -8.2], 0.5);
  waterfall(place, [0.7, 1.16, -9.85], [0.65, 0.8, -9.65], 0.4);
  place.part('prop', (model) => {
    drawBlock(model, [1.2, 1.8, 0.8], [1.1, -0.4, -11.7], WEATHERED);
    model.within({ at: [1.05, 1.25, -11.2] }, () => drawSerpentHead(model));
    drawBlock(model, [0.35, 1, 0.35], [-6.3, -0.5, -9], WEATHERED);
  });
  mist(place, [-0.3, 0.7, -8.2], 2);
  place.put(PALM, 2.3, -4.4, { heading: 180 });
}

function behindTheFalls(place: PlaceBuilder): void {
  const low = waterLevel(place);
  const top = low + UPPER_WATER;
  place.part('roof', (model) => {
    for (const x of [0.5, 2.2, 3.9]) {
      drawCrag(model, [x, top - 0.72, -4.2], [1.25, 0.62, 2]);
      for (const side of BOTH_SIDES) drawCrag(model, [x, top - 0.3, -4.2 + 2.1 * side], [1.3, 0.85, 0.95]);
    }
    model.stone.cuboid([5.4, 0.4, 2.9], { at: [2.15, top - 0.23, -4.2], colour: LIMESTONE[0] });
    model.water.cuboid([5.4, 0.02, 2.8], {
      at: [2.1, top - 0.012, -4.2],
      colour: RIVER_WATER,
      channels: { open: 1 },
    });
  });
  waterfall(place, [-0.6, top, -4.2], [-1.4, low, -4.2], 2.7);
  for (const z of [-1.7, -2.3, -6.1, -6.8])
    place.part('prop', (model) => drawVine(model, [-0.5 + 0.3 * (z % 1), top - 0.6, z], 1.4));
  for (const z of [-2.6, -4.1, -5.6]) {
    place.put(STELA, 2.35, z, { y: 0, heading: 90, scale: 1.2 });
    torch(place, [2.2, 0.3, z + 0.6]);
  }
  place.part('prop', (model) => drawBlock(model, [0.35, 1.1, 0.35], [2.3, -0.65, -7.4], WEATHERED));
  mist(place, [-2, low + 0.3, -4.2], 3);
}

function glowWormCave(place: PlaceBuilder, hole: CompiledHole): void {
  wallsBetween(place, hole, [[-0.3, -4.6, 0.3, -2.6]]);
  const low = waterLevel(place);
  for (const [x, z] of plan([
    -2, -2.6, 0.4, -2.4, 2.6, -2.6, -2, -5, 0.3, -5, 2.4, -5.2, -2, -7.5, 0.3, -7.4, 2.4, -7.4, -1.4, -9.9,
    1.4, -10,
  ])) {
    place.part('roof', (model) => {
      drawCrag(model, [x, 2.95, z], [1.85, 0.8, 1.85]);
      spread(12, (share, i) => {
        const [east, south] = toward([x, z], 137 * i, 1.3 * Math.sqrt(share));
        const tip = place.between(1.35, 2.1);
        if (i % 4 === 0)
          model.stone.lathe(DRIPSTONE, 6, {
            at: [east, 2.6, south],
            scale: [0.2, tip - 2.6, 0.2],
            colour: LIMESTONE[1],
          });
        else
          model.paint.sphere(0.022, { at: [east, tip, south], colour: GLOW_WORM, channels: { glow: 3 } }, 4);
      });
    });
  }
  for (const [x, z, tall] of [
    [1, -2, 1.5],
    [-0.9, -2.3, 1.2],
    [-2.6, -2.6, 2.4],
    [2, -5, 1.9],
    [-2, -7.4, 2.2],
    [1.9, -7.4, 1.3],
    [-0.6, -9.9, 1.7],
  ] as const) {
    place.part('prop', (model) => {
      model.stone.lathe(DRIPSTONE, 7, {
        at: [x, low - 0.1, z],
        scale: [0.3, tall, 0.3],
        colour: LIMESTONE[1],
      });
      spread(3, (_, i) =>
        model.paint.cone(0.06, 0.5 + 0.12 * i, {
          at: [x, low, z],
          turn: [0.55, 2.1 * i, 0],
          sides: 4,
          colour: GLOW_WORM,
          channels: { glow: 1.5 },
        }),
      );
    });
    place.lamp([x, low + 0.6, z], 1.8, 0.7, GLOW_WORM);
  }
  place.part('prop', (model) => drawBlock(model, [0.3, 1, 0.3], [2.4, -1.1, -6.6], WEATHERED));
  place.shade([0, 0.5, -5], 5, 0.5);
  place.lamp([0.2, -0.1, -7.5], 2.2, 0.6, GLOW_WORM);
  for (const heading of [-40, 0, 35, 75, 120]) {
    const [x, z] = toward([4.6, -9.6], heading, 1.75);
    place.put(CRAG, x, z, { y: -0.55, scale: 0.8 });
    place.put(FERN, x, z, { y: -0.15, scale: 2 });
  }
  sunShaft(place, [4.8, -0.5, -9.7], [5.6, 5, -9], 1.6);
  spread(6, (share) => {
    const [x, z] = toward([4.6, -9.6], 360 * share, 1.9);
    place.part('prop', (model) => drawVine(model, [x, 3.2, z], 2));
  });
}

function monkeySteps(place: PlaceBuilder): void {
  place.part('wall', (model) =>
    model.within({ at: [3.7, 0.95, -7.5] }, () => drawGateway(model, 1.05, 0.95, 0.4)),
  );
  const perches = [
    [-0.95, 0.4, -2.2],
    [1, 0.6, -3.3],
    [-0.7, 1, -5.2],
    [1.6, 0.95, -5.4],
    [2, 1.25, -6.6],
    [4.8, 1.3, -4.4],
  ] as const;
  for (const [i, [x, y, z]] of perches.entries()) {
    place.part('prop', (model) => {
      drawBlock(model, [0.34, y + 0.55, 0.34], [x, -0.6, z], SANDSTONE);
      model.stone.box([0.42, 0.06, 0.42], { at: [x, y - 0.03, z], colour: RED_OCHRE });
    });
    if (i !== 4) place.put(MONKEY, x, z, { y, heading: 20 * x, scale: 1.3 });
  }
  // The camera comes up this way from the cave.
  for (const x of [2, 4.5]) place.keepClear(x, 1.5, 2.2);
  // The troop's ancestor sits in the bend of the stairs.
  place.put(MONKEY, 0.6, -7, { scale: 7, heading: -5 });
  for (const [x, z] of plan([2, -2.8, -1.8, -3.4, 2.9, -2.4])) place.put(BANANA, x, z, { scale: 1.4 });
}

function theRapids(place: PlaceBuilder, hole: CompiledHole): void {
  wallsBetween(place, hole, [[-3, -5.6, -1, -3.4]]);
  const y = waterLevel(place) + UPPER_WATER;
  place.part('prop', (model) => {
    for (const [x, z] of plan([
      -0.6, -4.9, 0.7, -5.4, 1.5, -4.7, 3.3, -5.4, -1.3, -4.3, 3, -2.9, 5.4, -4.3, 6.6, -3.4,
    ])) {
      drawCrag(model, [x, y, z], [0.28, 0.3, 0.25]);
      model.ripple([x, y, z], 0.22, 0.6);
    }
    drawBlock(model, [0.3, 0.9, 0.3], [2.2, -0.6, -5.5], WEATHERED);
    for (const [x, z] of plan([-2.3, -3.9, -1.8, -5.4]))
      drawBlock(model, [0.9, 0.6, 0.3], [x, -0.63, z], WEATHERED);
  });
  stream(
    place,
    [
      [-6, y + 0.012, -4.8],
      [0, y + 0.012, -4.9],
      [4, y + 0.012, -4.2],
      [9, y + 0.012, -3.3],
    ],
    1.2,
    RIVER_WATER,
  );
  place.part('prop', (model) =>
    model.within({ at: [0.7, y + 0.35, -5.4], turn: [0.45, 1, 0.3] }, () => CANOE.draw(model, place)),
  );
  for (const [x, z] of plan([-0.5, -8, 0.6, -8.3, 1.8, -8.4, -1.8, -7.4]))
    place.put(BAMBOO, x, z, { scale: 1.4 });
  place.part('prop', (model) =>
    model.within({ at: [4.6, y + 1, -3.2], turn: [0, -0.5, 0] }, () => drawWaterWheel(model, 1.15)),
  );
  place.keepClear(2.6, -1.6, 1.8);
  place.put(TOUCAN, 1.3, -2, { heading: 80 });
}

function calendarStone(place: PlaceBuilder): void {
  for (const heading of [-125, -95, -65, -35, 35, 65, 95, 125])
    place.put(STELA, ...toward([0, -3], heading, 2.45), { heading, scale: 1.1 });
  place.part('wall', (model) => {
    drawBlock(model, [2, 0.5, 0.7], [0, -0.2, -5.8], SANDSTONE);
    model.within({ at: [0, 1.25, -5.8], turn: [Math.PI / 2, 0, 0] }, () =>
      model.stone.centredCylinder(1, 0.24, { sides: 24, colour: WEATHERED }),
    );
    model.moving(
      { at: [0, 1.25, -5.66], turn: [Math.PI / 2, 0, 0] },
      (joint, { seconds }) => joint.rotateY(0.15 * seconds),
      () =>
        model.around(20, (day) =>
          model.stone.cuboid([0.17, 0.06, 0.2], {
            at: [0, 0, 0.84],
            colour: [RED_OCHRE, PALE_SANDSTONE, JADE, PALE_SANDSTONE][day % 4],
          }),
        ),
    );
    drawSun(model, [0, 1.25, -5.62], 0.62);
    drawBlock(model, [0.3, 0.4, 0.3], [1.5, -0.24, -5.9], WEATHERED);
  });
}

function featheredSerpent(place: PlaceBuilder, hole: CompiledHole): void {
  serpentBody(place, hole);
  place.part('roof', (model) =>
    model.within({ at: [0, 0, -3.15], scale: 1.15 }, () => drawSerpentHead(model)),
  );
  for (const side of BOTH_SIDES) place.put(BRAZIER, side * 0.85, -3.3, { scale: 1.3 });
  place.lamp([0, 0.5, -2.8], 1.8);
  for (const [x, z] of plan([2.4, -4.6, -3, -6.4, 3.4, -9, -1.6, -12]))
    place.put(RUINED_COLUMN, x, z, { scale: 1.5, heading: 60 * x });
  place.part('prop', (model) => drawBlock(model, [0.3, 0.8, 0.3], [2.9, -0.64, -11.4], WEATHERED));
}

function ropeBridges(place: PlaceBuilder): void {
  const foot = waterLevel(place) - 0.5;
  place.part('fixed', (model) => {
    drawRopeBridge(model, {
      from: [0, -0.03, -1.4],
      to: [0, -0.03, -6.2],
      width: 0.76,
      sag: 0.16,
      broken: true,
    });
    drawRopeBridge(model, { from: [0.75, -0.04, -1], to: [2.45, -0.04, -3.27], width: 1.02, sag: 0.07 });
    drawRopeBridge(model, { from: [2.5, -0.04, -4.67], to: [1.3, -0.04, -6.33], width: 1.02, sag: 0.05 });
    drawRopeBridge(model, { from: [0, -0.03, -9.75], to: [0, 0, -17], width: 0.7, sag: 0.35 });
    for (const [x, z, radius] of [
      [3, -4, 1.25],
      [0, -0.2, 1.25],
    ] as const) {
      model.stone.lathe(plan([0.7 * radius, -0.8, radius, -0.2, radius, -0.1, 0, -0.1]), 9, {
        at: [x, 0, z],
        colour: LIMESTONE[1],
      });
      spread(4, (share, i) =>
        drawCrag(
          model,
          [x + 0.1 * (i % 2), -1.15 + (foot + 1.15) * share, z],
          [0.85 + 0.6 * share, 0.9, 0.85 + 0.6 * share],
        ),
      );
    }
    spread(4, (share) => {
      const [wide, top] = [3 + 1.3 * share, foot * share - 0.07];
      drawBlock(model, [wide, -foot / 4, wide + 0.5], [0, top + foot / 4 - 0.02, -7.95], SANDSTONE);
      model.stone.box([wide + 0.12, 0.14, wide + 0.6], { at: [0, top - 0.07, -7.95], colour: RED_OCHRE });
    });
    model.paint.box([0.3, 0.3, 0.04], {
      at: [0, -0.6, -6.19],
      turn: [0, 0, Math.PI / 4],
      colour: GOLD,
      channels: METAL,
    });
  });
  place.part('wall', (model) =>
    model.within({ at: [0, 0, -9.85] }, () => drawGateway(model, 0.9, 0.8, 0.35)),
  );
  place.put(JAGUAR_STATUE, -1.5, -0.5, { heading: -50 });
  place.put(CRAG, 1.9, 0.6);
  mist(place, [0, foot + 1.6, -4], 4);
}

export const CLIFF_SIGHTS = [
  turquoiseTerraces,
  behindTheFalls,
  glowWormCave,
  monkeySteps,
  theRapids,
  calendarStone,
  featheredSerpent,
  ropeBridges,
];
