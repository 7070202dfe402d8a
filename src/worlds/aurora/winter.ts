// What stands in the snow.

import { LatheGeometry, Vector2 } from 'three/webgpu';
import { IRON, LAMPLIGHT, MASONRY, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { boulder, type ColourRamp } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/scenery-builder.ts';
import { archOutline, BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry, faceted, lumpGeometry, spread } from '#platform/model/primitives.ts';

export const SNOW = 0xe9f2ff;
export const SNOWY_FIRS: ColourRamp = [0x1f6a62, 0xf4faff];
export const GLOWS = [0x5dffc8, 0xff5da2, 0x6fc8ff, 0xb48cff];

const SHARD = faceted(
  new LatheGeometry([new Vector2(0.12, 0), new Vector2(0.19, 0.72), new Vector2(0, 1)], 5),
);
const MOUND = lumpGeometry(2, 1, 0.08);

/** A cluster about 1 m tall, and the light that it throws. */
export function drawCrystals(model: GolfModelBuilder, colour: number): void {
  const crystal = { colour, channels: ({ y }: { y: number }) => ({ glow: 0.35 + y * 1.1 }) };
  model.glass.add(SHARD, { turn: [0.08, 0, 0.05], ...crystal });
  spread(4, (share, i) => {
    model.within({ turn: [0, share * 6.3 + i * 0.3, 0] }, () => {
      model.glass.add(SHARD, {
        at: [0, -0.03, 0.14],
        turn: [0.45 + 0.12 * i, 0, 0],
        scale: 0.68 - 0.09 * i,
        ...crystal,
      });
    });
  });
  model.patch([0, 0, 0], 1.7, 0.42, colour);
}

export const CRYSTALS: SceneryProp = {
  radius: 0.17,
  height: 0.3,
  draw: (model, scenery) => model.within({ scale: 0.3 }, () => drawCrystals(model, scenery.pick(GLOWS))),
};

export const DRIFT: SceneryProp = {
  radius: 0.3,
  height: 0.11,
  draw(model) {
    model.land.add(MOUND, {
      at: [0, -0.04, 0],
      scale: [0.3, 0.14, 0.22],
      colour: SNOW,
      channels: { mottle: 0.1 },
    });
    model.land.add(MOUND, {
      at: [0.16, -0.03, 0.1],
      scale: [0.17, 0.09, 0.15],
      colour: SNOW,
      channels: { mottle: 0.1 },
    });
  },
};

export const SNOWY_ROCK: SceneryProp = {
  radius: 0.2,
  height: 0.18,
  draw(model) {
    boulder(model, [0, 0.04, 0], [0.17, 0.13, 0.15], [0x4c5678, 0x7c88ad]);
    model.land.add(MOUND, {
      at: [0, 0.125, 0],
      scale: [0.13, 0.055, 0.115],
      colour: SNOW,
      channels: { mottle: 0.1 },
    });
    model.patch([0, 0, 0], 0.28, 0.45);
  },
};

export const LANTERN: SceneryProp = {
  radius: 0.08,
  height: 0.3,
  draw(model, { palette }) {
    model.wood.box([0.03, 0.17, 0.03], { at: [0, 0.085, 0], colour: palette.darkWood }, 0);
    model.paint.lathe(
      [
        [0, 0.16],
        [0.045, 0.17],
        [0.045, 0.18],
        [0, 0.18],
      ],
      6,
      { colour: IRON },
    );
    model.glass.lathe(
      [
        [0.032, 0.18],
        [0.042, 0.255],
      ],
      6,
      { colour: LAMPLIGHT, channels: { glow: 2.4 } },
    );
    model.paint.lathe(
      [
        [0, 0.255],
        [0.06, 0.255],
        [0.06, 0.255],
        [0.045, 0.27],
      ],
      6,
      { colour: IRON },
    );
    model.land.lathe(
      [
        [0.05, 0.265],
        [0.035, 0.29],
        [0, 0.3],
      ],
      6,
      { colour: SNOW },
    );
    model.patch([0, 0, 0], 0.55, 0.62, 0xffb45e);
  },
};

export const SNOWMAN: SceneryProp = {
  radius: 0.2,
  height: 0.48,
  draw(model, { palette }) {
    for (const [radius, y] of [
      [0.125, 0.1],
      [0.092, 0.25],
      [0.068, 0.37],
    ] as const) {
      model.paint.sphere(radius, { at: [0, y, 0], colour: SNOW, channels: { glow: 0.12 } }, 12);
    }
    model.paint.torus(
      0.062,
      0.018,
      { at: [0, 0.32, 0], colour: palette.accent, channels: { glow: 0.4 } },
      12,
    );
    model.paint.lathe(
      [
        [0, 0],
        [0.075, 0],
        [0.075, 0.01],
        [0.045, 0.012],
        [0.048, 0.075],
        [0, 0.075],
      ],
      10,
      { at: [0, 0.415, 0], turn: [0, 0, 0.15], colour: IRON },
    );
    model.paint.lathe(
      [
        [0.013, 0],
        [0, 0.07],
      ],
      5,
      { at: [0, 0.37, 0.06], turn: [Math.PI / 2, 0, 0], colour: 0xff8a26, channels: { glow: 0.5 } },
    );
    for (const side of BOTH_SIDES) {
      model.paint.sphere(0.008, { at: [side * 0.025, 0.393, 0.058], colour: IRON }, 4);
      model.paint.sphere(0.009, { at: [0, 0.25 + side * 0.022, 0.089], colour: IRON }, 4);
      model.wood.rod([side * 0.07, 0.27, 0], [side * 0.19, 0.35, 0], 0.006, { colour: palette.darkWood }, 4);
    }
    model.patch([0, 0, 0], 0.22, 0.5);
  },
};

export const PENGUIN: SceneryProp = {
  radius: 0.1,
  height: 0.2,
  draw(model, scenery) {
    const [coat, orange, phase] = [
      { colour: 0x3c4668 },
      { colour: 0xffa126, channels: { glow: 0.4 } },
      scenery.between(0, 9),
    ];
    model.patch([0, 0, 0], 0.12, 0.5);
    model.moving(
      {},
      (joint, { seconds }) =>
        joint.rotateY(Math.sin(seconds * 0.4 + phase)).rotateZ(0.1 * Math.sin(seconds * 4 + phase)),
      () => {
        model.paint.lathe(
          [
            [0, 0.005],
            [0.05, 0.02],
            [0.063, 0.07],
            [0.048, 0.14],
            [0.038, 0.18],
            [0, 0.2],
          ],
          10,
          coat,
        );
        model.paint.sphere(
          0.048,
          { at: [0, 0.075, 0.022], scale: [1, 1.3, 1], colour: WHITE, channels: { glow: 0.25 } },
          8,
        );
        model.paint.lathe(
          [
            [0.012, 0],
            [0, 0.035],
          ],
          4,
          { at: [0, 0.155, 0.038], turn: [Math.PI / 2, 0, 0], ...orange },
        );
        for (const side of BOTH_SIDES) {
          model.paint.sphere(
            0.008,
            { at: [side * 0.018, 0.172, 0.034], colour: WHITE, channels: { glow: 0.6 } },
            4,
          );
          model.paint.sphere(
            0.04,
            { at: [side * 0.066, 0.085, 0], turn: [0, 0, side * 0.45], scale: [0.22, 1, 0.5], ...coat },
            6,
          );
          model.paint.sphere(0.02, { at: [side * 0.025, 0.006, 0.045], scale: [1, 0.35, 1.3], ...orange }, 5);
        }
      },
    );
  },
};

export const IGLOO: SceneryProp = {
  radius: 0.55,
  height: 0.45,
  draw(model) {
    const blocks = { colour: SNOW, channels: MASONRY };
    model.stone.sphere(0.44, blocks, 16);
    model.stone.add(extrudedGeometry(archOutline(0.32, 0.28), 0.3), { at: [0, 0, 0.38], ...blocks });
    model.glass.add(extrudedGeometry(archOutline(0.2, 0.21), 0.02), {
      at: [0, 0, 0.525],
      colour: LAMPLIGHT,
      channels: { glow: 1.8 },
    });
    model.patch([0, 0, 0.62], 0.42, 0.6, 0xffb45e);
  },
};
