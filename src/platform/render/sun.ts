import { DirectionalLight, OrthographicCamera, Quaternion, Vector3 } from 'three/webgpu';
import { SHADOW_LAYER } from './layers.ts';

/** The shadow map stays put until its sphere has moved by this share of its radius, or the sun by this many radians. */
const SLACK = 0.06;
const TURN_SLACK = 0.001;

const turn = new Quaternion();
const centre = new Vector3();

/** The one light, and the camera that its shadows are drawn from. */
export class Sun {
  /** Only three.js's own materials use it. Ours read the same values from the sky's nodes. */
  readonly light = new DirectionalLight();
  readonly direction = new Vector3(0, 1, 0);
  readonly camera = new OrthographicCamera();
  /** The shadow map's width in texels. */
  mapSize = 1024;
  /** The width of one texel, in metres. */
  texel = 0;
  readonly #middle = new Vector3();
  readonly #direction = new Vector3();

  constructor() {
    this.camera.layers.enable(SHADOW_LAYER);
  }

  /**
   * Fits the shadow map around a sphere. The map moves seldom, so that still shadows can be kept, and by whole
   * texels, so that shadows stay steady when it does; they would crawl if its radius changed every frame.
   */
  cover(middle: Readonly<Vector3>, radius: number): void {
    const { camera, direction } = this;
    const texel = (2 * radius) / this.mapSize;
    const turned = direction.distanceTo(this.#direction) > TURN_SLACK;
    if (!turned && texel === this.texel && middle.distanceTo(this.#middle) < SLACK * radius) return;
    this.texel = texel;
    this.#middle.copy(middle);
    this.#direction.copy(direction);
    camera.position.copy(direction);
    camera.lookAt(0, 0, 0);
    centre.copy(middle).applyQuaternion(turn.copy(camera.quaternion).invert());
    centre.divideScalar(texel).round().multiplyScalar(texel).applyQuaternion(camera.quaternion);
    camera.position.copy(centre).addScaledVector(direction, 3 * radius);
    camera.left = camera.bottom = -radius;
    camera.right = camera.top = radius;
    camera.near = 0;
    camera.far = 6 * radius;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
  }
}
