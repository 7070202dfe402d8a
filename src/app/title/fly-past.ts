import { type PerspectiveCamera, Vector3 } from 'three/webgpu';
import { FIRST_OUTFIT } from '#flyer/view/plane/outfits.ts';
import { ToyPlane } from '#flyer/view/plane/toy-plane.ts';
import type { Services } from '#platform/screen.ts';

const LAP_SECONDS = 16;
const SCALE = 0.3;

/** The flyer's plane, lapping the golf course behind the title. */
export class FlyPast {
  readonly #plane: ToyPlane;
  readonly #camera: PerspectiveCamera;
  readonly #ahead = new Vector3();
  #angle = 0.55;

  constructor({ stage, tunables }: Services) {
    this.#plane = new ToyPlane(tunables, FIRST_OUTFIT);
    this.#plane.object.scale.setScalar(SCALE);
    this.#camera = stage.camera;
    stage.scene.add(this.#plane.object);
  }

  /** Call it after the camera has moved. The lap is laid out in camera space, so it stays in view in any window. */
  frame(seconds: number): void {
    const { object } = this.#plane;
    this.#angle += (2 * Math.PI * seconds) / LAP_SECONDS;
    this.#place(object.position, this.#angle);
    // A model's nose is at -z, and `lookAt` turns +z.
    object.lookAt(this.#place(this.#ahead, this.#angle - 0.05));
    object.rotateZ(-0.45);
    this.#plane.animate(seconds, { turn: 0.4, climb: 0, throttle: 1 });
  }

  dispose(): void {
    this.#plane.dispose();
  }

  #place(out: Vector3, angle: number): Vector3 {
    const camera = this.#camera;
    const depth = 10 - 3 * Math.cos(angle);
    const halfHeight = depth * Math.tan((camera.fov * Math.PI) / 360);
    const up = camera.aspect < 1 ? 0.5 : 0.56;
    out.set(-0.85 * Math.sin(angle) * halfHeight * camera.aspect, up * halfHeight, -depth);
    return out.applyQuaternion(camera.quaternion).add(camera.position);
  }
}
