import { Color } from 'three/webgpu';
import { benchFor, colourFor } from '#golf/view/course/floors.ts';
import { GOLD, IRON } from '#golf/view/course/palette.ts';
import { bevelledPrism, type Pair, spread } from '#golf/view/kit/shapes.ts';
import { CUP_RADIUS } from '#sim/golf/dimensions.ts';
import { INLAY, type Job, type TileLook } from './job.ts';
import { crossLine, curve, kerb } from './markings.ts';
import { SIDES } from './trim.ts';

function climbing(length: (job: Job) => number): TileLook {
  return {
    fixed(job) {
      for (const z of [-0.06, 0.08])
        job.chevron([0, (1 - length(job)) / 2 + z], 0.1, 0.022, job.palette.light);
    },
  };
}

function rim(radius: number): TileLook {
  return { fixed: (job) => job.circle([0, 0], radius, 0.025, job.palette.light, [], 0.003) };
}

export const SHAPE_LOOKS = {
  tee: {
    fixed(job) {
      const { shop, palette } = job;
      const mat = spread(24, (share, i): Pair => {
        const [quarter, angle] = [
          (Math.floor(i / 6) + 0.5) * (Math.PI / 2),
          (share + (i % 6) / 120) * 2 * Math.PI,
        ];
        return [
          0.2 * Math.cos(quarter) + 0.07 * Math.cos(angle),
          -0.2 * Math.sin(quarter) - 0.07 * Math.sin(angle),
        ];
      });
      shop.felt.add(bevelledPrism(mat, 2 * INLAY, 0.0005), { colour: 0xb4c4c0 });
      job.line([...mat, mat[0]!, mat[1]!], 0.011, palette.light, [palette.lamps * 0.4], 0.0025);
      for (const side of SIDES)
        shop.paint.drum(0.024, 0.005, { at: [side * 0.31, 0, -0.14], colour: palette.accent });
    },
  },
  cup: {
    fixed({ shop, palette, tile }) {
      const collar = [
        [0.21, 0.0008],
        [CUP_RADIUS + 0.005, 0.0008],
      ] as const;
      const colour = new Color(colourFor(palette, tile.surface)).multiplyScalar(1.45);
      benchFor(shop, tile.surface).lathe(collar, 32, { colour });
    },
  },
  ramp: climbing(() => 1),
  'steep-ramp': climbing(() => 1),
  'long-ramp': climbing((job) => job.number('length')),
  steps: {
    fixed: (job) =>
      spread(job.number('length'), (_, step) => crossLine(job, 0.08 - step, 0.03, job.palette.light)),
  },
  'side-slope': {
    fixed(job) {
      const [way, middle] = [job.tile.options.falls === 'right' ? 1 : -1, (1 - job.number('length')) / 2];
      for (const x of [-0.14, 0, 0.14]) {
        job.line(
          [-1, 0, 1].map((z) => [x - way * Math.abs(z) * 0.05, middle + z * 0.08]),
          0.018,
          job.palette.light,
        );
      }
    },
  },
  'half-pipe': {
    fixed(job) {
      const length = job.number('length');
      for (const side of SIDES) {
        kerb(job, 6 * length, (share) => [side * 0.4, 0.5 - share * length], 0.045, [
          job.palette.light,
          job.palette.second,
        ]);
      }
    },
  },
  'banked-turn': {
    fixed(job) {
      const way = job.tile.options.turn === 'right' ? 1 : -1;
      for (const radius of [1.09, 1.91]) {
        const pointAt = (share: number): Pair => [
          way * (1.5 - radius * Math.cos((share * Math.PI) / 2)),
          0.5 - radius * Math.sin((share * Math.PI) / 2),
        ];
        kerb(job, Math.round(radius * 11), pointAt, 0.06, [job.palette.light, job.palette.accent]);
      }
    },
  },
  jump: {
    fixed(job) {
      for (const z of [0.1, -0.06, -0.22]) job.chevron([0, z], 0.16, 0.04, GOLD, [1, 0, 0.5 - z], 0.003);
      for (const z of [-0.47, -0.53 - job.number('gap')])
        kerb(job, 9, (share) => [0.9 * share - 0.45, z], 0.05, [GOLD, IRON]);
    },
  },
  mound: rim(0.42),
  bowl: rim(1.36),
  volcano: {
    fixed(job) {
      const crater = job.number('crater');
      const lava = [1, 0.8, 0.6, 0.4, 0.2, 0].map((down) =>
        curve(90, (share): Pair => {
          const angle = share * 2 * Math.PI;
          const run = 0.17 + 0.07 * Math.sin(9 * angle) + 0.04 * Math.sin(4 * angle);
          return [(crater + down * run) * Math.cos(angle), -(crater + down * run) * Math.sin(angle)];
        }),
      );
      job.sheet(lava, job.palette.accent, [0.15 + job.palette.lamps * 0.4]);
      job.circle([0, 0], crater, 0.03, GOLD, [0.6], 0.005);
    },
  },
  funnel: {
    fixed(job) {
      job.circle([0, 0], 1.35, 0.025, job.palette.light, [], 0.003);
      spread(4, (start, arm) => {
        const swirl = curve(40, (share): Pair => {
          const [radius, angle] = [1.33 - 1.17 * share, (start + share * 0.7) * 2 * Math.PI];
          return [radius * Math.cos(angle), radius * Math.sin(angle)];
        });
        job.line(swirl, 0.028, arm % 2 ? job.palette.light : job.palette.second, [], 0.004);
      });
    },
  },
} satisfies Record<string, TileLook>;
