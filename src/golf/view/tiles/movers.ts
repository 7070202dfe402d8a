import { benchFor, colourFor } from '#golf/view/course/floors.ts';
import { GOLD, IRON, MASONRY, METAL, STEEL } from '#golf/view/course/palette.ts';
import { cutout, spread } from '#golf/view/kit/shapes.ts';
import type { Solid } from '#sim/golf/course/parts.ts';
import { INLAY, type Job, type TileLook } from './job.ts';
import { millSails, millTower } from './mill.ts';
import { archedWindow, archStones, around, finial, SIDES, starOutline, warningStripes } from './trim.ts';

/** A platform of boards, with a top of its own surface, between painted kerbs. */
function deck(job: Job, solids: readonly Solid[], trim?: (length: number, depth: number) => void): void {
  const { shop, palette } = job;
  for (const solid of solids) {
    const { surface } = solid;
    if (!surface) {
      job.solid(solid, shop.paint, { colour: palette.accent, trait: [palette.lamps * 0.5] });
      continue;
    }
    job.solid(solid, undefined, {}, ({ x, y, z }) => {
      benchFor(shop, surface).box(
        [x - 0.04, 0.01, z - 0.004],
        { at: [0, y / 2 - 0.005, 0], colour: colourFor(palette, surface) },
        0,
      );
      spread(6, (share) =>
        shop.wood.box([x, y - 0.008, z / 6], { at: [0, -0.004, (share - 5 / 12) * z], colour: palette.wood }),
      );
      shop.within({ at: [0, y / 2, 0] }, () => trim?.(z, y));
    });
  }
}

function timber(job: Job): void {
  for (const solid of job.solids) job.solid(solid, job.shop.wood, { colour: job.palette.wood });
}

