import {
  BufferAttribute,
  BufferGeometry,
  type Color,
  type Material,
  Mesh,
  Sphere,
  Vector3,
} from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';

/** The vertices that each of a chunk's layers has room for. */
export const CAPACITIES = { solid: 64_000, land: 1000, halo: 1200 };
export type LayerName = keyof typeof CAPACITIES;

export type Trait = readonly [number, number, number, number];

/** A chunk runs to the horizon on both sides, so its bounds are of no use for leaving it out. */
const REACH = 2000;
const SIZES = { position: 3, normal: 3, color: 3, traits: 4 };

/** All of one chunk that wears one material: buffers that are allocated once, and filled again and again. */
export class Layer {
  readonly mesh: Mesh;
  /** Whether anything was left out for want of room. */
  overflowed = false;
  readonly #columns: Record<keyof typeof SIZES, Float32Array>;
  readonly #capacity: number;
  #vertices = 0;
  #sent = 0;

  constructor(name: LayerName, material: Material) {
    const capacity = CAPACITIES[name];
    const geometry = new BufferGeometry();
    const column = (key: keyof typeof SIZES): Float32Array => {
      const values = new Float32Array(capacity * SIZES[key]);
      geometry.setAttribute(key, new BufferAttribute(values, SIZES[key]));
      return values;
    };
    this.#capacity = capacity;
    this.#columns = {
      position: column('position'),
      normal: column('normal'),
      color: column('color'),
      traits: column('traits'),
    };
    // Every face is a quad, so the index never changes.
    const corners = [0, 1, 2, 0, 2, 3];
    const index = new Uint32Array(capacity * 1.5);
    for (let at = 0; at < index.length; at++) index[at] = 4 * Math.floor(at / 6) + corners[at % 6]!;
    geometry.setIndex(new BufferAttribute(index, 1)).boundingSphere = new Sphere(new Vector3(), REACH);
    this.mesh = Object.assign(new Mesh(geometry, material), {
      name,
      castShadow: name === 'solid',
      receiveShadow: name !== 'halo',
    });
    this.clear();
  }

  get vertices(): number {
    return this.#vertices;
  }

  /** How many vertices have yet to go to the graphics card. */
  get unsent(): number {
    return this.#vertices - this.#sent;
  }

  clear(): void {
    this.#vertices = this.#sent = 0;
    this.overflowed = false;
    this.show(false);
  }

  /** A hidden layer keeps one quad, for `upload` and the warm-up. */
  show(seen: boolean): void {
    this.mesh.visible = seen && this.#vertices > 0;
    this.mesh.geometry.setDrawRange(0, this.mesh.visible ? this.#vertices * 1.5 : 6);
    if (seen) this.#flush();
  }

  /** three.js uploads only what it draws, so a hidden layer draws one quad, far off in the haze, for this frame. */
  upload(): void {
    this.mesh.visible = true;
    this.#flush();
  }

  /** Four in a row make a quad, anticlockwise from outside. */
  vertex(place: Readonly<Vec3>, normal: Readonly<Vec3>, colour: Color, trait: Trait): void {
    if (this.#vertices === this.#capacity) {
      this.overflowed = true;
      return;
    }
    const columns = this.#columns;
    const at = 3 * this.#vertices;
    columns.position[at] = place.x;
    columns.position[at + 1] = place.y;
    columns.position[at + 2] = place.z;
    columns.normal[at] = normal.x;
    columns.normal[at + 1] = normal.y;
    columns.normal[at + 2] = normal.z;
    columns.color[at] = colour.r;
    columns.color[at + 1] = colour.g;
    columns.color[at + 2] = colour.b;
    for (let slot = 0; slot < 4; slot++) columns.traits[4 * this.#vertices + slot] = trait[slot]!;
    this.#vertices++;
  }

  /** Marks what was added since the last call, and only that, for sending to the graphics card. */
  #flush(): void {
    const { geometry } = this.mesh;
    const added = this.unsent;
    if (added === 0) return;
    for (const column of Object.values(geometry.attributes) as BufferAttribute[]) {
      if (this.#sent === 0) column.clearUpdateRanges();
      column.addUpdateRange(this.#sent * column.itemSize, added * column.itemSize);
      column.needsUpdate = true;
    }
    this.#sent = this.#vertices;
  }
}
