// The markings on the tiles that are only a shape of floor.
import { Color } from 'three/webgpu';
import { builderFor, colourFor, feltChannelsOf } from '#golf/view/course/floors.ts';
import { GOLD, IRON } from '#golf/view/course/palette.ts';
import { bevelledPrism, spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import { CUP_RADIUS } from '#sim/golf/dimensions.ts';
import { teeAreaOf } from '#sim/golf/rules/tee-area.ts';
import { crossLine, curve, kerb } from './markings.ts';
import { INLAY, type TileContext, type TileModel } from './tile-context.ts';
import { BOTH_SIDES } from './trim.ts';

function climbing(length: (context: TileContext) => number): TileModel {
  return {
    fixed(context) {
      for (const z of [-0.06, 0.08])
        context.chevron([0, (1 - length(context)) / 2 + z], 0.1, 0.022, context.palette.light);
    },
  };
}

function rim(radius: number): TileModel {
  return { fixed: (context) => context.circle([0, 0], radius, 0.025, context.palette.light, {}, 0.003) };
}

export const SHAPE_TILE_MODELS = {
  tee: {
    fixed(context) {
      const { model, palette } = context;
      // A tee area has markings of its own, which a mat would confuse. A cross shows where the ball starts.
      if (teeAreaOf(context.course.hole)) {
        for (const side of BOTH_SIDES)
          context.line(
            [
              [-0.04, -0.04 * side],
              [0.04, 0.04 * side],
            ],
            0.012,
            palette.accent,
          );
        return;
      }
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
      model.felt.add(bevelledPrism(mat, 2 * INLAY, 0.0005), {
        colour: 0xb4c4c0,
        channels: feltChannelsOf(context.course),
      });
      context.line([...mat, mat[0]!, mat[1]!], 0.011, palette.light, { glow: palette.lamps * 0.4 }, 0.0025);
      for (const side of BOTH_SIDES)
        model.paint.cylinder(0.024, 0.005, { at: [side * 0.31, 0, -0.14], colour: palette.accent });
    },
  },
  cup: {
    fixed({ model, palette, tile, course }) {
      const collar = [
        [0.21, 0.0008],
        [CUP_RADIUS + 0.005, 0.0008],
      ] as const;
      const colour = new Color(colourFor(palette, tile.surface)).multiplyScalar(1.45);
      builderFor(model, tile.surface).lathe(collar, 32, { colour, channels: feltChannelsOf(course) });
    },
  },
  ramp: climbing(() => 1),
  'steep-ramp': climbing(() => 1),
  'long-ramp': climbing((context) => context.number('length')),
  steps: {
    fixed: (context) =>
      spread(context.number('length'), (_, step) =>
        crossLine(context, 0.08 - step, 0.03, context.palette.light),
      ),
  },
  'side-slope': {
    fixed(context) {
      const [way, middle] = [
        context.tile.options.falls === 'right' ? 1 : -1,
        (1 - context.number('length')) / 2,
      ];
      for (const x of [-0.14, 0, 0.14]) {
        context.line(
          [-1, 0, 1].map((z) => [x - way * Math.abs(z) * 0.05, middle + z * 0.08]),
          0.018,
          context.palette.light,
        );
      }
    },
  },
  'half-pipe': {
    fixed(context) {
      const length = context.number('length');
      for (const side of BOTH_SIDES) {
        kerb(context, 6 * length, (share) => [side * 0.4, 0.5 - share * length], 0.045, [
          context.palette.light,
          context.palette.second,
        ]);
      }
    },
  },
  'banked-turn': {
    fixed(context) {
      const way = context.tile.options.turn === 'right' ? 1 : -1;
      for (const radius of [1.09, 1.91]) {
        const pointAt = (share: number): Pair => [
          way * (1.5 - radius * Math.cos((share * Math.PI) / 2)),
          0.5 - radius * Math.sin((share * Math.PI) / 2),
        ];
        kerb(context, Math.round(radius * 11), pointAt, 0.06, [
          context.palette.light,
          context.palette.accent,
        ]);
      }
    },
  },
  jump: {
    fixed(context) {
      for (const z of [0.1, -0.06, -0.22])
        context.chevron([0, z], 0.16, 0.04, GOLD, { glow: 1, chase: 0.5 - z }, 0.003);
      for (const z of [-0.47, -0.53 - context.number('gap')])
        kerb(context, 9, (share) => [0.9 * share - 0.45, z], 0.05, [GOLD, IRON]);
    },
  },
  mound: rim(0.42),
  bowl: rim(1.36),
  volcano: {
    fixed(context) {
      const crater = context.number('crater');
      const lava = [1, 0.8, 0.6, 0.4, 0.2, 0].map((down) =>
        curve(90, (share): Pair => {
          const angle = share * 2 * Math.PI;
          const run = 0.17 + 0.07 * Math.sin(9 * angle) + 0.04 * Math.sin(4 * angle);
          return [(crater + down * run) * Math.cos(angle), -(crater + down * run) * Math.sin(angle)];
        }),
      );
      context.sheet(lava, context.palette.accent, { glow: 0.15 + context.palette.lamps * 0.4 });
      context.circle([0, 0], crater, 0.03, GOLD, { glow: 0.6 }, 0.005);
    },
  },
  funnel: {
    fixed(context) {
      context.circle([0, 0], 1.35, 0.025, context.palette.light, {}, 0.003);
      spread(4, (start, arm) => {
        const swirl = curve(40, (share): Pair => {
          const [radius, angle] = [1.33 - 1.17 * share, (start + share * 0.7) * 2 * Math.PI];
          return [radius * Math.cos(angle), radius * Math.sin(angle)];
        });
        context.line(swirl, 0.028, arm % 2 ? context.palette.light : context.palette.second, {}, 0.004);
      });
    },
  },
} satisfies Record<string, TileModel>;
