// What stands about the town's streets, fields and gardens. All face south.
import { GOLD, IRON, METAL, STEEL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { boulder, bushProp, clump, shaded, treeProp } from '#golf/view/scenery/plants.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { archOutline, BOTH_SIDES, finial } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { BLOSSOM, LEAF_GREENS } from '#worlds/meadow/lake.ts';
import { BOX_LEAVES, DEAL, DYES, GLOOM, HILL_ROCK, LINEN, OAK, THATCH } from './colours.ts';

export const SHADE_TREE = treeProp(LEAF_GREENS);
export const APPLE_TREE = treeProp(LEAF_GREENS, 0xff5040);
export const CHERRY_TREE = treeProp([BLOSSOM]);
export const ROSE_BUSH = bushProp(LEAF_GREENS[2]!, [0xff4d5e, 0xffffff, 0xff8fc0]);

/** Its axle runs along z. */
export function drawWheel(model: GolfModelBuilder, at: Triple, radius: number): void {
  model.within({ at, turn: [Math.PI / 2, 0, 0] }, () => {
    model.wood.torus(radius, 0.012 + 0.05 * radius, { colour: OAK }, 12);
    model.around(6, () =>
      model.wood.rod([0, 0, 0], [radius, 0, 0], 0.006 + 0.04 * radius, { colour: DEAL }, 4),
    );
  });
}

export function drawFire(model: GolfModelBuilder, at: Triple, size: number): void {
  model.moving(
    { at, scale: size },
    (joint, { seconds }) => {
      joint.rotateY(2 * seconds).scale.y *= 1 + 0.18 * Math.sin(13 * seconds + at[0]);
    },
    () => drawFlames(model),
  );
}

/** About 1 m tall. */
export function drawFlames(model: GolfModelBuilder): void {
  const flame = plan([0, 0, 0.26, 0.2, 0.16, 0.55, 0, 1]);
  model.paint.lathe(flame, 5, { colour: 0xffb01f, channels: { glow: 1.8 } });
  model.around(3, () =>
    model.paint.lathe(flame, 5, { at: [0.2, 0, 0], scale: 0.65, colour: 0xff5200, channels: { glow: 1.2 } }),
  );
}

export const STALL: SceneryProp = {
  radius: 0.53,
  height: 0.78,
  draw(model, context) {
    const dye = context.pick(DYES);
    model.wood.box([0.72, 0.24, 0.36], { at: [0, 0.12, 0.06], colour: DEAL });
    for (const x of [-0.35, 0.35])
      for (const z of [-0.24, 0.24]) model.wood.cuboid([0.03, 0.68, 0.03], { at: [x, 0.3, z], colour: OAK });
    spread(7, (_, stripe) => {
      const [x, cloth] = [
        0.12 * (stripe - 3),
        { colour: stripe % 2 ? LINEN : dye, channels: { glow: 0.12 } },
      ];
      model.paint.add(
        extrudedGeometry(
          plan([
            -0.32, 0.56, -0.3, 0.56, -0.3, 0.62, 0.3, 0.62, 0.3, 0.56, 0.32, 0.56, 0.32, 0.64, 0, 0.78, -0.32,
            0.64,
          ]),
          0.12,
        ),
        { at: [x, 0, 0], turn: [0, Math.PI / 2, 0], ...cloth },
      );
    });
    for (const x of [-0.23, 0, 0.23]) {
      const colour = context.pick([0xe23d2e, 0xff9626, 0x8cc63f, 0xf2d24a, 0x8a4fa8]);
      spread(4, (_, i) =>
        model.paint.sphere(0.045, { at: [x + 0.08 * (i % 2) - 0.04, 0.28, i < 2 ? 0.16 : 0.06], colour }, 5),
      );
    }
  },
};

export const PAVILION: SceneryProp = {
  radius: 0.62,
  height: 1.4,
  draw(model, context) {
    const dye = context.pick(DYES.slice(0, 4));
    const gore = plan([
      0.58, -0.1, 0.48, 0.5, 0.48, 0.5, 0.55, 0.46, 0.55, 0.46, 0.53, 0.56, 0.2, 0.82, 0, 1.12,
    ]);
    // Two lathes of six sides cut through each other as stripes.
    for (const [i, colour] of [dye, LINEN].entries())
      model.paint.lathe(gore, 6, { turn: [0, (i * Math.PI) / 6, 0], colour });
    model.paint.add(extrudedGeometry(plan([-0.15, 0, 0.15, 0, 0, 0.44]), 0.12), {
      at: [0, 0, 0.51],
      turn: [-0.16, 0, 0],
      colour: GLOOM,
    });
    finial(model, [0, 1.08, 0], dye, 2);
  },
};

export const HAYSTACK: SceneryProp = {
  radius: 0.4,
  height: 0.7,
  draw(model) {
    const heap = plan([0.3, -0.1, 0.37, 0.16, 0.42, 0.15, 0.3, 0.34, 0.33, 0.33, 0.16, 0.52, 0, 0.62]);
    model.stone.lathe(heap, 9, { colour: ({ y }) => shaded([0xc2923c, 0xf2d678], 2 * y) });
    model.wood.rod([0, 0.5, 0], [0, 0.72, 0], 0.012, { colour: OAK }, 4);
  },
};

export const HAY_CART: SceneryProp = {
  radius: 0.63,
  height: 0.44,
  draw(model) {
    model.wood.box([0.55, 0.14, 0.32], { at: [0, 0.2, 0], colour: DEAL });
    model.stone.ellipsoid([0.27, 0.15, 0.16], { at: [0, 0.28, 0], colour: THATCH, sides: 8 });
    for (const side of BOTH_SIDES) {
      drawWheel(model, [-0.05, 0.15, side * 0.19], 0.14);
      model.wood.rod([0.2, 0.16, side * 0.12], [0.62, 0.01, side * 0.1], 0.012, { colour: OAK }, 4);
    }
  },
};

export const FIRE_BASKET: SceneryProp = {
  radius: 0.15,
  height: 0.5,
  draw(model) {
    model.paint.lathe(plan([0.09, 0, 0.02, 0.05, 0.02, 0.22, 0.11, 0.32, 0, 0.3]), 8, { colour: IRON });
    drawFire(model, [0, 0.3, 0], 0.22);
  },
};

export const ANVIL: SceneryProp = {
  radius: 0.2,
  height: 0.3,
  draw(model) {
    model.wood.cylinder(0.13, 0.16, { colour: OAK }, 9);
    const side = plan([-0.09, 0, 0.09, 0, 0.04, 0.06, 0.2, 0.13, -0.13, 0.13, -0.13, 0.09, -0.04, 0.06]);
    model.paint.add(extrudedGeometry(side, 0.09), { at: [0, 0.16, 0], colour: IRON, channels: METAL });
  },
};

export const ARMOURY: SceneryProp = {
  radius: 0.32,
  height: 0.6,
  draw(model, context) {
    model.wood.cuboid([0.6, 0.03, 0.03], { at: [0, 0.33, 0], colour: OAK });
    spread(5, (_, i) => {
      const x = 0.13 * (i - 2);
      model.paint.rod([x, 0, -0.08], [x, 0.52, 0.02], 0.008, { colour: DEAL }, 4);
      model.paint.cone(0.022, 0.1, { at: [x, 0.51, 0.02], colour: STEEL, channels: METAL, sides: 4 });
    });
    for (const x of [-0.15, 0.15]) {
      model.paint.add(extrudedGeometry(archOutline(0.2, 0.26), 0.02), {
        at: [x, 0.28, 0.04],
        turn: [-0.2, 0, Math.PI],
        colour: context.pick(DYES),
      });
      model.paint.sphere(0.03, { at: [x, 0.17, 0.07], colour: GOLD, channels: METAL }, 5);
    }
  },
};

export const TREBUCHET: SceneryProp = {
  radius: 0.8,
  height: 2,
  draw(model, context) {
    const phase = context.between(0, 9);
    for (const z of [-0.22, 0.22]) {
      model.wood.box([1.4, 0.07, 0.07], { at: [0, 0.12, z], colour: OAK });
      for (const x of [-0.55, 0.55]) {
        model.wood.rod([x, 0.12, z], [0, 1, 0.6 * z], 0.035, { colour: DEAL }, 4);
        drawWheel(model, [x, 0.12, 1.3 * z], 0.11);
      }
    }
    model.moving(
      { at: [0, 1, 0] },
      (joint, { seconds }) => {
        // It is wound down slowly, and lets fly.
        const time = (seconds + phase) % 7;
        joint.rotateZ(time < 6 ? 0.3 * time : 1.8 * Math.max(0, 1 - 3 * (time - 6)));
      },
      () => {
        model.wood.box([0.06, 1.5, 0.06], { at: [0, 0.35, 0], colour: DEAL });
        model.wood.box([0.3, 0.28, 0.2], { at: [0, -0.45, 0], colour: OAK });
        model.paint.lathe(plan([0, 0, 0.09, 0.03, 0.11, 0.09, 0, 0.05]), 7, {
          at: [0, 1.08, 0],
          turn: [0, 0, -1.57],
          colour: IRON,
        });
      },
    );
  },
};

export const VINE: SceneryProp = {
  radius: 0.3,
  height: 0.5,
  draw(model) {
    model.wood.rod([0, -0.1, 0], [0, 0.5, 0], 0.015, { colour: OAK }, 4);
    for (const x of [-0.2, 0, 0.2]) clump(model, [x, 0.33 + 0.1 * x, 0], 0.13, [0x3f7f35, 0xa9cc4e], 0);
    for (const side of BOTH_SIDES)
      model.paint.lathe(plan([0, 0, 0.045, 0.09, 0, 0.13]), 5, {
        at: [side * 0.1, 0.14, side * 0.09],
        colour: 0x6a2f8f,
      });
  },
};

export const TOPIARY: SceneryProp = {
  radius: 0.2,
  height: 0.85,
  draw(model) {
    model.paint.lathe(plan([0.09, 0, 0.13, 0.16, 0.15, 0.18, 0, 0.17]), 8, { colour: 0xc4673f });
    model.wood.rod([0, 0.1, 0], [0, 0.75, 0], 0.015, { colour: OAK }, 4);
    for (const [radius, y] of plan([0.18, 0.38, 0.12, 0.68])) clump(model, [0, y, 0], radius, BOX_LEAVES, 1);
  },
};

export const CYPRESS: SceneryProp = {
  radius: 0.3,
  height: 1.8,
  draw: (model) => clump(model, [0, 0.85, 0], 0.28, BOX_LEAVES, 1, 3.3),
};

export const OUTCROP: SceneryProp = {
  radius: 0.9,
  height: 1.1,
  draw(model, context) {
    boulder(model, [0, 0.2, 0], [0.75, context.between(0.8, 1.1), 0.65], HILL_ROCK);
    boulder(model, [0.55, 0, 0.2], [0.45, context.between(0.4, 0.7), 0.45], HILL_ROCK);
  },
};
