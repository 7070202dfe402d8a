// Parts that the landmarks of several worlds are made of. Lists of points run x, y, x, y or x, y, z, x, y, z.
import { CatmullRomCurve3, LatheGeometry, MathUtils, TubeGeometry, Vector2, Vector3 } from 'three/webgpu';
import { IRON, LAMPLIGHT, WHITE } from '#golf/view/course/palette.ts';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { JointAnimation } from '#golf/view/model/rig.ts';
import { BOTH_SIDES } from '#golf/view/tiles/trim.ts';
import type { MeshBuilder, MeshPart } from '#platform/model/mesh-builder.ts';
import { extrudedGeometry, spread } from '#platform/model/primitives.ts';
import type { Pair, Placement, Triple } from '#platform/model/transform.ts';
import { plan } from '#sim/golf/course/outlines.ts';

/** These turn a lathe or a ring so that its axis lies along z, or along x. */
export const AXIS_Z: Triple = [Math.PI / 2, 0, 0];
export const AXIS_X: Triple = [0, 0, -Math.PI / 2];

export const LIT_PANE = { colour: LAMPLIGHT, channels: { glow: 1.5 } };
export const DAY_PANE = { colour: 0x3f6f9f };

type Axis = 'X' | 'Y' | 'Z';

export function revolving(axis: Axis, radiansPerSecond: number): JointAnimation {
  return (joint, { seconds }) => joint[`rotate${axis}`](seconds * radiansPerSecond);
}

export function rocking(axis: Axis, radians: number, rate: number, phase = 0): JointAnimation {
  return (joint, { seconds }) => joint[`rotate${axis}`](radians * Math.sin(seconds * rate + phase));
}

/** A lathe of a list of radii and heights. */
export function turned<Name extends string>(
  mesh: MeshBuilder<Name>,
  profile: readonly number[],
  part: MeshPart<Name>,
  sides = 12,
): void {
  mesh.lathe(plan(profile), sides, part);
}

/** An outline in x and y, cut from a sheet. */
export function cutout<Name extends string>(
  mesh: MeshBuilder<Name>,
  outline: readonly number[],
  thickness: number,
  part: MeshPart<Name>,
): void {
  mesh.add(extrudedGeometry(plan(outline), thickness), part);
}

/** A smooth, open tube through some points, which tapers from one radius to another. */
export function limb<Name extends string>(
  mesh: MeshBuilder<Name>,
  points: readonly number[],
  [from, to]: Pair,
  part: MeshPart<Name>,
  sides = 7,
): void {
  const curve = new CatmullRomCurve3(
    spread(points.length / 3, (_, i) => new Vector3().fromArray(points, 3 * i)),
  );
  const rings = points.length - 3;
  const tube = new TubeGeometry(curve, rings, 1, sides).deleteAttribute('uv');
  const [point, normal] = [new Vector3(), new Vector3()];
  const { position, normal: normals } = tube.attributes;
  for (let i = 0; i < position!.count; i++) {
    const radius = MathUtils.lerp(from, to, Math.floor(i / (sides + 1)) / rings);
    point
      .fromBufferAttribute(position!, i)
      .addScaledVector(normal.fromBufferAttribute(normals!, i), radius - 1);
    position!.setXYZ(i, point.x, point.y, point.z);
  }
  mesh.add(tube, part);
}

/** A lathe in upright stripes, as a tent is. */
export function drawGores(
  model: GolfModelBuilder,
  profile: readonly number[],
  count: number,
  colours: readonly number[],
): void {
  const points = plan(profile).map((point) => new Vector2(...point));
  const gore = new LatheGeometry(points, 1, 0, (2 * Math.PI) / count);
  model.around(count, (i) =>
    model.paint.add(gore, { colour: colours[i % colours.length], channels: { glow: 0.1 } }),
  );
}

interface Gabled {
  /** To the eaves. */
  readonly size: Triple;
  /** From the eaves to the ridge. */
  readonly rise: number;
  readonly walls: number;
  readonly roof: number;
}

/** A building with its gable toward +z: walls, corner posts, and a roof of lapped boards. */
export function drawGabled(
  model: GolfModelBuilder,
  { size: [width, eaves, depth], rise, walls, roof }: Gabled,
  placement: Placement = {},
  trim = WHITE,
): void {
  const half = width / 2;
  const [slope, length] = [Math.atan2(rise, half), Math.hypot(rise, half) + 0.14];
  model.within(placement, () => {
    cutout(model.paint, [-half, 0, half, 0, half, eaves, 0, eaves + rise, -half, eaves], depth, {
      colour: walls,
    });
    model.paint.mirrored(() => {
      for (const end of BOTH_SIDES)
        model.paint.cuboid([0.07, eaves, 0.07], {
          at: [half - 0.02, eaves / 2, (end * depth) / 2],
          colour: trim,
        });
      model.within({ at: [0, eaves + rise + 0.03, 0], turn: [0, 0, -slope] }, () => {
        spread(3, (share) =>
          model.paint.box([length / 2.7, 0.06, depth + 0.22], {
            at: [length * (share + 1 / 6), 0.02, 0],
            turn: [0, 0, 0.09],
            colour: roof,
          }),
        );
        model.paint.cuboid([length, 0.08, 0.04], { at: [length / 2, -0.04, depth / 2 + 0.1], colour: trim });
      });
    });
  });
}

