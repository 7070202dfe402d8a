import { OctahedronGeometry } from 'three/webgpu';
import { GOLD, IRON, MASONRY, METAL } from '#golf/view/course/palette.ts';
import { cutout, spread } from '#golf/view/kit/shapes.ts';
import type { TileLook } from './job.ts';
import { geometryOfSolid } from './solids.ts';
import {
  archedWindow,
  archStones,
  around,
  finial,
  SIDES,
  shingledRoof,
  starOutline,
  warningStripes,
} from './trim.ts';

export const OBSTACLE_LOOKS = {
  post: {
    fixed(job) {
      const { shop, palette } = job;
      const radius = job.number('radius');
      shop.within({ at: [job.number('x'), 0, job.number('z')] }, () => {
        shop.wood.drum(
          radius,
          0.18,
          { colour: palette.wood, trait: ({ x, y, z }) => [y + 3, x + z * 0.7] },
          24,
        );
        shop.paint.drum(radius + 0.002, 0.035, { at: [0, 0.11, 0], colour: palette.light }, 24);
        shop.paint.drum(radius + 0.002, 0.014, { colour: IRON, trait: METAL }, 24);
        const cap = {
          at: [0, 0.178, 0],
          scale: [1, 0.45, 1],
          colour: palette.accent,
          trait: [palette.lamps * 0.6],
        } as const;
        shop.paint.ball(radius * 0.9, cap, 16);
      });
    },
  },
  block: {
    fixed(job) {
      const { shop, palette } = job;
      job.solid(job.solids[0]!, shop.stone, { colour: palette.stone, trait: MASONRY }, ({ x, y, z }) => {
        shop.stone.box([x + 0.02, 0.03, z + 0.02], { at: [0, y / 2 - 0.008, 0], colour: palette.light });
        shop.paint.box([x * 0.7, 0.012, z * 0.7], {
          at: [0, y / 2 + 0.006, 0],
          colour: palette.second,
          trait: [palette.lamps * 0.5],
        });
      });
    },
  },
  diamond: {
    fixed(job) {
      const { shop, palette } = job;
      const solid = job.solids[0]!;
      job.solid(solid, shop.stone, { colour: palette.stone, trait: MASONRY }, ({ x, y }) => {
        shop.stone.add(geometryOfSolid(solid), {
          at: [0, y / 2 - 0.008, 0],
          scale: [1.06, 0.2, 1.06],
          colour: palette.light,
        });
        const gem = {
          at: [0, y / 2, 0],
          scale: [1, 0.7, 1],
          colour: palette.second,
          trait: [0.2 + palette.lamps * 0.6],
        } as const;
        shop.glass.add(new OctahedronGeometry(x * 0.36), gem);
      });
    },
  },
  wedge: {
    fixed(job) {
      const { shop, palette } = job;
      const solid = job.solids[0]!;
      job.solid(solid, shop.wood, { colour: palette.wood }, ({ x, y }) => {
        const inward = -Math.sign(solid.position.x) * x * 0.06;
        const top = { at: [inward, y / 2, 0], scale: [0.68, 0.08, 0.68], colour: palette.second } as const;
        shop.paint.add(geometryOfSolid(solid), { ...top, trait: [palette.lamps * 0.5] });
      });
    },
  },
  slalom: {
    fixed(job) {
      const { shop, palette } = job;
      job.solids.forEach((solid, i) => {
        const colour = i % 2 ? palette.second : palette.accent;
        job.solid(solid, shop.paint, { colour: palette.light }, ({ x, y, z }) => {
          warningStripes(shop, [x - 0.04, y - 0.06, z], colour);
          shop.wood.box([x + 0.01, 0.024, z + 0.016], { at: [0, y / 2 - 0.005, 0], colour: palette.wood });
          finial(shop, [-Math.sign(solid.position.x) * (x / 2 - 0.03), y / 2, 0], colour, 0.9);
        });
      });
    },
  },
  arch: {
    fixed(job) {
      const { shop, palette } = job;
      const half = job.number('width') / 2 + 0.06;
      for (const side of SIDES) {
        shop.within({ at: [side * half, 0, 0] }, () => {
          shop.stone.drum(0.06, 0.05, { colour: palette.stone });
          shop.stone.drum(0.052, 0.3, { colour: palette.light });
          around(shop, 10, () =>
            shop.stone.rod([0.05, 0.05, 0], [0.047, 0.27, 0], 0.009, { colour: palette.light }, 4),
          );
          shop.stone.box([0.14, 0.035, 0.14], { at: [0, 0.283, 0], colour: palette.stone });
        });
      }
      job.solid(job.solids.at(-1)!, shop.stone, { colour: palette.light }, ({ x, y, z }) => {
        const gable = cutout(
          [
            [-x / 2, 0],
            [x / 2, 0],
            [0, x * 0.2],
          ],
          z - 0.02,
        );
        shop.stone.add(gable, { at: [0, y / 2, 0], colour: palette.stone });
        for (const side of SIDES) {
          const slope = {
            at: [(side * x) / 4, y / 2 + x * 0.1 + 0.008, 0],
            turn: [0, 0, -side * 0.38],
          } as const;
          shop.paint.box([x * 0.58, 0.024, z + 0.04], { ...slope, colour: palette.roof });
        }
        shop.paint.add(cutout(starOutline(0.036), z + 0.008), { colour: GOLD, trait: [palette.lamps, 1] });
      });
    },
  },
  castle: {
    fixed(job) {
      const { shop, palette } = job;
      const masonry = { colour: palette.stone, trait: MASONRY };
      for (const solid of job.solids) if (solid.name !== 'tower') job.solid(solid, shop.stone, masonry);
      shop.stone.box([0.62, 0.03, 0.26], { at: [0, 0.46, 0], colour: palette.light });
      for (const side of SIDES) {
        archStones(shop, job.number('width'), 0.22, side * 0.11, palette.light);
        for (const x of [-0.2, -0.067, 0.067, 0.2])
          shop.stone.box([0.08, 0.07, 0.045], { at: [x, 0.505, side * 0.105], colour: palette.stone });
        shop.within({ at: [side * 0.42, 0, 0] }, () => {
          shop.stone.drum(0.15, 0.62, masonry, 20);
          shop.stone.lathe(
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
          around(shop, 4, () => archedWindow(shop, palette, { at: [0, 0.36, 0.142], scale: 0.8 }));
          shingledRoof(shop, 0.205, 0.32, [0, 0.68, 0], palette.roof);
          finial(shop, [0, 0.98, 0], palette.second);
        });
      }
      const shield = cutout(
        [
          [0, -0.06],
          [0.045, -0.02],
          [0.045, 0.045],
          [-0.045, 0.045],
          [-0.045, -0.02],
        ],
        0.24,
      );
      shop.paint.add(shield, { at: [0, 0.38, 0], colour: palette.second });
      shop.paint.add(cutout(starOutline(0.032), 0.246), { at: [0, 0.38, 0], colour: GOLD, trait: METAL });
      spread(5, (share) => {
        const x = (share - 0.4) * job.number('width');
        shop.paint.lathe(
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
} satisfies Record<string, TileLook>;
