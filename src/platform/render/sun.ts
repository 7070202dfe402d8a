import { DirectionalLight, Quaternion, Vector3 } from 'three/webgpu';

const turn = new Quaternion();
const centre = new Vector3();

/** The one light, and its shadow map. */
export class Sun {
  readonly light = new DirectionalLight();
  readonly direction = new Vector3(0, 1, 0);

  constructor() {
    this.light.castShadow = true;
    this.light.shadow.radius = 1.6;
  }

  /**
   * Fits the shadow map around a sphere. The map moves by whole texels, so shadows stay steady while the sphere
   * travels; they would crawl if its radius changed every frame.
   */
  cover(middle: Readonly<Vector3>, radius: number): void {
    const { light } = this;
    const { camera, mapSize } = light.shadow;
    const texel = (2 * radius) / mapSize.x;
    camera.position.copy(this.direction);
    camera.lookAt(0, 0, 0);
    centre.copy(middle).applyQuaternion(turn.copy(camera.quaternion).invert());
    centre.divideScalar(texel).round().multiplyScalar(texel).applyQuaternion(camera.quaternion);
    light.target.position.copy(centre);
    light.position.copy(centre).addScaledVector(this.direction, 3 * radius);
    light.target.updateMatrixWorld();
    light.updateMatrixWorld();
    camera.left = camera.bottom = -radius;
    camera.right = camera.top = radius;
    camera.near = 0;
    camera.far = 6 * radius;
    camera.updateProjectionMatrix();
    light.shadow.normalBias = 1.6 * texel;
    light.shadow.bias = -texel / camera.far;
  }
}
