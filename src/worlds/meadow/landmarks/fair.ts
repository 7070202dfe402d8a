import { GOLD, IRON, MASONRY, WHITE } from '#golf/view/course/palette.ts';
import {
  AXIS_X,
  AXIS_Z,
  cutout,
  drawBunting,
  drawGores,
  drawSpokedWheel,
  LIT_PANE,
  limb,
  revolving,
  turned,
} from '#golf/view/scenery/fittings.ts';
import { type ColourRamp, clump } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { archOutline, BOTH_SIDES, finial, starOutline } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import { LEAF_GREENS } from '#worlds/meadow/lake.ts';

const FAIR_COLOURS = [0xff6b57, GOLD, 0x3aa0d8, 0xff8fc0];
const LAVENDER: ColourRamp = [0x6a4fb8, 0xb79cf5];
const MARBLE = 0xf7efe0;
const WHEEL_RATE = 0.18;

const FERRIS_WHEEL: SceneryProp = {
  radius: 2,
  height: 4.2,
  draw(model, { palette }) {
    const { paint } = model;
    paint.box([2.4, 0.16, 1.1], { at: [0, 0.08, 0], colour: palette.second });
    paint.mirrored(() => {
      for (const z of [-0.45, 0.45])
        paint.rod([1, 0, z], [0, 2.35, z * 0.7], 0.06, { colour: palette.accent });
    });
    paint.add(extrudedGeometry(starOutline(0.35), 0.75), { at: [0, 2.35, 0], colour: GOLD });
    model.moving({ at: [0, 2.35, 0] }, revolving('Z', WHEEL_RATE), () => {
      for (const z of [-0.24, 0.24]) drawSpokedWheel(model, [0, 0, z], 1.65, WHITE, 10);
      paint.torus(1, 0.025, { at: [0, 0, 0.24], turn: AXIS_Z, colour: palette.accent });
    });
    spread(10, (share, i) =>
      model.moving(
        { at: [0, 2.35, 0] },
        (joint, { seconds }) => {
          const angle = seconds * WHEEL_RATE + share * 2 * Math.PI;
          joint.rotateZ(angle).translateX(1.65).rotateZ(-angle);
        },
        () => {
          const colour = FAIR_COLOURS[i % 4];
          turned(
            paint,
            [0, -0.5, 0.17, -0.48, 0.23, -0.28, 0.02, -0.3, 0.02, -0.12, 0.24, -0.13, 0, 0.02],
            { colour },
            7,
          );
        },
      ),
    );
    model.patch([0, 0, 0], 1.7, 0.45);
  },
};

const SKEP: SceneryProp = {
  radius: 0.3,
  height: 0.6,
  draw(model) {
    const coils = [0.27, 0.29, 0.27, 0.22, 0.13].flatMap((radius, i) => [
      radius - 0.035,
      i * 0.11,
      radius,
      i * 0.11 + 0.055,
    ]);
    turned(
      model.paint,
      [...coils, 0, 0.56],
      { colour: ({ y }) => (y % 0.11 > 0.03 && y % 0.11 < 0.08 ? 0xf2c24e : 0xb07f2c) },
      10,
    );
    model.paint.add(extrudedGeometry(archOutline(0.12, 0.14), 0.06), { at: [0, 0, 0.26], colour: 0x33221f });
  },
};

const LAVENDER_ROW: SceneryProp = {
  radius: 0.6,
  height: 0.35,
  draw(model) {
    spread(4, (share) =>
      model.within({ at: [1.1 * share - 0.41, 0, 0] }, () => {
        clump(model, [0, 0.06, 0], 0.14, [0x4f7a5c, 0x8fb090], 0);
        model.around(9, (i) =>
          model.foliage.ellipsoid([0.022, 0.08, 0.022], {
            at: [0, 0.27 - 0.04 * (i % 3), 0.04 + 0.055 * (i % 3)],
            turn: [0.15 + 0.3 * (i % 3), 0, 0],
            colour: LAVENDER[i % 2],
            sides: 4,
          }),
        );
      }),
    );
  },
};

const APIARY: SceneryProp = {
  radius: 1.8,
  height: 3,
  draw(model, context) {
    const { paint } = model;
    [1.75, 1.2, 0.7].forEach((radius, tier) => {
      const top = 0.42 * (tier + 1);
      model.stone.cylinder(radius, top, { colour: context.palette.stone, channels: MASONRY }, 14);
      model.foliage.cylinder(radius - 0.06, 0.03, { at: [0, top, 0], colour: 0x82bb54 }, 14);
      if (tier < 2)
        model.around(14 - 4 * tier, () => clump(model, [0, top + 0.1, radius - 0.25], 0.25, LAVENDER, 0));
    });
    model.within({ at: [0, 1.28, 0], scale: 2.2 }, () => SKEP.draw(model, context));
    model.moving({ at: [0, 2.6, 0] }, revolving('Y', 0.6), () =>
      model.around(3, (i) =>
        model.within({ at: [0, 0.2 * i - 0.2, 1.15], turn: AXIS_X }, () => {
          paint.ellipsoid([0.15, 0.24, 0.15], { colour: GOLD, sides: 8 });
          for (const y of [-0.08, 0.06]) paint.torus(0.125, 0.035, { at: [0, y, 0], colour: IRON }, 8);
          for (const z of [-0.08, 0.08])
            paint.ellipsoid([0.15, 0.08, 0.02], { at: [-0.24, 0, z], colour: WHITE, sides: 6 });
        }),
      ),
    );
  },
};

