// The bay about the pier, with its lighthouse, boats and town.

import { Color, Vector3 } from 'three/webgpu';
import { GOLD, IRON, LAMPLIGHT, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { bobbing, drawHouse, drawHull, drawSailingBoat } from '#golf/view/scenery/buildings.ts';
import { drawHillRange, type HillRange, pointOnRange, skyline } from '#golf/view/scenery/horizon.ts';
import { drawIsland, type Soil } from '#golf/view/scenery/island.ts';
import { boulder, type ColourRamp, clump, shaded } from '#golf/view/scenery/plants.ts';
import type { SceneryBuilder } from '#golf/view/scenery/scenery-builder.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { evenShares, spread } from '#platform/model/primitives.ts';
import { drawHut, HUT_COLOURS } from './cargo.ts';

export const SEA_ROCK: ColourRamp = [0x8a7c78, 0xd8c3a8];
const FRONDS: ColourRamp = [0x2f7d4c, 0x8fc95a];
const HEADLAND: Soil = {
  top: () => 0x94b45e,
  lip: 0x6f9a4c,
  strata: [0xc9ac8a, 0xdcc5a4, 0xb59a80, 0x8a7c78],
  mottling: 1,
};
const SANDBANK: Soil = { top: () => 0xf0d9a8, lip: 0xe6c890, strata: [0xdcbc84], mottling: 0.3 };

function drawLighthouse({ far: model, palette }: SceneryBuilder): void {
  const radius = (y: number): number => 0.46 - y * 0.085;
  spread(5, (_, band) => {
    const [low, high] = [band * 0.38, (band + 1) * 0.38];
    model.paint.lathe(
      [
        [radius(low), low],
        [radius(high), high],
      ],
      16,
      { colour: band % 2 ? palette.accent : WHITE },
    );
    model.paint.box([0.09, 0.15, 0.04], { at: [0, low + 0.18, radius(low + 0.18)], colour: palette.dark }, 0);
  });
  model.paint.lathe(
    [
      [0.29, 1.8],
      [0.44, 1.92],
      [0.44, 1.96],
      [0, 1.96],
    ],
    16,
    { colour: palette.dark },
  );
  model.paint.torus(0.42, 0.012, { at: [0, 2.1, 0], colour: WHITE }, 16);
  model.around(8, () => {
    model.paint.rod([0.42, 1.96, 0], [0.42, 2.1, 0], 0.01, { colour: WHITE }, 3);
    model.paint.rod([0.23, 1.96, 0], [0.23, 2.32, 0], 0.012, { colour: palette.dark }, 3);
  });
  model.glass.cylinder(0.22, 0.36, { at: [0, 1.96, 0], colour: LAMPLIGHT, channels: { glow: 2.6 } }, 8);
  model.paint.lathe(
    [
      [0, 2.32],
      [0.3, 2.32],
      [0.2, 2.47],
      [0.03, 2.56],
      [0, 2.7],
    ],
    12,
    { colour: palette.accent },
  );
  model.within({ at: [1.05, 0, 0.1], scale: 0.8, turn: [0, -0.4, 0] }, () =>
    drawHouse(model, palette, { walls: WHITE, roof: palette.dark, storeys: 1 }),
  );
}

function drawPalm(model: GolfModelBuilder): void {
  const spine = spread(6, (_, i) => [0.014 * i * i, i * 0.28, 0] as const);
  for (let i = 1; i < 6; i++)
    model.wood.rod(spine[i - 1]!, spine[i]!, 0.075 - i * 0.007, { colour: i % 2 ? 0xa57c52 : 0x94704a });
  model.within({ at: spine[5]! }, () => {
    model.around(8, (frond) => {
      for (const face of BOTH_SIDES) {
        const rows = [0, 0.25, 0.55, 0.8, 1].map((out) =>
          [-1, 0, 1].map((side) => ({
            at: new Vector3(
              face * side * 0.15 * Math.sin(0.2 + out * 2.9),
              out * (0.55 + 0.3 * (frond % 2)) - out * out * 0.8 - 0.05 * Math.abs(side),
              -out * 0.8,
            ),
            normal: new Vector3(0, 1, 0),
            colour: new Color(shaded(FRONDS, face > 0 ? 0.3 + out * 0.7 : 0.15)),
            channels: { sway: out * 0.04 },
          })),
        );
        model.foliage.loft(rows);
      }
    });
  });
}

function drawTrawler({ far: model, palette }: SceneryBuilder, colour: number): void {
  model.within({ scale: [1.9, 2, 1.7] }, () => drawHull(model, palette, colour));
  model.paint.box([0.5, 0.55, 0.6], { at: [0, 0.42, 0.15], colour: WHITE });
  model.glass.box([0.51, 0.14, 0.4], { at: [0, 0.56, 0.04], colour: 0x3f6f9f }, 0);
  model.paint.box([0.6, 0.05, 0.72], { at: [0, 0.72, 0.15], colour: palette.dark });
  model.paint.cylinder(0.08, 0.3, { at: [0, 0.72, 0.3], colour: GOLD }, 8);
  model.wood.rod([0, 0.1, -0.5], [0, 1.35, -0.5], 0.02, { colour: palette.darkWood });
  model.paint.rod([0, 1.3, -0.5], [0, 0.34, -1], 0.006, { colour: IRON }, 3);
}

/** Dinghies, buoys and rocks, in the water just off the pier. */
function* drawMoorings(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model, palette } = scenery;
  const open = (x: number, z: number): boolean =>
    [-0.7, 0, 0.7].every((east) => [-0.7, 0, 0.7].every((south) => !site.isLand(x + east, z + south)));
  for (const distance of [1.5, 3.7]) {
    yield* scenery.along(
      scenery.region((x, z) => site.clearance(x, z) - distance, 1),
      2.1,
      26,
      ({ x, y: z }, next, i) => {
        if (!open(x, z) || !scenery.isVacant(x, z, 0.5)) return;
        const placement = {
          at: [x, site.sea, z],
          turn: [0, Math.atan2(next.x - x, next.y - z) + 0.3, 0],
        } as const;
        if (i % 2 === 0) {
          model.moving(placement, bobbing(i), () => {
            drawHull(model, palette, scenery.pick(HUT_COLOURS));
            model.wood.rod([0.1, 0.15, -0.35], [-0.08, 0.17, 0.4], 0.012, { colour: palette.light });
          });
        } else if (i % 4 === 1) {
          model.moving(placement, bobbing(i, 2), () => {
            model.paint.lathe(
              [
                [0.1, -0.06],
                [0.15, 0.03],
                [0.11, 0.1],
                [0.05, 0.14],
              ],
              10,
              { colour: palette.accent },
            );
            model.paint.lathe(
              [
                [0.05, 0.14],
                [0.03, 0.3],
                [0, 0.3],
              ],
              8,
              { colour: WHITE },
            );
            model.glass.sphere(0.04, { at: [0, 0.33, 0], colour: LAMPLIGHT, channels: { glow: 1.6 } }, 6);
          });
          model.ripple([x, site.sea, z], 0.11, 0.45);
        } else {
          boulder(model, [x, site.sea, z], [0.36, 0.28, 0.3], SEA_ROCK);
          boulder(model, [x + 0.3, site.sea, z + 0.15], [0.2, 0.14, 0.18], SEA_ROCK);
          model.ripple([x + 0.06, site.sea, z], 0.3, 0.7);
        }
      },
    );
  }
}

