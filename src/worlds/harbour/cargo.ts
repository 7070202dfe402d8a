// What lies about on the boardwalk.

import { GOLD, IRON, LAMPLIGHT, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { clump } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/scenery-builder.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';

export const ROPE = 0xecd9ae;
export const HUT_COLOURS = [0xff7a66, 0x58b9e8, 0xffd25e, 0x7fd6b4, 0xf59ac0];

function drawBarrel(model: GolfModelBuilder, colour: number): void {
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
  model.wood.lathe(staves, 12, { colour });
  for (const y of [0.04, 0.16])
    model.paint.lathe(
      [
        [y < 0.1 ? 0.089 : 0.095, y],
        [y < 0.1 ? 0.095 : 0.089, y + 0.02],
      ],
      12,
      { colour: IRON },
    );
}

function drawCrate(model: GolfModelBuilder, colour: number): void {
  model.wood.box([0.18, 0.18, 0.18], { at: [0, 0.095, 0], colour }, 0);
  model.around(4, () => {
    const batten = { colour: 0xe2c69c };
    for (const y of [0.014, 0.182])
      model.wood.box([0.196, 0.028, 0.012], { at: [0, y, 0.092], ...batten }, 0);
    model.wood.box([0.028, 0.19, 0.028], { at: [0.086, 0.096, 0.086], ...batten }, 0);
    model.wood.box([0.21, 0.024, 0.008], { at: [0, 0.098, 0.092], turn: [0, 0, 0.78], ...batten }, 0);
  });
}

export const BARRELS: SceneryProp = {
  radius: 0.21,
  height: 0.22,
  draw(model, scenery) {
    for (const x of [-0.1, 0.1]) {
      model.within({ at: [x, 0, 0], scale: x < 0 ? 1 : 0.85 }, () =>
        drawBarrel(model, scenery.pick([0xb27a48, 0x9c6a40, 0x4f8fb8])),
      );
    }
    model.patch([0, 0, 0], 0.3, 0.5);
  },
};

export const CRATES: SceneryProp = {
  radius: 0.24,
  height: 0.36,
  draw(model) {
    for (const [x, y, scale] of [
      [-0.11, 0, 1],
      [0.11, 0, 1],
      [-0.04, 0.196, 0.85],
    ] as const) {
      model.within({ at: [x, y, 0], turn: [0, x * 2 + y * 3, 0], scale }, () =>
        drawCrate(model, y > 0 ? 0xd9705a : 0xb98a56),
      );
    }
    model.patch([0, 0, 0], 0.36, 0.5);
  },
};

export const COIL: SceneryProp = {
  radius: 0.11,
  height: 0.05,
  draw(model) {
    for (const [radius, y] of [
      [0.085, 0.012],
      [0.06, 0.012],
      [0.074, 0.032],
      [0.05, 0.034],
    ] as const) {
      model.paint.torus(radius, 0.012, { at: [0, y, 0], colour: ROPE }, 12);
    }
    model.patch([0, 0, 0], 0.15, 0.5);
  },
};

export const LIFEBUOY: SceneryProp = {
  radius: 0.13,
  height: 0.06,
  draw(model, { palette }) {
    model.around(8, (i) =>
      model.paint.torus(
        0.085,
        0.03,
        { at: [0, 0.03, 0], colour: i % 2 ? WHITE : palette.accent },
        3,
        Math.PI / 4,
      ),
    );
    model.patch([0, 0, 0], 0.18, 0.5);
  },
};

export const PLANTER: SceneryProp = {
  radius: 0.13,
  height: 0.24,
  draw(model, scenery) {
    const colour = scenery.pick([0xff5a6e, WHITE, GOLD]);
    model.paint.lathe(
      [
        [0.06, 0],
        [0.085, 0.1],
        [0.095, 0.1],
        [0.095, 0.12],
        [0, 0.12],
      ],
      10,
      { colour: scenery.pick([scenery.palette.dark, 0xd9805a]) },
    );
    clump(model, [0, 0.16, 0], 0.1, [0x35794a, 0x8bc95a], 1, 0.75);
    spread(8, (share, i) => {
      const out = 0.02 + share * 0.085;
      clump(
        model,
        [out * Math.cos(i * 2.4), 0.238 - share * share * 0.07, out * Math.sin(i * 2.4)],
        0.018,
        [colour, colour],
        0,
      );
    });
    model.patch([0, 0, 0], 0.17, 0.5);
  },
};

export const LAMP: SceneryProp = {
  radius: 0.1,
  height: 0.6,
  draw(model, { palette }) {
    const iron = { colour: palette.dark };
    model.paint.lathe(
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
    model.glass.lathe(
      [
        [0.03, 0.45],
        [0.048, 0.54],
      ],
      6,
      { colour: LAMPLIGHT, channels: { glow: 2.2 } },
    );
    model.paint.lathe(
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
    model.patch([0, 0, 0], 0.12, 0.5);
  },
};

/** A striped beach hut, with its door toward +z. */
export function drawHut(model: GolfModelBuilder, colour: number): void {
  spread(7, (_, i) => {
    const [left, right] = [(i - 3.5) * 0.08, (i - 2.5) * 0.08];
    const height = (x: number): number => 0.74 - Math.abs(x) * 0.7;
    model.paint.add(
      extrudedGeometry(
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
  model.paint.box([0.2, 0.4, 0.02], { at: [0, 0.22, 0.28], colour: 0x23395b }, 0);
  for (const side of BOTH_SIDES)
    model.paint.box(
      [0.42, 0.03, 0.66],
      { at: [side * 0.165, 0.635, 0], turn: [0, 0, -side * 0.61], colour: WHITE },
      0,
    );
  model.patch([0, 0, 0], 0.55, 0.5);
}

export const HUT: SceneryProp = {
  radius: 0.4,
  height: 0.78,
  draw: (model, scenery) => drawHut(model, scenery.pick(HUT_COLOURS)),
};

export const PARASOL: SceneryProp = {
  radius: 0.3,
  height: 0.55,
  draw(model, scenery) {
    const colour = scenery.pick(HUT_COLOURS);
    model.paint.rod([0, 0, 0], [0, 0.56, 0], 0.008, { colour: WHITE });
    model.wood.cylinder(0.13, 0.018, { at: [0, 0.17, 0], colour: scenery.palette.wood }, 12);
    model.around(10, (i) => {
      const gore = extrudedGeometry(
        [
          [0, 0],
          [-0.094, -0.31],
          [0, -0.335],
          [0.094, -0.31],
        ],
        0.006,
      );
      model.paint.add(gore, {
        at: [0, 0.54, 0],
        turn: [-1.2, 0, 0],
        colour: i % 2 ? WHITE : colour,
        channels: { glow: 0.12 },
      });
    });
    for (const side of BOTH_SIDES) model.paint.cylinder(0.045, 0.1, { at: [side * 0.21, 0, 0], colour }, 8);
    model.patch([0, 0, 0], 0.34, 0.3);
  },
};
