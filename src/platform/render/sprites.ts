import { cameraProjectionMatrix, modelViewMatrix, vec4 } from 'three/tsl';
import {
  type Color,
  type InstancedBufferGeometry,
  type InterleavedBufferAttribute,
  Mesh,
  NodeMaterial,
  PlaneGeometry,
} from 'three/webgpu';
import { copiesOf } from '#platform/model/instanced-model.ts';
import { spriteCentre, spriteCorner, spriteCover, spritePaint } from '#shaders/particle.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { UNLIT } from './unlit.ts';

const paint = spritePaint.toVarying();
const SHADER = {
  vertexNode: cameraProjectionMatrix.mul(
    modelViewMatrix.mul(vec4(spriteCentre, 1)).add(vec4(spriteCorner, 0)),
  ),
  fragmentNode: vec4(paint.rgb, paint.a.mul(spriteCover)),
};

/** Each runs from 0 to 1: from a disc to a square, and from a hard edge to a blur. */
export interface SpriteShape {
  readonly squareness: number;
  readonly softness: number;
}

/** Unlit quads that face the camera, in one draw call. They are listed afresh each frame: `add` each, then `commit`. */
export class Sprites {
  readonly mesh: Mesh<InstancedBufferGeometry, NodeMaterial>;
  readonly capacity: number;
  readonly #attributes: Record<'copyPosition' | 'copyRotation' | 'copyTint', InterleavedBufferAttribute>;
  #count = 0;

  constructor(name: string, capacity: number) {
    this.capacity = capacity;
    const quad = new PlaneGeometry(0, 0);
    quad.attributes.uv!.array.set([-1, 1, 1, 1, -1, -1, 1, -1]);
    const geometry = copiesOf(quad, capacity);
    this.#attributes = geometry.attributes as Record<string, InterleavedBufferAttribute>;
    const material = Object.assign(new NodeMaterial(), UNLIT, SHADER);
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
    const { copyPosition, copyRotation, copyTint } = this.#attributes;
    copyPosition.setXYZW(this.#count, at.x, at.y, at.z, width);
    copyTint.setXYZW(this.#count, colour.r, colour.g, colour.b, opacity);
    copyRotation.setXYZW(this.#count++, turn, aspect, squareness, softness);
  }

  /** Draws the sprites added since the last call, and starts a new list. */
  commit(): void {
    const count = Math.max(1, this.#count);
    this.mesh.visible = this.#count > 0;
    this.mesh.geometry.instanceCount = count;
    this.#count = 0;
    // Only the part in use is sent to the graphics card.
    const { data } = this.#attributes.copyPosition;
    data.clearUpdateRanges();
    data.addUpdateRange(0, data.stride * count);
    data.needsUpdate = true;
  }

  dispose(): void {
    this.mesh.removeFromParent().dispose();
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
  }
}
