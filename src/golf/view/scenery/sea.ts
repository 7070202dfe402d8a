import { positionWorld, reflector, uniform } from 'three/tsl';
import { Color, Mesh, type NodeMaterial, PlaneGeometry, type ReflectorNode } from 'three/webgpu';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import type { Vec3Node } from '#shaders/types.ts';
import { waterMaterial } from '#shaders/water.ts';

/** Water out to the fog. It is kept under the camera, and its ripples stay where they are in the world. */
export class GolfSea {
  readonly mesh: Mesh<PlaneGeometry, NodeMaterial>;
  readonly #mirror: ReflectorNode | undefined;

  constructor({ stage, finishes }: GolfResources, colour: number, reach: number) {
    this.#mirror = stage.quality.mirrors ? reflector({ resolutionScale: 0.5, bounces: false }) : undefined;
    const material = waterMaterial({
      sky: stage.atmosphere.sky,
      finish: finishes.water,
      colour: uniform(new Color(colour)) as unknown as Vec3Node,
      at: positionWorld.xz.mul(0.24),
      reflections: stage.reflections,
      mirror: this.#mirror,
    });
    this.mesh = new Mesh(new PlaneGeometry(2 * reach, 2 * reach, 8, 8).rotateX(-Math.PI / 2), material);
    Object.assign(this.mesh, { name: 'water', receiveShadow: true, frustumCulled: false, renderOrder: 2 });
    if (this.#mirror) this.mesh.add(this.#mirror.target.rotateX(-Math.PI / 2));
  }

  dispose(): void {
    disposeTree(this.mesh);
    this.mesh.material.dispose();
    this.#mirror?.dispose();
  }
}
