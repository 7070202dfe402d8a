import {
  type BufferGeometry,
  Color,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  type Material,
  Mesh,
} from 'three/webgpu';
import { uploadFirst } from '#platform/render/upload.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { Frame } from '#sim/flyer/index.ts';

export interface Look {
  /** Colours the parts of the model that are marked as tinted. */
  readonly tint?: number;
  readonly glow?: number;
  /** Radians by which its wingbeat is ahead. */
  readonly phase?: number;
}

const colour = new Color();

/** Copies of one model in one draw call, listed afresh every frame. It wears `Materials.herd`. */
export class Herd {
  readonly mesh: Mesh<InstancedBufferGeometry>;
  readonly #columns: Record<'place' | 'turn' | 'size' | 'tint', InstancedBufferAttribute>;
  #count = 0;

  constructor(name: string, model: BufferGeometry, material: Material, capacity: number) {
    const geometry = new InstancedBufferGeometry().setIndex(model.index);
    for (const [key, values] of Object.entries(model.attributes)) geometry.setAttribute(key, values);
    const column = (key: string, size: number): InstancedBufferAttribute => {
      const values = new InstancedBufferAttribute(new Float32Array(capacity * size), size);
      geometry.setAttribute(key, values);
      return values;
    };
    this.#columns = {
      place: column('place', 4),
      turn: column('turn', 4),
      size: column('size', 3),
      tint: column('tint', 4),
    };
    this.mesh = Object.assign(new Mesh(geometry, material), { name, frustumCulled: false });
    this.show();
  }

  /** A full herd drops the newcomer, so list the nearest first. */
  add({ position, rotation }: Frame, scale: number | Readonly<Vec3>, look: Look = {}): void {
    const { place, turn, size, tint } = this.#columns;
    if (this.#count === place.count) return;
    const index = this.#count++;
    colour.setHex(look.tint ?? 0xffffff);
    place.setXYZW(index, position.x, position.y, position.z, look.phase ?? 0);
    turn.setXYZW(index, rotation.x, rotation.y, rotation.z, rotation.w);
    tint.setXYZW(index, colour.r, colour.g, colour.b, look.glow ?? 0);
    if (typeof scale === 'number') size.setXYZ(index, scale, scale, scale);
    else size.setXYZ(index, scale.x, scale.y, scale.z);
  }

  /** Draws the copies added since the last call, and starts a new list. */
  show(): void {
    const { place, turn, size, tint } = this.#columns;
    this.mesh.visible = this.#count > 0;
    // One copy is enough for the warm-up to build the shader.
    this.mesh.geometry.instanceCount = Math.max(1, this.#count);
    uploadFirst(this.#count, place, turn, size, tint);
    this.#count = 0;
  }
}
