// What lies about on the boardwalk.
import { GOLD, IRON, LAMPLIGHT, WHITE } from '#golf/view/course/palette.ts';
import { cutout, spread } from '#golf/view/kit/shapes.ts';
import type { Workshop } from '#golf/view/kit/workshop.ts';
import type { Prop } from '#golf/view/scenery/grounds.ts';
import { clump } from '#golf/view/scenery/plants.ts';
import { around, SIDES } from '#golf/view/tiles/trim.ts';

export const ROPE = 0xecd9ae;
export const HUT_COLOURS = [0xff7a66, 0x58b9e8, 0xffd25e, 0x7fd6b4, 0xf59ac0];

function drawBarrel(shop: Workshop, colour: number): void {
  const staves = [
    [0.075, 0],
    [0.092, 0.06],
    [0.097, 0.11],
    [0.092, 0.16],
    [0.075, 0.22],
    [0.075, 0.22],
    [0.066, 0.22],
    [0.066, 0.205],
    [0.066, 0.205],
    [0, 0.205],
  ] as const;
  shop.wood.lathe(staves, 12, { colour });
  for (const y of [0.04, 0.16])
    shop.paint.lathe(
      [
        [y < 0.1 ? 0.089 : 0.095, y],
        [y < 0.1 ? 0.095 : 0.089, y + 0.02],
      ],
      12,
      { colour: IRON },
    );
}

function drawCrate(shop: Workshop, colour: number): void {
  shop.wood.box([0.18, 0.18, 0.18], { at: [0, 0.095, 0], colour }, 0);
  around(shop, 4, () => {
    const batten = { colour: 0xe2c69c };
    for (const y of [0.014, 0.182]) shop.wood.box([0.196, 0.028, 0.012], { at: [0, y, 0.092], ...batten }, 0);
    shop.wood.box([0.028, 0.19, 0.028], { at: [0.086, 0.096, 0.086], ...batten }, 0);
    shop.wood.box([0.21, 0.024, 0.008], { at: [0, 0.098, 0.092], turn: [0, 0, 0.78], ...batten }, 0);
  });
}

export const BARRELS: Prop = {
  radius: 0.21,
  height: 0.22,
  draw(shop, grounds) {
    for (const x of [-0.1, 0.1]) {
      shop.within({ at: [x, 0, 0], scale: x < 0 ? 1 : 0.85 }, () =>
        drawBarrel(shop, grounds.pick([0xb27a48, 0x9c6a40, 0x4f8fb8])),
      );
    }
    shop.patch([0, 0, 0], 0.3, 0.5);
  },
};

export const CRATES: Prop = {
  radius: 0.24,
  height: 0.36,
  draw(shop) {
    for (const [x, y, scale] of [
      [-0.11, 0, 1],
      [0.11, 0, 1],
      [-0.04, 0.196, 0.85],
    ] as const) {
      shop.within({ at: [x, y, 0], turn: [0, x * 2 + y * 3, 0], scale }, () =>
        drawCrate(shop, y > 0 ? 0xd9705a : 0xb98a56),
      );
    }
    shop.patch([0, 0, 0], 0.36, 0.5);
  },
};

export const COIL: Prop = {
  radius: 0.11,
  height: 0.05,
  draw(shop) {
    for (const [radius, y] of [
      [0.085, 0.012],
      [0.06, 0.012],
      [0.074, 0.032],
      [0.05, 0.034],
    ] as const) {
      shop.paint.ring(radius, 0.012, { at: [0, y, 0], colour: ROPE }, 12);
    }
    shop.patch([0, 0, 0], 0.15, 0.5);
  },
};

export const LIFEBUOY: Prop = {
  radius: 0.13,
  height: 0.06,
  draw(shop, { palette }) {
    around(shop, 8, (i) =>
      shop.paint.ring(
        0.085,
        0.03,
        { at: [0, 0.03, 0], colour: i % 2 ? WHITE : palette.accent },
        3,
        Math.PI / 4,
      ),
    );
    shop.patch([0, 0, 0], 0.18, 0.5);
  },
};