/** A coast with a town on it, ahead and to one side. On the other it sinks away to open sea. */
function* drawCoast(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model, palette } = scenery;
  const ashore = (turns: number): number =>
    Math.max(-0.1, Math.min(1, 1.3 + 2.4 * Math.cos((turns - scenery.headingOf(0.3)) * 2 * Math.PI)));
  const coast: HillRange = {
    distance: 26,
    depth: 11,
    height: (turns) => ashore(turns) * (2.2 + 2 * skyline(turns, 6)),
    colour: (up, x, z) =>
      up < 0.1
        ? 0xf0d9a8
        : new Color(shaded([0x6c9a56, 0xb5bd6a], 0.5 + 0.6 * smoothNoise(x * 0.4, z * 0.4))),
  };
  yield drawHillRange(scenery, coast);
  yield drawHillRange(scenery, {
    distance: 70,
    depth: 20,
    height: (turns) => ashore(turns) * (4 + 7 * skyline(turns, 8)),
    colour: () => 0x7f9a7c,
  });
  for (const [i, share] of evenShares(Math.round(24 + 24 * scenery.detail)).entries()) {
    yield;
    const turns = scenery.headingOf(0.02 + share * share * 0.1 + share * 0.14);
    const house = {
      walls: scenery.pick([...HUT_COLOURS, WHITE, WHITE]),
      roof: scenery.pick([0xd9604a, 0xd9604a, palette.dark]),
      storeys: 1 + (i % 2),
    };
    const at = pointOnRange(scenery, coast, turns, 0.08 + (i % 3) * 0.17 + scenery.between(0, 0.05));
    model.within({ at, turn: [0, scenery.between(-0.3, 0.3) - turns * 2 * Math.PI, 0], scale: 1.05 }, () =>
      drawHouse(model, palette, house),
    );
  }
  spread(Math.round(260 * scenery.detail), (share) => {
    const [x, y, z] = pointOnRange(scenery, coast, share, scenery.between(0.25, 1));
    if (y > site.sea + 0.6)
      clump(model, [x, y + 0.3, z], scenery.between(0.35, 0.6), [0x35704a, 0x7fae58], 0, 1.3);
  });
}

