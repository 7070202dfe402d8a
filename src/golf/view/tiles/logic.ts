// The models of switches, keys and the gates that they open.
import { GOLD, IRON, METAL, STEEL } from '#golf/view/course/palette.ts';
import { eased } from '#golf/view/model/frame-state.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { TileContext, TileModel } from './tile-context.ts';
import { BOTH_SIDES } from './trim.ts';

const UPRIGHT = [Math.PI / 2, 0, 0] as const;

function gateway(context: TileContext, colour: number): void {
  const { model, palette } = context;
  for (const solid of context.solids) {
    context.solid(solid, model.wood, { colour: palette.wood }, ({ x, y, z }) => {
      if (solid.name !== 'beam') return;
      model.paint.box([x + 0.1, 0.024, z + 0.04], { at: [0, y / 2 + 0.008, 0], colour: palette.roof });
      for (const side of BOTH_SIDES)
        model.glass.sphere(0.034, {
          at: [side * 0.476, y / 2 + 0.045, 0],
          colour,
          channels: { glow: 0.5 + palette.lamps },
        });
      model.within({ at: [0, 0, z / 2], turn: UPRIGHT }, () => context.pips(0, 0, 0));
    });
  }
}

/** The floor about a switch: its ring, its number, and the way from which it works. */
function switchBase(context: TileContext, radius: number): readonly [number, number, number] {
  const [x, z] = [context.number('x'), context.number('z')];
  context.model.paint.cylinder(radius, 0.002, { at: [x, 0, z], colour: IRON }, 24);
  context.circle([x, z], radius, 0.016, STEEL, METAL, 0.003);
  context.pips(x, 0, z + radius + 0.04);
  if (context.tile.options.entry === 'forward')
    context.chevron([x, z - radius - 0.08], 0.07, 0.022, context.signal, { glow: 0.5 });
  return [x, 0, z];
}

