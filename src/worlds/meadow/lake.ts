// The lake about the meadow's island, and its islets, hills and boats.

import { Color } from 'three/webgpu';
import { bobbing, drawHouse, drawSailingBoat } from '#golf/view/scenery/buildings.ts';
import { drawHillRange, type HillRange, pointOnRange, skyline } from '#golf/view/scenery/horizon.ts';
import { drawIsland, type Soil } from '#golf/view/scenery/island.ts';
import { boulder, type ColourRamp, clump, drawFir, drawTree, shaded } from '#golf/view/scenery/plants.ts';
import type { SceneryBuilder } from '#golf/view/scenery/scenery-builder.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import { millSails, millTower } from '#golf/view/tiles/mill.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { evenShares, spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';

export const LEAF_GREENS: readonly ColourRamp[] = [
  [0x35794a, 0x8bc95a],
  [0x458a44, 0xb0d562],
  [0x2f7050, 0x6cb862],
];
export const BLOSSOM: ColourRamp = [0xee94b4, 0xffe0ea];
export const FIRS: ColourRamp = [0x1c5c42, 0x3f9658];
export const GRANITE: ColourRamp = [0x7f8590, 0xc9c6bd];

export function turfOf(colours: ColourRamp = [0x82bb54, 0xb0d264]): Soil {
  return {
    top: (x, z) => new Color(shaded(colours, 0.5 + 0.5 * smoothNoise(x * 0.8 + 5, z * 0.8))),
    lip: 0x568f42,
    strata: [0xa87850, 0xd9b27e, 0xbfb19c],
    mottling: 1,
  };
}

export const TURF = turfOf();

const HILLS: HillRange = {
  distance: 44,
  depth: 16,
  height: (turns) => 0.8 + 3.6 * skyline(turns, 6.5),
  colour: (up, x, z) =>
    up === 0
      ? 0xe6d6a6
      : new Color(shaded([0x559a50, 0xabc964], 0.5 + 0.6 * smoothNoise(x * 0.35, z * 0.35))),
};
const FELLS: HillRange = {
  distance: 84,
  depth: 24,
  height: (turns) => 2 + 8.5 * skyline(turns + 0.3, 8.5),
  colour: (up) => (up < 0.5 ? 0x4a9160 : 0x5f9f8a),
};

/** Turns from the way to the cup, metres from the hole, radius, and height above the main island. */
const ISLETS = [
  [-0.075, 11, 2.5, 0.15],
  [0.085, 13.5, 2.9, 0.3],
  [0.24, 10, 1.8, 0],
  [0.4, 13, 2.6, 0.4],
  [0.56, 11, 2, 0.1],
  [0.76, 11, 2.3, 0.3],
] as const;

function drawCentrepiece(scenery: SceneryBuilder, index: number): void {
  const { far: model, palette } = scenery;
  if (index % 3 === 1) {
    model.within({ scale: 1.1, turn: [0, 0.5, 0] }, () =>
      drawHouse(model, palette, { walls: palette.light, roof: palette.roof, storeys: 1 }),
    );
  } else if (index % 3 === 0) {
    model.within({ scale: 1.9, turn: [0, 0.25, 0] }, () => {
      model.stone.cylinder(0.31, 0.34, { colour: palette.stone, channels: { masonry: 1 } });
      model.within({ at: [0, 0.33, 0] }, () => millTower(model, palette));
      model.moving(
        { at: [0, 0.744, 0.33] },
        (joint, { seconds }) => joint.rotateZ(-seconds * 0.5),
        () => millSails(model, palette),
      );
    });
  } else drawTree(model, BLOSSOM, 1);
}

function* drawIslets(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model } = scenery;
  for (const [index, [turns, distance, radius, rise]] of ISLETS.entries()) {
    const islet = scenery.landmark(turns, distance, site.ground + rise);
    if (scenery.isInVista(islet.at[0], islet.at[2], 2 * radius)) continue;
    yield* drawIsland(model, scenery.islet(islet.at, radius), islet.at[1], site.sea, turfOf(scenery.turf));
    model.within(islet, () => {
      drawCentrepiece(scenery, index);
      model.patch([0, 0, 0], 1.1, 0.5);
      spread(Math.round(radius * 1.7), (share, i) => {
        const angle = 2.6 + share * 5.2;
        model.within(
          {
            at: [Math.cos(angle) * radius * 0.62, 0, Math.sin(angle) * radius * 0.55],
            scale: scenery.between(0.6, 0.95),
          },
          () => {
            if ((i + index) % 3 === 0) drawFir(model, FIRS, 3, 7);
            else drawTree(model, scenery.pick(LEAF_GREENS), 0);
            model.patch([0, 0, 0], 0.8, 0.5);
          },
        );
      });
    });
  }
}

