import { Vector3 } from 'three/webgpu';
import { GOLD, WHITE } from '#golf/view/course/palette.ts';
import { geometryOf, spread } from '#golf/view/kit/shapes.ts';
import type { Workshop } from '#golf/view/kit/workshop.ts';
import type { Grounds, Prop } from '#golf/view/scenery/grounds.ts';
import { clump, grass, type Leaves } from '#golf/view/scenery/plants.ts';
import { wander } from '#golf/view/scenery/site.ts';
import { SIDES } from '#golf/view/tiles/trim.ts';
import type { Triple } from '#platform/render/model.ts';

const STEMS: Leaves = [0x3d8a35, 0x7cc24a];
const WOOL: Leaves = [0xcfc8bb, 0xffffff];

/** Six round petals in a shallow dish, of unit radius. */
const PETALS = geometryOf(
  [
    0,
    0,
    0,
    ...spread(18, (share, i) =>
      new Vector3()
        .setFromCylindricalCoords(i % 3 ? 1 : 0.4, share * 2 * Math.PI, i % 3 ? 0.25 : 0.05)
        .toArray(),
    ).flat(),
  ],
  spread(18, (_, i) => [0, i + 1, ((i + 1) % 18) + 1]).flat(),
);

function stem(shop: Workshop, [x, y, z]: Triple, sway: number): void {
  shop.foliage.rod(
    [x * 0.5, 0, z * 0.5],
    [x, y, z],
    0.003,
    { colour: STEMS[0], trait: (point) => [(sway * point.y) / y] },
    3,
  );
}

function flowers(
  colours: readonly number[],
  height: number,
  head: (shop: Workshop, at: Triple, colour: number, trait: number[]) => void,
): Prop {
  return {
    radius: 0.08,
    height,
    draw(shop, grounds) {
      const colour = grounds.pick(colours);
      grass(shop, [0, 0, 0], height * 0.55, STEMS, 1.5);
      spread(3, (share) => {
        const at = [
          0.055 * Math.cos(share * 6.3),
          height * (0.9 - share * 0.45),
          0.055 * Math.sin(share * 6.3),
        ] as const;
        stem(shop, at, 0.01);
        head(shop, at, colour, [0.01]);
      });
    },
  };
}

export const DAISIES = flowers([WHITE, WHITE, 0xffe14d], 0.11, (shop, at, colour, trait) => {
  shop.within({ at, turn: [at[2] * 7, 0, -at[0] * 7] }, () => {
    shop.foliage.add(PETALS, { scale: 0.028, colour, trait });
    shop.foliage.lathe(
      [
        [0.011, 0.002],
        [0, 0.01],
      ],
      5,
      { colour: 0xffa81f, trait },
    );
  });
});

export const TULIPS = flowers([0xff4d40, 0xff6b57, 0xffc22e, 0xff8fc0], 0.16, (shop, at, colour, trait) => {
  shop.foliage.lathe(
    [
      [0, -0.004],
      [0.018, 0.008],
      [0.014, 0.038],
      [0, 0.024],
    ],
    5,
    { at, colour, trait },
  );
});

export const LUPINS = flowers([0x8f6bff, 0x6f8dff, 0xd57bff], 0.165, (shop, at, colour, trait) => {
  shop.foliage.lathe(
    [
      [0, -0.035],
      [0.018, -0.02],
      [0.012, 0.02],
      [0, 0.055],
    ],
    5,
    { at, colour, trait },
  );
});

export const TOADSTOOLS: Prop = {
  radius: 0.1,
  height: 0.12,
  draw(shop) {
    for (const [x, z, scale] of [
      [0, 0, 1],
      [0.07, 0.04, 0.6],
    ] as const) {
      shop.within({ at: [x, 0, z], scale }, () => {
        shop.paint.lathe(
          [
            [0.022, 0],
            [0.014, 0.075],
          ],
          6,
          { colour: 0xfff4dc },
        );
        shop.paint.lathe(
          [
            [0, 0.066],
            [0.056, 0.064],
            [0.05, 0.09],
            [0.028, 0.11],
            [0, 0.115],
          ],
          10,
          { colour: 0xf0402f },
        );
        spread(5, (share, i) => {
          const [out, y] = i % 2 ? [0.022, 0.11] : [0.042, 0.096];
          shop.paint.ball(
            0.009,
            {
              at: [out * Math.cos(share * 6.3), y, out * Math.sin(share * 6.3)],
              scale: [1, 0.6, 1],
              colour: WHITE,
            },
            4,
          );
        });
      });
    }
    shop.patch([0.02, 0, 0], 0.12, 0.4);
  },
};

