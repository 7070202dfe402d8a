// The models of the fixed obstacles.
import { OctahedronGeometry } from 'three/webgpu';
import { GOLD, IRON, MASONRY, METAL } from '#golf/view/course/palette.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import { geometryOfSolid } from './solids.ts';
import type { TileModel } from './tile-context.ts';
import {
  archedWindow,
  archStones,
  BOTH_SIDES,
  finial,
  shingledRoof,
  starOutline,
  warningStripes,
} from './trim.ts';

export const OBSTACLE_TILE_MODELS = {
  post: {
    fixed(context) {
      const { model, palette } = context;
      const radius = context.number('radius');
      model.within({ at: [context.number('x'), 0, context.number('z')] }, () => {
        model.wood.cylinder(
          radius,
          0.18,
          { colour: palette.wood, uv: ({ x, y, z }) => [y + 3, x + z * 0.7] },
          24,
        );
        model.paint.cylinder(radius + 0.002, 0.035, { at: [0, 0.11, 0], colour: palette.light }, 24);
        model.paint.cylinder(radius + 0.002, 0.014, { colour: IRON, channels: METAL }, 24);
        const cap = {
          at: [0, 0.178, 0],
          scale: [1, 0.45, 1],
          colour: palette.accent,
          channels: { glow: palette.lamps * 0.6 },
        } as const;
        model.paint.sphere(radius * 0.9, cap, 16);
      });
    },
  },
  block: {
    fixed(context) {
      const { model, palette } = context;
      context.solid(
        context.solids[0]!,
        model.stone,
        { colour: palette.stone, channels: MASONRY },
        ({ x, y, z }) => {
          model.stone.box([x + 0.02, 0.03, z + 0.02], { at: [0, y / 2 - 0.008, 0], colour: palette.light });
          model.paint.box([x * 0.7, 0.012, z * 0.7], {
            at: [0, y / 2 + 0.006, 0],
            colour: palette.second,
            channels: { glow: palette.lamps * 0.5 },
          });
        },
      );
    },
  },
  diamond: {
    fixed(context) {
      const { model, palette } = context;
      const solid = context.solids[0]!;
      context.solid(solid, model.stone, { colour: palette.stone, channels: MASONRY }, ({ x, y }) => {
        model.stone.add(geometryOfSolid(solid), {
          at: [0, y / 2 - 0.008, 0],
          scale: [1.06, 0.2, 1.06],
          colour: palette.light,
        });
        const gem = {
          at: [0, y / 2, 0],
          scale: [1, 0.7, 1],
          colour: palette.second,
          channels: { glow: 0.2 + palette.lamps * 0.6 },
        } as const;
        model.glass.add(new OctahedronGeometry(x * 0.36), gem);
      });
    },
  },
  wedge: {
    fixed(context) {
      const { model, palette } = context;
      const solid = context.solids[0]!;
      context.solid(solid, model.wood, { colour: palette.wood }, ({ x, y }) => {
        const inward = -Math.sign(solid.position.x) * x * 0.06;
        const top = { at: [inward, y / 2, 0], scale: [0.68, 0.08, 0.68], colour: palette.second } as const;
        model.paint.add(geometryOfSolid(solid), { ...top, channels: { glow: palette.lamps * 0.5 } });
      });
    },
  },
  slalom: {
    fixed(context) {
      const { model, palette } = context;
      context.solids.forEach((solid, i) => {
        const colour = i % 2 ? palette.second : palette.accent;
        context.solid(solid, model.paint, { colour: palette.light }, ({ x, y, z }) => {
          warningStripes(model, [x - 0.04, y - 0.06, z], colour);
          model.wood.box([x + 0.01, 0.024, z + 0.016], { at: [0, y / 2 - 0.005, 0], colour: palette.wood });
          finial(model, [-Math.sign(solid.position.x) * (x / 2 - 0.03), y / 2, 0], colour, 0.9);
        });
      });
    },
  },
  arch: {
    fixed(context) {
      const { model, palette } = context;
      const half = context.number('width') / 2 + 0.06;
      for (const side of BOTH_SIDES) {
        model.within({ at: [side * half, 0, 0] }, () => {
          model.stone.cylinder(0.06, 0.05, { colour: palette.stone });
          model.stone.cylinder(0.052, 0.3, { colour: palette.light });
          model.around(10, () =>
            model.stone.rod([0.05, 0.05, 0], [0.047, 0.27, 0], 0.009, { colour: palette.light }, 4),
          );
          model.stone.box([0.14, 0.035, 0.14], { at: [0, 0.283, 0], colour: palette.stone });
        });
      }
      context.solid(context.solids.at(-1)!, model.stone, { colour: palette.light }, ({ x, y, z }) => {
        const gable = extrudedGeometry(
          [
            [-x / 2, 0],
            [x / 2, 0],
            [0, x * 0.2],
          ],
          z - 0.02,
        );
        model.stone.add(gable, { at: [0, y / 2, 0], colour: palette.stone });
        for (const side of BOTH_SIDES) {
          const slope = {
            at: [(side * x) / 4, y / 2 + x * 0.1 + 0.008, 0],
            turn: [0, 0, -side * 0.38],
          } as const;
          model.paint.box([x * 0.58, 0.024, z + 0.04], { ...slope, colour: palette.roof });
        }
        model.paint.add(extrudedGeometry(starOutline(0.036), z + 0.008), {
          colour: GOLD,
          channels: { glow: palette.lamps, metal: 1 },
        });
      });
    },
  },
  castle: {
    fixed(context) {
      const { model, palette } = context;
      const masonry = { colour: palette.stone, channels: MASONRY };
      for (const solid of context.solids)
        if (solid.name !== 'tower') context.solid(solid, model.stone, masonry);
      model.stone.box([0.62, 0.03, 0.26], { at: [0, 0.46, 0], colour: palette.light });
      for (const side of BOTH_SIDES) {
        archStones(model, context.number('width'), 0.22, side * 0.11, palette.light);
        for (const x of [-0.2, -0.067, 0.067, 0.2])
          model.stone.box([0.08, 0.07, 0.045], { at: [x, 0.505, side * 0.105], colour: palette.stone });
        model.within({ at: [side * 0.42, 0, 0] }, () => {
          model.stone.cylinder(0.15, 0.62, masonry, 20);
          model.stone.lathe(
            [
              [0.15, 0.56],
              [0.18, 0.6],
              [0.18, 0.6],
              [0.18, 0.68],
              [0, 0.68],
            ],
            16,
            { colour: palette.light },
          );
          model.around(4, () => archedWindow(model, palette, { at: [0, 0.36, 0.142], scale: 0.8 }));
          shingledRoof(model, 0.205, 0.32, [0, 0.68, 0], palette.roof);
          finial(model, [0, 0.98, 0], palette.second);
        });
      }
      const shield = extrudedGeometry(
        [
          [0, -0.06],
          [0.045, -0.02],
          [0.045, 0.045],
          [-0.045, 0.045],
          [-0.045, -0.02],
        ],
        0.24,
      );
      model.paint.add(shield, { at: [0, 0.38, 0], colour: palette.second });
      model.paint.add(extrudedGeometry(starOutline(0.032), 0.246), {
        at: [0, 0.38, 0],
        colour: GOLD,
        channels: METAL,
      });
      spread(5, (share) => {
        const x = (share - 0.4) * context.number('width');
        model.paint.lathe(
          [
            [0, 0.17],
            [0.008, 0.19],
            [0.008, 0.23],
          ],
          4,
          { at: [x, 0, 0.07], colour: IRON },
        );
      });
    },
  },
} satisfies Record<string, TileModel>;
