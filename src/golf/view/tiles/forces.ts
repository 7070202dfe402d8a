// The models of the tiles that push the ball.
import { GOLD, IRON, METAL, STEEL } from '#golf/view/course/palette.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { eased } from '#golf/view/model/frame-state.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import { INLAY, type TileContext, type TileModel } from './tile-context.ts';
import { BOTH_SIDES, starOutline } from './trim.ts';

const SLAT = 0.25;
const FLAT = [-Math.PI / 2, 0, 0] as const;

/** A clock that runs only while the tile is switched on. */
export function running(context: TileContext): (frame: FrameState) => number {
  const pace = eased(5, context.switched());
  let seconds = 0;
  return (frame) => (seconds += pace(frame) * frame.step);
}

/** What `build` makes glows only while the tile is switched on. */
function lamp(context: TileContext, build: () => void): void {
  const on = eased(10, context.switched());
  context.model.moving(
    {},
    (joint, frame) => (joint.power = on(frame) * (1 + 2 * context.pulse(frame))),
    build,
    true,
  );
}

export const FORCE_TILE_MODELS = {
  bumper: {
    fixed(context) {
      const { model, palette } = context;
      const [radius, x, z] = [context.number('radius'), context.number('x'), context.number('z')];
      context.circle([x, z], radius + 0.035, 0.014, GOLD, { glow: 0.4 });
      model.moving(
        { at: [x, 0, z] },
        (joint, frame) => {
          const pulse = context.pulse(frame);
          joint.scale.set(1 + 0.25 * pulse, 1 - 0.2 * pulse, 1 + 0.25 * pulse);
          joint.power = 0.25 + 0.4 * palette.lamps + 3 * pulse;
        },
        () => {
          model.paint.cylinder(radius - 0.014, 0.1, { colour: GOLD, channels: { glow: 1 } }, 24);
          model.paint.torus(radius - 0.016, 0.017, { at: [0, 0.024, 0], colour: palette.light }, 24);
          model.around(8, () =>
            model.paint.rod([radius - 0.012, 0.03, 0], [radius - 0.012, 0.09, 0], 0.005, {
              colour: STEEL,
              channels: METAL,
            }),
          );
          const cap = [
            [0, 0.08],
            [radius, 0.08],
            [radius + 0.004, 0.098],
            [radius * 0.85, 0.12],
            [radius * 0.6, 0.128],
            [0, 0.128],
          ] as const;
          model.paint.lathe(cap, 24, { colour: palette.accent, channels: { glow: 0.5 } });
          model.paint.add(extrudedGeometry(starOutline(radius * 0.55), 0.006), {
            at: [0, 0.129, 0],
            turn: FLAT,
            colour: palette.light,
            channels: { glow: 1 },
          });
        },
      );
    },
  },
  booster: {
    fixed(context) {
      const { model, palette } = context;
      model.paint.box([0.62, 2 * INLAY, 0.72], { colour: palette.dark }, 0);
      for (const side of BOTH_SIDES)
        context.line(
          [
            [side * 0.3, 0.36],
            [side * 0.3, -0.36],
          ],
          0.022,
          STEEL,
          METAL,
          0.003,
        );
      lamp(context, () => {
        spread(4, (share) =>
          context.chevron(
            [0, 0.17 - share * 0.6],
            0.21,
            0.06,
            0xffa526,
            { glow: 1.8, chase: 0.1 + share * 0.7 },
            0.003,
          ),
        );
      });
    },
  },
  conveyor: {
    fixed(context) {
      const { model, palette } = context;
      const [length, speed, clock] = [context.number('length'), context.number('speed'), running(context)];
      const middle = (1 - length) / 2;
      model.paint.box([0.9, 2 * INLAY, length], { at: [0, 0, middle], colour: IRON }, 0);
      for (const side of BOTH_SIDES) {
        model.paint.box(
          [0.9, 0.009, 0.125],
          { at: [0, 0, middle + side * (length / 2 - 0.0625)], colour: STEEL, channels: METAL },
          0.002,
        );
        model.paint.box([0.04, 0.008, length], { at: [side * 0.43, 0, middle], colour: GOLD }, 0);
      }
      // The belt slides by one slat and starts again, while its ends are under the covers.
      model.moving(
        {},
        (joint, frame) => joint.translateZ(-((clock(frame) * speed) % (SLAT / 2))),
        () =>
          spread((2 * length) / SLAT - 1, (_, slat) => {
            const z = 0.49 - (slat * SLAT) / 2;
            model.paint.box([0.82, 0.005, 0.02], { at: [0, 0, z], colour: 0x1c2029 }, 0);
            for (const x of [-0.2, 0.2]) {
              const arrow = extrudedGeometry(
                [
                  [-0.06, 0],
                  [0, 0.025],
                  [0.06, 0],
                  [0, 0.07],
                ],
                0.002,
              );
              model.paint.add(arrow, {
                at: [x, 0.002, z - 0.03],
                turn: FLAT,
                colour: GOLD,
                channels: { glow: palette.lamps * 0.6 },
              });
            }
          }),
      );
    },
  },
  fan: {
    fixed(context) {
      const { model, palette } = context;
      const [clock, on, reach] = [running(context), eased(5, context.switched()), context.number('reach')];
      const hub = [0, 0.36, 0.475] as const;
      for (const side of BOTH_SIDES) {
        model.paint.box([0.045, 0.39, 0.05], { at: [side * 0.475, 0.195, hub[2]], colour: palette.second });
        model.paint.rod([side * 0.475, 0.36, hub[2]], [side * 0.2, 0.36, hub[2]], 0.016, {
          colour: STEEL,
          channels: METAL,
        });
      }
      model.within({ at: hub, turn: [Math.PI / 2, 0, 0] }, () => {
        const cowl = [
          [0.2, -0.05],
          [0.225, -0.05],
          [0.225, 0.05],
          [0.2, 0.05],
          [0.2, -0.05],
        ] as const;
        model.paint.lathe(cowl, 24, { colour: palette.second, channels: { glow: palette.lamps * 0.5 } });
        model.around(3, () => model.paint.rod([0, 0.045, 0], [0, 0.045, 0.21], 0.006, { colour: STEEL }));
      });
      model.moving(
        { at: hub },
        (joint, frame) => joint.rotateZ(clock(frame) * 13),
        () => {
          model.paint.sphere(0.045, { colour: palette.accent });
          spread(5, (share) => {
            model.within({ turn: [0, 0, share * 2 * Math.PI] }, () => {
              model.paint.sphere(
                0.085,
                { at: [0, 0.11, 0], turn: [0, 0.5, 0], scale: [0.55, 1, 0.08], colour: palette.light },
                8,
              );
            });
          });
        },
      );
      spread(5 + 2 * reach, (share, i) => {
        model.moving(
          { at: [Math.sin(i * 2.4) * 0.33, 0.14 + 0.1 * Math.cos(i * 1.7), 0.4] },
          (joint, frame) => {
            const gone = (share + (frame.seconds * 1.4) / reach) % 1;
            joint.translateZ(-gone * reach).scale.setScalar(on(frame) * Math.sin(gone * Math.PI));
          },
          () =>
            model.paint.sphere(
              0.005,
              { scale: [1, 1, 20], colour: palette.light, channels: { glow: 0.8 } },
              4,
            ),
        );
      });
    },
  },
  magnet: {
    fixed(context) {
      const { model, palette } = context;
      const [x, z, draws] = [context.number('x'), context.number('z'), context.number('strength') >= 0];
      const colour = draws ? 0xf5483b : 0x3d9bff;
      model.within({ at: [x, 0, z] }, () => {
        model.paint.cylinder(0.14, 0.002, { colour: palette.dark }, 24);
        model.paint.torus(
          0.06,
          0.026,
          { at: [0, 0.002, -0.02], scale: [1, 0.08, 1], colour, channels: { glow: 0.3 } },
          12,
          Math.PI,
        );
        for (const side of BOTH_SIDES) {
          model.paint.box(
            [0.052, 0.004, 0.05],
            { at: [side * 0.06, 0.002, 0.005], colour, channels: { glow: 0.3 } },
            0,
          );
          model.paint.box(
            [0.052, 0.004, 0.045],
            { at: [side * 0.06, 0.002, 0.052], colour: palette.light },
            0,
          );
        }
      });
      const room = Math.min(context.number('radius'), 0.44 - Math.max(Math.abs(x), Math.abs(z)));
      lamp(context, () => {
        for (const radius of [0.19, 0.26, 0.33, 0.4].filter((ring) => ring <= Math.max(room, 0.19))) {
          context.circle([x, z], radius, 0.012, colour, {
            glow: 1.6,
            chase: 2 + (draws ? -radius : radius) * 3,
          });
        }
      });
    },
  },
  'jump-pad': {
    fixed(context) {
      const { model, palette } = context;
      model.paint.cylinder(0.28, 0.002, { colour: palette.dark }, 32);
      context.circle([0, 0], 0.28, 0.03, palette.second, { glow: 0.2 + palette.lamps * 0.5 }, 0.004);
      model.around(16, () =>
        model.paint.box([0.012, 0.006, 0.06], { at: [0, 0, 0.235], colour: STEEL, channels: METAL }, 0),
      );
      model.moving(
        {},
        (joint, frame) => joint.translateY(0.09 * context.pulse(frame, 9)),
        () => {
          model.paint.cylinder(
            0.205,
            0.004,
            { colour: palette.accent, channels: { glow: palette.lamps * 0.4 } },
            28,
          );
          for (const radius of [0.05, 0.11, 0.17])
            context.circle(
              [0, 0],
              radius,
              0.022,
              palette.light,
              { glow: 0.9, chase: 1 + radius * 4 },
              0.0055,
            );
          spread(4, (share) =>
            model.paint.torus(
              0.1,
              0.007,
              { at: [0, -0.012 - share * 0.04, 0], colour: STEEL, channels: METAL },
              12,
            ),
          );
        },
      );
    },
  },
} satisfies Record<string, TileModel>;
