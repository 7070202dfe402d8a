// The models of the catapult, the portcullis and the tripwire.
import { MathUtils } from 'three/webgpu';
import { GOLD, IRON, MASONRY, METAL, STEEL } from '#golf/view/course/palette.ts';
import { eased } from '#golf/view/model/frame-state.ts';
import type { TileContext, TileModel } from '#golf/view/tiles/tile-context.ts';
import { BOTH_SIDES, finial } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';

/** The catapult's axle, ahead of the bucket and high enough for a ball to pass beneath. */
const AXLE = [0, 0.11, -0.42] as const;
const TRACK = 0.25;
const CROSSWISE = [0, 0, Math.PI / 2] as const;
const ROPE = 0xd9bf8a;

function drawCatapultFrame({ model, palette }: TileContext): void {
  const [dark, pale] = [{ colour: palette.darkWood }, { colour: palette.wood }];
  for (const side of BOTH_SIDES) {
    const x = side * TRACK;
    model.wood.box([0.045, 0.05, 0.62], { at: [x, AXLE[1], -0.42], ...dark });
    model.wood.box([0.04, 0.3, 0.045], { at: [x, 0.27, -0.5], ...pale });
    model.wood.rod([x, 0.38, -0.5], [x, 0.12, -0.7], 0.018, pale, 4);
    model.wood.rod([x, 0.34, -0.5], [x, 0.12, -0.24], 0.018, pale, 4);
    for (const z of [-0.19, -0.65]) {
      model.within({ at: [x + side * 0.04, 0.075, z], turn: CROSSWISE }, () => {
        model.wood.cylinder(0.068, 0.026, { at: [0, -0.013, 0], ...pale }, 12);
        model.paint.torus(0.067, 0.009, { scale: [1, 1.7, 1], colour: IRON, channels: METAL }, 12);
        model.paint.sphere(0.024, { colour: GOLD, channels: METAL }, 6);
      });
    }
    finial(model, [x, 0.42, -0.5], palette.accent, 0.9);
  }
  model.wood.box([2 * TRACK + 0.08, 0.045, 0.05], { at: [0, 0.39, -0.5], ...dark });
  model.paint.centredCylinder(0.04, 0.16, { at: [0, 0.39, -0.5], turn: CROSSWISE, colour: palette.accent });
  model.stone.centredCylinder(0.026, 2 * TRACK, { at: AXLE, turn: CROSSWISE, colour: ROPE });
}

function drawCatapultArm(context: TileContext): void {
  const { model, palette } = context;
  const sensor = context.course.hole.sensors.findIndex(({ tile }) => tile === context.index);
  const [, y, z] = AXLE;
  model.moving(
    { at: AXLE },
    (joint, frame) => {
      const loaded = frame.state.balls.some(
        ({ carrier, status }) => status === 'carried' && carrier === sensor,
      );
      const since = frame.seconds - (frame.triggered.get(context.index) ?? -Infinity);
      // It strains while it holds a ball. Then it is flung at once, and slowly wound back.
      const thrown = MathUtils.smoothstep(since, -0.03, 0.07) - MathUtils.smoothstep(since, 0.8, 2.2);
      joint.rotateX(loaded ? -0.012 * (1 + Math.sin(frame.seconds * 45)) : -1.75 * thrown);
    },
    () => {
      model.wood.rod([0, 0.01, -0.06], [0, 0.016 - y, -z - 0.075], 0.021, { colour: palette.wood }, 6);
      model.stone.centredCylinder(0.04, 0.09, { turn: CROSSWISE, colour: ROPE });
      const bucket = [
        [0, 0.002],
        [0.07, 0.002],
        [0.095, 0.03],
        [0.085, 0.03],
        [0.06, 0.007],
        [0, 0.006],
      ] as const;
      model.paint.lathe(bucket, 16, {
        at: [0, -y, -z],
        colour: palette.accent,
        channels: { glow: palette.lamps * 0.4 },
      });
    },
  );
}

