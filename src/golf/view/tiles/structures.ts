// The models of bridges, tunnels and other built lanes.
import { GOLD, MASONRY, METAL } from '#golf/view/course/palette.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import { kerb } from './markings.ts';
import type { TileModel } from './tile-context.ts';
import { archStones, BOTH_SIDES, finial } from './trim.ts';

export const STRUCTURE_TILE_MODELS = {
  bridge: {
    fixed(context) {
      const { model, palette } = context;
      const [span, width] = [context.number('length') - 0.6, context.number('width')];
      const z = -0.5 + 0.7 - span / 2;
      for (const side of BOTH_SIDES) {
        const edge = (share: number): Pair => [side * (width / 2 - 0.012), 0.2 - share * span];
        kerb(context, Math.round(span * 10), edge, 0.022, [palette.light, palette.accent]);
        model.wood.box([0.05, 0.07, span + 0.5], {
          at: [side * width * 0.3, -0.1, z],
          colour: palette.darkWood,
        });
      }
      spread(Math.round(span * 7), (share) => {
        model.wood.box([width + 0.07, 0.03, 0.08], {
          at: [0, -0.05, 0.13 - share * span],
          colour: palette.wood,
        });
      });
    },
  },
  split: {
    fixed(context) {
      const { model, palette } = context;
      context.solid(context.solids[0]!, model.wood, { colour: palette.wood }, ({ y, z }) => {
        const count = Math.max(1, Math.round((z - 0.5) * 7));
        spread(count, (_, i) => {
          const at = [0, y / 2, (i - (count - 1) / 2) / 7] as const;
          model.foliage.sphere(0.085, { at, scale: [0.9, 0.75, 1.1], colour: palette.rough }, 8);
          model.paint.sphere(
            0.015,
            {
              at: [i % 2 ? 0.03 : -0.03, at[1] + 0.058, at[2]],
              colour: palette.accent,
              channels: { glow: palette.lamps },
            },
            6,
          );
        });
      });
    },
  },
  tunnel: {
    fixed(context) {
      const { model, palette } = context;
      const [length, width] = [context.number('length') - 0.2, context.number('width')];
      const z = 0.4 - length / 2;
      for (const solid of context.solids)
        context.solid(solid, model.stone, { colour: palette.stone, channels: MASONRY });
      for (const end of BOTH_SIDES) archStones(model, width, 0.2, z + (end * length) / 2, palette.light);
      model.stone.box([1.04, 0.03, length + 0.04], { at: [0, 0.325, z], colour: palette.light });
      model.rough.box([0.92, 0.05, length - 0.08], { at: [0, 0.335, z], colour: palette.rough }, 0.024);
      spread(Math.round(length * 6), (share, i) => {
        const at = [Math.sin(i * 2.4) * 0.33, 0.36, 0.28 - share * (length - 0.12)] as const;
        model.foliage.sphere(
          0.07 + 0.025 * Math.sin(i * 1.7),
          { at, colour: palette.rough, channels: { sway: 0.003 } },
          8,
        );
        model.paint.sphere(
          0.018,
          {
            at: [-at[0] * 0.6, 0.37, at[2]],
            colour: i % 2 ? GOLD : palette.accent,
            channels: { glow: palette.lamps },
          },
          6,
        );
      });
    },
  },
  loop: {
    fixed(context) {
      for (const z of [0.15, 0, -0.15])
        context.chevron([0, z], 0.07, 0.025, GOLD, { glow: 1, chase: 0.5 - z });
    },
  },
  spiral: {
    fixed(context) {
      const { model, palette } = context;
      const top = context.number('rise') * 0.25;
      const way = context.tile.options.turn === 'right' ? 1 : -1;
      model.within({ at: [way, -0.3, -1] }, () => {
        const bands = Math.round((top + 0.55) / 0.15);
        spread(bands, (_, i) =>
          model.paint.cylinder(0.09, 0.15, {
            at: [0, i * 0.15, 0],
            colour: i % 2 ? palette.light : palette.accent,
          }),
        );
        model.paint.sphere(0.085, { at: [0, bands * 0.15 + 0.04, 0], colour: GOLD, channels: METAL }, 12);
        finial(model, [0, bands * 0.15 + 0.1, 0], palette.second, 1.4);
        spread(7, (_, i) => {
          const share = (i + 1) / 8;
          const spoke = [-way * 0.56 * Math.cos(share * 2 * Math.PI), -0.56 * Math.sin(share * 2 * Math.PI)];
          const y = 0.19 + top * share;
          model.wood.rod([0, y - 0.12, 0], [spoke[0]!, y, spoke[1]!], 0.022, { colour: palette.darkWood });
        });
      });
    },
  },
} satisfies Record<string, TileModel>;
