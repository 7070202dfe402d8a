import { MathUtils, type PerspectiveCamera, Vector3 } from 'three/webgpu';

/** Where a camera is and what it can make out, in a chunk's space. Its view is taken as a cone, which ignores a roll. */
export class Lookout {
  readonly eye = new Vector3();
  readonly forward = new Vector3();
  /** Radians from the middle of the picture to a corner. */
  halfAngle = 0;
  /** The distance at which the fog hides everything. */
  fogFar = 0;
  /** The least solid angle of a triangle that is worth drawing in clear air. */
  finest = 0;

  aim(camera: PerspectiveCamera, chunkOrigin: Readonly<Vector3>, fogFar: number, finest: number): this {
    camera.getWorldDirection(this.forward);
    this.eye.copy(camera.position).sub(chunkOrigin);
    const { elements } = camera.projectionMatrix;
    const [across, up] = [
      (1 + Math.abs(elements[8])) / elements[0],
      (1 + Math.abs(elements[9])) / elements[5],
    ];
    this.halfAngle = Math.atan(Math.hypot(across, up));
    this.fogFar = fogFar;
    this.finest = finest;
    return this;
  }

  copy({ eye, forward, halfAngle, fogFar, finest }: Lookout): void {
    this.eye.copy(eye);
    this.forward.copy(forward);
    Object.assign(this, { halfAngle, fogFar, finest });
  }

  /** The area in square metres below which a triangle this far off is lost in its pixel and in the fog. */
  leastArea(distance: number): number {
    // Roughly the curve of shaders/haze.ts.
    const clear = 1 - MathUtils.smoothstep(distance / this.fogFar, 0.3, 1);
    return (this.finest * distance * distance) / clear;
  }
}
