import { attribute } from 'three/tsl';
import {
  type Color,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  Mesh,
  NodeMaterial,
  PlaneGeometry,
} from 'three/webgpu';
import { particleColour, particleVertex } from '#shaders/particle.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

/** Each runs from 0 to 1: from a disc to a square, and from a hard edge to a blur. */
export interface SpriteShape {
  readonly squareness: number;
  readonly softness: number;
}

/** Unlit quads that face the camera, in one draw call. They are listed afresh each frame: `add` each, then `commit`. */
export class Sprites {
  readonly mesh: Mesh<InstancedBufferGeometry, NodeMaterial>;
  readonly capacity: number;
  readonly #attributes: Record<'place' | 'paint' | 'shape', InstancedBufferAttribute>;
  #count = 0;

  constructor(name: string, capacity: number) {
    this.capacity = capacity;
    const quad = new PlaneGeometry();
    const geometry = new InstancedBufferGeometry()
      .setIndex(quad.index)
      .setAttribute('position', quad.attributes.position!);
    const column = (key: string): InstancedBufferAttribute => {
      const values = new InstancedBufferAttribute(new Float32Array(capacity * 4), 4);
      geometry.setAttribute(key, values);
      return values;
    };
    this.#attributes = { place: column('place'), paint: column('paint'), shape: column('shape') };
    const nodes = {
      place: attribute<'vec4'>('place'),
      paint: attribute<'vec4'>('paint'),
      shape: attribute<'vec4'>('shape'),
    };
    const material = Object.assign(new NodeMaterial(), { transparent: true, depthWrite: false, fog: false });
    material.vertexNode = particleVertex(nodes);
    material.fragmentNode = particleColour(nodes);
    // One empty instance is enough for the warm-up to build the shader.
    geometry.instanceCount = 1;
    this.mesh = Object.assign(new Mesh(geometry, material), {
      name,
      frustumCulled: false,
      visible: false,
      renderOrder: 10,
    });
  }

  /** `turn` is anticlockwise on the screen, and `aspect` is height over width. A full list drops the newcomer. */
  add(
    at: Readonly<Vec3>,
    width: number,
    colour: Color,
    opacity: number,
    { squareness, softness }: SpriteShape,
    turn = 0,
    aspect = 1,
  ): void {
    if (this.#count === this.capacity) return;
    const { place, paint, shape } = this.#attributes;
    place.setXYZW(this.#count, at.x, at.y, at.z, width);
    paint.setXYZW(this.#count, colour.r, colour.g, colour.b, opacity);
    shape.setXYZW(this.#count++, turn, aspect, squareness, softness);
  }

  /** Draws the sprites added since the last call, and starts a new list. */
  commit(): void {
    const count = Math.max(1, this.#count);
    this.mesh.visible = this.#count > 0;
    this.mesh.geometry.instanceCount = count;
    this.#count = 0;
    // Only the part in use is sent to the graphics card.
    for (const values of Object.values(this.#attributes)) {
      values.clearUpdateRanges();
      values.addUpdateRange(0, 4 * count);
      values.needsUpdate = true;
    }
  }

  dispose(): void {
    this.mesh.removeFromParent().dispose();
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
  }
}
