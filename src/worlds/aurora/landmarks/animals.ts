import { IRON, WHITE } from '#golf/view/course/palette.ts';
import { bobbing } from '#golf/view/scenery/buildings.ts';
import {
  cutout,
  drawCasement,
  drawEyes,
  drawGabled,
  drawSmoke,
  LIT_PANE,
  limb,
  rocking,
  turned,
} from '#golf/view/scenery/fittings.ts';
import { hareProp } from '#golf/view/scenery/hare.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { archOutline, BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import { drawCrystals, GLOWS, PENGUIN, SNOW } from '#worlds/aurora/winter.ts';
import { CLEAR_ICE, LAMP_POOL, LIT_SNOW, luminous, NEON_GREEN, STARLIGHT } from './night.ts';

const WALRUS: SceneryProp = {
  radius: 1.6,
  height: 2.5,
  draw(model) {
    const { paint } = model;
    const hide = luminous(0xb5795c);
    model.moving({}, bobbing(2, 0.5), () => {
      model.glass.cylinder(1.55, 0.5, { at: [0, -0.05, 0], ...CLEAR_ICE }, 7);
      paint.cylinder(1.5, 0.1, { at: [0, 0.45, 0], ...LIT_SNOW }, 7);
      paint.ellipsoid([1.05, 0.58, 0.7], { at: [-0.35, 0.98, -0.2], turn: [0, -0.3, 0.25], ...hide });
      paint.ellipsoid([0.66, 0.85, 0.62], { at: [0.25, 1.35, 0.1], ...hide });
      paint.ellipsoid([0.2, 0.4, 0.08], { at: [-1.38, 1.05, -0.4], turn: [0, 0, 0.5], sides: 7, ...hide });
      model.within({ at: [0.28, 0, 0.25] }, () => {
        paint.sphere(0.44, { at: [0, 2.08, 0], ...hide });
        paint.sphere(0.08, { at: [0, 2.12, 0.52], colour: IRON }, 6);
        drawEyes(model, [0.19, 2.26, 0.33], 0.06);
        paint.mirrored(() => {
          paint.ellipsoid([0.23, 0.18, 0.18], { at: [0.17, 1.97, 0.4], sides: 8, ...luminous(0xf0cfa8) });
          limb(
            paint,
            [0.18, 1.9, 0.45, 0.2, 1.5, 0.6, 0.17, 1.1, 0.58],
            [0.075, 0.01],
            luminous(WHITE, 0.7),
            5,
          );
          paint.ellipsoid([0.42, 0.12, 0.24], {
            at: [0.6, 0.66, 0.3],
            turn: [0, -0.5, -0.3],
            sides: 7,
            ...hide,
          });
        });
      });
    });
  },
};

const POLAR_BEAR: SceneryProp = {
  radius: 1.6,
  height: 3,
  draw(model) {
    const { paint } = model;
    const fur = luminous(0xfff6e0, 0.33);
    model.within({ at: [0.35, 0, 0], turn: [0, -1, 0] }, () => {
      paint.ellipsoid([0.56, 0.6, 1.05], { at: [0, 1.05, -0.1], ...fur });
      paint.sphere(0.14, { at: [0, 1.15, -1.15], ...fur }, 6);
      paint.mirrored(() => {
        for (const z of [-0.68, 0.45])
          turned(paint, [0.26, 0, 0.24, 0.14, 0.2, 0.25, 0.28, 1], { at: [0.29, 0, z], ...fur }, 8);
      });
      model.moving({ at: [0, 1.3, 0.7], turn: [0, 0.5, 0] }, rocking('Y', 0.25, 0.6), () => {
        paint.ellipsoid([0.38, 0.37, 0.5], { at: [0, 0.18, 0.25], sides: 10, ...fur });
        paint.ellipsoid([0.19, 0.16, 0.28], { at: [0, 0.1, 0.7], sides: 8, ...fur });
        paint.sphere(0.08, { at: [0, 0.17, 0.95], colour: 0x1c1a24 }, 6);
        drawEyes(model, [0.17, 0.33, 0.62], 0.05);
        paint.mirrored(() =>
          paint.ellipsoid([0.12, 0.12, 0.06], { at: [0.27, 0.52, 0.2], sides: 6, ...fur }),
        );
      });
    });
    model.within({ at: [-1.25, 0, -0.3] }, () => {
      spread(8, (_, i) =>
        turned(
          paint,
          [0.1, 0, 0.1, 0.3],
          { at: [0, 0.3 * i, 0], ...luminous(i % 2 ? WHITE : 0xff3b47, 0.5) },
          8,
        ),
      );
      paint.sphere(0.22, { at: [0, 2.58, 0], ...STARLIGHT });
      cutout(paint, [-0.4, 0, 0.45, 0, 0.62, 0.13, 0.45, 0.26, -0.4, 0.26], 0.05, {
        at: [0, 1.95, 0.12],
        turn: [0, 0, 0.1],
        ...NEON_GREEN,
      });
      model.patch([0, 0, 0], 1.6, 0.45, LAMP_POOL);
    });
  },
};

