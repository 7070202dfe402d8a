import { IRON, WHITE } from '#golf/view/course/palette.ts';
import { cutout } from '#golf/view/kit/shapes.ts';
import type { Workshop } from '#golf/view/kit/workshop.ts';
import type { Prop } from '#golf/view/scenery/grounds.ts';
import { SIDES, starOutline } from '#golf/view/tiles/trim.ts';

export function drawGull(shop: Workshop): void {
  shop.paint.ball(0.04, { at: [0, 0.065, 0], turn: [0.25, 0, 0], scale: [1, 0.95, 1.7], colour: WHITE }, 8);
  shop.paint.ball(0.026, { at: [0, 0.118, -0.045], colour: WHITE }, 8);
  shop.paint.lathe(
    [
      [0.009, 0],
      [0, 0.035],
    ],
    4,
    { at: [0, 0.116, -0.066], turn: [-Math.PI / 2, 0, 0], colour: 0xffa81f },
  );
  for (const side of SIDES) {
    shop.paint.ball(
      0.03,
      {
        at: [side * 0.03, 0.07, 0.03],
        turn: [0.15, -side * 0.2, 0],
        scale: [0.45, 0.8, 2.3],
        colour: 0x9aa7b8,
      },
      6,
    );
    shop.paint.ball(0.004, { at: [side * 0.02, 0.126, -0.058], colour: IRON }, 4);
    shop.paint.rod([side * 0.014, 0, 0], [side * 0.014, 0.04, 0], 0.003, { colour: 0xffa81f }, 3);
  }
}

export const STARFISH: Prop = {
  radius: 0.06,
  height: 0.02,
  draw(shop, grounds) {
    const colour = grounds.pick([0xff7a4d, 0xf59ac0]);
    shop.stone.add(cutout(starOutline(0.055), 0.012), {
      at: [0, 0.006, 0],
      turn: [Math.PI / 2, 0, 0],
      colour,
    });
    shop.stone.ball(0.024, { at: [0, 0.01, 0], scale: [1, 0.45, 1], colour }, 6);
  },
};

export const CRAB: Prop = {
  radius: 0.2,
  height: 0.08,
  draw(shop, grounds) {
    const [shell, phase] = [{ colour: 0xf0503a }, grounds.between(0, 9)];
    shop.moving(
      {},
      (joint, { seconds }) =>
        joint.translateX(0.11 * Math.sin(seconds * 0.8 + phase)).rotateZ(0.06 * Math.sin(seconds * 16)),
      () => {
        shop.paint.ball(0.04, { at: [0, 0.03, 0], scale: [1.2, 0.55, 0.9], ...shell }, 8);
        shop.patch([0, 0.004, 0], 0.09, 0.45);
        for (const side of SIDES) {
          shop.paint.ball(0.018, { at: [side * 0.048, 0.045, 0.04], scale: [0.8, 1, 1.3], ...shell }, 6);
          shop.paint.ball(0.009, { at: [side * 0.015, 0.06, 0.02], colour: WHITE }, 5);
          shop.paint.ball(0.005, { at: [side * 0.015, 0.062, 0.027], colour: IRON }, 4);
          for (const z of [-0.025, -0.005, 0.015])
            shop.paint.rod([side * 0.035, 0.03, z], [side * 0.072, 0, z * 1.5], 0.004, shell, 3);
        }
      },
    );
  },
};
