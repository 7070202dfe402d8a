// The park's rides. All face south.
import { GOLD, IRON, METAL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { bobbing, drawSailingBoat } from '#golf/view/scenery/buildings.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES, finial } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { drawDoll, drawKnight } from '#worlds/castle/folk.ts';
import { BUTTERCUP, CORNFLOWER, FAIR_PAINTS, IVORY, PARK_GREEN, POPPY } from './colours.ts';
import { drawAwning } from './furniture.ts';

const WHEEL = { radius: 1.15, hub: 1.6, cabins: 8, speed: 0.18 };
const TRACK_RADIUS = 1.3;

function paintOf(index: number): number {
  return FAIR_PAINTS[index % FAIR_PAINTS.length]!;
}

function drawWheelRim(model: GolfModelBuilder, z: number): void {
  const { radius, cabins } = WHEEL;
  model.paint.torus(radius, 0.03, { at: [0, 0, z], turn: [Math.PI / 2, 0, 0], colour: POPPY }, 24);
  model.paint.around('z', cabins, () =>
    model.paint.rod([0, 0, z], [radius, 0, z], 0.018, { colour: IVORY }, 4),
  );
}

export const FERRIS_WHEEL: SceneryProp = {
  radius: 1.4,
  height: 2.8,
  draw(model) {
    const { radius, hub, cabins, speed } = WHEEL;
    const at = [0, hub, 0] as const;
    for (const side of BOTH_SIDES)
      for (const end of BOTH_SIDES)
        model.paint.rod([0.7 * side, -0.1, 0.4 * end], [0, hub, 0.22 * end], 0.04, { colour: CORNFLOWER });
    model.paint.centredCylinder(0.12, 0.52, { at, turn: [Math.PI / 2, 0, 0], colour: GOLD, channels: METAL });
    model.moving(
      { at },
      (joint, { seconds }) => joint.rotateZ(speed * seconds),
      () => {
        for (const side of BOTH_SIDES) drawWheelRim(model, 0.16 * side);
      },
    );
    spread(cabins, (share, i) =>
      model.moving(
        { at },
        (joint, { seconds }) => {
          const angle = speed * seconds + 2 * Math.PI * share;
          joint.translateX(radius * Math.cos(angle)).translateY(radius * Math.sin(angle));
        },
        () => {
          model.paint.lathe(plan([0, -0.33, 0.12, -0.32, 0.15, -0.19, 0, -0.2]), 8, { colour: paintOf(i) });
          model.paint.rod([0, -0.2, 0], [0, 0, 0], 0.012, { colour: IRON }, 4);
          model.paint.lathe(plan([0, -0.07, 0.15, -0.07, 0, 0.02]), 8, { colour: paintOf(i) });
        },
      ),
    );
  },
};

export const CAROUSEL: SceneryProp = {
  radius: 1.2,
  height: 1.8,
  draw(model) {
    model.paint.cylinder(1.15, 0.28, { at: [0, -0.18, 0], colour: POPPY });
    model.moving(
      {},
      (joint, { seconds }) => joint.rotateY(0.4 * seconds),
      () => {
        model.paint.cylinder(0.25, 1.25, { colour: BUTTERCUP }, 8);
        drawAwning(model, 1.15, 1.2, 0.5, CORNFLOWER);
        model.around(5, (i) => {
          model.paint.rod([-0.8, 0.1, 0.1], [-0.8, 1.25, 0.1], 0.015, { colour: GOLD, channels: METAL }, 4);
          model.within({ at: [-0.8, 0.18 + 0.1 * (i % 2), 0] }, () => drawKnight(model, paintOf(i)));
        });
      },
    );
  },
};

export const HELTER_SKELTER: SceneryProp = {
  radius: 0.9,
  height: 2.6,
  draw(model) {
    spread(7, (share, i) =>
      model.paint.lathe(
        plan([0.55 - 0.25 * share, 2.1 * share - 0.1, 0.515 - 0.25 * share, 2.1 * share + 0.2]),
        10,
        { colour: i % 2 ? IVORY : POPPY },
      ),
    );
    spread(36, (share) =>
      model.within({ turn: [0, 15 * share, 0] }, () =>
        model.paint.box(
          [0.36 - 0.11 * share, 0.1, 0.26],
          { at: [0, 0.05 + 1.7 * share, 0.68 - 0.24 * share], turn: [0, 0, 0.17], colour: BUTTERCUP },
          0,
        ),
      ),
    );
    drawAwning(model, 0.48, 2, 0.4, POPPY);
    finial(model, [0, 2.4, 0], CORNFLOWER, 1.6);
  },
};

export const SWINGS: SceneryProp = {
  radius: 1.1,
  height: 1.3,
  draw(model) {
    model.paint.rod([-1, 1.25, 0], [1, 1.25, 0], 0.04, { colour: BUTTERCUP });
    for (const side of BOTH_SIDES) {
      for (const end of BOTH_SIDES)
        model.paint.rod([1.1 * side, -0.1, 0.45 * end], [0.95 * side, 1.27, 0], 0.04, { colour: POPPY });
      model.moving(
        { at: [0.42 * side, 1.25, 0] },
        (joint, { seconds }) => joint.rotateX(0.5 * Math.sin(2.4 * seconds + side)),
        () => {
          for (const x of [-0.14, 0.14]) model.paint.rod([x, 0, 0], [x, -1, 0], 0.008, { colour: IRON }, 4);
          model.paint.box([0.32, 0.03, 0.16], { at: [0, -1, 0], colour: CORNFLOWER });
          model.within({ at: [0, -0.99, 0], scale: 0.8 }, () => drawDoll(model, paintOf(side + 3), 'cap'));
        },
      );
    }
  },
};

function drawCarriage(model: GolfModelBuilder, index: number): void {
  model.paint.box([0.26, 0.16, 0.5], {
    at: [0, 0.14, 0],
    colour: index === 0 ? PARK_GREEN : paintOf(index - 1),
  });
  for (const z of [-0.15, 0.15])
    model.paint.centredCylinder(0.06, 0.3, {
      at: [0, 0.08, z],
      turn: [0, 0, Math.PI / 2],
      sides: 8,
      colour: IRON,
    });
  model.within({ at: [0, 0.14, -0.14], scale: 0.8 }, () => drawDoll(model, paintOf(index + 2), 'cap'));
  if (index > 0) return;
  model.paint.centredCylinder(0.1, 0.3, {
    at: [0, 0.28, 0.1],
    turn: [Math.PI / 2, 0, 0],
    colour: PARK_GREEN,
  });
  model.paint.centredCylinder(0.03, 0.16, { at: [0, 0.44, 0.18], taper: 1.8, colour: GOLD, channels: METAL });
}

export const PARK_RAILWAY: SceneryProp = {
  radius: 1.55,
  height: 0.6,
  draw(model) {
    model.stone.cylinder(1.55, 0.2, { at: [0, -0.19, 0], colour: 0xb3a58c }, 20);
    model.around(24, () =>
      model.wood.cuboid([0.07, 0.02, 0.34], { at: [0, 0.015, TRACK_RADIUS], colour: 0x6b4a30 }),
    );
    for (const side of BOTH_SIDES)
      model.paint.torus(TRACK_RADIUS + 0.11 * side, 0.012, { at: [0, 0.03, 0], colour: IRON }, 24);
    model.moving(
      {},
      (joint, { seconds }) => joint.rotateY(0.35 * seconds),
      () =>
        spread(5, (_, i) =>
          model.within({ turn: [0, -0.45 * i, 0] }, () =>
            model.within({ at: [-TRACK_RADIUS, 0, 0] }, () => drawCarriage(model, i)),
          ),
        ),
    );
  },
};

/** An old engine on a plinth, for children to climb on. */
export const STEAM_ENGINE: SceneryProp = {
  radius: 0.9,
  height: 1.6,
  draw(model) {
    const [along, across] = [
      [Math.PI / 2, 0, 0],
      [0, 0, Math.PI / 2],
    ] as const;
    const brass = { colour: GOLD, channels: METAL };
    model.stone.box([0.9, 0.45, 1.55], { at: [0, 0.08, 0], colour: IVORY });
    model.paint.box([0.62, 0.1, 1.5], { at: [0, 0.58, 0], colour: IRON });
    for (const z of [-0.48, 0, 0.48]) {
      model.paint.centredCylinder(0.21, 0.72, { at: [0, 0.51, z], turn: across, sides: 12, colour: POPPY });
      model.paint.centredCylinder(0.06, 0.76, { at: [0, 0.51, z], turn: across, sides: 6, ...brass });
    }
    model.paint.centredCylinder(0.27, 0.95, {
      at: [0, 0.9, 0.22],
      turn: along,
      sides: 12,
      colour: CORNFLOWER,
    });
    for (const z of [0, 0.35, 0.69])
      model.paint.torus(0.27, 0.02, { at: [0, 0.9, z], turn: along, ...brass }, 12);
    model.paint.sphere(0.12, { at: [0, 1.19, 0.12], ...brass }, 8);
    model.paint.lathe(plan([0.08, 1.1, 0.08, 1.35, 0.17, 1.52, 0.12, 1.6, 0, 1.6]), 10, {
      at: [0, 0, 0.5],
      colour: IRON,
    });
    model.paint.box([0.62, 0.78, 0.5], { at: [0, 1.01, -0.48], colour: CORNFLOWER });
    model.paint.cuboid([0.63, 0.24, 0.28], { at: [0, 1.18, -0.48], colour: BUTTERCUP });
    model.paint.box([0.74, 0.07, 0.64], { at: [0, 1.43, -0.48], colour: POPPY });
  },
};

export const TETHERED_BALLOON: SceneryProp = {
  radius: 0.95,
  height: 2.9,
  draw(model) {
    model.paint.rod([0, -0.1, 0], [0, 0.4, 0], 0.008, { colour: IRON }, 4);
    model.moving({ at: [0, 0.3, 0] }, bobbing(0, 1), () => {
      model.wood.box([0.36, 0.24, 0.36], { at: [0, 0.12, 0], colour: 0xd9a659 });
      model.within({ at: [0, 0.05, 0], scale: 0.8 }, () => drawDoll(model, CORNFLOWER, 'straw'));
      model.around(4, () =>
        model.paint.rod([0.16, 0.2, 0.16], [0.17, 0.7, 0.17], 0.008, { colour: IRON }, 4),
      );
      const profile = plan([0.22, 0.65, 0.5, 1, 0.8, 1.35, 0.92, 1.7, 0.85, 2.05, 0.55, 2.38, 0, 2.52]);
      for (const [i, top] of profile.slice(1).entries())
        model.paint.lathe([profile[i]!, top], 16, { colour: [POPPY, BUTTERCUP, IVORY][i % 3] });
    });
  },
};

/** It sails in a circle, with its waterline at the origin. */
export const POND_YACHT: SceneryProp = {
  radius: 1,
  height: 1.1,
  draw(model, context) {
    const phase = context.between(0, 9);
    model.moving(
      {},
      (joint, frame) => bobbing(phase)(joint.rotateY(0.15 * frame.seconds + phase).translateX(0.55), frame),
      () =>
        model.within({ scale: 0.75 }, () =>
          drawSailingBoat(model, context.palette, context.pick(FAIR_PAINTS), POPPY),
        ),
    );
  },
};
