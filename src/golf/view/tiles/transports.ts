import { MathUtils } from 'three/webgpu';
import { GOLD, IRON, METAL, STEEL } from '#golf/view/course/palette.ts';
import { type Pair, spread } from '#golf/view/kit/shapes.ts';
import type { TileLook } from './job.ts';
import { curve } from './markings.ts';
import { around, SIDES } from './trim.ts';

const BORE = 0x07090d;

export const TRANSPORT_LOOKS = {
  pipe: {
    fixed(job) {
      const radius = job.number('radius');
      job.circle([0, 0], radius + 0.024, 0.044, job.signal, [0.2 + job.palette.lamps * 0.6], 0.003);
      around(job.shop, 8, () =>
        job.shop.paint.drum(0.008, 0.006, { at: [radius + 0.025, 0, 0], colour: STEEL, trait: METAL }, 6),
      );
      job.pips(0, 0, radius + 0.085);
    },
  },
  outlet: {
    fixed(job) {
      const { shop, palette } = job;
      const paint = { colour: job.signal, trait: [palette.lamps * 0.5] };
      job.solid(job.solids[0]!, undefined, {}, ({ x, y, z }) => {
        shop.paint.box([x, y * 0.55, z], { at: [0, -y * 0.225, 0], ...paint });
        shop.within({ at: [0, 0, z / 2], turn: [-Math.PI / 2, 0, 0] }, () => {
          shop.paint.drum(x / 2, z, paint);
          for (const along of [0.03, z - 0.04])
            shop.paint.drum(x / 2 + 0.008, 0.03, { at: [0, along, 0], colour: STEEL, trait: METAL });
          shop.stone.drum(0.056, 0.002, { at: [0, z, -0.022], colour: BORE });
        });
        shop.paint.ring(0.04, 0.007, { at: [0, y / 2 + 0.03, 0], colour: palette.accent }, 12);
        shop.paint.drum(0.012, 0.04, { at: [0, y / 2 - 0.005, 0], colour: STEEL }, 6);
        around(shop, 3, () =>
          shop.paint.rod([0, y / 2 + 0.03, 0], [0.04, y / 2 + 0.03, 0], 0.004, { colour: STEEL }),
        );
      });
      job.chevron([0, -0.08], 0.06, 0.02, job.signal, [0.5]);
      job.pips(0, 0, 0.04);
    },
  },
  portal: {
    fixed(job) {
      const { shop, signal: colour } = job;
      shop.paint.drum(0.2, 0.002, { colour: 0x140a30 }, 28);
      shop.patch([0, 0, 0], 0.44, 0.5, colour);
      job.circle([0, 0], 0.2, 0.028, colour, [1.6], 0.004);
      job.chevron([0, -0.33], 0.07, 0.024, colour, [1]);
      job.pips(0, 0, 0.27);
      shop.moving(
        {},
        (joint, moment) => {
          joint.rotateY(moment.seconds * 2.4).power = 1 + 3 * job.jolt(moment, 4);
        },
        () => {
          spread(4, (start) => {
            const arm = curve(10, (share): Pair => {
              const angle = (start + share * 0.45) * 2 * Math.PI;
              return [(0.01 + 0.18 * share) * Math.cos(angle), (0.01 + 0.18 * share) * Math.sin(angle)];
            });
            job.line(arm, 0.02, colour, [1.1], 0.003);
          });
        },
      );
      spread(3, (share) => {
        shop.moving(
          {},
          (joint, { seconds }) => {
            const risen = (share + seconds * 0.35) % 1;
            joint.translateY(risen * 0.28).scale.setScalar(1 - risen ** 3);
          },
          () => shop.paint.ring(0.19, 0.0035, { colour, trait: [2] }, 24),
        );
      });
    },
  },
  cannon: {
    fixed(job) {
      const { shop, palette } = job;
      job.circle([0, 0], 0.2, 0.022, GOLD, [0.4 + palette.lamps * 0.5]);
      shop.paint.drum(0.19, 0.002, { colour: palette.dark }, 24);
      for (const side of SIDES) {
        shop.wood.box([0.025, 0.13, 0.17], { at: [side * 0.075, 0.085, 0], colour: palette.wood });
        shop.within({ at: [side * 0.105, 0.085, 0], turn: [0, 0, Math.PI / 2] }, () => {
          shop.paint.ring(0.073, 0.013, { colour: palette.accent }, 16);
          around(shop, 6, () => shop.wood.rod([0, 0, 0], [0.07, 0, 0], 0.008, { colour: palette.wood }, 4));
          shop.paint.ball(0.02, { colour: GOLD, trait: METAL }, 6);
        });
      }
      const turn = [MathUtils.degToRad(job.number('angle') - 90), 0, 0] as const;
      shop.moving(
        { at: [0, 0.11, 0], turn },
        (joint, moment) => joint.translateY(-0.06 * job.jolt(moment, 5)),
        () => {
          const barrel = [
            [0, -0.1],
            [0.045, -0.085],
            [0.066, -0.04],
            [0.062, 0.04],
            [0.048, 0.2],
            [0.06, 0.22],
            [0.06, 0.24],
            [0.036, 0.24],
          ] as const;
          shop.paint.lathe(barrel, 16, { colour: IRON, trait: [0, 0.5] });
          shop.stone.drum(0.04, 0.002, { at: [0, 0.235, 0], colour: BORE });
          for (const y of [0.03, 0.16])
            shop.paint.ring(0.066 - y * 0.085, 0.007, { at: [0, y, 0], colour: GOLD, trait: METAL }, 16);
        },
      );
    },
  },
} satisfies Record<string, TileLook>;