/** All that lies beyond the pier. */
export function* drawBay(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model, palette } = scenery;
  yield* drawMoorings(scenery);
  yield* drawCoast(scenery);
  const light = scenery.landmark(-0.06, 15, site.ground + 0.3);
  // A hole with a landmark of its own is not to share the skyline with this one.
  if (site.landmarks.length === 0) {
    yield* drawIsland(model, scenery.islet(light.at, 2.1), light.at[1], site.sea, HEADLAND);
    model.within(light, () => drawLighthouse(scenery));
  }
  for (const [turns, distance] of [
    [0.13, 8.5],
    [-0.2, 9],
    [0.36, 9],
    [0.6, 10],
  ] as const) {
    const bank = scenery.landmark(turns, distance, site.sea + 0.2);
    if (scenery.isInVista(bank.at[0], bank.at[2], 4)) continue;
    yield* drawIsland(model, scenery.islet(bank.at, 2), bank.at[1], site.sea, SANDBANK);
    model.within(bank, () => {
      for (const x of [-0.75, 0, 0.75])
        model.within({ at: [x, 0, 0.3] }, () => drawHut(model, scenery.pick(HUT_COLOURS)));
      for (const x of [-1, 0.4, 1.1])
        model.within({ at: [x, 0, -0.6], turn: [0, x * 3, 0], scale: scenery.between(0.9, 1.3) }, () =>
          drawPalm(model),
        );
    });
  }
  for (const [i, [turns, distance]] of (
    [
      [0.035, 8],
      [-0.12, 12],
      [-0.015, 20],
      [0.25, 11],
      [0.48, 13],
      [-0.14, 26],
      [0.73, 14],
    ] as const
  ).entries()) {
    yield;
    const boat = { at: scenery.landmark(turns, distance, site.sea).at, turn: [0, 1 + i * 2.7, 0] } as const;
    if (scenery.isInVista(boat.at[0], boat.at[2], 1)) continue;
    model.moving(boat, bobbing(i), () => {
      if (i % 3 === 0) drawTrawler(scenery, i % 2 ? palette.dark : palette.accent);
      else
        model.within({ scale: 1.3 }, () =>
          drawSailingBoat(model, palette, palette.dark, HUT_COLOURS[i % 5]!),
        );
    });
  }
}