export const MOVER_LOOKS = {
  windmill: {
    fixed(job) {
      const { shop, palette } = job;
      for (const solid of job.solids) {
        if (solid.name !== 'tower') job.solid(solid, shop.stone, { colour: palette.stone, trait: MASONRY });
      }
      shop.wood.box([0.97, 0.028, 0.61], { at: [0, 0.262, -0.053], colour: palette.wood });
      for (const side of SIDES) {
        archStones(shop, 0.24, 0.17, -0.05 + side * 0.296, palette.light);
        archedWindow(shop, palette, { at: [side * 0.32, 0.09, 0.244] }, palette.second);
        for (const z of [-0.32, -0.05, 0.21])
          shop.wood.box([0.022, 0.1, 0.022], { at: [side * 0.45, 0.32, z], colour: palette.light }, 0);
        shop.wood.box([0.026, 0.018, 0.58], { at: [side * 0.45, 0.37, -0.055], colour: palette.light }, 0);
        shop.stone.ball(0.05, { at: [side * 0.36, 0.31, 0.1], scale: [0.9, 1.1, 0.9], colour: 0xe8cf9a }, 8);
      }
      shop.within({ at: [0, 0.26, -0.05] }, () => millTower(shop, palette));
    },
    mover: ({ shop, palette }) => millSails(shop, palette),
  },
  spinner: {
    fixed: (job) => job.circle([0, 0], 0.39, 0.014, job.palette.light),
    mover(job, [hub, ...arms]) {
      const { shop, palette } = job;
      job.solid(hub!, shop.paint, { colour: IRON, trait: METAL }, ({ y }) => {
        shop.paint.ball(0.046, { at: [0, y / 2, 0], colour: GOLD, trait: [palette.lamps, 1] }, 12);
      });
      for (const arm of arms) {
        job.solid(
          arm,
          shop.paint,
          { colour: palette.accent, trait: [palette.lamps * 0.5] },
          ({ x, y, z }) => {
            warningStripes(shop, [x - 0.06, y - 0.024, z], palette.light);
          },
        );
      }
    },
  },
  slider: {
    fixed(job) {
      for (const z of [-0.045, 0.045])
        job.line(
          [
            [-0.45, z],
            [0.45, z],
          ],
          0.014,
          STEEL,
          METAL,
        );
    },
    mover(job, [block]) {
      const { shop, palette } = job;
      job.solid(block!, shop.paint, { colour: GOLD, trait: [palette.lamps * 0.3] }, ({ x, y, z }) => {
        warningStripes(shop, [x - 0.03, y - 0.07, z], IRON);
        shop.paint.box([x - 0.03, 0.016, z - 0.03], { at: [0, y / 2, 0], colour: IRON });
        shop.glass.ball(0.028, { at: [0, y / 2 + 0.012, 0], colour: palette.accent, trait: [1.2] });
      });
    },
  },
  pendulum: {
    fixed(job) {
      const { shop, palette } = job;
      timber(job);
      for (const side of SIDES) {
        shop.wood.rod([side * 0.47, 0.74, 0], [side * 0.27, 0.96, 0], 0.02, { colour: palette.darkWood }, 4);
        shop.paint.box([0.62, 0.02, 0.17], {
          at: [side * 0.28, 1.075, 0],
          turn: [0, 0, -side * 0.2],
          colour: palette.roof,
        });
      }
      shop.wood.add(
        cutout(
          [
            [-0.5, 0],
            [0.5, 0],
            [0, 0.12],
          ],
          0.06,
        ),
        { at: [0, 1, 0], colour: palette.light },
      );
      finial(shop, [0, 1.13, 0], palette.second);
    },
    mover(job, [head, rod]) {
      const { shop, palette } = job;
      shop.paint.drum(0.045, 0.11, {
        at: [0, 0, -0.055],
        turn: [Math.PI / 2, 0, 0],
        colour: GOLD,
        trait: METAL,
      });
      job.solid(rod!, shop.paint, { colour: STEEL, trait: METAL });
      job.solid(
        head!,
        shop.paint,
        { colour: palette.accent, trait: [palette.lamps * 0.5] },
        ({ x, y, z }) => {
          for (const side of SIDES)
            shop.paint.box([0.03, y + 0.006, z + 0.006], {
              at: [side * (x / 2 - 0.012), 0, 0],
              colour: STEEL,
              trait: METAL,
            });
          shop.paint.add(cutout(starOutline(0.045), z + 0.006), { colour: palette.light });
        },
      );
    },
  },
  turntable: {
    fixed: (job) => job.circle([0, 0], 0.43, 0.024, STEEL, METAL),
    mover({ shop, palette }) {
      shop.rough.drum(0.42, INLAY, { colour: palette.rough }, 40);
      around(shop, 6, (i) => {
        const wedge = cutout(
          [
            [0, 0.05],
            [0.06, 0.39],
            [-0.06, 0.39],
          ],
          0.002,
        );
        shop.paint.add(wedge, {
          at: [0, INLAY, 0],
          turn: [Math.PI / 2, 0, 0],
          colour: i % 2 ? palette.light : palette.accent,
          trait: [palette.lamps * 0.4],
        });
      });
      shop.paint.drum(0.05, 0.004, { colour: GOLD, trait: METAL });
    },
  },
  ferry: {
    fixed(job) {
      const { shop, palette } = job;
      const far = 0.5 - job.number('length');
      for (const side of SIDES) {
        for (const z of [0.45, far + 0.05])
          shop.wood.drum(0.03, 0.36, { at: [side * 0.55, -0.16, z], colour: palette.darkWood }, 8);
        shop.paint.rod([side * 0.55, 0.14, 0.45], [side * 0.55, 0.14, far + 0.05], 0.007, {
          colour: palette.light,
        });
      }
    },
    mover(job, solids) {
      const { shop, palette } = job;
      deck(job, solids, () => {
        for (const side of SIDES) {
          shop.paint.ball(
            0.1,
            { at: [side * 0.36, -0.14, 0], scale: [1, 0.9, 4], colour: palette.second },
            12,
          );
          for (const z of [-0.25, 0.25])
            shop.paint.rod([side * 0.48, 0.04, z], [side * 0.55, 0.15, z], 0.012, { colour: IRON });
        }
        finial(shop, [0.475, 0.08, 0], palette.second, 1.5);
      });
    },
  },
  lift: {
    fixed(job) {
      const { shop, palette } = job;
      const top = job.number('rise') * 0.25;
      job.solid(job.solids[0]!, shop.stone, { colour: palette.stone, trait: MASONRY });
      for (const side of SIDES) {
        for (const z of [-0.3, 0.3]) {
          shop.paint.box([0.04, 2 * top + 0.5, 0.05], {
            at: [side * 0.525, 0.03, z],
            colour: palette.second,
          });
          shop.paint.ball(0.03, {
            at: [side * 0.525, top + 0.3, z],
            colour: GOLD,
            trait: [palette.lamps, 1],
          });
        }
        shop.paint.box([0.03, 0.04, 0.6], { at: [side * 0.525, top + 0.22, 0], colour: palette.light });
      }
    },
    mover: (job, solids) =>
      deck(job, solids, (length) => {
        job.shop.within({ at: [0, -0.04, 0] }, () => warningStripes(job.shop, [0.9, 0.05, length], GOLD));
      }),
  },
  drawbridge: {
    fixed({ shop, palette }) {
      for (const side of SIDES) {
        shop.stone.box([0.11, 0.52, 0.16], {
          at: [side * 0.56, 0.1, -0.42],
          colour: palette.stone,
          trait: MASONRY,
        });
        shop.paint.lathe(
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
    mover: (job, solids) =>
      deck(job, solids, (length, depth) => {
        for (const x of [-0.3, 0.3])
          job.shop.paint.box([0.05, 0.01, length], { at: [x, -depth, 0], colour: IRON, trait: METAL });
      }),
  },
} satisfies Record<string, TileLook>;
