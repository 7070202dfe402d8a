// Round towers, and the flags that fly from them.
import { GOLD, LAMPLIGHT, MASONRY } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { finial, pennant, shingledRoof } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { ASHLAR, CRIMSON, DYES, GLOOM, OAK, SLATE } from './colours.ts';

export function drawSpire(
  model: GolfModelBuilder,
  [x, y, z]: Triple,
  radius: number,
  height = 2 * radius,
): void {
  shingledRoof(model, radius, height, [x, y, z], SLATE);
  finial(model, [x, y + height - 0.05, z], CRIMSON, 3);
}

/** It stands on the origin, and has battlements or else a spire. */
export function drawTower(model: GolfModelBuilder, radius: number, height: number, spire: boolean): void {
  const [stone, rim] = [{ colour: ASHLAR, channels: MASONRY }, radius + 0.1];
  const shaft = spread(Math.ceil(height / 0.7), (share): Pair => [radius, 0.45 + share * (height - 0.75)]);
  const head: Pair[] = [
    [radius, height - 0.3],
    [rim, height - 0.18],
    [rim, height - 0.18],
    [rim, height + 0.08],
    [rim, height + 0.08],
    [0, height + 0.08],
  ];
  model.stone.lathe([[1.3 * radius, -1], ...shaft, ...head], 14, stone);
  spread(Math.floor(height / 0.75), (_, level) =>
    model.within({ turn: [0, 0.8 * level, 0] }, () =>
      model.around(4, (face) => {
        const lit = (face + level) % 3 === 0;
        const slit = { colour: lit ? LAMPLIGHT : GLOOM, channels: { glow: Number(lit) } };
        model.paint.cuboid([0.07, 0.22, 0.06], {
          at: [0, height - 0.55 - 0.7 * level, radius - 0.015],
          ...slit,
        });
      }),
    ),
  );
  if (spire) drawSpire(model, [0, height + 0.08, 0], rim + 0.08);
  else
    model.around(Math.round(16 * rim), () =>
      model.stone.cuboid([0.22, 0.18, 0.1], { at: [0, height + 0.17, rim - 0.06], ...stone }),
    );
}

function drawFlagpole(model: GolfModelBuilder, [x, y, z]: Triple, height: number, colour: number): void {
  model.paint.rod([x, y - 0.1, z], [x, y + height, z], 0.014, { colour: OAK }, 5);
  model.paint.sphere(0.026, { at: [x, y + height, z], colour: GOLD }, 5);
  model.within({ at: [x, y + 0.88 * height, z] }, () =>
    pennant(model, 0.45 * height, 0.2 * height, colour, 1, GOLD),
  );
}

export const SPIRED_TOWER: SceneryProp = {
  radius: 0.95,
  height: 4.2,
  draw: (model) => drawTower(model, 0.72, 2.3, true),
};

export const DRUM_TOWER: SceneryProp = {
  radius: 1.05,
  height: 3,
  draw(model) {
    drawTower(model, 0.85, 2, false);
    drawFlagpole(model, [0, 2.1, 0], 1, CRIMSON);
  },
};

export const FLAGPOLE: SceneryProp = {
  radius: 0.46,
  height: 1.05,
  draw: (model, context) => drawFlagpole(model, [0, 0, 0], 1, context.pick(DYES.slice(0, 3))),
};
