// What stands in the snow.
import { LatheGeometry, Vector2 } from 'three/webgpu';
import { IRON, LAMPLIGHT, MASONRY, WHITE } from '#golf/view/course/palette.ts';
import { cutout, faceted, lump, spread } from '#golf/view/kit/shapes.ts';
import type { Workshop } from '#golf/view/kit/workshop.ts';
import type { Prop } from '#golf/view/scenery/grounds.ts';
import { boulder, type Leaves } from '#golf/view/scenery/plants.ts';
import { archOutline, SIDES } from '#golf/view/tiles/trim.ts';

export const SNOW = 0xe9f2ff;
export const SNOWY_FIRS: Leaves = [0x1f6a62, 0xf4faff];
export const GLOWS = [0x5dffc8, 0xff5da2, 0x6fc8ff, 0xb48cff];

const SHARD = faceted(
  new LatheGeometry([new Vector2(0.12, 0), new Vector2(0.19, 0.72), new Vector2(0, 1)], 5),
);
const MOUND = lump(2, 1, 0.08);

/** A cluster about 1 m tall, and the light that it throws. */
export function drawCrystals(shop: Workshop, colour: number): void {
  const crystal = { colour, trait: ({ y }: { y: number }) => [0.35 + y * 1.1] };
  shop.glass.add(SHARD, { turn: [0.08, 0, 0.05], ...crystal });
  spread(4, (share, i) => {
    shop.within({ turn: [0, share * 6.3 + i * 0.3, 0] }, () => {
      shop.glass.add(SHARD, {
        at: [0, -0.03, 0.14],
        turn: [0.45 + 0.12 * i, 0, 0],
        scale: 0.68 - 0.09 * i,
        ...crystal,
      });
    });
  });
  shop.patch([0, 0, 0], 1.7, 0.42, colour);
}

export const CRYSTALS: Prop = {
  radius: 0.17,
  height: 0.3,
  draw: (shop, grounds) => shop.within({ scale: 0.3 }, () => drawCrystals(shop, grounds.pick(GLOWS))),
};

export const DRIFT: Prop = {
  radius: 0.3,
  height: 0.11,
  draw(shop) {
    shop.land.add(MOUND, { at: [0, -0.04, 0], scale: [0.3, 0.14, 0.22], colour: SNOW, trait: [0.1] });
    shop.land.add(MOUND, { at: [0.16, -0.03, 0.1], scale: [0.17, 0.09, 0.15], colour: SNOW, trait: [0.1] });
  },
};

export const SNOWY_ROCK: Prop = {
  radius: 0.2,
  height: 0.18,
  draw(shop) {
    boulder(shop, [0, 0.04, 0], [0.17, 0.13, 0.15], [0x4c5678, 0x7c88ad]);
    shop.land.add(MOUND, { at: [0, 0.125, 0], scale: [0.13, 0.055, 0.115], colour: SNOW, trait: [0.1] });
    shop.patch([0, 0, 0], 0.28, 0.45);
  },
};

export const LANTERN: Prop = {
  radius: 0.08,
  height: 0.3,
  draw(shop, { palette }) {
    shop.wood.box([0.03, 0.17, 0.03], { at: [0, 0.085, 0], colour: palette.darkWood }, 0);
    shop.paint.lathe(
      [
        [0, 0.16],
        [0.045, 0.17],
        [0.045, 0.18],
        [0, 0.18],
      ],
      6,
      { colour: IRON },
    );
    shop.glass.lathe(
      [
        [0.032, 0.18],
        [0.042, 0.255],
      ],
      6,
      { colour: LAMPLIGHT, trait: [2.4] },
    );
    shop.paint.lathe(
      [
        [0, 0.255],
        [0.06, 0.255],
        [0.06, 0.255],
        [0.045, 0.27],
      ],
      6,
      { colour: IRON },
    );
    shop.land.lathe(
      [
        [0.05, 0.265],
        [0.035, 0.29],
        [0, 0.3],
      ],
      6,
      { colour: SNOW },
    );
    shop.patch([0, 0, 0], 0.55, 0.62, 0xffb45e);
  },
};

export const SNOWMAN: Prop = {
  radius: 0.2,
  height: 0.48,
  draw(shop, { palette }) {
    for (const [radius, y] of [
      [0.125, 0.1],
      [0.092, 0.25],
      [0.068, 0.37],
    ] as const) {
      shop.paint.ball(radius, { at: [0, y, 0], colour: SNOW, trait: [0.12] }, 12);
    }
    shop.paint.ring(0.062, 0.018, { at: [0, 0.32, 0], colour: palette.accent, trait: [0.4] }, 12);
    shop.paint.lathe(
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
    shop.paint.lathe(
      [
        [0.013, 0],
        [0, 0.07],
      ],
      5,
      { at: [0, 0.37, 0.06], turn: [Math.PI / 2, 0, 0], colour: 0xff8a26, trait: [0.5] },
    );
    for (const side of SIDES) {
      shop.paint.ball(0.008, { at: [side * 0.025, 0.393, 0.058], colour: IRON }, 4);
      shop.paint.ball(0.009, { at: [0, 0.25 + side * 0.022, 0.089], colour: IRON }, 4);
      shop.wood.rod([side * 0.07, 0.27, 0], [side * 0.19, 0.35, 0], 0.006, { colour: palette.darkWood }, 4);
    }
    shop.patch([0, 0, 0], 0.22, 0.5);
  },
};

export const PENGUIN: Prop = {
  radius: 0.1,
  height: 0.2,
  draw(shop, grounds) {
    const [coat, orange, phase] = [
      { colour: 0x3c4668 },
      { colour: 0xffa126, trait: [0.4] },
      grounds.between(0, 9),
    ];
    shop.patch([0, 0, 0], 0.12, 0.5);
    shop.moving(
      {},
      (joint, { seconds }) =>
        joint.rotateY(Math.sin(seconds * 0.4 + phase)).rotateZ(0.1 * Math.sin(seconds * 4 + phase)),
      () => {
        shop.paint.lathe(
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
        shop.paint.ball(
          0.048,
          { at: [0, 0.075, 0.022], scale: [1, 1.3, 1], colour: WHITE, trait: [0.25] },
          8,
        );
        shop.paint.lathe(
          [
            [0.012, 0],
            [0, 0.035],
          ],
          4,
          { at: [0, 0.155, 0.038], turn: [Math.PI / 2, 0, 0], ...orange },
        );
        for (const side of SIDES) {
          shop.paint.ball(0.008, { at: [side * 0.018, 0.172, 0.034], colour: WHITE, trait: [0.6] }, 4);
          shop.paint.ball(
            0.04,
            { at: [side * 0.066, 0.085, 0], turn: [0, 0, side * 0.45], scale: [0.22, 1, 0.5], ...coat },
            6,
          );
          shop.paint.ball(0.02, { at: [side * 0.025, 0.006, 0.045], scale: [1, 0.35, 1.3], ...orange }, 5);
        }
      },
    );
  },
};

export const IGLOO: Prop = {
  radius: 0.55,
  height: 0.45,
  draw(shop) {
    const blocks = { colour: SNOW, trait: MASONRY };
    shop.stone.ball(0.44, blocks, 16);
    shop.stone.add(cutout(archOutline(0.32, 0.28), 0.3), { at: [0, 0, 0.38], ...blocks });
    shop.glass.add(cutout(archOutline(0.2, 0.21), 0.02), {
      at: [0, 0, 0.525],
      colour: LAMPLIGHT,
      trait: [1.8],
    });
    shop.patch([0, 0, 0.62], 0.42, 0.6, 0xffb45e);
  },
};
