import { GOLD, IRON, MASONRY, WHITE } from '#golf/view/course/palette.ts';
import { bobbing } from '#golf/view/scenery/buildings.ts';
import {
  AXIS_Z,
  cutout,
  drawCasement,
  drawEyes,
  drawGabled,
  drawSpokedWheel,
  limb,
  revolving,
  rocking,
  turned,
} from '#golf/view/scenery/fittings.ts';
import { boulder, type ColourRamp, clump } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { circlePoints, extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import { GRANITE } from '#worlds/meadow/lake.ts';

const EARTH: ColourRamp = [0x5a3a26, 0x93643f];
const WILLOW: ColourRamp = [0x5f9f48, 0xc2dd72];
const BILL = 0xff8a26;

const SCARECROW: SceneryProp = {
  radius: 1.2,
  height: 3,
  draw(model, { palette }) {
    const { paint, wood } = model;
    const straw = { colour: 0xf0c95a };
    wood.rod([0, 0, 0], [0, 2.2, 0], 0.06, { colour: palette.darkWood });
    model.moving({ at: [0, 0.9, 0] }, rocking('Z', 0.04, 0.9), () => {
      turned(paint, [0, 0.15, 0.42, 0.15, 0.32, 0.6, 0.34, 1, 0.1, 1.15], {
        scale: [1, 1, 0.65],
        colour: palette.accent,
      });
      paint.cuboid([0.18, 0.18, 0.05], { at: [0.12, 0.45, 0.23], turn: [0, 0.2, 0.3], colour: GOLD });
      paint.sphere(0.3, { at: [0, 1.4, 0], colour: 0xf0dcb0 });
      paint.cone(0.05, 0.22, { at: [0, 1.38, 0.27], turn: AXIS_Z, colour: BILL });
      drawEyes(model, [0.11, 1.47, 0.25], 0.045);
      turned(paint, [0, 0, 0.55, -0.04, 0.28, 0.06, 0.2, 0.36, 0, 0.4], {
        at: [0, 1.6, 0],
        turn: [-0.1, 0, 0.15],
        colour: 0x6a452c,
      });
      paint.mirrored(() => {
        limb(paint, [0.2, 0.95, 0, 0.6, 0.92, 0, 0.98, 0.98, 0], [0.14, 0.17], { colour: palette.accent });
        limb(paint, [0.15, 0.25, 0, 0.26, -0.1, 0.08, 0.24, -0.45, 0], [0.17, 0.14], { colour: 0x3a68b0 });
        spread(4, (share) => {
          paint.cone(0.05, 0.34, { at: [0.93, 0.98, 0], turn: [0, 0, -1 - share * 1.5], ...straw });
          paint.cone(0.05, 0.3, { at: [0.24, -0.4, 0], turn: [0, 0, 2.7 + share], ...straw });
        });
      });
      // A crow sits on its arm.
      paint.ellipsoid([0.2, 0.12, 0.1], { at: [0.75, 1.22, 0], turn: [0, 0, -0.5], colour: IRON, sides: 7 });
      paint.sphere(0.08, { at: [0.62, 1.38, 0], colour: IRON }, 7);
      paint.cone(0.03, 0.12, { at: [0.56, 1.38, 0], turn: [0, 0, 1.6], colour: GOLD });
    });
    model.patch([0, 0, 0], 0.8, 0.45);
  },
};

const SUNFLOWERS: SceneryProp = {
  radius: 0.6,
  height: 1.3,
  draw(model) {
    const petals = extrudedGeometry(
      circlePoints(1, 20).map(([x, y], i): Pair => (i % 2 ? [x * 0.13, y * 0.13] : [x * 0.22, y * 0.22])),
      0.015,
    );
    spread(5, (share, i) => {
      const [x, y, z] = [share - 0.4, 0.75 + 0.2 * ((i * 2) % 3), 0.2 * Math.sin(i * 2.4)];
      model.foliage.rod([x * 0.8, 0, z], [x, y, z], 0.018, { colour: 0x3d8a35 }, 4);
      model.foliage.ellipsoid([0.2, 0.03, 0.08], {
        at: [x * 0.9, y / 2, z],
        turn: [0.6, i, 0.4],
        colour: 0x58ad48,
        sides: 5,
      });
      model.paint.add(petals, { at: [x, y, z + 0.02], turn: [-0.2, x, 0], colour: GOLD });
      model.paint.ellipsoid([0.1, 0.1, 0.04], {
        at: [x, y, z + 0.03],
        turn: [-0.2, x, 0],
        colour: 0x5a3420,
        sides: 7,
      });
    });
  },
};

const DUCK: SceneryProp = {
  radius: 1.2,
  height: 2.1,
  draw(model, context) {
    const { paint } = model;
    const colour = 0xffd12e;
    model.moving({}, bobbing(context.between(0, 9), 0.8), () => {
      paint.ellipsoid([0.82, 0.65, 1.05], { at: [0, 0.4, 0], colour, sides: 14 });
      limb(paint, [0, 0.45, -0.55, 0, 0.75, -0.98, 0, 1.2, -1.15], [0.48, 0.02], { colour });
      paint.sphere(0.56, { at: [0, 1.45, 0.45], colour }, 14);
      paint.ellipsoid([0.3, 0.09, 0.34], { at: [0, 1.4, 1], turn: [-0.15, 0, 0], colour: BILL, sides: 8 });
      paint.ellipsoid([0.25, 0.07, 0.27], { at: [0, 1.28, 0.96], turn: [0.2, 0, 0], colour: BILL, sides: 8 });
      drawEyes(model, [0.29, 1.63, 0.84], 0.09);
      paint.mirrored(() =>
        paint.ellipsoid([0.16, 0.34, 0.6], {
          at: [0.74, 0.58, -0.1],
          turn: [0.25, 0, 0.2],
          colour: 0xffbb22,
          sides: 8,
        }),
      );
    });
    model.ripple([0, 0, 0], 0.75, 0.7);
  },
};

const WATERMILL: SceneryProp = {
  radius: 1.5,
  height: 2.4,
  draw(model, { palette }) {
    const { stone, wood } = model;
    stone.cuboid([2.1, 1.3, 1.3], { at: [0, 0.55, -0.3], colour: palette.stone, channels: MASONRY });
    drawGabled(
      model,
      { size: [1.4, 0.65, 2.2], rise: 0.6, walls: palette.light, roof: 0xcf9f4c },
      { at: [0, 1.2, -0.3], turn: [0, Math.PI / 2, 0] },
      palette.darkWood,
    );
    stone.cuboid([0.24, 0.8, 0.24], { at: [0.7, 2.35, -0.3], colour: palette.stone });
    for (const y of [0.85, 1.5]) drawCasement(model, [0.7, y, 0.39], [0.26, 0.28]);
    model.moving({ at: [-0.35, 0.8, 0.68] }, revolving('Z', 0.5), () => {
      for (const z of [-0.15, 0.15]) drawSpokedWheel(model, [0, 0, z], 0.8, palette.darkWood, 6);
      wood.around('z', 12, () => wood.cuboid([0.28, 0.04, 0.36], { at: [0.82, 0, 0], colour: palette.wood }));
    });
    model.ripple([0, 0, 0], 1.1, 0.7);
  },
};

const MOLEHILL: SceneryProp = {
  radius: 0.3,
  height: 0.2,
  draw(model) {
    boulder(model, [0, 0, 0], [0.27, 0.19, 0.27], EARTH);
    for (const [x, z] of circlePoints(0.24, 5)) boulder(model, [x, 0.02, z], [0.07, 0.05, 0.07], EARTH);
  },
};

const MOLE: SceneryProp = {
  radius: 1.35,
  height: 2.6,
  draw(model, context) {
    const { paint, wood } = model;
    const [fur, skin] = [0x544c60, 0xf5a3a8];
    model.within({ scale: [4.4, 3.4, 4.4] }, () => MOLEHILL.draw(model, context));
    model.moving({ at: [0, 0.4, 0] }, rocking('Y', 0.3, 0.6), () => {
      turned(paint, [0.68, 0, 0.7, 0.6, 0.58, 1.2, 0.4, 1.6, 0, 1.75], { colour: fur }, 14);
      limb(paint, [0, 1.15, 0.3, 0, 1.18, 0.65, 0, 1.26, 0.92], [0.3, 0.09], { colour: 0x8a7f92 });
      paint.sphere(0.14, { at: [0, 1.28, 0.96], colour: skin }, 8);
      drawEyes(model, [0.22, 1.42, 0.44], 0.06);
      turned(paint, [0, 0, 0.62, 0, 0.48, 0.07, 0.42, 0.3, 0.22, 0.45, 0, 0.48], {
        at: [0, 1.56, -0.03],
        turn: [-0.15, 0, 0],
        colour: GOLD,
      });
      model.glass.centredCylinder(0.12, 0.16, {
        at: [0, 1.85, 0.4],
        turn: AXIS_Z,
        colour: WHITE,
        channels: { glow: 1.5 },
      });
      paint.mirrored(() => {
        paint.ellipsoid([0.26, 0.2, 0.12], { at: [0.52, 0.5, 0.62], colour: skin, sides: 8 });
        spread(4, (share) =>
          paint.cone(0.045, 0.24, { at: [0.38 + 0.4 * share, 0.42, 0.68], turn: [2.6, 0, 0], colour: WHITE }),
        );
      });
    });
    model.within({ at: [1.05, 0.15, 0.3], turn: [0, 0, -0.2] }, () => {
      cutout(paint, [0, 0, 0.2, 0.15, 0.2, 0.55, -0.2, 0.55, -0.2, 0.15], 0.03, { colour: 0x8fa3b8 });
      wood.rod([0, 0.5, 0], [0, 1.55, 0], 0.035, { colour: context.palette.wood });
      paint.torus(0.11, 0.03, { at: [0, 1.65, 0], turn: AXIS_Z, colour: context.palette.accent }, 8);
    });
  },
};

const STONE_CIRCLE: SceneryProp = {
  radius: 2.1,
  height: 2.3,
  draw(model, context) {
    turned(
      model.foliage,
      [2.15, -0.05, 1.8, 0.4, 1.45, 0.78, 0.8, 0.92, 0, 0.95],
      { colour: ({ y }) => (y > 0.5 ? 0xa5cc60 : 0x6fae4c) },
      16,
    );
    model.around(5, (i) => {
      for (const side of BOTH_SIDES)
        model.stone.box(
          [0.3, 1.25, 0.26],
          {
            at: [side * 0.32, 1.35, 1.15],
            turn: [0, context.between(-0.3, 0.3), side * 0.04],
            colour: context.pick([0x9a9ca2, 0xb5b3ac]),
          },
          0.06,
        );
      if (i !== 2)
        model.stone.box(
          [1.1, 0.26, 0.32],
          { at: [0, 2.07, 1.15], turn: [0, 0, context.between(-0.05, 0.05)], colour: 0xc2bfb6 },
          0.06,
        );
    });
    spread(5, (share) =>
      boulder(
        model,
        [0.15 * Math.sin(share * 9), 0.05 + 0.85 * share, 2.08 - 0.8 * share],
        [0.22, 0.07, 0.14],
        GRANITE,
      ),
    );
  },
};

const WELL: SceneryProp = {
  radius: 0.85,
  height: 2.2,
  draw(model, { palette }) {
    const { stone, wood, paint } = model;
    turned(stone, [0.62, 0, 0.62, 0.6, 0.62, 0.6, 0.68, 0.62, 0.68, 0.72, 0.48, 0.72, 0.48, 0.5], {
      colour: palette.stone,
      channels: MASONRY,
    });
    model.glass.cylinder(0.5, 0.55, { colour: palette.pool }, 10);
    for (const side of BOTH_SIDES)
      wood.box([0.1, 1.1, 0.1], { at: [side * 0.57, 1.2, 0], colour: palette.darkWood });
    drawGabled(
      model,
      { size: [1, 0.05, 1.3], rise: 0.45, walls: palette.wood, roof: 0x7a5fc0 },
      { at: [0, 1.7, 0], turn: [0, Math.PI / 2, 0] },
      palette.darkWood,
    );
    wood.rod([-0.6, 1.42, 0], [0.75, 1.42, 0], 0.05, { colour: palette.wood });
    limb(paint, [0.72, 1.42, 0, 0.76, 1.2, 0, 0.95, 1.18, 0], [0.025, 0.025], { colour: IRON }, 4);
    model.moving({ at: [0, 1.42, 0] }, rocking('Z', 0.12, 1.6), () => {
      paint.rod([0, 0, 0], [0, -0.3, 0], 0.014, { colour: palette.light }, 4);
      wood.centredCylinder(0.11, 0.22, { at: [0, -0.4, 0], taper: 1.3, colour: palette.wood });
    });
    model.patch([0, 0, 0], 1.1, 0.5);
  },
};

const WEEPING_WILLOW: SceneryProp = {
  radius: 1.25,
  height: 3,
  draw(model, { palette }) {
    limb(model.wood, [0, 0, 0, 0.15, 0.9, 0, -0.05, 2.2, 0], [0.24, 0.1], { colour: palette.darkWood });
    clump(model, [0, 2.45, 0], 0.75, WILLOW, 1, 0.7);
    model.around(13, (i) =>
      clump(model, [0.72 + 0.25 * (i % 2), 2.05 - 0.5 * (i % 2), 0], 0.24, WILLOW, 0, 3 + (i % 3) * 0.5),
    );
    model.patch([0, 0, 0], 1.5, 0.5);
  },
};

export const SCARECROW_FIELD: HoleDressing = {
  framing: { turn: -4, rise: -4, tilt: 4, zoom: 1.55 },
  weather: { hour: 9.6, clouds: 0.5 },
  turf: [0x9cbb4c, 0xcfd468],
  landmarks: [
    { prop: SCARECROW, at: [2.3, -7.3], scale: 1.15 },
    { prop: SUNFLOWERS, at: [-1.2, -4.4], scale: 1.2 },
    { prop: SUNFLOWERS, at: [4.8, -5.6], scale: 1.3 },
    { prop: SUNFLOWERS, at: [4.3, -1.6] },
  ],
};

export const GIANT_DUCK: HoleDressing = {
  framing: { turn: -5, rise: -5, tilt: 4, zoom: 1.6 },
  weather: { hour: 10.4, clouds: 0.75 },
  landmarks: [
    { prop: DUCK, at: [-5, -7], scale: 1.6, turn: 50, afloat: true },
    { prop: DUCK, at: [-6.4, -4.2], scale: 0.6, turn: 70, afloat: true },
  ],
};

export const MILL_WHEEL: HoleDressing = {
  framing: { rise: -5, tilt: 2, zoom: 1.15 },
  landmarks: [{ prop: WATERMILL, at: [2.5, -8.2], scale: 1.25, turn: 10, afloat: true }],
};

export const MINER_MOLE: HoleDressing = {
  framing: { turn: 5, rise: -3, tilt: 4, zoom: 1.6 },
  weather: { hour: 11, sunHeading: 150, clouds: 0.9 },
  turf: [0x78a548, 0xa5a85a],
  landmarks: [
    { prop: MOLE, at: [5, -5.6], scale: 1.25 },
    { prop: MOLEHILL, at: [-1.2, -2.6], scale: 1.5 },
    { prop: MOLEHILL, at: [3.3, 0.4], scale: 1.4 },
    { prop: MOLEHILL, at: [-0.3, -5], scale: 2 },
  ],
};

export const HILLTOP_STONES: HoleDressing = {
  framing: { turn: -7, rise: -11, tilt: 2, zoom: 1.25 },
  weather: { hour: 12, clouds: 0.35 },
  turf: [0x6fae4c, 0x9cc85c],
  landmarks: [{ prop: STONE_CIRCLE, at: [-2, -8.2], scale: 1.15 }],
};

export const WISHING_WELL: HoleDressing = {
  framing: { turn: -8, rise: -3, tilt: 3, zoom: 1.3 },
  weather: { hour: 12.8, sunHeading: 140, clouds: 0.6 },
  turf: [0x5aa860, 0x8fcf80],
  landmarks: [
    { prop: WELL, at: [-1, -5.3], scale: 1.25, turn: 15 },
    { prop: WEEPING_WILLOW, at: [1.7, -6] },
  ],
};
