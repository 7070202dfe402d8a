// The models of the tiles that have moving solids.
import { builderFor, colourFor } from '#golf/view/course/floors.ts';
import { GOLD, IRON, MASONRY, METAL, STEEL } from '#golf/view/course/palette.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { TileSolid } from '#sim/golf/course/parts.ts';
import { millSails, millTower } from './mill.ts';
import { INLAY, type TileContext, type TileModel } from './tile-context.ts';
import { archedWindow, archStones, BOTH_SIDES, finial, starOutline, warningStripes } from './trim.ts';

/** A platform of boards, with a top of its own surface, between painted kerbs. */
function deck(
  context: TileContext,
  solids: readonly TileSolid[],
  trim?: (length: number, depth: number) => void,
): void {
  const { model, palette } = context;
  for (const solid of solids) {
    const { surface } = solid;
    if (!surface) {
      context.solid(solid, model.paint, { colour: palette.accent, channels: { glow: palette.lamps * 0.5 } });
      continue;
    }
    context.solid(solid, undefined, {}, ({ x, y, z }) => {
      builderFor(model, surface).box(
        [x - 0.04, 0.01, z - 0.004],
        { at: [0, y / 2 - 0.005, 0], colour: colourFor(palette, surface) },
        0,
      );
      spread(6, (share) =>
        model.wood.box([x, y - 0.008, z / 6], {
          at: [0, -0.004, (share - 5 / 12) * z],
          colour: palette.wood,
        }),
      );
      model.within({ at: [0, y / 2, 0] }, () => trim?.(z, y));
    });
  }
}

function timber(context: TileContext): void {
  for (const solid of context.solids)
    context.solid(solid, context.model.wood, { colour: context.palette.wood });
}

