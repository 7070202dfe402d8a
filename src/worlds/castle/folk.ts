// The town's people, who are peg dolls, and its animals. All face south.
import { GOLD, IRON, METAL, STEEL, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { bobbing } from '#golf/view/scenery/buildings.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES, pennant } from '#golf/view/tiles/trim.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { CRIMSON, DYES, GLOOM, LINEN, OAK, THATCH } from './colours.ts';

const SKINS = [0xf5c9a0, 0xe0a878, 0xa8704a, 0xf8d8b8];
const HATS = {
  straw: [THATCH, plan([0, 0.39, 0.11, 0.385, 0.055, 0.41, 0, 0.455])],
  cap: [CRIMSON, plan([0.066, 0.38, 0.06, 0.42, 0, 0.45])],
  hennin: [LINEN, plan([0.062, 0.385, 0, 0.56])],
  helmet: [STEEL, plan([0, 0.38, 0.088, 0.375, 0.062, 0.4, 0.04, 0.44, 0, 0.47])],
  cowl: [OAK, plan([0.07, 0.375, 0.055, 0.42, 0, 0.48])],
  crown: [GOLD, plan([0.055, 0.39, 0.075, 0.47, 0, 0.43])],
} as const;

export function drawDoll(
  model: GolfModelBuilder,
  coat: number,
  hat: keyof typeof HATS,
  skin = SKINS[0]!,
): void {
  model.paint.lathe(plan([0.088, 0, 0.08, 0.1, 0.058, 0.25, 0.02, 0.3]), 8, { colour: coat });
  model.paint.sphere(0.064, { at: [0, 0.35, 0], colour: skin }, 8);
  model.paint.lathe(HATS[hat][1], 8, { colour: HATS[hat][0] });
  for (const side of BOTH_SIDES) {
    model.paint.cuboid([0.012, 0.018, 0.01], { at: [side * 0.023, 0.355, 0.057], colour: GLOOM });
    model.paint.rod([side * 0.045, 0.265, 0], [side * 0.095, 0.17, 0.04], 0.02, { colour: coat }, 4);
    model.paint.sphere(0.022, { at: [side * 0.098, 0.165, 0.043], colour: skin }, 4);
  }
}

function dollProp(
  coats: readonly number[],
  hats: readonly (keyof typeof HATS)[],
  holds?: SceneryProp['draw'],
): SceneryProp {
  return {
    radius: 0.13,
    height: 0.48,
    draw(model, context) {
      drawDoll(model, context.pick(coats), context.pick(hats), context.pick(SKINS));
      holds?.(model, context);
    },
  };
}

export const TOWNSFOLK = [dollProp(DYES, ['straw', 'cap']), dollProp(DYES, ['hennin', 'cap'])];
export const MONK = dollProp([0x7a5238], ['cowl']);
export const KING = dollProp([0x8a2f9c], ['crown']);
export const GUARD = dollProp([CRIMSON], ['helmet'], (model) => {
  model.paint.rod([0.1, 0, 0.045], [0.1, 0.62, 0.045], 0.007, { colour: OAK }, 4);
  model.paint.cone(0.022, 0.09, { at: [0.1, 0.61, 0.045], colour: STEEL, channels: METAL, sides: 4 });
  model.paint.ellipsoid([0.06, 0.085, 0.016], { at: [-0.08, 0.17, 0.075], colour: GOLD, sides: 6 });
});

/** Someone who paces a circle about the spot. */
export const STROLLER: SceneryProp = {
  radius: 0.45,
  height: 0.48,
  draw(model, context) {
    const phase = context.between(0, 9);
    model.moving(
      {},
      (joint, { seconds }) =>
        joint
          .rotateY(0.45 * seconds + phase)
          .translateX(-0.3)
          .rotateZ(0.09 * Math.sin(7 * seconds)),
      () => drawDoll(model, context.pick(DYES), 'straw', context.pick(SKINS)),
    );
  },
};

/** The horse's cloth reaches the ground, and covers a block 0.16 m by 0.4 m. */
export function drawKnight(model: GolfModelBuilder, colour: number): void {
  model.paint.roundedBox([0.19, 0.26, 0.43], 0.03, { at: [0, 0.13, 0], colour });
  model.paint.cuboid([0.196, 0.035, 0.436], { at: [0, 0.04, 0], colour: GOLD });
  model.paint.ellipsoid([0.055, 0.14, 0.07], {
    at: [0, 0.32, 0.18],
    turn: [0.45, 0, 0],
    colour: LINEN,
    sides: 8,
  });
  model.paint.ellipsoid([0.045, 0.05, 0.1], {
    at: [0, 0.41, 0.28],
    turn: [0.5, 0, 0],
    colour: LINEN,
    sides: 8,
  });
  model.paint.ellipsoid([0.025, 0.1, 0.03], {
    at: [0, 0.19, -0.24],
    turn: [0.4, 0, 0],
    colour: OAK,
    sides: 5,
  });
  for (const side of BOTH_SIDES) {
    model.paint.cone(0.016, 0.06, { at: [side * 0.028, 0.45, 0.22], colour: LINEN, sides: 4 });
    model.paint.sphere(0.01, { at: [side * 0.04, 0.43, 0.28], colour: GLOOM }, 4);
  }
  model.within({ at: [0, 0.22, -0.03], scale: 0.85 }, () => drawDoll(model, STEEL, 'helmet'));
  model.paint.ellipsoid([0.018, 0.04, 0.06], { at: [0, 0.64, -0.06], colour, sides: 5 });
  model.paint.rod([0.09, 0.34, -0.15], [0.07, 0.6, 0.5], 0.01, { colour: LINEN }, 4);
  model.within({ at: [0.07, 0.56, 0.46], turn: [0, Math.PI / 2, 0] }, () =>
    pennant(model, 0.16, 0.07, colour),
  );
}

export const KNIGHT: SceneryProp = {
  radius: 0.52,
  height: 0.7,
  draw: (model, context) => drawKnight(model, context.pick(DYES)),
};

/** It swims in a circle, with its waterline at the origin. */
export const SWAN: SceneryProp = {
  radius: 0.5,
  height: 0.3,
  draw(model, context) {
    const phase = context.between(0, 9);
    const rock = bobbing(phase, 0.4);
    model.moving(
      {},
      (joint, frame) => rock(joint.rotateY(0.2 * frame.seconds + phase).translateX(-0.4), frame),
      () => {
        model.paint.ellipsoid([0.085, 0.07, 0.15], {
          at: [0, 0.035, 0],
          turn: [0.2, 0, 0],
          colour: WHITE,
          sides: 8,
        });
        model.paint.rod([0, 0.05, 0.11], [0, 0.25, 0.08], 0.018, { colour: WHITE }, 5);
        model.paint.ellipsoid([0.026, 0.026, 0.04], { at: [0, 0.255, 0.1], colour: WHITE, sides: 6 });
        model.paint.cone(0.014, 0.05, { at: [0, 0.25, 0.13], turn: [1.8, 0, 0], colour: 0xff8a26, sides: 4 });
      },
    );
  },
};

/** Jackdaws or bats, which wheel about the spot. */
export const FLOCK: SceneryProp = {
  radius: 2,
  height: 0.6,
  draw(model) {
    for (const bird of [0, 1, 2]) {
      model.moving(
        { at: [0, 0.25 * bird, 0] },
        (joint, { seconds }) => {
          joint
            .rotateY(seconds * (0.6 - 0.08 * bird) + 2 * bird)
            .translateX(1.2 + 0.35 * bird)
            .rotateZ(0.3);
          joint.scale.y *= 0.2 + Math.sin(9 * seconds + bird) ** 2;
        },
        () => {
          model.paint.ellipsoid([0.025, 0.025, 0.08], { colour: IRON, sides: 5 });
          for (const side of BOTH_SIDES)
            model.paint.ellipsoid([0.11, 0.008, 0.04], {
              at: [side * 0.08, 0.05, 0],
              turn: [0, 0, side * 0.6],
              colour: IRON,
              sides: 5,
            });
        },
      );
    }
  },
};
