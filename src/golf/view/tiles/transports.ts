// The models of the tiles that carry the ball elsewhere.
import { MathUtils } from 'three/webgpu';
import { GOLD, IRON, METAL, STEEL } from '#golf/view/course/palette.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Pair } from '#platform/model/transform.ts';
import { curve } from './markings.ts';
import type { TileModel } from './tile-context.ts';
import { BOTH_SIDES } from './trim.ts';

const BORE = 0x07090d;

export const TRANSPORT_TILE_MODELS = {
  pipe: {
    fixed(context) {
      const radius = context.number('radius');
      context.circle(
        [0, 0],
        radius + 0.024,
        0.044,
        context.signal,
        { glow: 0.2 + context.palette.lamps * 0.6 },
        0.003,
      );
      context.model.around(8, () =>
        context.model.paint.cylinder(
          0.008,
          0.006,
          { at: [radius + 0.025, 0, 0], colour: STEEL, channels: METAL },
          6,
        ),
      );
      context.pips(0, 0, radius + 0.085);
    },
  },
  outlet: {
    fixed(context) {
      const { model, palette } = context;
      const paint = { colour: context.signal, channels: { glow: palette.lamps * 0.5 } };
      context.solid(context.solids[0]!, undefined, {}, ({ x, y, z }) => {
        model.paint.box([x, y * 0.55, z], { at: [0, -y * 0.225, 0], ...paint });
        model.within({ at: [0, 0, z / 2], turn: [-Math.PI / 2, 0, 0] }, () => {
          model.paint.cylinder(x / 2, z, paint);
          for (const along of [0.03, z - 0.04])
            model.paint.cylinder(x / 2 + 0.008, 0.03, { at: [0, along, 0], colour: STEEL, channels: METAL });
          model.stone.cylinder(0.056, 0.002, { at: [0, z, -0.022], colour: BORE });
        });
        model.paint.torus(0.04, 0.007, { at: [0, y / 2 + 0.03, 0], colour: palette.accent }, 12);
        model.paint.cylinder(0.012, 0.04, { at: [0, y / 2 - 0.005, 0], colour: STEEL }, 6);
        model.around(3, () =>
          model.paint.rod([0, y / 2 + 0.03, 0], [0.04, y / 2 + 0.03, 0], 0.004, { colour: STEEL }),
        );
      });
      context.chevron([0, -0.08], 0.06, 0.02, context.signal, { glow: 0.5 });
      context.pips(0, 0, 0.04);
    },
  },
  portal: {
    fixed(context) {
      const { model, signal: colour } = context;
      model.paint.cylinder(0.2, 0.002, { colour: 0x140a30 }, 28);
      model.patch([0, 0, 0], 0.44, 0.5, colour);
      context.circle([0, 0], 0.2, 0.028, colour, { glow: 1.6 }, 0.004);
      context.chevron([0, -0.33], 0.07, 0.024, colour, { glow: 1 });
      context.pips(0, 0, 0.27);
      model.moving(
        {},
        (joint, frame) => {
          joint.rotateY(frame.seconds * 2.4).power = 1 + 3 * context.pulse(frame, 4);
        },
        () => {
          spread(4, (start) => {
            const arm = curve(10, (share): Pair => {
              const angle = (start + share * 0.45) * 2 * Math.PI;
              return [(0.01 + 0.18 * share) * Math.cos(angle), (0.01 + 0.18 * share) * Math.sin(angle)];
            });
            context.line(arm, 0.02, colour, { glow: 1.1 }, 0.003);
          });
        },
      );
      spread(3, (share) => {
        model.moving(
          {},
          (joint, { seconds }) => {
            const risen = (share + seconds * 0.35) % 1;
            joint.translateY(risen * 0.28).scale.setScalar(1 - risen ** 3);
          },
          () => model.paint.torus(0.19, 0.0035, { colour, channels: { glow: 2 } }, 24),
        );
      });
    },
  },
  cannon: {
    fixed(context) {
      const { model, palette } = context;
      context.circle([0, 0], 0.2, 0.022, GOLD, { glow: 0.4 + palette.lamps * 0.5 });
      model.paint.cylinder(0.19, 0.002, { colour: palette.dark }, 24);
      for (const side of BOTH_SIDES) {
        model.wood.box([0.025, 0.13, 0.17], { at: [side * 0.075, 0.085, 0], colour: palette.wood });
        model.within({ at: [side * 0.105, 0.085, 0], turn: [0, 0, Math.PI / 2] }, () => {
          model.paint.torus(0.073, 0.013, { colour: palette.accent }, 16);
          model.around(6, () => model.wood.rod([0, 0, 0], [0.07, 0, 0], 0.008, { colour: palette.wood }, 4));
          model.paint.sphere(0.02, { colour: GOLD, channels: METAL }, 6);
        });
      }
      const turn = [MathUtils.degToRad(context.number('angle') - 90), 0, 0] as const;
      model.moving(
        { at: [0, 0.11, 0], turn },
        (joint, frame) => joint.translateY(-0.06 * context.pulse(frame, 5)),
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
          model.paint.lathe(barrel, 16, { colour: IRON, channels: { metal: 0.5 } });
          model.stone.cylinder(0.04, 0.002, { at: [0, 0.235, 0], colour: BORE });
          for (const y of [0.03, 0.16])
            model.paint.torus(0.066 - y * 0.085, 0.007, { at: [0, y, 0], colour: GOLD, channels: METAL }, 16);
        },
      );
    },
  },
} satisfies Record<string, TileModel>;
