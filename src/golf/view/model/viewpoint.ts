import { type Camera, Frustum, Matrix4, type Sphere, Vector3 } from 'three/webgpu';

const matrix = new Matrix4();
const reflection = new Matrix4();

/** What a camera can see. */
export class Viewpoint {
  readonly eye = new Vector3();
  /** Scales the distances within which things are shaded by pixel. */
  sharpness = 1;
  readonly frustum = new Frustum();

  /**
   * Given the height of a level mirror, it is what the camera sees in that. Given a matrix that leads into the scene,
   * it is in the frame that the matrix leads from.
   */
  follow(camera: Camera, mirror?: number, toScene?: Matrix4): void {
    camera.updateMatrixWorld();
    if (mirror === undefined) reflection.identity();
    else reflection.makeScale(1, -1, 1).setPosition(0, 2 * mirror, 0);
    if (toScene) reflection.multiply(toScene);
    this.eye.setFromMatrixPosition(camera.matrixWorld).applyMatrix4(matrix.copy(reflection).invert());
    matrix.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse).multiply(reflection);
    this.frustum.setFromProjectionMatrix(matrix, camera.coordinateSystem);
  }

  /** The metres by which a sphere is out of sight. It is seen at 0 and below. */
  missBy({ center, radius }: Sphere): number {
    let nearest = Infinity;
    for (const plane of this.frustum.planes) nearest = Math.min(nearest, plane.distanceToPoint(center));
    return -nearest - radius;
  }
}