export const LOGIC_TILE_MODELS = {
  plate: {
    fixed(context) {
      const { model, palette } = context;
      const on = eased(14, context.switched());
      model.moving(
        { at: switchBase(context, 0.18) },
        (joint, frame) => {
          const pressed = on(frame);
          joint.translateY(-0.007 * pressed).power = 0.1 + 0.3 * palette.lamps + 1.3 * pressed;
        },
        () => {
          model.paint.cylinder(0.152, 0.011, { colour: context.signal, channels: { glow: 1 } }, 24);
          model.paint.torus(
            0.075,
            0.013,
            { at: [0, 0.011, 0], turn: [0, 2.1, 0], scale: [1, 0.1, 1], colour: palette.light },
            16,
            5.2,
          );
          model.paint.box([0.024, 0.003, 0.09], { at: [0, 0.011, -0.055], colour: palette.light }, 0);
        },
      );
    },
  },
  lever: {
    fixed(context) {
      const { model, palette } = context;
      const [on, at] = [eased(12, context.switched()), switchBase(context, 0.12)];
      model.paint.sphere(0.035, { at, scale: [1, 0.6, 1.5], colour: STEEL, channels: METAL });
      model.moving(
        { at },
        (joint, frame) => {
          const thrown = on(frame);
          joint.rotateX(0.7 - 1.4 * thrown).power = 0.15 + 0.3 * palette.lamps + 1.6 * thrown;
        },
        () => {
          model.paint.rod([0, 0, 0], [0, 0.18, 0], 0.009, { colour: STEEL, channels: METAL });
          model.paint.sphere(0.036, { at: [0, 0.19, 0], colour: context.signal, channels: { glow: 1 } }, 12);
        },
      );
    },
  },
  gate: {
    fixed: (context) => gateway(context, context.signal),
    mover(context) {
      const { model, palette } = context;
      spread(17, (_, bar) =>
        model.paint.box(
          [0.018, 0.22, 0.02],
          { at: [(bar - 8) * 0.054, 0.11, 0], colour: IRON, channels: { metal: 0.5 } },
          0,
        ),
      );
      for (const y of [0.03, 0.19]) {
        model.paint.box([0.92, 0.04, 0.04], {
          at: [0, y, 0],
          colour: context.signal,
          channels: { glow: 0.15 + palette.lamps * 0.6 },
        });
      }
    },
  },
  key: {
    fixed(context) {
      const { model, signal: colour } = context;
      const [x, z, taken] = [context.number('x'), context.number('z'), eased(6, context.switched())];
      const metal = { colour, channels: { glow: 0.45 + context.palette.lamps * 0.5, metal: 0.5 } };
      context.circle([x, z], 0.14, 0.014, colour, { glow: 0.5 });
      model.moving(
        { at: [x, 0.12, z] },
        (joint, frame) => {
          const gone = taken(frame);
          joint
            .translateY(0.015 * Math.sin(frame.seconds * 2.5) + 0.4 * gone)
            .rotateY(frame.seconds * 2)
            .rotateZ(0.4);
          joint.scale.setScalar(gone > 0.98 ? 0 : 1 - gone);
        },
        () => {
          model.paint.torus(0.036, 0.013, { at: [0, 0.06, 0], turn: UPRIGHT, ...metal }, 14);
          model.paint.cylinder(0.011, 0.115, { at: [0, -0.085, 0], ...metal }, 8);
          for (const y of [-0.07, -0.038])
            model.paint.box([0.04, 0.018, 0.016], { at: [0.024, y, 0], ...metal });
        },
      );
    },
  },
  lock: {
    fixed: (context) => gateway(context, context.signal),
    mover(context) {
      const { model, palette } = context;
      const metal = { colour: context.signal, channels: { glow: 0.25 + palette.lamps * 0.5, metal: 0.4 } };
      spread(8, (_, plank) =>
        model.wood.box(
          [0.115, 0.22, 0.03],
          { at: [(plank - 3.5) * 0.115, 0.11, 0], colour: palette.darkWood },
          0.005,
        ),
      );
      for (const y of [0.04, 0.18]) model.paint.box([0.92, 0.024, 0.04], { at: [0, y, 0], ...metal });
      model.paint.box([0.13, 0.1, 0.06], { at: [0, 0.085, 0], ...metal }, 0.02);
      for (const side of BOTH_SIDES)
        model.paint.torus(
          0.04,
          0.011,
          { at: [0, 0.135, side * 0.02], turn: UPRIGHT, colour: STEEL, channels: METAL },
          10,
          Math.PI,
        );
      const keyhole = extrudedGeometry(
        [
          [-0.014, -0.03],
          [0.014, -0.03],
          [0.006, 0],
          [0.017, 0.014],
          [0, 0.03],
          [-0.017, 0.014],
          [-0.006, 0],
        ],
        0.064,
      );
      model.paint.add(keyhole, { at: [0, 0.085, 0], colour: palette.dark });
    },
  },
  flap: {
    fixed(context) {
      gateway(context, GOLD);
      for (const z of [0.16, 0.28]) context.chevron([0, z], 0.1, 0.026, context.palette.light);
    },
    mover(context, [flap]) {
      const { model, palette } = context;
      context.solid(
        flap!,
        model.paint,
        { colour: palette.second, channels: { glow: palette.lamps * 0.3 } },
        ({ z }) => {
          const arrow = extrudedGeometry(
            [
              [0, 0.07],
              [-0.06, 0],
              [-0.022, 0],
              [-0.022, -0.07],
              [0.022, -0.07],
              [0.022, 0],
              [0.06, 0],
            ],
            0.003,
          );
          for (const x of [-0.28, 0, 0.28]) {
            model.paint.add(arrow, { at: [x, 0, z / 2], colour: palette.light });
            model.paint.cylinder(0.07, 0.002, {
              at: [x, 0, -z / 2 - 0.002],
              turn: UPRIGHT,
              colour: 0xe0362c,
            });
            model.paint.box([0.095, 0.026, 0.004], { at: [x, 0, -z / 2 - 0.002], colour: palette.light }, 0);
          }
        },
      );
    },
  },
} satisfies Record<string, TileModel>;