const FISHING_HUT: SceneryProp = {
  radius: 1.7,
  height: 3,
  draw(model, { palette }) {
    const { paint } = model;
    const scales = luminous(0xff8a4d, 0.6);
    model.within({ at: [-0.8, 0, 0], turn: [0, 0.3, 0] }, () => {
      drawGabled(model, { size: [1.2, 1.2, 1.2], rise: 0.5, walls: 0xffc53d, roof: SNOW });
      model.glass.add(extrudedGeometry(archOutline(0.4, 0.8), 0.04), { at: [-0.2, 0.05, 0.6], ...LIT_PANE });
      drawCasement(model, [0.3, 0.8, 0.6], [0.22, 0.26], LIT_PANE);
      paint.cylinder(0.07, 0.6, { at: [-0.3, 1.4, 0], colour: IRON }, 6);
      drawSmoke(model, [-0.3, 2.05, 0], 0.13);
      model.patch([0, 0, 0.8], 1.3, 0.55, LAMP_POOL);
    });
    limb(
      paint,
      [-0.3, 0.6, 0.3, 0, 2, 0.3, 0.5, 2.85, 0.3, 1, 2.85, 0.3],
      [0.05, 0.02],
      luminous(palette.wood),
      5,
    );
    paint.torus(0.5, 0.1, { at: [1, 0.03, 0.3], ...LIT_SNOW }, 10);
    model.glass.cylinder(0.5, 0.04, { at: [1, 0, 0.3], ...luminous(0x1f7fc0, 0.6) }, 10);
    model.moving({ at: [1, 2.85, 0.3] }, rocking('Z', 0.07, 2.2), () => {
      paint.rod([0, 0, 0], [0, -0.5, 0], 0.012, LIT_SNOW, 3);
      turned(
        paint,
        [0.07, -2, 0.3, -1.55, 0.42, -1.1, 0.3, -0.7, 0.08, -0.48, 0, -0.55],
        { scale: [1, 1, 0.5], ...scales },
        10,
      );
      paint.mirrored(() => {
        cutout(paint, [0, -1.9, 0.42, -2.4, 0, -2.22], 0.04, luminous(0xff5da2, 0.6));
        cutout(paint, [0.35, -1, 0.66, -1.45, 0.3, -1.5], 0.04, luminous(0xff5da2, 0.6));
      });
      paint.sphere(0.1, { at: [0.08, -0.82, 0.13], ...luminous(WHITE, 0.8) }, 7);
      paint.sphere(0.05, { at: [0.08, -0.82, 0.21], colour: 0x1c1a24 }, 6);
    });
  },
};