function* drawWoods(scenery: SceneryBuilder): BuildSteps {
  for (const share of evenShares(Math.round(130 * scenery.detail))) {
    yield;
    const [turns, up] = [share + scenery.between(0, 0.01), scenery.between(0.08, 0.75)];
    spread(5, () => {
      const [x, y, z] = pointOnRange(
        scenery,
        HILLS,
        turns + scenery.between(0, 0.008),
        up + scenery.between(0, 0.16),
      );
      const size = scenery.between(0.45, 0.85);
      clump(scenery.far, [x, y + size * 0.5, z], size, scenery.pick(LEAF_GREENS), 0, 1.1);
    });
  }
}

function drawBalloon(scenery: SceneryBuilder, turns: number, distance: number, colours: Pair): void {
  const { far: model, site, palette } = scenery;
  const profile = [
    [0.16, 0.42],
    [0.5, 0.85],
    [0.74, 1.3],
    [0.76, 1.6],
    [0.6, 1.98],
    [0.3, 2.18],
    [0, 2.22],
  ] as const;
  model.moving(
    scenery.landmark(turns, distance, site.ground + 2.1),
    (joint, { seconds }) =>
      joint.translateY(0.3 * Math.sin(seconds * 0.2 + distance)).rotateY(seconds * 0.05),
    () => {
      // Two lathes of six sides, a twelfth of a turn apart, cut through each other as gores.
      for (const [i, colour] of colours.entries())
        model.paint.lathe(profile, 6, { turn: [0, (i * Math.PI) / 6, 0], colour, channels: { glow: 0.15 } });
      model.wood.box([0.24, 0.18, 0.24], { colour: palette.wood }, 0);
      model.around(4, () =>
        model.wood.rod([0.1, 0, 0.1], [0.11, 0.45, 0.11], 0.012, { colour: palette.darkWood }, 3),
      );
    },
  );
}

/** Lily pads, rocks and ducks, just off the shore. */
function* drawShallows(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model } = scenery;
  yield* scenery.along(
    scenery.region((x, z) => site.offshore(x, z) - 0.75, 0.8),
    0.9,
    90,
    ({ x, y: z }, _, i) => {
      const mood = smoothNoise(x * 0.9, z * 0.9 + 2);
      if (site.clearance(x, z) < 0.6 || !scenery.isVacant(x, z, 0.3)) return;
      if (i % 17 === 5) {
        model.moving(
          { at: [x, site.sea, z] },
          (joint, frame) => bobbing(i, 0.4)(joint.rotateY(frame.seconds * 0.25 + i).translateX(0.3), frame),
          () => {
            model.paint.sphere(0.09, { at: [0, 0.03, 0], scale: [0.85, 0.7, 1.3], colour: 0xffffff }, 8);
            model.paint.sphere(0.05, { at: [0, 0.13, -0.08], colour: 0xffffff }, 8);
            model.paint.sphere(0.025, { at: [0, 0.12, -0.135], scale: [1, 0.5, 1.4], colour: 0xff9626 }, 5);
          },
        );
      } else if (mood > 0.3) {
        spread(3, (share) => {
          const at = [
            x + 0.28 * Math.cos(share * 6.3 + i),
            site.sea + 0.008,
            z + 0.28 * Math.sin(share * 6.3 + i),
          ] as const;
          model.foliage.cylinder(scenery.between(0.08, 0.15), 0.008, { at, colour: 0x58ad48 }, 8);
          if (share === 0)
            model.foliage.lathe(
              [
                [0, 0],
                [0.06, 0.05],
                [0, 0.025],
              ],
              6,
              { at, colour: 0xffb3d1 },
            );
        });
      } else if (mood < -0.55) {
        const size = scenery.between(0.15, 0.32);
        boulder(model, [x, site.sea, z], [size, size * 0.9, size], GRANITE);
        model.ripple([x, site.sea, z], size * 0.75, 0.5);
      }
    },
  );
}

/** All that lies beyond the hole's own island. */
export function* drawLake(scenery: SceneryBuilder): BuildSteps {
  const { site, far: model, palette } = scenery;
  yield* drawShallows(scenery);
  yield* drawIslets(scenery);
  yield drawHillRange(scenery, HILLS);
  yield drawHillRange(scenery, FELLS);
  yield* drawWoods(scenery);
  yield drawBalloon(scenery, 0.03, 34, [palette.accent, palette.light]);
  yield drawBalloon(scenery, 0.6, 26, [0xffc53d, palette.second]);
  for (const [turns, distance] of [
    [0.015, 17],
    [0.32, 16],
    [-0.17, 15],
  ] as const) {
    const { at, turn } = scenery.landmark(turns, distance, site.sea);
    yield;
    const boat = { at, turn: [0, turn[1] + 1.2, 0] } as const;
    model.moving(boat, bobbing(distance), () =>
      drawSailingBoat(model, palette, palette.second, palette.accent),
    );
  }
}