export const SHEEP: Prop = {
  radius: 0.27,
  height: 0.32,
  draw(shop, grounds) {
    const [face, phase] = [{ colour: 0x5a4a48 }, grounds.between(0, 9)];
    for (const z of [-0.06, 0.06]) clump(shop, [0, 0.165, z], 0.125, WOOL, 1);
    clump(shop, [0, 0.19, 0.19], 0.035, WOOL, 0);
    for (const side of SIDES)
      for (const z of [-0.08, 0.08])
        shop.paint.rod([side * 0.055, 0, z], [side * 0.055, 0.1, z], 0.014, face, 5);
    shop.patch([0, 0, 0], 0.28, 0.45);
    shop.moving(
      { at: [0, 0.18, -0.12] },
      (joint, { seconds }) =>
        joint.rotateX(
          Math.min(0.25, Math.max(-0.85, 2 * Math.sin(seconds * 0.5 + phase))) + 0.04 * Math.sin(seconds * 7),
        ),
      () => {
        shop.paint.ball(0.052, { at: [0, 0.01, -0.09], scale: [0.9, 1, 1.3], ...face }, 8);
        clump(shop, [0, 0.055, -0.07], 0.042, WOOL, 0);
        for (const side of SIDES) {
          shop.paint.ball(0.028, { at: [side * 0.06, 0.025, -0.06], scale: [1, 0.4, 0.55], ...face }, 5);
          shop.paint.ball(0.009, { at: [side * 0.032, 0.028, -0.13], colour: WHITE }, 4);
        }
      },
    );
  },
};

export const BENCH: Prop = {
  radius: 0.3,
  height: 0.3,
  draw(shop, { palette }) {
    for (const z of [-0.05, 0, 0.05])
      shop.wood.box([0.5, 0.016, 0.044], { at: [0, 0.13, z], colour: palette.wood });
    for (const y of [0.2, 0.265])
      shop.wood.box([0.5, 0.05, 0.016], { at: [0, y, -0.085], colour: palette.wood });
    for (const side of SIDES) {
      shop.paint.box([0.022, 0.29, 0.022], { at: [side * 0.2, 0.145, -0.1], colour: palette.dark }, 0);
      shop.paint.box([0.022, 0.122, 0.022], { at: [side * 0.2, 0.061, 0.055], colour: palette.dark }, 0);
    }
    shop.patch([0, 0, 0], 0.34, 0.3);
  },
};

/** Stretches of white picket fence along the cliff's edge. */
export function drawFences(grounds: Grounds): void {
  const { site, near: shop, palette } = grounds;
  const edge = grounds.region((x, z) => site.offshore(x, z) + 0.26);
  const picket = [
    [0.024, 0],
    [0.024, 0.22],
    [0.024, 0.22],
    [0, 0.265],
  ] as const;
  grounds.along(edge, 0.5, 300, (from, to) => {
    const { x, y: z } = from.clone().lerp(to, 0.5);
    if (wander(x * 0.55 + 4, z * 0.55) < -0.05 || site.clearance(x, z) < 0.7 || from.distanceTo(to) > 0.7)
      return;
    grounds.take(x, z, 0.2);
    shop.within({ at: [x, site.ground, z], turn: [0, Math.atan2(from.y - to.y, to.x - from.x), 0] }, () => {
      const length = from.distanceTo(to);
      for (const y of [0.07, 0.17])
        shop.paint.box([length + 0.01, 0.024, 0.012], { at: [0, y, 0], colour: palette.light }, 0);
      for (const share of [-3, -1, 1, 3]) {
        shop.paint.lathe(picket, 4, {
          at: [(share * length) / 8, 0, 0],
          scale: [1.3, 1, 0.6],
          colour: palette.light,
        });
      }
    });
  });
}

/** Stepping stones that follow the course. */
export function drawPath(grounds: Grounds): void {
  const { site, far: shop } = grounds;
  grounds.along(
    grounds.region((x, z) => site.clearance(x, z) - 0.78 - 0.14 * wander(x * 1.4, z * 1.4)),
    0.3,
    220,
    ({ x, y: z }) => {
      if (wander(x * 0.5 - 1, z * 0.35 + 3) < -0.25 || !grounds.fits(x, z, { radius: 0.1, height: 0 }))
        return;
      const radius = grounds.between(0.09, 0.125);
      const stone = {
        at: [x, site.ground - 0.004, z],
        turn: [0, x * 9 + z * 5, 0],
        scale: [1, 1, 0.82],
      } as const;
      shop.stone.drum(radius, 0.018, { ...stone, colour: grounds.pick([0xdccdb0, 0xcfc2ab, 0xe6d9bd]) }, 7);
      shop.patch([x, site.ground, z], radius * 1.6, 0.4);
      grounds.take(x, z, radius * 0.8);
    },
  );
}

export function drawButterflies(grounds: Grounds, count: number): void {
  const { site, far: shop } = grounds;
  for (let tries = 0, left = count; tries < 200 && left > 0; tries++) {
    const [x, z] = grounds.pick(site.cells);
    if (site.clearance(x, z) < 1 || site.offshore(x, z) > -0.4) continue;
    const [colour, phase] = [grounds.pick([GOLD, WHITE, 0xff9a3d, 0x8fd0ff]), left-- * 2.4];
    for (const side of SIDES) {
      shop.moving(
        { at: [x, site.ground + 0.35, z] },
        (joint, { seconds }) => {
          const time = seconds + phase;
          joint
            .rotateY(time * 0.6)
            .translateX(0.45 + 0.2 * Math.sin(time * 1.3))
            .translateY(0.09 * Math.sin(time * 2.7));
          joint.rotateZ(side * (0.5 + 0.7 * Math.sin(time * 17)));
        },
        () =>
          shop.paint.ball(
            0.024,
            { at: [side * 0.022, 0, 0], scale: [1, 0.08, 1.1], colour, trait: [0.3] },
            5,
          ),
      );
    }
  }
}