const SLEIGH: SceneryProp = {
  radius: 1.9,
  height: 2.6,
  draw(model) {
    const { paint } = model;
    const [coat, antler] = [luminous(0xb57c4c), luminous(0xffe9b8, 0.6)];
    cutout(
      paint,
      [
        -1.75, 0.35, -0.5, 0.35, -0.25, 0.6, -0.2, 1.05, -0.45, 1, -0.6, 0.72, -1.1, 0.72, -1.4, 1.1, -1.6,
        1.4, -1.95, 1.4, -1.9, 0.8,
      ],
      0.8,
      luminous(0xe8303f, 0.4),
    );
    for (const [i, [x, y]] of (
      [
        [-1.2, 1.05],
        [-0.8, 0.92],
        [-1.15, 1.45],
      ] as const
    ).entries()) {
      paint.box([0.4, 0.4, 0.5], {
        at: [x, y, 0],
        turn: [0, 0, 0.2 * i],
        ...luminous(GLOWS[((i * 2) % 3) + Number(i > 0)]!, 0.5),
      });
      paint.cuboid([0.08, 0.42, 0.52], { at: [x, y, 0], turn: [0, 0, 0.2 * i], ...LIT_SNOW });
    }
    paint.ellipsoid([0.62, 0.33, 0.3], { at: [0.9, 1.05, 0], sides: 10, ...coat });
    limb(paint, [1.25, 1.05, 0, 1.45, 1.4, 0, 1.5, 1.7, 0], [0.24, 0.14], coat);
    paint.ellipsoid([0.3, 0.17, 0.16], { at: [1.62, 1.72, 0], turn: [0, 0, -0.2], sides: 8, ...coat });
    paint.sphere(0.08, { at: [1.92, 1.66, 0], ...luminous(0xff3030, 2.5) }, 6);
    paint.sphere(0.11, { at: [0.28, 1.22, 0], ...LIT_SNOW }, 6);
    for (const side of BOTH_SIDES) {
      const z = side * 0.16;
      limb(
        paint,
        [
          -1.95,
          0.06,
          2.5 * z,
          -1,
          0.05,
          2.5 * z,
          -0.2,
          0.1,
          2.5 * z,
          0.05,
          0.4,
          2.5 * z,
          -0.1,
          0.55,
          2.5 * z,
        ],
        [0.04, 0.04],
        STARLIGHT,
        4,
      );
      for (const x of [-1.5, -0.7]) paint.rod([x, 0.05, 2.5 * z], [x, 0.4, 2.3 * z], 0.03, STARLIGHT, 4);
      for (const x of [0.52, 1.22])
        limb(paint, [x, 1, z, x + 0.7 * z, 0.45, z, x + 0.4 * z, 0, z], [0.12, 0.045], coat, 5);
      paint.rod([-0.25, 1, z], [1.45, 1.35, z], 0.014, STARLIGHT, 3);
      paint.sphere(0.035, { at: [1.66, 1.79, z * 0.85], colour: 0x1c1a24 }, 5);
      model.within({ at: [1.45, 1.82, 0], turn: [0, side > 0 ? 0.6 : 3.7, 0] }, () => {
        limb(paint, [0, 0, 0, 0.35, 0.3, 0, 0.4, 0.75, 0], [0.04, 0.02], antler, 4);
        for (const [x, y] of [
          [0.2, 0.15],
          [0.36, 0.35],
        ] as const)
          paint.rod([x, y, 0], [x - 0.15, y + 0.3, 0], 0.022, antler, 4);
      });
    }
    model.patch([0, 0, 0], 2.2, 0.4, LAMP_POOL);
  },
};

const HARE = hareProp(0xf4f8ff, 0.62, 0.3);
const LAMPLIT_HARE: SceneryProp = {
  ...HARE,
  radius: 1.2,
  draw(model, context) {
    HARE.draw(model, context);
    model.paint.torus(0.36, 0.1, { at: [0, 1.24, 0.08], ...luminous(0xff5da2, 0.7) }, 10);
    model.paint.box([0.18, 0.6, 0.06], {
      at: [0.3, 0.95, 0.6],
      turn: [-0.3, 0.3, 0.2],
      ...luminous(0xff5da2, 0.7),
    });
    for (const side of BOTH_SIDES)
      model.within({ at: [side * 0.95, 0, 0], scale: 1 + 0.2 * side }, () =>
        drawCrystals(model, GLOWS[1 + side]!),
      );
  },
};

export const WALRUS_FLOE: HoleDressing = {
  framing: { turn: -4, rise: -10, tilt: 4, zoom: 1.35 },
  weather: { hour: 19.2, aurora: 1 },
  landmarks: [{ prop: WALRUS, at: [-2.7, -7.6], scale: 1.35, afloat: true }],
};

export const BEAR_AT_THE_POLE: HoleDressing = {
  framing: { turn: 5, rise: -10, tilt: 4, zoom: 1.5 },
  weather: { hour: 19.6 },
  landmarks: [{ prop: POLAR_BEAR, at: [2.5, -7], scale: 1.15 }],
};

export const BIG_CATCH: HoleDressing = {
  framing: { turn: -6, rise: -9, tilt: 4, zoom: 1.55 },
  weather: { aurora: 1.6 },
  landmarks: [
    { prop: FISHING_HUT, at: [3.9, -5.2] },
    { prop: PENGUIN, at: [2.3, -2.2], scale: 2.2 },
  ],
};

export const WHITE_HARE: HoleDressing = {
  framing: { turn: 4, rise: -8, tilt: 4, zoom: 1.6 },
  weather: { clouds: 0.3 },
  landmarks: [{ prop: LAMPLIT_HARE, at: [1.2, -7.6], scale: 1.25, turn: -20 }],
};

export const REINDEER_SLEIGH: HoleDressing = {
  framing: { rise: -5, tilt: 4, zoom: 1.3 },
  landmarks: [{ prop: SLEIGH, at: [0.3, -7], scale: 1.25, turn: -10 }],
};
