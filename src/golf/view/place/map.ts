import { Box3, PerspectiveCamera, Vector3 } from 'three/webgpu';
import type { CameraLens } from '#golf/view/camera/framing.ts';
import { type Orbit, placeCamera } from '#golf/view/camera/orbit.ts';
import type { Pair } from '#platform/model/transform.ts';
import { DEGREE } from '#sim/core/trig.ts';

const PITCH = 32;
/** The share of the picture's width, and of its band's height, that the points may fill. */
const FILL = 0.86;
const ROUNDS = 12;
const [camera, box, seen] = [new PerspectiveCamera(), new Box3(), new Vector3()];

/**
 * Looks down along `yaw` on all the points, and fits them into a band of the picture. That is given by its top and
 * its bottom, as shares of the height from the top.
 */
export function fitMap(
  out: Orbit,
  points: readonly Vector3[],
  yaw: number,
  lens: CameraLens,
  band: Pair,
): Orbit {
  const [middle, room] = [1 - band[0] - band[1], band[1] - band[0]];
  const least =
    box
      .setFromPoints([...points])
      .getSize(seen)
      .length() /
      2 +
    4;
  const halfView = Math.tan((lens.fov / 2) * DEGREE);
  box.getCenter(out.target);
  Object.assign(out, { yaw, pitch: PITCH, tilt: 0, distance: 4 * least });
  Object.assign(camera, { fov: lens.fov, aspect: lens.aspect }).updateProjectionMatrix();
  // Perspective makes the near side larger, so the fit is found by correcting it a few times.
  for (let round = 0; round < ROUNDS; round++) {
    placeCamera(camera, out);
    camera.updateMatrixWorld();
    box.makeEmpty();
    for (const point of points) box.expandByPoint(seen.copy(point).project(camera));
    const { min, max } = box;
    const excess = Math.max((max.x - min.x) / 2, (max.y - min.y) / 2 / room) / FILL;
    const aside = ((min.x + max.x) / 2) * halfView * lens.aspect * out.distance;
    out.target.addScaledVector(seen.setFromMatrixColumn(camera.matrixWorld, 0), 0.7 * aside);
    out.tilt += (0.7 * ((min.y + max.y) / 2 - middle) * halfView) / DEGREE;
    out.distance = Math.max(least, out.distance * excess ** 0.6);
  }
  return out;
}
