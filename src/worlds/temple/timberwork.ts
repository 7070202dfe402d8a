// What is built of wood and rope.
import { Vector3 } from 'three/webgpu';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { SceneryProp } from '#golf/view/scenery/props.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { plan } from '#sim/golf/course/outlines.ts';
import { HEMP, RECESS, RED_OCHRE, TEAK } from './colours.ts';

interface RopeBridge {
  /** The middles of its ends, on top of the planks. */
  readonly from: Triple;
  readonly to: Triple;
  readonly width: number;
  readonly sag: number;
  /** Its hand ropes have parted, and hang from the posts. */
  readonly broken?: boolean;
}

const PLANK = 0.14;
const HAND_ROPE = 0.42;

export const CANOE: SceneryProp = {
  radius: 0.7,
  height: 0.2,
  draw(model, context) {
    const hull = plan([0, -0.05, 0.7, -0.03, 1, 0.13, 0.88, 0.13, 0.62, 0.03, 0, 0.03]);
    const colour = context.pick([RED_OCHRE, 0xb98346]);
    model.wood.lathe(hull, 12, { scale: [0.17, 1, 0.72], colour: ({ y }) => (y > 0.1 ? colour : TEAK) });
    for (const z of [-0.25, 0.25]) model.wood.cuboid([0.27, 0.015, 0.07], { at: [0, 0.11, z], colour: HEMP });
    model.wood.rod([-0.1, 0.14, 0.2], [0.2, 0.14, -0.2], 0.008, { colour: HEMP }, 4);
    model.wood.ellipsoid([0.04, 0.008, 0.1], {
      at: [0.24, 0.14, -0.255],
      turn: [0, -0.64, 0],
      sides: 6,
      colour: HEMP,
    });
  },
};

export const STILT_HUT: SceneryProp = {
  radius: 0.9,
  height: 1.9,
  draw(model) {
    const { wood } = model;
    model.around(4, () => wood.rod([0.55, -0.7, 0.55], [0.5, 1.1, 0.5], 0.035, { colour: TEAK }));
    wood.box([1.35, 0.05, 1.35], { at: [0, 0.45, 0], colour: 0xb98346 });
    model.around(4, () =>
      spread(8, (share, i) =>
        wood.cuboid([0.11, 0.65, 0.04], {
          at: [0.95 * share - 0.415, 0.8, 0.46],
          colour: i % 2 ? HEMP : 0xbf9d62,
        }),
      ),
    );
    wood.cuboid([0.3, 0.48, 0.03], { at: [0, 0.72, 0.48], colour: RECESS });
    spread(3, (share, i) =>
      model.stone.lathe(plan([0, 0.05, 1, 0, 0.98, 0.06, 0, 0.85]), 8, {
        at: [0, 1.05 + 0.8 * share, 0],
        scale: 1 - 0.85 * share,
        colour: i % 2 ? 0xd8b765 : 0xc29d4e,
      }),
    );
    for (const side of BOTH_SIDES)
      wood.rod([side * 0.12, -0.3, 1], [side * 0.12, 0.5, 0.68], 0.014, { colour: TEAK }, 4);
    spread(4, (share) =>
      wood.cuboid([0.26, 0.018, 0.03], { at: [0, 0.4 - 0.55 * share, 0.72 + 0.22 * share], colour: HEMP }),
    );
  },
};

export function drawRopeBridge(
  { wood }: GolfModelBuilder,
  { from, to, width, sag, broken }: RopeBridge,
): void {
  const [start, span] = [new Vector3(...from), new Vector3(...to).sub(new Vector3(...from))];
  const across = new Vector3(span.z, 0, -span.x).setLength(width / 2);
  const point = (share: number, side: number, up: number): Triple =>
    start
      .clone()
      .addScaledVector(span, share)
      .addScaledVector(across, side)
      .add({ x: 0, y: up - sag * Math.sin(Math.PI * share) ** 2, z: 0 })
      .toArray();
  const planks = Math.round(span.length() / PLANK);
  spread(planks, (share, i) =>
    wood.cuboid([width + 0.05 * (i % 3), 0.025, 0.8 * PLANK], {
      at: point(share + 0.5 / planks, 0, -0.013),
      turn: [0, Math.atan2(span.x, span.z) + 0.03 * Math.sin(i * 5), 0],
      colour: i % 3 ? 0xb98346 : TEAK,
    }),
  );
  const bays = Math.ceil(planks / 3);
  const rope = (a: Triple, b: Triple, radius: number): unknown => wood.rod(a, b, radius, { colour: HEMP }, 4);
  for (const side of BOTH_SIDES) {
    for (const end of [0, 1]) {
      wood.rod(point(end, side, -0.5), point(end, side, HAND_ROPE + 0.1), 0.035, { colour: TEAK });
      wood.sphere(0.05, { at: point(end, side, HAND_ROPE + 0.1), colour: RED_OCHRE }, 6);
      if (broken) rope(point(end, side, HAND_ROPE), point(0.04 + 0.92 * end, 1.25 * side, -1.2), 0.012);
    }
    spread(bays, (share) => {
      const slack = (along: number): number => HAND_ROPE - 0.16 * Math.sin(Math.PI * along);
      const next = share + 1 / bays;
      rope(point(share, side, -0.035), point(next, side, -0.035), 0.014);
      if (broken) return;
      rope(point(share, side, slack(share)), point(next, side, slack(next)), 0.012);
      rope(point(share, side, -0.03), point(share, side, slack(share)), 0.006);
    });
  }
}

/** A wheel that lifts water in jars, on an axle along z at the origin. */
export function drawWaterWheel(model: GolfModelBuilder, radius: number): void {
  const { wood } = model;
  for (const side of BOTH_SIDES)
    for (const foot of BOTH_SIDES)
      wood.rod([0, 0, side * 0.3], [foot * 0.5, -radius - 0.3, side * 0.4], 0.04, { colour: TEAK });
  model.moving(
    { turn: [Math.PI / 2, 0, 0] },
    (joint, { seconds }) => joint.rotateY(0.5 * seconds),
    () => {
      wood.centredCylinder(0.09, 0.7, { colour: TEAK });
      for (const side of BOTH_SIDES)
        wood.torus(0.85 * radius, 0.035, { at: [0, side * 0.16, 0], colour: HEMP }, 14);
      model.around(12, () => {
        wood.rod([0, 0, 0], [radius, 0, 0], 0.025, { colour: HEMP }, 4);
        wood.cuboid([0.3, 0.38, 0.03], { at: [radius - 0.1, 0, 0], colour: TEAK });
        model.stone.ellipsoid([0.08, 0.08, 0.13], {
          at: [0.85 * radius, 0.26, 0],
          sides: 6,
          colour: RED_OCHRE,
        });
      });
    },
  );
}