const ROTUNDA: SceneryProp = {
  radius: 1.3,
  height: 3,
  draw(model) {
    const { stone, paint } = model;
    const marble = { colour: MARBLE };
    spread(3, (_, i) => stone.cylinder(1.3 - 0.14 * i, 0.12 * (i + 1), marble));
    model.around(8, () =>
      turned(
        stone,
        [0.13, 0.36, 0.13, 0.44, 0.09, 0.48, 0.075, 1.62, 0.13, 1.7, 0.13, 1.76],
        { at: [0.32, 0, 0.78], ...marble },
        7,
      ),
    );
    turned(
      stone,
      [0, 1.75, 0.96, 1.75, 0.96, 1.75, 0.96, 1.92, 1.06, 1.98, 1.06, 2.04, 0.9, 2.06],
      marble,
      16,
    );
    drawGores(model, [0.92, 2.04, 0.82, 2.4, 0.52, 2.7, 0.08, 2.82], 16, [0x4fb8a0, 0x3d9f8c]);
    turned(paint, [0.12, 2.78, 0.04, 2.9, 0.11, 3, 0, 3.2], { colour: GOLD }, 8);
    turned(
      paint,
      [0.22, 0.36, 0.22, 0.7, 0.06, 0.76, 0.25, 1.05, 0.15, 1.25, 0.22, 1.35, 0, 1.3],
      { colour: GOLD },
      10,
    );
    for (const [x, y] of [
      [-0.85, 0.5],
      [-0.88, 0.9],
      [-0.8, 1.3],
      [-0.85, 1.75],
      [-0.6, 1.98],
    ] as const)
      clump(model, [x, y, 0.5], 0.2, LEAF_GREENS[0]!, 0);
  },
};

const MARQUEE: SceneryProp = {
  radius: 1.9,
  height: 3.2,
  draw(model, { palette }) {
    const stripes = [palette.accent, palette.light];
    drawGores(model, [1.45, 0, 1.4, 1.25], 20, stripes);
    drawGores(model, [1.6, 1.05, 1.6, 1.25, 0.85, 1.75, 0.3, 2.3, 0, 2.8], 20, stripes);
    cutout(model.paint, [-0.5, 0, 0.5, 0, 0.2, 0.55, 0, 1.1, -0.2, 0.55], 0.1, {
      at: [0, 0, 1.43],
      ...LIT_PANE,
    });
    finial(model, [0, 2.75, 0], GOLD, 3.5);
    for (const side of BOTH_SIDES) {
      model.wood.rod([side * 1.8, 0, 0.7], [side * 1.8, 1.9, 0.7], 0.03, { colour: palette.darkWood });
      drawBunting(model, [0, 2.8, 0], [side * 1.8, 1.9, 0.7], FAIR_COLOURS);
    }
    model.patch([0, 0, 0], 2.2, 0.5);
  },
};

const PUMPKIN: SceneryProp = {
  radius: 0.6,
  height: 0.95,
  draw(model) {
    model.around(8, (i) =>
      model.paint.ellipsoid([0.27, 0.4, 0.34], {
        at: [0, 0.38, 0.26],
        colour: i % 2 ? 0xff8a26 : 0xf2741c,
        sides: 8,
      }),
    );
    limb(model.foliage, [0, 0.65, 0, 0.02, 0.88, 0, 0.15, 0.98, 0], [0.09, 0.04], { colour: 0x4f7a35 }, 5);
    model.patch([0, 0, 0], 0.8, 0.5);
  },
};

export const BIG_WHEEL: HoleDressing = {
  framing: { rise: -10, tilt: 4, zoom: 1.3 },
  weather: { hour: 16.1, clouds: 0.35 },
  landmarks: [{ prop: FERRIS_WHEEL, at: [-1.5, -10.3], scale: 1.2, turn: 12 }],
};

export const BEE_TERRACES: HoleDressing = {
  framing: { turn: -5, rise: -6, tilt: 3, zoom: 1.2 },
  weather: { hour: 16.5, clouds: 0.6 },
  turf: [0x8fb060, 0xb9c080],
  landmarks: [
    { prop: APIARY, at: [-2, -8.8], scale: 1.2 },
    { prop: LAVENDER_ROW, at: [-1.6, -1.5], turn: 40 },
    { prop: LAVENDER_ROW, at: [-2.5, -2.6], turn: 40 },
    { prop: SKEP, at: [-2.4, -4] },
  ],
};

export const MARBLE_FOLLY: HoleDressing = {
  framing: { turn: -6, rise: -4, tilt: 4, zoom: 1.65 },
  weather: { hour: 16.9, sunHeading: 245, clouds: 0.45 },
  landmarks: [{ prop: ROTUNDA, at: [0.8, -5.8], scale: 0.95 }],
};

export const HARVEST_FAIR: HoleDressing = {
  framing: { turn: 9, rise: -3, tilt: 3, zoom: 1.5 },
  weather: { hour: 17.2, sunHeading: 235, clouds: 0.55 },
  turf: [0xb5a84c, 0xdcc068],
  landmarks: [
    { prop: MARQUEE, at: [4.2, -8.6], scale: 1.25 },
    { prop: PUMPKIN, at: [-2, -5], scale: 1.6 },
    { prop: PUMPKIN, at: [-1.6, -2.4], scale: 0.8 },
  ],
};
