import { GOLD, STEEL, WHITE } from '#golf/view/course/palette.ts';
import { AXIS_Z, cutout, drawGores, limb, revolving, rocking, turned } from '#golf/view/scenery/fittings.ts';
import { boulder } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { starOutline } from '#golf/view/tiles/trim.ts';
import type { HoleDressing } from '#golf/view/world.ts';
import { circlePoints, extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import { SNOWMAN } from '#worlds/aurora/winter.ts';
import { CLEAR_ICE, LAMP_POOL, LIT_SNOW, luminous, NEON_GREEN, NEON_PINK, STARLIGHT } from './night.ts';

const GILT = luminous(GOLD, 0.5);

const CHEVAL_GLASS: SceneryProp = {
  radius: 1.1,
  height: 3,
  draw(model) {
    const { paint, glass } = model;
    paint.mirrored(() => {
      turned(
        paint,
        [0.26, 0, 0.2, 0.12, 0.07, 0.25, 0.12, 0.6, 0.06, 0.75, 0.06, 1.5, 0.13, 1.62, 0.05, 1.72, 0, 1.95],
        { at: [0.92, 0, 0], ...GILT },
        8,
      );
      limb(paint, [0.9, 0.3, 0, 0.5, 0.15, 0, 0, 0.3, 0], [0.05, 0.05], GILT, 4);
    });
    model.moving({ at: [0, 1.55, 0] }, rocking('X', 0.08, 0.7), () => {
      model.within({ scale: [1, 1.45, 1] }, () => {
        paint.torus(0.76, 0.07, { turn: AXIS_Z, ...GILT });
        glass.ellipsoid([0.75, 0.75, 0.04], {
          colour: ({ y }) => (y > 0.3 ? 0xff7ac0 : y > -0.4 ? 0x6fc8ff : 0x5dffc8),
          channels: { glow: 0.8 },
          sides: 16,
        });
        for (const [x, y] of circlePoints(0.86, 14)) paint.sphere(0.06, { at: [x, y, 0], ...GILT }, 5);
      });
      for (const [x, length] of [
        [-0.15, 1.1],
        [0.15, 0.7],
      ] as const)
        paint.cuboid([0.07, length, 0.1], { at: [x, -x, 0], turn: [0, 0, -0.6], ...luminous(WHITE, 1.2) });
      paint.add(extrudedGeometry(starOutline(0.26), 0.08), { at: [0, 1.42, 0], ...STARLIGHT });
    });
    model.patch([0, 0, 0.6], 1.8, 0.45, 0x6fc8ff);
  },
};

const PINBALL_TABLE: SceneryProp = {
  radius: 1.3,
  height: 3.2,
  draw(model) {
    const { paint } = model;
    const cabinet = luminous(0x8f4fe0);
    model.within({ at: [0, 1.05, 0.1], turn: [0.42, 0, 0] }, () => {
      paint.box([1.6, 0.36, 1.9], cabinet, 0.04);
      paint.cuboid([1.4, 0.38, 1.7], luminous(0x1a2148));
      paint.sphere(0.1, { at: [0.2, 0.29, 0.25], ...luminous(WHITE, 1) }, 8);
      paint.cylinder(0.17, 0.15, { at: [0, 0.19, -0.1], ...STARLIGHT }, 8);
      paint.mirrored(() => {
        paint.cylinder(0.17, 0.15, { at: [0.38, 0.19, -0.5], ...NEON_PINK }, 8);
        paint.box([0.42, 0.08, 0.1], { at: [0.3, 0.23, 0.62], turn: [0, 0.4, 0], ...NEON_GREEN });
      });
    });
    paint.box([1.8, 1.5, 0.3], { at: [0, 2.2, -0.8], ...cabinet }, 0.05);
    paint.cuboid([1.45, 1.15, 0.32], { at: [0, 2.2, -0.8], ...luminous(0x3a1a68) });
    model.moving({ at: [0, 2.35, -0.62] }, revolving('Z', 0.6), () =>
      paint.add(extrudedGeometry(starOutline(0.42), 0.04), STARLIGHT),
    );
    spread(5, (share) =>
      paint.cuboid([0.17, 0.2, 0.04], { at: [1.2 * share - 0.48, 1.8, -0.63], ...NEON_GREEN }),
    );
    paint.mirrored(() => {
      paint.rod([0.78, 0, 0.9], [0.7, 0.7, 0.85], 0.06, luminous(STEEL));
      paint.rod([0.78, 0, -0.8], [0.7, 1.5, -0.75], 0.06, luminous(STEEL));
      spread(9, (share, i) =>
        paint.sphere(
          0.06,
          {
            at: [0.82 - 0.23 * Math.max(0, i - 5), 1.6 + 0.25 * Math.min(i, 5), -0.63],
            colour: 0xff5da2,
            channels: { glow: 3, chase: 1 + share },
          },
          5,
        ),
      );
    });
    model.patch([0, 0, 0], 2, 0.45, 0xff5da2);
  },
};

const HORSESHOE_MAGNET: SceneryProp = {
  radius: 1.3,
  height: 3.1,
  draw(model) {
    const { paint } = model;
    boulder(model, [0, 0.1, 0], [1, 0.45, 0.7], [0x4c5678, 0xb9c8ee]);
    model.within({ at: [0, 1.45, 0], turn: [0, 0, 0.15] }, () => {
      paint.mirrored((side) => {
        const bend = (radius: number): Pair[] =>
          spread(6, (_, i) => [
            radius * Math.sin((i * Math.PI) / 10),
            -radius * Math.cos((i * Math.PI) / 10),
          ]);
        cutout(
          paint,
          [...bend(1.05).flat(), 1.05, 0.8, 0.52, 0.8, ...bend(0.52).reverse().flat()],
          0.5,
          luminous(side > 0 ? 0xf0353f : 0x2f7fff, 0.45),
        );
        paint.box([0.56, 0.45, 0.53], { at: [0.785, 1.02, 0], ...luminous(WHITE, 0.5) }, 0.03);
      });
      for (const [i, y] of [1.05, 1.4].entries()) {
        model.moving(
          { at: [0, y, 0] },
          (joint, { seconds }) => joint.scale.setY(1 + 0.5 * Math.sin(seconds * 5 + 2 * i)),
          () =>
            cutout(
              paint,
              [
                -0.62, -0.1, -0.22, 0.2, -0.05, 0, 0.25, 0.24, 0.62, -0.1, 0.24, 0.1, -0.07, -0.16, -0.24,
                0.04,
              ],
              0.05,
              i ? STARLIGHT : NEON_GREEN,
            ),
        );
      }
    });
    model.patch([0, 0, 0.3], 1.9, 0.35, 0x5dffc8);
  },
};

const WINDSWEPT_SNOWMAN: SceneryProp = {
  radius: 1.2,
  height: 3.3,
  draw(model, context) {
    model.within({ turn: [0, 0, -0.1], scale: 6.2 }, () => SNOWMAN.draw(model, context));
    model.within({ at: [0.45, 1.95, 0.1] }, () => {
      for (const droop of [0.1, -0.25])
        model.moving({ turn: [0, 0, droop] }, rocking('Z', 0.12, 5, droop * 9), () =>
          spread(6, (_, i) =>
            model.paint.cuboid([0.3, 0.22, 0.04], {
              at: [0.14 + 0.27 * i, 0.05 * Math.sin(i * 1.6), 0],
              turn: [0, 0, 0.25 * Math.cos(i * 1.6)],
              ...luminous(i % 2 ? WHITE : 0xff5da2, 0.6),
            }),
          ),
        );
    });
    model.moving({ at: [0, 0.4, 0] }, revolving('Y', 1.1), () =>
      spread(36, (share, i) =>
        model.paint.sphere(
          0.05,
          {
            at: [
              (1.1 + 0.9 * share) * Math.cos(i * 2.4),
              2.8 * share,
              (1.1 + 0.4 * share) * Math.sin(i * 2.4),
            ],
            ...luminous(WHITE, 1.2),
          },
          4,
        ),
      ),
    );
  },
};

const MUSIC_BOX: SceneryProp = {
  radius: 1.2,
  height: 3.3,
  draw(model) {
    const { paint } = model;
    const [skin, dress] = [luminous(0xffd2b0, 0.45), luminous(0xff5da2, 0.6)];
    drawGores(model, [1.1, 0, 1.1, 0.8], 16, [0x8f6fe0, 0xeaf4ff]);
    for (const y of [0.05, 0.8]) paint.torus(1.1, 0.06, { at: [0, y, 0], ...GILT }, 16);
    model.glass.cylinder(1.08, 0.04, { at: [0, 0.8, 0], ...CLEAR_ICE });
    model.moving({ at: [0, 0.84, 0] }, revolving('Y', 0.7), () => {
      limb(paint, [0, 1.15, 0, 0.02, 0.6, 0, 0, 0.15, 0], [0.12, 0.055], LIT_SNOW, 6);
      limb(paint, [0, 1.1, 0, -0.5, 1.2, 0, -0.95, 1.45, 0], [0.12, 0.055], LIT_SNOW, 6);
      for (const skate of [{ at: [0.05, 0.12, 0] }, { at: [-1, 1.42, 0], turn: [0, 0, -2] }] as const) {
        model.within(skate, () => {
          paint.ellipsoid([0.16, 0.08, 0.07], { sides: 6, ...dress });
          paint.cuboid([0.36, 0.05, 0.02], { at: [0, -0.09, 0], ...STARLIGHT });
        });
      }
      model.within({ at: [0, 1.12, 0], turn: [0, 0, -0.3] }, () => {
        turned(paint, [0, 0, 0.55, -0.02, 0.35, 0.13, 0.12, 0.25, 0.18, 0.55, 0.05, 0.68], dress);
        paint.sphere(0.17, { at: [0, 0.83, 0], ...skin }, 8);
        paint.sphere(0.17, { at: [-0.05, 0.87, 0], ...GILT }, 8);
        paint.sphere(0.09, { at: [-0.16, 1.03, 0], ...GILT }, 6);
        limb(paint, [0.1, 0.56, 0, 0.42, 0.75, 0.1, 0.62, 1.1, 0.1], [0.055, 0.035], skin, 5);
        limb(paint, [-0.1, 0.56, 0, -0.42, 0.55, -0.1, -0.75, 0.68, -0.1], [0.055, 0.035], skin, 5);
      });
    });
    model.patch([0, 0, 0], 2, 0.4, 0xff5da2);
  },
};

const HOURGLASS: SceneryProp = {
  radius: 1,
  height: 2.8,
  draw(model) {
    const { paint, glass } = model;
    const frame = luminous(0xb5703c);
    for (const y of [0, 2.5])
      turned(paint, [0, 0, 0.9, 0, 0.96, 0.1, 0.86, 0.22, 0, 0.22], { at: [0, y, 0], ...frame }, 14);
    model.around(4, () =>
      turned(
        paint,
        [0.09, 0.2, 0.05, 0.5, 0.05, 1.2, 0.1, 1.35, 0.05, 1.5, 0.05, 2.2, 0.09, 2.5],
        { at: [0.56, 0, 0.56], ...GILT },
        6,
      ),
    );
    turned(glass, [0.5, 0.2, 0.64, 0.5, 0.6, 0.7], STARLIGHT);
    turned(glass, [0.6, 0.7, 0.38, 1.05, 0.08, 1.32], CLEAR_ICE);
    turned(glass, [0.08, 1.32, 0.08, 1.4, 0.38, 1.67, 0.52, 1.88], STARLIGHT);
    turned(glass, [0.52, 1.88, 0.64, 2.2, 0.5, 2.5], CLEAR_ICE);
    paint.ellipsoid([0.85, 0.18, 0.85], { at: [0, 2.72, 0], sides: 10, ...LIT_SNOW });
    model.around(11, (i) =>
      paint.cone(0.06, 0.25 + 0.12 * (i % 3), {
        at: [0, 2.55, 0.88],
        turn: [Math.PI, 0, 0],
        sides: 4,
        ...LIT_SNOW,
      }),
    );
    model.patch([0, 0, 0], 2, 0.55, LAMP_POOL);
  },
};

export const GILT_MIRROR: HoleDressing = {
  framing: { turn: 6, rise: -12, tilt: 4, zoom: 1.3 },
  weather: { hour: 19.4, aurora: 1.1 },
  landmarks: [{ prop: CHEVAL_GLASS, at: [0.5, -5.6], turn: 15 }],
};

export const NEON_ARCADE: HoleDressing = {
  framing: { turn: -8, rise: -11, tilt: 4, zoom: 1.4 },
  weather: { hour: 19.9 },
  landmarks: [{ prop: PINBALL_TABLE, at: [0.6, -6.7], scale: 1.1, turn: -15 }],
};

export const GIANT_MAGNET: HoleDressing = {
  framing: { rise: -12, tilt: 4, zoom: 1.25 },
  weather: { aurora: 1.8 },
  landmarks: [{ prop: HORSESHOE_MAGNET, at: [2.5, -5.7] }],
};

export const SNOWMAN_IN_A_GALE: HoleDressing = {
  framing: { turn: -5, rise: -9, tilt: 4, zoom: 1.5 },
  weather: { clouds: 0.5, aurora: 1.5 },
  landmarks: [{ prop: WINDSWEPT_SNOWMAN, at: [-1.6, -7.5], scale: 1.1 }],
};

export const SKATER_ON_A_BOX: HoleDressing = {
  framing: { turn: 5, rise: -8, tilt: 4, zoom: 1.45 },
  landmarks: [{ prop: MUSIC_BOX, at: [1.4, -7], scale: 1.3 }],
};

export const MELTING_HOURGLASS: HoleDressing = {
  framing: { turn: -9, rise: -11, tilt: 4, zoom: 1.45 },
  weather: { hour: 4.2 },
  landmarks: [{ prop: HOURGLASS, at: [-0.7, -4.9] }],
};
