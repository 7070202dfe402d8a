// The outlines, corners and bounds of boxes, cylinders, spheres and prisms.
import { rotate } from '#sim/core/quat.ts';
import { cos, sin, TAU } from '#sim/core/trig.ts';
import { add, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { boundsOf } from '#sim/golf/course/bounds.ts';
import type { Bounds } from '#sim/golf/course/compiled.ts';
import type { MoverPart, Point2, SolidShape, TileSolid } from '#sim/golf/course/parts.ts';
import { createPose, type Pose, poseAt } from '#sim/golf/course/pose.ts';
import { linspace } from './floors.ts';

const SWEEP_SAMPLES = 48;

export function heightOf(shape: SolidShape): number {
  if (shape.type === 'sphere') return 2 * shape.radius;
  return shape.type === 'box' ? shape.size.y : shape.height;
}

/** A shape's horizontal section, anticlockwise from above. A round one is a polygon. */
export function outlineOf(shape: SolidShape): readonly Point2[] {
  if (shape.type === 'prism') return shape.outline;
  if (shape.type !== 'box') {
    return linspace(0, TAU, 24)
      .slice(1)
      .map((angle) => [shape.radius * cos(angle), -shape.radius * sin(angle)]);
  }
  const [x, z] = [shape.size.x / 2, shape.size.z / 2];
  return [
    [-x, z],
    [x, z],
    [x, -z],
    [-x, -z],
  ];
}

export function fromFrame(point: Readonly<Vec3>, { position, rotation }: Pose): Vec3 {
  const turned = rotate(vec3(), point, rotation);
  return add(turned, turned, position);
}

/** In the shape's own frame: the bottom's corners, then the top's. */
export function cornersOf(shape: SolidShape): Vec3[] {
  return [-0.5, 0.5].flatMap((end) => outlineOf(shape).map(([x, z]) => vec3(x, end * heightOf(shape), z)));
}

export function placedCorners(solid: TileSolid): Vec3[] {
  return cornersOf(solid.shape).map((corner) => fromFrame(corner, solid));
}

/** The corners of a mover's solid, in the world's frame. */
export function posedCorners(solid: TileSolid, pose: Pose): Vec3[] {
  return placedCorners(solid).map((corner) => fromFrame(corner, pose));
}

/** A solid's bottom, sides and top, from its corners. */
export function prismFaces(corners: readonly Vec3[]): Vec3[][] {
  const [bottom, top] = [corners.slice(0, corners.length / 2), corners.slice(corners.length / 2)];
  const sides = bottom.map((_, at) => [bottom.at(at - 1)!, bottom[at]!, top[at]!, top.at(at - 1)!]);
  return [bottom, ...sides, top];
}

export function sweptBounds(mover: MoverPart): Bounds {
  const corners = mover.solids.flatMap(placedCorners);
  const samples = Math.max(SWEEP_SAMPLES, mover.travel.type === 'path' ? mover.travel.path.length : 0);
  return boundsOf(
    linspace(0, mover.ticks, samples).flatMap((phase) => {
      const pose = poseAt(createPose(), mover, phase);
      return corners.map((corner) => fromFrame(corner, pose));
    }),
  );
}
