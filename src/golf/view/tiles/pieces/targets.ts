// The models of where a free-form hole may start and end.
import { Color } from 'three/webgpu';
import { IRON, METAL } from '#golf/view/course/palette.ts';
import { curve } from '#golf/view/tiles/markings.ts';
import type { TileModel } from '#golf/view/tiles/tile-context.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';

const WICKER = 0xd9a659;
const STRAND = 0.011;

export const TARGET_MODELS = {
  basket: {
    fixed(context) {
      const { model, palette } = context;
      const [radius, rim] = [context.number('radius'), context.number('height')];
      const base = context.solids.find(({ name }) => name === 'base')!;
      const bottom = Math.max(0, base.position.y);
      context.solid(base, model.wood, { colour: palette.darkWood });
      for (const pole of context.solids.filter(({ name }) => name === 'pole')) {
        context.solid(pole, model.wood, { colour: palette.wood }, ({ x, y }) => {
          model.paint.cylinder(
            x / 2 + 0.003,
            0.02,
            { at: [0, -y / 2, 0], colour: IRON, channels: METAL },
            12,
          );
          model.around(4, () =>
            model.wood.rod(
              [0, Math.max(0.06 - y / 2, y / 2 - 0.1), 0],
              [radius * 0.7, y / 2, 0],
              0.008,
              { colour: palette.wood },
              4,
            ),
          );
        });
      }
      const courses = Math.max(2, Math.round((rim - bottom) / (2 * STRAND)));
      spread(courses, (share, i) => {
        const colour =
          i === courses - 2 ? palette.second : new Color(WICKER).multiplyScalar(i % 2 ? 1 : 0.78);
        model.wood.torus(
          radius + STRAND,
          STRAND,
          { at: [0, bottom + STRAND / 2 + share * (rim - bottom), 0], colour },
          20,
        );
      });
      model.around(20, () =>
        model.wood.box(
          [2 * STRAND + 0.006, rim - bottom, 0.01],
          { at: [radius + STRAND, (rim + bottom) / 2, 0], colour: palette.wood },
          0,
        ),
      );
      model.paint.torus(
        radius + STRAND,
        0.015,
        { at: [0, rim - 0.008, 0], colour: palette.accent, channels: { glow: 0.1 + palette.lamps * 0.6 } },
        24,
      );
      model.patch([0, 0.001, 0], radius * 1.3, 0.35);
    },
  },
  'tee-area': {
    fixed(context) {
      const { palette } = context;
      const [x, z] = [context.number('width') / 2, context.number('depth') / 2];
      const paint = { glow: palette.lamps * 0.4 };
      const [arm, dashes] = [Math.min(0.08, x / 2, z / 2), (half: number): number => Math.round(half / 0.04)];
      for (const side of BOTH_SIDES) {
        for (const end of BOTH_SIDES)
          context.line(
            [
              [side * (x - arm), end * z],
              [side * x, end * z],
              [side * x, end * (z - arm)],
            ],
            0.018,
            palette.accent,
            paint,
            0.004,
          );
        spread(dashes(x), (share) =>
          context.line(
            curve(1, (part) => [x * (2 * (share + (0.25 + part / 2) / dashes(x)) - 1), side * z]),
            0.009,
            palette.light,
            paint,
            0.003,
          ),
        );
        spread(dashes(z), (share) =>
          context.line(
            curve(1, (part) => [side * x, z * (2 * (share + (0.25 + part / 2) / dashes(z)) - 1)]),
            0.009,
            palette.light,
            paint,
            0.003,
          ),
        );
      }
    },
  },
} satisfies Record<string, TileModel>;
