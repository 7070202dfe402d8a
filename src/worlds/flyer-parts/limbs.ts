import { Vector3 } from 'three/webgpu';
import type { SceneryChannel } from '#flyer/view/channels.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addWalls, circleLoop, type EdgeLoop, type FaceStyles, faceStyleAt } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';

/** A point on the middle line of a limb, and the limb's radius there. */
export type LimbJoint = readonly [x: number, y: number, z: number, radius: number];

/** The edge loops of a bent tube that swells and tapers through its joints: a tusk, a rib, a leg or a whole body. */
export function limbLoops(joints: readonly LimbJoint[], sides: number): EdgeLoop[] {
  const centres = joints.map(([x, y, z]) => new Vector3(x, y, z));
  // Each ring takes its turn from the one before, so that the tube never twists.
  const across = new Vector3(1, 0.01, 0.02);
  return centres.map((centre, joint) => {
    const along = new Vector3()
      .subVectors(centres[joint + 1] ?? centre, centres[joint - 1] ?? centre)
      .normalize();
    across.projectOnPlane(along).normalize();
    const third = new Vector3().crossVectors(across, along);
    return circleLoop([0, 0, 0], joints[joint]![3], sides).map(
      ([x, , z]): Triple => centre.clone().addScaledVector(across, x).addScaledVector(third, z).toArray(),
    );
  });
}

/** A limb of flat faces. */
export function* limbSteps(
  builder: ChunkBuilder,
  joints: readonly LimbJoint[],
  sides: number,
  styles: FaceStyles<SceneryChannel>,
): BuildSteps {
  const loops = limbLoops(joints, sides);
  for (let band = 0; band + 1 < loops.length; band++) {
    addWalls(builder, loops.slice(band, band + 2), (_, side) => faceStyleAt(styles, band, side));
    yield;
  }
}

/** The same limb on the other side of x = `middle`, if `side` is -1. */
export function limbOnSide(side: number, joints: readonly LimbJoint[], middle = 0): LimbJoint[] {
  return joints.map(([x, y, z, radius]) => [middle + side * x, y, z, radius]);
}
