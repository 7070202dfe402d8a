import { GOLD, IRON, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import {
  AXIS_X,
  AXIS_Z,
  cutout,
  drawCasement,
  drawEyes,
  drawGabled,
  drawSmoke,
  drawSpokedWheel,
  LIT_PANE,
  limb,
  rocking,
  turned,
} from '#golf/view/scenery/fittings.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { archOutline, BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';

const STRAW = 0xe8c05a;
const BARN_RED = 0xc9402f;

function drawFowl(model: GolfModelBuilder, colour: number, tail: readonly number[], plume: number): void {
  const { paint } = model;
  paint.ellipsoid([0.27, 0.29, 0.38], { at: [0, 0.5, 0], turn: [-0.35, 0, 0], colour, sides: 10 });
  tail.forEach((feather, i) => {
    const [x, up] = [0.05 * ((i % 3) - 1), plume * (1 - 0.2 * i)];
    limb(
      paint,
      [
        0,
        0.55,
        -0.22,
        x,
        0.65 + up * 0.6,
        -0.45,
        2 * x,
        0.6 + up * 0.6,
        -0.45 - plume * 0.4,
        3 * x,
        0.45 + up * 0.2,
        -0.45 - plume * 0.6,
      ],
      [0.11, 0.02],
      { colour: feather },
      5,
    );
  });
  paint.mirrored(() => {
    paint.ellipsoid([0.07, 0.17, 0.27], {
      at: [0.25, 0.5, -0.04],
      turn: [-0.3, 0, 0],
      colour: tail[0],
      sides: 7,
    });
    paint.rod([0.1, 0, 0.02], [0.1, 0.3, 0], 0.025, { colour: GOLD }, 4);
  });
  model.moving({ at: [0, 0.62, 0.2] }, rocking('X', 0.25, 1.3, plume * 9), () => {
    paint.ellipsoid([0.16, 0.3, 0.17], { at: [0, 0.2, 0.04], colour: plume > 0.5 ? GOLD : colour, sides: 8 });
    paint.cone(0.06, 0.17, { at: [0, 0.35, 0.17], turn: AXIS_Z, colour: 0xff9626 });
    for (const [y, z] of [
      [0.53, 0.12],
      [0.57, 0.02],
      [0.52, -0.08],
      [0.22, 0.2],
    ] as const)
      paint.ellipsoid([0.035, 0.1, 0.065], { at: [0, y, z], colour: 0xf02f2f, sides: 6 });
    drawEyes(model, [0.1, 0.39, 0.11], 0.03);
  });
}

const HENHOUSE: SceneryProp = {
  radius: 1.1,
  height: 3.45,
  draw(model, { palette }) {
    const { wood, paint } = model;
    drawGabled(
      model,
      { size: [1.4, 0.75, 1.2], rise: 0.45, walls: 0x58b9e8, roof: palette.roof },
      { at: [0, 0.4, 0] },
    );
    model.around(4, () => wood.cuboid([0.1, 0.42, 0.1], { at: [0.55, 0.2, 0.55], colour: palette.darkWood }));
    paint.add(extrudedGeometry(archOutline(0.36, 0.5), 0.04), {
      at: [-0.25, 0.42, 0.6],
      colour: palette.dark,
    });
    drawCasement(model, [0.32, 0.85, 0.6], [0.28, 0.28], LIT_PANE);
    model.within({ at: [-0.25, 0.21, 0.88], turn: [0.63, 0, 0] }, () => {
      wood.cuboid([0.36, 0.03, 0.72], { colour: palette.wood });
      spread(4, (share) =>
        wood.cuboid([0.36, 0.03, 0.04], { at: [0, 0.03, 0.65 * share - 0.25], colour: palette.darkWood }),
      );
    });
    model.within({ at: [0, 1.66, 0.1], turn: [0, -1.2, 0], scale: 1.3 }, () =>
      drawFowl(model, 0xc8502a, [0x1d6a66, 0x23395b, 0x2a9a7c, 0x23395b], 0.9),
    );
    model.patch([0, 0, 0], 1.4, 0.5);
  },
};

const HEN: SceneryProp = {
  radius: 0.2,
  height: 0.4,
  draw(model) {
    model.within({ scale: 0.34 }, () => drawFowl(model, WHITE, [0xe9d9c0, WHITE, 0xe9d9c0, WHITE], 0.25));
    model.patch([0, 0, 0], 0.2, 0.45);
  },
};

const WAGON: SceneryProp = {
  radius: 1.3,
  height: 2,
  draw(model, { palette }) {
    const { paint, wood } = model;
    paint.box([1.8, 0.5, 0.9], { at: [0, 0.7, 0], colour: BARN_RED });
    paint.centredCylinder(0.6, 1.9, { at: [0, 1.2, 0], turn: AXIS_X, colour: 0x2a8f86, sides: 14 });
    for (const x of [-0.95, -0.4, 0.4, 0.95])
      paint.torus(0.6, 0.03, { at: [x, 1.2, 0], turn: AXIS_X, colour: GOLD }, 14);
    paint.add(extrudedGeometry(archOutline(0.45, 0.9), 0.04), {
      at: [0.96, 0.65, 0],
      turn: [0, Math.PI / 2, 0],
      colour: GOLD,
    });
    paint.cylinder(0.06, 0.4, { at: [-0.6, 1.7, 0], colour: IRON }, 6);
    drawSmoke(model, [-0.6, 2.1, 0], 0.13);
    drawCasement(model, [0, 1.22, 0.59], [0.4, 0.3]);
    spread(3, (_, i) =>
      wood.box([0.18, 0.04, 0.5], { at: [1 + 0.13 * i, 0.48 - 0.16 * i, 0], colour: palette.wood }),
    );
    for (const side of BOTH_SIDES) {
      drawSpokedWheel(model, [-0.55, 0.45, side * 0.58], 0.42, GOLD);
      drawSpokedWheel(model, [0.6, 0.34, side * 0.56], 0.31, GOLD);
      wood.rod([0.85, 0.55, side * 0.26], [1.35, 0, side * 0.26], 0.025, { colour: palette.darkWood });
    }
    model.patch([0, 0, 0], 1.4, 0.5);
  },
};

const FINGERPOST: SceneryProp = {
  radius: 0.3,
  height: 0.95,
  draw(model, { palette }) {
    model.wood.box([0.05, 0.95, 0.05], { at: [0, 0.47, 0], colour: palette.darkWood });
    [palette.accent, palette.light, palette.second].forEach((colour, i) => {
      cutout(model.paint, [-0.1, 0, 0.26, 0, 0.34, 0.055, 0.26, 0.11, -0.1, 0.11], 0.065, {
        at: [0, 0.8 - 0.15 * i, 0],
        turn: [0, i * 2.8, 0.08],
        colour,
      });
    });
    model.patch([0, 0, 0], 0.2, 0.45);
  },
};

const BARN: SceneryProp = {
  radius: 1.8,
  height: 2.9,
  draw(model) {
    const { paint } = model;
    drawGabled(
      model,
      { size: [2.1, 1.45, 1.8], rise: 0.9, walls: BARN_RED, roof: 0x55627a },
      { at: [-0.3, 0, 0] },
    );
    model.within({ at: [-0.3, 0, 0.92] }, () => {
      paint.cuboid([1.3, 0.08, 0.05], { at: [0, 1.12, 0], colour: WHITE });
      paint.cuboid([0.5, 0.5, 0.03], { at: [0, 1.62, 0], colour: 0x33221f });
      paint.box([0.42, 0.22, 0.2], { at: [0, 1.48, 0.04], colour: STRAW });
      paint.mirrored(() => {
        for (const x of [0.03, 0.6]) paint.cuboid([0.07, 1.1, 0.05], { at: [x, 0.55, 0], colour: WHITE });
        for (const way of BOTH_SIDES)
          paint.cuboid([0.06, 1.2, 0.04], { at: [0.31, 0.55, 0], turn: [0, 0, way * 0.47], colour: WHITE });
      });
    });
    model.within({ at: [1.25, 0, -0.1] }, () => {
      turned(paint, [0.48, 0, 0.48, 2.3], { colour: 0xe6dcc6 }, 14);
      turned(paint, [0.52, 2.3, 0.46, 2.55, 0.27, 2.76, 0, 2.84], { colour: 0x8fa3b8 }, 14);
      for (const y of [0.6, 1.2, 1.8]) turned(paint, [0.495, y, 0.495, y + 0.06], { colour: BARN_RED }, 14);
    });
    model.patch([0, 0, 0], 2.3, 0.5);
  },
};

const BALES: SceneryProp = {
  radius: 0.55,
  height: 0.85,
  draw(model) {
    for (const [x, y] of [
      [-0.25, 0.23],
      [0.25, 0.23],
      [0, 0.63],
    ] as const) {
      model.within({ at: [x, y, 0], turn: AXIS_Z }, () => {
        turned(model.stone, [0, -0.22, 0.2, -0.22, 0.24, -0.17, 0.24, 0.17, 0.2, 0.22, 0, 0.22], {
          colour: STRAW,
        });
        for (const radius of [0.07, 0.15])
          turned(model.stone, [radius + 0.02, 0.223, radius, 0.223], { colour: 0xb88a35 });
      });
    }
    model.patch([0, 0, 0], 0.7, 0.5);
  },
};

export const COCKEREL_AT_DAWN: HoleDressing = {
  framing: { rise: -4, tilt: 4 },
  weather: { hour: 8.2, sunHeading: 240, clouds: 0.4 },
  landmarks: [
    { prop: HENHOUSE, at: [-1.4, -7.2], scale: 0.88, turn: 15 },
    { prop: HEN, at: [1.2, -1.2], turn: -50 },
    { prop: HEN, at: [-1.3, -1.8], turn: 70 },
  ],
};

export const PAINTED_WAGON: HoleDressing = {
  framing: { turn: 6, rise: -8, tilt: 3, zoom: 1.3 },
  weather: { hour: 8.6, clouds: 0.7 },
  landmarks: [
    { prop: WAGON, at: [0.7, -4.8], scale: 1.15, turn: -25 },
    { prop: FINGERPOST, at: [-1.3, -2.4] },
  ],
};

export const RED_BARN: HoleDressing = {
  framing: { rise: -6, tilt: 4, zoom: 1.5 },
  weather: { hour: 9, clouds: 0.3 },
  turf: [0xc2b552, 0xe3d078],
  landmarks: [
    { prop: BARN, at: [-3, -7.6], scale: 1.15, turn: 12 },
    { prop: BALES, at: [-2.6, -2.4], turn: 20 },
    { prop: BALES, at: [1.2, -6.8] },
  ],
};
