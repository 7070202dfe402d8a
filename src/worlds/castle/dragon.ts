// The dragon, asleep in a ring about the origin. Its snout and its tail leave a gap to the south.
import { MathUtils, Vector3 } from 'three/webgpu';
import { GOLD, METAL } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { GLOOM, LINEN } from './colours.ts';

const COIL_RADIUS = 1.275;
const [TAIL_HEADING, NECK_HEADING] = [-150, 118];
const SCALES = 0xc8322e;
const BELLY = 0xf2b84a;
const WEB = 0x8c1f38;
const RINGS = 40;

/** The middle of its body and its girth there, from 0 at the tail to 1 at the neck. */
function spineAt(share: number): { at: Vector3; out: Vector3; girth: number } {
  const heading = MathUtils.degToRad(MathUtils.lerp(TAIL_HEADING, NECK_HEADING, share));
  const out = new Vector3(Math.sin(heading), 0, -Math.cos(heading));
  const girth = 0.04 + 0.11 * share + 0.22 * Math.exp(-(((share - 0.58) / 0.25) ** 2));
  const y = 0.1 + 0.85 * girth + 0.22 * MathUtils.smoothstep(share, 0.8, 1);
  return { at: out.clone().multiplyScalar(COIL_RADIUS).setY(y), out, girth };
}

function drawBody(model: GolfModelBuilder): void {
  model.paint.loft(
    spread(RINGS + 1, (_, ring) => {
      const { at, out, girth } = spineAt(ring / RINGS);
      return spread(11, (_share, step) => {
        const angle = (step / 10) * 2 * Math.PI;
        const normal = out.clone().multiplyScalar(Math.sin(angle)).setY(-Math.cos(angle));
        const colour = normal.y < 0 ? BELLY : SCALES;
        return { at: at.clone().addScaledVector(normal, girth * (ring % 2 ? 1 : 0.94)), normal, colour };
      });
    }),
  );
  spread(22, (share) => {
    const { at, girth } = spineAt(share);
    model.paint.cone(0.03 + 0.15 * girth, 0.1 + 0.4 * girth, {
      at: [at.x, at.y + 0.85 * girth, at.z],
      colour: GOLD,
      sides: 4,
    });
  });
  const shoulder = spineAt(0.64).at;
  for (const side of BOTH_SIDES) {
    model.moving(
      { at: [shoulder.x, shoulder.y + 0.2, shoulder.z + side * 0.12] },
      (joint, { seconds }) => joint.rotateX(side * (0.3 + 0.08 * Math.sin(1.3 * seconds))),
      () => {
        const tips = plan([0.25, 0.45, -1.25, 0.95, -1.15, 0.45, -0.8, 0.1]);
        model.paint.add(
          extrudedGeometry(
            plan([0, 0, 0.25, 0.45, -0.1, 1, -1.25, 0.95, -0.85, 0.7, -1.15, 0.45, -0.72, 0.38, -0.8, 0.1]),
            0.015,
          ),
          { colour: WEB, channels: { glow: 0.3 } },
        );
        for (const [x, y] of tips) model.paint.rod([-0.1, 1, 0], [x, y, 0], 0.022, { colour: SCALES }, 5);
        model.paint.rod([0, 0, 0], [0.25, 0.45, 0], 0.04, { colour: SCALES }, 5);
      },
    );
  }
}

/** It faces +z. */
function drawHead(model: GolfModelBuilder): void {
  model.paint.ellipsoid([0.22, 0.19, 0.24], { colour: SCALES });
  model.paint.roundedBox([0.27, 0.15, 0.36], 0.06, { at: [0, -0.02, 0.26], colour: SCALES });
  model.paint.roundedBox([0.24, 0.07, 0.36], 0.03, { at: [0, -0.12, 0.22], colour: BELLY });
  for (const side of BOTH_SIDES) {
    model.paint.cone(0.05, 0.32, {
      at: [side * 0.11, 0.12, -0.06],
      turn: [-0.7, 0, -side * 0.3],
      colour: LINEN,
    });
    model.paint.sphere(
      0.055,
      { at: [side * 0.125, 0.09, 0.135], colour: 0xffe14d, channels: { glow: 1.5 } },
      8,
    );
    model.paint.ellipsoid([0.066, 0.04, 0.066], { at: [side * 0.125, 0.125, 0.135], colour: WEB, sides: 8 });
    model.paint.ellipsoid([0.01, 0.03, 0.012], { at: [side * 0.14, 0.08, 0.183], colour: GLOOM, sides: 5 });
    model.paint.sphere(0.026, { at: [side * 0.07, 0.05, 0.39], colour: GLOOM }, 5);
    for (const z of [0.24, 0.37])
      model.paint.cone(0.018, 0.07, {
        at: [side * 0.122, -0.07, z],
        turn: [Math.PI, 0, 0],
        colour: LINEN,
        sides: 4,
      });
    model.moving(
      { at: [side * 0.07, 0.08, 0.42] },
      (joint, { seconds }) => {
        const age = (0.21 * seconds + side * 0.1 + 1) % 1;
        joint
          .translateY(0.5 * age)
          .translateX(side * 0.12 * age)
          .scale.multiplyScalar(Math.sin(Math.PI * age));
      },
      () => model.paint.sphere(0.055, { colour: 0xd8d4dc }, 6),
    );
  }
}

export const DRAGON: SceneryProp = {
  radius: 1.6,
  height: 1.5,
  draw(model) {
    drawBody(model);
    const { x, y, z } = spineAt(1).at;
    model.within({ at: [x - 0.04, y + 0.03, z + 0.08], turn: [0.12, -0.75, 0], scale: 1.15 }, () =>
      drawHead(model),
    );
  },
};

export const HOARD: SceneryProp = {
  radius: 0.42,
  height: 0.3,
  draw(model, context) {
    const gold = { colour: GOLD, channels: { ...METAL, glow: 0.25 } };
    model.paint.lathe(plan([0.42, 0, 0.28, 0.09, 0.12, 0.21, 0, 0.24]), 9, gold);
    spread(14, (share, i) => {
      const [out, angle] = [0.08 + 0.32 * share, 2.4 * i];
      const at = [out * Math.cos(angle), 0.27 - 0.6 * out, out * Math.sin(angle)] as const;
      if (i % 4)
        model.paint.centredCylinder(0.04, 0.012, {
          at,
          turn: [0.7, angle, 0],
          ...gold,
          colour: 0xffe58a,
          sides: 6,
        });
      else
        model.paint.sphere(
          0.04,
          { at, colour: context.pick([0x35c8ff, 0x3ee08a, 0xb388ff]), channels: { glow: 1 } },
          4,
          2,
        );
    });
  },
};
