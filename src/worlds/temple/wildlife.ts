// The jungle's animals. Each faces south.
import { GOLD, IRON, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { TEAK } from './colours.ts';

const SCARLET = 0xe8352b;

export const MONKEY: SceneryProp = {
  radius: 0.14,
  height: 0.3,
  draw(model, context) {
    const { paint } = model;
    const [fur, skin, phase] = [{ colour: 0x6e4426 }, { colour: 0xf0cfa0 }, context.between(0, 9)];
    paint.ellipsoid([0.065, 0.095, 0.06], { at: [0, 0.09, 0], sides: 8, ...fur });
    paint.ellipsoid([0.042, 0.06, 0.03], { at: [0, 0.09, 0.04], sides: 6, ...skin });
    paint.torus(0.06, 0.011, { at: [0.1, 0.08, -0.05], turn: [Math.PI / 2, 0, 0], ...fur }, 8, 5);
    for (const side of BOTH_SIDES) {
      paint.ellipsoid([0.026, 0.045, 0.05], { at: [side * 0.06, 0.04, 0.04], sides: 6, ...fur });
      paint.rod([side * 0.06, 0.15, 0], [side * 0.03, 0.01, 0.1], 0.014, fur, 4);
    }
    model.moving(
      { at: [0, 0.22, 0.01] },
      (joint, { seconds }) =>
        joint.rotateY(0.7 * Math.sin(0.7 * seconds + phase)).rotateZ(0.2 * Math.sin(1.9 * seconds)),
      () => {
        paint.sphere(0.056, fur, 8);
        paint.ellipsoid([0.043, 0.042, 0.035], { at: [0, -0.006, 0.03], sides: 8, ...skin });
        for (const side of BOTH_SIDES) {
          paint.sphere(0.02, { at: [side * 0.058, 0.005, 0], ...skin }, 5);
          paint.sphere(0.007, { at: [side * 0.017, 0.008, 0.061], colour: IRON }, 4);
        }
      },
    );
  },
};

/** It lies awash at the origin's height, and yawns. */
export const CROCODILE: SceneryProp = {
  radius: 0.8,
  height: 0.16,
  draw(model, context) {
    const { stone } = model;
    const [hide, phase] = [{ colour: 0x557a35, sides: 8 }, context.between(0, 6)];
    stone.ellipsoid([0.17, 0.11, 0.45], hide);
    stone.ellipsoid([0.08, 0.07, 0.42], { at: [0.09, 0, -0.6], turn: [0, -0.3, 0], ...hide });
    stone.box([0.15, 0.05, 0.4], { at: [0, 0.01, 0.58], colour: 0xe09a8a });
    spread(9, (share) =>
      stone.cone(0.04, 0.08, {
        at: [0.2 * share ** 3, 0.1 - 0.07 * share, 0.2 - 1.1 * share],
        sides: 4,
        colour: 0x35552a,
      }),
    );
    model.moving(
      { at: [0, 0.06, 0.36] },
      (joint, { seconds }) => joint.rotateX(-0.7 * Math.max(0, Math.sin(0.8 * seconds + phase)) ** 2),
      () => {
        stone.roundedBox([0.17, 0.07, 0.46], 0.03, { at: [0, 0.01, 0.21], ...hide });
        for (const side of BOTH_SIDES) {
          model.paint.sphere(0.032, { at: [side * 0.055, 0.06, 0.04], colour: GOLD }, 6);
          model.paint.sphere(0.014, { at: [side * 0.06, 0.068, 0.062], colour: IRON }, 4);
          spread(4, (share) =>
            stone.cone(0.013, 0.04, {
              at: [side * 0.072, -0.02, 0.15 + 0.34 * share],
              turn: [Math.PI, 0, 0],
              sides: 3,
              colour: WHITE,
            }),
          );
        }
      },
    );
  },
};

export const FLAMINGO: SceneryProp = {
  radius: 0.15,
  height: 0.55,
  draw({ paint }) {
    const pink = { colour: 0xff8f9c };
    const neck: Triple[] = [
      [0, 0.32, 0.07],
      [0, 0.37, 0.12],
      [0, 0.45, 0.08],
      [0, 0.52, 0.1],
    ];
    paint.rod([0, -0.3, 0], [0, 0.28, 0], 0.006, pink, 3);
    paint.rod([0.02, 0.28, 0], [0.02, 0.17, -0.07], 0.006, pink, 3);
    paint.ellipsoid([0.055, 0.055, 0.11], { at: [0, 0.31, 0], turn: [-0.25, 0, 0], sides: 8, ...pink });
    for (const [i, to] of neck.slice(1).entries()) paint.rod(neck[i]!, to, 0.013, pink, 5);
    paint.sphere(0.024, { at: [0, 0.525, 0.11], ...pink }, 6);
    paint.cone(0.013, 0.06, { at: [0, 0.525, 0.125], turn: [2.2, 0, 0], sides: 4, colour: IRON });
  },
};

export const TOUCAN: SceneryProp = {
  radius: 0.14,
  height: 0.62,
  draw({ paint, wood }) {
    wood.rod([0, -0.1, 0], [0.02, 0.42, 0], 0.018, { colour: TEAK }, 5);
    wood.rod([-0.1, 0.41, 0], [0.14, 0.43, 0], 0.012, { colour: TEAK }, 4);
    paint.ellipsoid([0.042, 0.085, 0.045], {
      at: [0, 0.5, 0],
      turn: [0.25, 0, 0],
      sides: 8,
      colour: 0x1c2028,
    });
    paint.ellipsoid([0.032, 0.042, 0.03], { at: [0, 0.54, 0.03], sides: 6, colour: 0xffe680 });
    paint.ellipsoid([0.016, 0.024, 0.07], {
      at: [0, 0.565, 0.1],
      turn: [0.2, 0, 0],
      sides: 6,
      colour: 0xff8a1f,
    });
    paint.box([0.035, 0.12, 0.012], { at: [0, 0.4, -0.045], turn: [0.3, 0, 0], colour: 0x1c2028 });
  },
};

/** Macaws that follow each other round a point. */
export function drawMacaws(model: GolfModelBuilder, at: Triple, radius: number, count: number): void {
  spread(count, (_, bird) => {
    for (const side of BOTH_SIDES) {
      model.moving(
        { at },
        (joint, { seconds }) => {
          joint.rotateY((1.3 * seconds - 0.8 * bird) / radius).translateX(radius + 0.4 * (bird % 2));
          joint
            .translateY(0.25 * Math.sin(seconds + 2 * bird))
            .rotateZ(side * 0.55 * Math.sin(7 * seconds + bird));
        },
        () => {
          for (const [i, colour] of [SCARLET, GOLD, 0x2f7de0].entries())
            model.paint.ellipsoid([0.07, 0.01, 0.06 - 0.008 * i], {
              at: [side * (0.06 + 0.08 * i), 0, 0.015 * i],
              sides: 5,
              colour,
            });
          if (side > 0)
            model.paint.ellipsoid([0.03, 0.03, 0.2], { at: [0, 0, 0.07], sides: 6, colour: SCARLET });
        },
      );
    }
  });
}
