// The harbour's gulls, crabs and starfish.
import { IRON, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { SceneryProp } from '#golf/view/scenery/scenery-builder.ts';
import { BOTH_SIDES, starOutline } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry } from '#platform/model/primitives.ts';

export function drawGull(model: GolfModelBuilder): void {
  model.paint.sphere(
    0.04,
    { at: [0, 0.065, 0], turn: [0.25, 0, 0], scale: [1, 0.95, 1.7], colour: WHITE },
    8,
  );
  model.paint.sphere(0.026, { at: [0, 0.118, -0.045], colour: WHITE }, 8);
  model.paint.lathe(
    [
      [0.009, 0],
      [0, 0.035],
    ],
    4,
    { at: [0, 0.116, -0.066], turn: [-Math.PI / 2, 0, 0], colour: 0xffa81f },
  );
  for (const side of BOTH_SIDES) {
    model.paint.sphere(
      0.03,
      {
        at: [side * 0.03, 0.07, 0.03],
        turn: [0.15, -side * 0.2, 0],
        scale: [0.45, 0.8, 2.3],
        colour: 0x9aa7b8,
      },
      6,
    );
    model.paint.sphere(0.004, { at: [side * 0.02, 0.126, -0.058], colour: IRON }, 4);
    model.paint.rod([side * 0.014, 0, 0], [side * 0.014, 0.04, 0], 0.003, { colour: 0xffa81f }, 3);
  }
}

export const STARFISH: SceneryProp = {
  radius: 0.06,
  height: 0.02,
  draw(model, scenery) {
    const colour = scenery.pick([0xff7a4d, 0xf59ac0]);
    model.stone.add(extrudedGeometry(starOutline(0.055), 0.012), {
      at: [0, 0.006, 0],
      turn: [Math.PI / 2, 0, 0],
      colour,
    });
    model.stone.sphere(0.024, { at: [0, 0.01, 0], scale: [1, 0.45, 1], colour }, 6);
  },
};

export const CRAB: SceneryProp = {
  radius: 0.2,
  height: 0.08,
  draw(model, scenery) {
    const [shell, phase] = [{ colour: 0xf0503a }, scenery.between(0, 9)];
    model.moving(
      {},
      (joint, { seconds }) =>
        joint.translateX(0.11 * Math.sin(seconds * 0.8 + phase)).rotateZ(0.06 * Math.sin(seconds * 16)),
      () => {
        model.paint.sphere(0.04, { at: [0, 0.03, 0], scale: [1.2, 0.55, 0.9], ...shell }, 8);
        model.patch([0, 0.004, 0], 0.09, 0.45);
        for (const side of BOTH_SIDES) {
          model.paint.sphere(0.018, { at: [side * 0.048, 0.045, 0.04], scale: [0.8, 1, 1.3], ...shell }, 6);
          model.paint.sphere(0.009, { at: [side * 0.015, 0.06, 0.02], colour: WHITE }, 5);
          model.paint.sphere(0.005, { at: [side * 0.015, 0.062, 0.027], colour: IRON }, 4);
          for (const z of [-0.025, -0.005, 0.015])
            model.paint.rod([side * 0.035, 0.03, z], [side * 0.072, 0, z * 1.5], 0.004, shell, 3);
        }
      },
    );
  },
};