/** A framed window of four panes, which faces +z. */
export function drawCasement(
  model: GolfModelBuilder,
  at: Triple,
  [width, height]: Pair,
  pane: MeshPart<'glow'> = DAY_PANE,
): void {
  model.paint.cuboid([width + 0.07, height + 0.07, 0.04], { at, colour: WHITE });
  model.glass.cuboid([width, height, 0.055], { at, ...pane });
  model.paint.cuboid([width, 0.022, 0.07], { at, colour: WHITE });
  model.paint.cuboid([0.022, height, 0.07], { at, colour: WHITE });
}

/** A wheel that faces +z. */
export function drawSpokedWheel(
  model: GolfModelBuilder,
  at: Triple,
  radius: number,
  colour: number,
  spokes = 8,
): void {
  model.within({ at, turn: AXIS_Z }, () => {
    model.paint.torus(radius, 0.022 + 0.02 * radius, { colour }, 2 * spokes);
    model.paint.centredCylinder(0.14 * radius, 0.1, { colour: IRON });
    model.around(spokes, () => model.paint.rod([0, 0, 0], [radius, 0, 0], 0.018, { colour }, 4));
  });
}

/** A square truss that stands on its place. */
export function drawTruss(
  model: GolfModelBuilder,
  placement: Placement,
  width: number,
  height: number,
  colour: number,
): void {
  const [half, bays] = [width / 2, Math.round(height / width / 1.3)];
  model.within(placement, () =>
    model.around(4, () => {
      model.paint.rod([half, 0, half], [half, height, half], 0.03, { colour }, 4);
      spread(bays, (share, i) =>
        model.paint.rod(
          [-half, 0, half],
          [half, height / bays, half],
          0.018,
          { at: [0, share * height, 0], scale: [i % 2 ? -1 : 1, 1, 1], colour },
          3,
        ),
      );
    }),
  );
}

/** Two eyes that look toward +z, each `at[0]` from the middle. */
export function drawEyes({ paint }: GolfModelBuilder, [x, y, z]: Triple, radius: number): void {
  paint.mirrored(() => {
    paint.sphere(radius, { at: [x, y, z], colour: 0x1c1a24 }, 8);
    paint.sphere(
      radius * 0.3,
      { at: [x + radius * 0.3, y + radius * 0.4, z + radius * 0.75], colour: WHITE, channels: { glow: 0.5 } },
      4,
    );
  });
}

/** A cord that sags between two points, hung with little flags. */
export function drawBunting(
  model: GolfModelBuilder,
  from: Triple,
  to: Triple,
  colours: readonly number[],
): void {
  const [start, end] = [new Vector3(...from), new Vector3(...to)];
  const count = Math.round(start.distanceTo(end) / 0.2);
  const turn: Triple = [0, Math.atan2(start.z - end.z, end.x - start.x), 0];
  const points = spread(count + 1, (_, i) => {
    const point = start.clone().lerp(end, i / count);
    return point.setY(point.y - (0.08 * i * (count - i)) / count).toArray();
  });
  for (let i = 1; i <= count; i++) {
    model.paint.rod(points[i - 1]!, points[i]!, 0.008, { colour: IRON }, 3);
    if (i < count)
      cutout(model.paint, [-0.07, 0, 0, -0.17, 0.07, 0], 0.01, {
        at: points[i]!,
        turn,
        colour: colours[i % colours.length],
      });
  }
}

/** Puffs that rise from a chimney, swell and vanish. */
export function drawSmoke(model: GolfModelBuilder, at: Triple, size = 0.2): void {
  spread(3, (share) =>
    model.moving(
      { at },
      (joint, { seconds }) => {
        const age = (seconds * 0.22 + share + 0.15) % 1;
        joint
          .translateY(4 * size * age)
          .translateX(-3 * size * age * age)
          .scale.multiplyScalar(Math.sin(Math.PI * age));
      },
      () => {
        for (const x of BOTH_SIDES)
          model.paint.sphere(
            size * (0.85 + 0.15 * x),
            { at: [x * size * 0.4, 0, 0], colour: WHITE, channels: { glow: 0.3 } },
            7,
          );
      },
    ),
  );
}