export const MOVER_TILE_MODELS = {
  windmill: {
    fixed(context) {
      const { model, palette } = context;
      for (const solid of context.solids) {
        if (solid.name !== 'tower')
          context.solid(solid, model.stone, { colour: palette.stone, channels: MASONRY });
      }
      model.wood.box([0.97, 0.028, 0.61], { at: [0, 0.262, -0.053], colour: palette.wood });
      for (const side of BOTH_SIDES) {
        archStones(model, 0.24, 0.17, -0.05 + side * 0.296, palette.light);
        archedWindow(model, palette, { at: [side * 0.32, 0.09, 0.244] }, palette.second);
        for (const z of [-0.32, -0.05, 0.21])
          model.wood.box([0.022, 0.1, 0.022], { at: [side * 0.45, 0.32, z], colour: palette.light }, 0);
        model.wood.box([0.026, 0.018, 0.58], { at: [side * 0.45, 0.37, -0.055], colour: palette.light }, 0);
        model.stone.sphere(
          0.05,
          { at: [side * 0.36, 0.31, 0.1], scale: [0.9, 1.1, 0.9], colour: 0xe8cf9a },
          8,
        );
      }
      model.within({ at: [0, 0.26, -0.05] }, () => millTower(model, palette));
    },
    mover: ({ model, palette }) => millSails(model, palette),
  },
  spinner: {
    fixed: (context) => context.circle([0, 0], 0.39, 0.014, context.palette.light),
    mover(context, [hub, ...arms]) {
      const { model, palette } = context;
      context.solid(hub!, model.paint, { colour: IRON, channels: METAL }, ({ y }) => {
        model.paint.sphere(
          0.046,
          { at: [0, y / 2, 0], colour: GOLD, channels: { glow: palette.lamps, metal: 1 } },
          12,
        );
      });
      for (const arm of arms) {
        context.solid(
          arm,
          model.paint,
          { colour: palette.accent, channels: { glow: palette.lamps * 0.5 } },
          ({ x, y, z }) => {
            warningStripes(model, [x - 0.06, y - 0.024, z], palette.light);
          },
        );
      }
    },
  },
  slider: {
    fixed(context) {
      for (const z of [-0.045, 0.045])
        context.line(
          [
            [-0.45, z],
            [0.45, z],
          ],
          0.014,
          STEEL,
          METAL,
        );
    },
    mover(context, [block]) {
      const { model, palette } = context;
      context.solid(
        block!,
        model.paint,
        { colour: GOLD, channels: { glow: palette.lamps * 0.3 } },
        ({ x, y, z }) => {
          warningStripes(model, [x - 0.03, y - 0.07, z], IRON);
          model.paint.box([x - 0.03, 0.016, z - 0.03], { at: [0, y / 2, 0], colour: IRON });
          model.glass.sphere(0.028, {
            at: [0, y / 2 + 0.012, 0],
            colour: palette.accent,
            channels: { glow: 1.2 },
          });
        },
      );
    },
  },
  pendulum: {
    fixed(context) {
      const { model, palette } = context;
      timber(context);
      for (const side of BOTH_SIDES) {
        model.wood.rod([side * 0.47, 0.74, 0], [side * 0.27, 0.96, 0], 0.02, { colour: palette.darkWood }, 4);
        model.paint.box([0.62, 0.02, 0.17], {
          at: [side * 0.28, 1.075, 0],
          turn: [0, 0, -side * 0.2],
          colour: palette.roof,
        });
      }
      model.wood.add(
        extrudedGeometry(
          [
            [-0.5, 0],
            [0.5, 0],
            [0, 0.12],
          ],
          0.06,
        ),
        { at: [0, 1, 0], colour: palette.light },
      );
      finial(model, [0, 1.13, 0], palette.second);
    },
    mover(context, [head, rod]) {
      const { model, palette } = context;
      model.paint.cylinder(0.045, 0.11, {
        at: [0, 0, -0.055],
        turn: [Math.PI / 2, 0, 0],
        colour: GOLD,
        channels: METAL,
      });
      context.solid(rod!, model.paint, { colour: STEEL, channels: METAL });
      context.solid(
        head!,
        model.paint,
        { colour: palette.accent, channels: { glow: palette.lamps * 0.5 } },
        ({ x, y, z }) => {
          for (const side of BOTH_SIDES)
            model.paint.box([0.03, y + 0.006, z + 0.006], {
              at: [side * (x / 2 - 0.012), 0, 0],
              colour: STEEL,
              channels: METAL,
            });
          model.paint.add(extrudedGeometry(starOutline(0.045), z + 0.006), { colour: palette.light });
        },
      );
    },
  },
  turntable: {
    fixed: (context) => context.circle([0, 0], 0.43, 0.024, STEEL, METAL),
    mover({ model, palette }) {
      model.rough.cylinder(0.42, INLAY, { colour: palette.rough }, 40);
      model.around(6, (i) => {
        const wedge = extrudedGeometry(
          [
            [0, 0.05],
            [0.06, 0.39],
            [-0.06, 0.39],
          ],
          0.002,
        );
        model.paint.add(wedge, {
          at: [0, INLAY, 0],
          turn: [Math.PI / 2, 0, 0],
          colour: i % 2 ? palette.light : palette.accent,
          channels: { glow: palette.lamps * 0.4 },
        });
      });
      model.paint.cylinder(0.05, 0.004, { colour: GOLD, channels: METAL });
    },
  },
  ferry: {
    fixed(context) {
      const { model, palette } = context;
      const far = 0.5 - context.number('length');
      for (const side of BOTH_SIDES) {
        for (const z of [0.45, far + 0.05])
          model.wood.cylinder(0.03, 0.36, { at: [side * 0.55, -0.16, z], colour: palette.darkWood }, 8);
        model.paint.rod([side * 0.55, 0.14, 0.45], [side * 0.55, 0.14, far + 0.05], 0.007, {
          colour: palette.light,
        });
      }
    },
    mover(context, solids) {
      const { model, palette } = context;
      deck(context, solids, () => {
        for (const side of BOTH_SIDES) {
          model.paint.sphere(
            0.1,
            { at: [side * 0.36, -0.14, 0], scale: [1, 0.9, 4], colour: palette.second },
            12,
          );
          for (const z of [-0.25, 0.25])
            model.paint.rod([side * 0.48, 0.04, z], [side * 0.55, 0.15, z], 0.012, { colour: IRON });
        }
        finial(model, [0.475, 0.08, 0], palette.second, 1.5);
      });
    },
  },
  lift: {
    fixed(context) {
      const { model, palette } = context;
      const top = context.number('rise') * 0.25;
      context.solid(context.solids[0]!, model.stone, { colour: palette.stone, channels: MASONRY });
      for (const side of BOTH_SIDES) {
        for (const z of [-0.3, 0.3]) {
          model.paint.box([0.04, 2 * top + 0.5, 0.05], {
            at: [side * 0.525, 0.03, z],
            colour: palette.second,
          });
          model.paint.sphere(0.03, {
            at: [side * 0.525, top + 0.3, z],
            colour: GOLD,
            channels: { glow: palette.lamps, metal: 1 },
          });
        }
        model.paint.box([0.03, 0.04, 0.6], { at: [side * 0.525, top + 0.22, 0], colour: palette.light });
      }
    },
    mover: (context, solids) =>
      deck(context, solids, (length) => {
        context.model.within({ at: [0, -0.04, 0] }, () =>
          warningStripes(context.model, [0.9, 0.05, length], GOLD),
        );
      }),
  },
  drawbridge: {
    fixed({ model, palette }) {
      for (const side of BOTH_SIDES) {
        model.stone.box([0.11, 0.52, 0.16], {
          at: [side * 0.56, 0.1, -0.42],
          colour: palette.stone,
          channels: MASONRY,
        });
        model.paint.lathe(
          [
            [0, 0],
            [0.12, 0],
            [0.12, 0],
            [0, 0.13],
          ],
          4,
          { at: [side * 0.56, 0.36, -0.42], turn: [0, Math.PI / 4, 0], colour: palette.roof },
        );
      }
    },
    mover: (context, solids) =>
      deck(context, solids, (length, depth) => {
        for (const x of [-0.3, 0.3])
          context.model.paint.box([0.05, 0.01, length], {
            at: [x, -depth, 0],
            colour: IRON,
            channels: METAL,
          });
      }),
  },
} satisfies Record<string, TileModel>;
