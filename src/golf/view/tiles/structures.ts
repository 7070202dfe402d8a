import { GOLD, MASONRY, METAL } from '#golf/view/course/palette.ts';
import { type Pair, spread } from '#golf/view/kit/shapes.ts';
import type { TileLook } from './job.ts';
import { kerb } from './markings.ts';
import { archStones, finial, SIDES } from './trim.ts';

export const STRUCTURE_LOOKS = {
  bridge: {
    fixed(job) {
      const { shop, palette } = job;
      const [span, width] = [job.number('length') - 0.6, job.number('width')];
      const z = -0.5 + 0.7 - span / 2;
      for (const side of SIDES) {
        const edge = (share: number): Pair => [side * (width / 2 - 0.012), 0.2 - share * span];
        kerb(job, Math.round(span * 10), edge, 0.022, [palette.light, palette.accent]);
        shop.wood.box([0.05, 0.07, span + 0.5], {
          at: [side * width * 0.3, -0.1, z],
          colour: palette.darkWood,
        });
      }
      spread(Math.round(span * 7), (share) => {
        shop.wood.box([width + 0.07, 0.03, 0.08], {
          at: [0, -0.05, 0.13 - share * span],
          colour: palette.wood,
        });
      });
    },
  },
  split: {
    fixed(job) {
      const { shop, palette } = job;
      job.solid(job.solids[0]!, shop.wood, { colour: palette.wood }, ({ y, z }) => {
        const count = Math.max(1, Math.round((z - 0.5) * 7));
        spread(count, (_, i) => {
          const at = [0, y / 2, (i - (count - 1) / 2) / 7] as const;
          shop.foliage.ball(0.085, { at, scale: [0.9, 0.75, 1.1], colour: palette.rough }, 8);
          shop.paint.ball(
            0.015,
            {
              at: [i % 2 ? 0.03 : -0.03, at[1] + 0.058, at[2]],
              colour: palette.accent,
              trait: [palette.lamps],
            },
            6,
          );
        });
      });
    },
  },
  tunnel: {
    fixed(job) {
      const { shop, palette } = job;
      const [length, width] = [job.number('length') - 0.2, job.number('width')];
      const z = 0.4 - length / 2;
      for (const solid of job.solids) job.solid(solid, shop.stone, { colour: palette.stone, trait: MASONRY });
      for (const end of SIDES) archStones(shop, width, 0.2, z + (end * length) / 2, palette.light);
      shop.stone.box([1.04, 0.03, length + 0.04], { at: [0, 0.325, z], colour: palette.light });
      shop.rough.box([0.92, 0.05, length - 0.08], { at: [0, 0.335, z], colour: palette.rough }, 0.024);
      spread(Math.round(length * 6), (share, i) => {
        const at = [Math.sin(i * 2.4) * 0.33, 0.36, 0.28 - share * (length - 0.12)] as const;
        shop.foliage.ball(0.07 + 0.025 * Math.sin(i * 1.7), { at, colour: palette.rough, trait: [0.003] }, 8);
        shop.paint.ball(
          0.018,
          { at: [-at[0] * 0.6, 0.37, at[2]], colour: i % 2 ? GOLD : palette.accent, trait: [palette.lamps] },
          6,
        );
      });
    },
  },
  loop: {
    fixed(job) {
      for (const z of [0.15, 0, -0.15]) job.chevron([0, z], 0.07, 0.025, GOLD, [1, 0, 0.5 - z]);
    },
  },
  spiral: {
    fixed(job) {
      const { shop, palette } = job;
      const top = job.number('rise') * 0.25;
      const way = job.tile.options.turn === 'right' ? 1 : -1;
      shop.within({ at: [way, -0.3, -1] }, () => {
        const bands = Math.round((top + 0.55) / 0.15);
        spread(bands, (_, i) =>
          shop.paint.drum(0.09, 0.15, {
            at: [0, i * 0.15, 0],
            colour: i % 2 ? palette.light : palette.accent,
          }),
        );
        shop.paint.ball(0.085, { at: [0, bands * 0.15 + 0.04, 0], colour: GOLD, trait: METAL }, 12);
        finial(shop, [0, bands * 0.15 + 0.1, 0], palette.second, 1.4);
        spread(7, (_, i) => {
          const share = (i + 1) / 8;
          const spoke = [-way * 0.56 * Math.cos(share * 2 * Math.PI), -0.56 * Math.sin(share * 2 * Math.PI)];
          const y = 0.19 + top * share;
          shop.wood.rod([0, y - 0.12, 0], [spoke[0]!, y, spoke[1]!], 0.022, { colour: palette.darkWood });
        });
      });
    },
  },
} satisfies Record<string, TileLook>;