export const MACHINE_MODELS = {
  catapult: {
    fixed(context) {
      const wired = context.number('channel') > 0;
      context.circle(
        [0, 0],
        0.2,
        0.022,
        wired ? context.signal : GOLD,
        { glow: 0.4 + context.palette.lamps * 0.5 },
        0.003,
      );
      context.model.paint.cylinder(0.19, 0.002, { colour: context.palette.dark }, 24);
      if (wired) context.pips(0, 0, 0.26);
      drawCatapultFrame(context);
      drawCatapultArm(context);
    },
  },
  portcullis: {
    fixed(context) {
      const { model, palette } = context;
      const masonry = { colour: palette.stone, channels: MASONRY };
      for (const solid of context.solids) {
        context.solid(solid, undefined, {}, ({ x, y, z }) => {
          model.stone.box([x, y, z], masonry);
          if (solid.name !== 'beam') return;
          model.stone.box([x + 0.04, 0.025, z + 0.04], { at: [0, y / 2, 0], colour: palette.light });
          const count = Math.max(2, Math.round(x / 0.16));
          spread(count, (_, i) =>
            model.stone.box([0.085, 0.07, z + 0.02], {
              at: [(i / (count - 1) - 0.5) * (x - 0.06), y / 2 + 0.045, 0],
              colour: palette.stone,
            }),
          );
          for (const side of BOTH_SIDES)
            finial(model, [side * (x / 2 - 0.03), y / 2 + 0.08, 0], palette.accent);
          if (context.number('channel') > 0)
            model.within({ at: [0, 0, z / 2], turn: [Math.PI / 2, 0, 0] }, () => context.pips(0, 0, 0));
        });
      }
    },
    mover(context, [door]) {
      const { model, palette } = context;
      const iron = { colour: IRON, channels: { metal: 0.5 } };
      const band = {
        colour: context.number('channel') > 0 ? context.signal : GOLD,
        channels: { glow: 0.1 + palette.lamps * 0.6 },
      };
      context.solid(door!, undefined, {}, ({ x, y, z }) => {
        // The gaps are narrower than the ball.
        const bars = Math.ceil(x / 0.05);
        spread(bars + 1, (_, bar) => {
          const across = (bar / bars - 0.5) * (x - 0.016);
          model.paint.box([0.016, y - 0.03, 0.018], { at: [across, 0.015, 0], ...iron }, 0);
          model.paint.cone(0.014, 0.034, {
            at: [across, 0.032 - y / 2, 0],
            turn: [Math.PI, 0, 0],
            colour: STEEL,
            channels: METAL,
            sides: 4,
          });
        });
        const rungs = Math.max(2, Math.round(y / 0.09));
        spread(rungs, (share, rung) =>
          model.paint.box(
            [x, 0.02, z],
            { at: [0, 0.045 - y / 2 + share * y, 0], ...(rung === 0 ? band : iron) },
            0,
          ),
        );
      });
    },
  },
  tripwire: {
    fixed(context) {
      const { model, palette, signal: colour } = context;
      const [radius, on] = [context.number('radius'), eased(14, context.switched())];
      // The cord is high enough for a ball to roll under.
      for (const side of BOTH_SIDES) {
        model.wood.cylinder(0.011, 0.1, { at: [side * radius, 0, 0], colour: palette.darkWood }, 6);
        model.paint.sphere(0.018, { at: [side * radius, 0.11, 0], colour, channels: { glow: 0.6 } }, 8);
        model.moving(
          { at: [side * radius, 0.085, 0] },
          (joint, frame) => {
            const cut = on(frame);
            joint.rotateY(side * -0.9 * cut).rotateZ(side * Math.asin(Math.min(1, 0.08 / radius)) * cut);
            joint.power = 0.5 + 0.4 * palette.lamps + 2 * cut;
          },
          () =>
            model.paint.rod([0, 0, 0], [-side * radius, 0, 0], 0.004, { colour, channels: { glow: 1 } }, 4),
        );
      }
      context.pips(0, 0, 0.06);
    },
  },
} satisfies Record<string, TileModel>;