export const PLANTER: Prop = {
  radius: 0.13,
  height: 0.24,
  draw(shop, grounds) {
    const colour = grounds.pick([0xff5a6e, WHITE, GOLD]);
    shop.paint.lathe(
      [
        [0.06, 0],
        [0.085, 0.1],
        [0.095, 0.1],
        [0.095, 0.12],
        [0, 0.12],
      ],
      10,
      { colour: grounds.pick([grounds.palette.dark, 0xd9805a]) },
    );
    clump(shop, [0, 0.16, 0], 0.1, [0x35794a, 0x8bc95a], 1, 0.75);
    spread(8, (share, i) => {
      const out = 0.02 + share * 0.085;
      clump(
        shop,
        [out * Math.cos(i * 2.4), 0.238 - share * share * 0.07, out * Math.sin(i * 2.4)],
        0.018,
        [colour, colour],
        0,
      );
    });
    shop.patch([0, 0, 0], 0.17, 0.5);
  },
};

export const LAMP: Prop = {
  radius: 0.1,
  height: 0.6,
  draw(shop, { palette }) {
    const iron = { colour: palette.dark };
    shop.paint.lathe(
      [
        [0.05, 0],
        [0.04, 0.03],
        [0.02, 0.09],
        [0.012, 0.12],
        [0.011, 0.43],
        [0.035, 0.45],
        [0, 0.45],
      ],
      8,
      iron,
    );
    shop.glass.lathe(
      [
        [0.03, 0.45],
        [0.048, 0.54],
      ],
      6,
      { colour: LAMPLIGHT, trait: [2.2] },
    );
    shop.paint.lathe(
      [
        [0, 0.54],
        [0.064, 0.54],
        [0.064, 0.54],
        [0.015, 0.58],
        [0, 0.61],
      ],
      6,
      iron,
    );
    shop.patch([0, 0, 0], 0.12, 0.5);
  },
};

/** A striped beach hut, with its door toward +z. */
export function drawHut(shop: Workshop, colour: number): void {
  spread(7, (_, i) => {
    const [left, right] = [(i - 3.5) * 0.08, (i - 2.5) * 0.08];
    const height = (x: number): number => 0.74 - Math.abs(x) * 0.7;
    shop.paint.add(
      cutout(
        [
          [left, 0],
          [right, 0],
          [right, height(right)],
          [left, height(left)],
        ],
        0.55,
      ),
      { colour: i % 2 ? WHITE : colour },
    );
  });
  shop.paint.box([0.2, 0.4, 0.02], { at: [0, 0.22, 0.28], colour: 0x23395b }, 0);
  for (const side of SIDES)
    shop.paint.box(
      [0.42, 0.03, 0.66],
      { at: [side * 0.165, 0.635, 0], turn: [0, 0, -side * 0.61], colour: WHITE },
      0,
    );
  shop.patch([0, 0, 0], 0.55, 0.5);
}

export const HUT: Prop = {
  radius: 0.4,
  height: 0.78,
  draw: (shop, grounds) => drawHut(shop, grounds.pick(HUT_COLOURS)),
};

export const PARASOL: Prop = {
  radius: 0.3,
  height: 0.55,
  draw(shop, grounds) {
    const colour = grounds.pick(HUT_COLOURS);
    shop.paint.rod([0, 0, 0], [0, 0.56, 0], 0.008, { colour: WHITE });
    shop.wood.drum(0.13, 0.018, { at: [0, 0.17, 0], colour: grounds.palette.wood }, 12);
    around(shop, 10, (i) => {
      const gore = cutout(
        [
          [0, 0],
          [-0.094, -0.31],
          [0, -0.335],
          [0.094, -0.31],
        ],
        0.006,
      );
      shop.paint.add(gore, {
        at: [0, 0.54, 0],
        turn: [-1.2, 0, 0],
        colour: i % 2 ? WHITE : colour,
        trait: [0.12],
      });
    });
    for (const side of SIDES) shop.paint.drum(0.045, 0.1, { at: [side * 0.21, 0, 0], colour }, 8);
    shop.patch([0, 0, 0], 0.34, 0.3);
  },
};
