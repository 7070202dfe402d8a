// The typed arrays that a `MeshBuilder` writes into.
import { BufferAttribute, BufferGeometry, type Color } from 'three/webgpu';
import { CHANNELS_PER_ATTRIBUTE, type ChannelLayout, channelAttribute } from '#shaders/channels.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

export interface MeshCapacity {
  readonly vertices: number;
  readonly indices: number;
}

interface Column {
  readonly name: string;
  readonly size: number;
  array: Float32Array;
}

/** The layout of a geometry that was built here. Any other geometry has no channels. */
export function layoutOf(geometry: BufferGeometry): ChannelLayout<string> {
  return geometry.userData.channels ?? [];
}

/** One vertex's value of a named channel in a built geometry, or 0 if it has no such channel. */
export function channelAt(geometry: BufferGeometry, name: string, vertex: number): number {
  const slot = layoutOf(geometry).indexOf(name);
  if (slot < 0) return 0;
  return geometry.attributes[channelAttribute(slot)]!.getComponent(vertex, slot % CHANNELS_PER_ATTRIBUTE);
}

/** Vertices and indices. They grow as needed, unless they are given a fixed capacity for streaming. */
export class MeshBuffers {
  vertexCount = 0;
  indexCount = 0;
  /** Whether a part was left out because it did not fit the fixed capacity. */
  overflowed = false;
  readonly #layout: ChannelLayout<string>;
  readonly #fixed: boolean;
  /** Position, normal, colour and UV, and then the channels. */
  readonly #columns: Column[];
  #indices: Uint32Array;
  #live: BufferGeometry | undefined;
  #flushedVertices = 0;
  #flushedIndices = 0;

  constructor(layout: ChannelLayout<string>, capacity?: MeshCapacity) {
    const sizes: Record<string, number> = { position: 3, normal: 3, color: 3, uv: 2 };
    for (const slot of layout.keys()) sizes[channelAttribute(slot)] = (slot % CHANNELS_PER_ATTRIBUTE) + 1;
    this.#layout = layout;
    this.#fixed = capacity !== undefined;
    this.#columns = Object.entries(sizes).map(([name, size]) => {
      return { name, size, array: new Float32Array((capacity?.vertices ?? 0) * size) };
    });
    this.#indices = new Uint32Array(capacity?.indices ?? 0);
  }

  /** How many vertices were added since the last `flush`. */
  get pendingVertices(): number {
    return this.vertexCount - this.#flushedVertices;
  }

  /** For streaming: one geometry over the buffers themselves, which is filled again and again. */
  get liveGeometry(): BufferGeometry {
    if (!this.#fixed) throw new Error('Only buffers of a fixed capacity can be streamed.');
    this.#live ??= this.#geometryOf(({ array }) => array, this.#indices);
    return this.#live;
  }

  /** Makes room for a part, and says whether it fits. */
  reserve(vertices: number, indices: number): boolean {
    const vertexTotal = this.vertexCount + vertices;
    const indexTotal = this.indexCount + indices;
    if (3 * vertexTotal <= this.#columns[0]!.array.length && indexTotal <= this.#indices.length) return true;
    if (this.#fixed) {
      this.overflowed = true;
      return false;
    }
    for (const column of this.#columns) {
      const larger = new Float32Array(2 * vertexTotal * column.size);
      larger.set(column.array.subarray(0, this.vertexCount * column.size));
      column.array = larger;
    }
    const larger = new Uint32Array(2 * indexTotal);
    larger.set(this.#indices.subarray(0, this.indexCount));
    this.#indices = larger;
    return true;
  }

  /** `channels` is in the layout's order. Call `reserve` first. */
  pushVertex(
    position: Vec3,
    normal: Vec3,
    colour: Color,
    u: number,
    v: number,
    channels: Float32Array,
  ): void {
    const columns = this.#columns;
    const vertex = this.vertexCount++;
    write3(columns[0]!.array, 3 * vertex, position.x, position.y, position.z);
    write3(columns[1]!.array, 3 * vertex, normal.x, normal.y, normal.z);
    write3(columns[2]!.array, 3 * vertex, colour.r, colour.g, colour.b);
    columns[3]!.array[2 * vertex] = u;
    columns[3]!.array[2 * vertex + 1] = v;
    for (let slot = 0; slot < channels.length; slot++) {
      const { array, size } = columns[4 + (slot >> 2)]!;
      array[size * vertex + (slot & 3)] = channels[slot]!;
    }
  }

  pushTriangle(a: number, b: number, c: number): void {
    this.#indices[this.indexCount++] = a;
    this.#indices[this.indexCount++] = b;
    this.#indices[this.indexCount++] = c;
  }

  clear(): void {
    this.vertexCount = this.indexCount = this.#flushedVertices = this.#flushedIndices = 0;
    this.overflowed = false;
  }

  /** Marks what was added since the last call, and only that, for upload. The caller sets the draw range. */
  flush(): void {
    if (this.pendingVertices === 0) return;
    const { attributes, index } = this.liveGeometry;
    for (const { name } of this.#columns)
      markForUpload(attributes[name] as BufferAttribute, this.#flushedVertices, this.vertexCount);
    markForUpload(index!, this.#flushedIndices, this.indexCount);
    this.#flushedVertices = this.vertexCount;
    this.#flushedIndices = this.indexCount;
  }

  /** A trimmed copy. */
  toGeometry(): BufferGeometry {
    const indices = this.#indices.subarray(0, this.indexCount);
    return this.#geometryOf(
      ({ array, size }) => array.slice(0, this.vertexCount * size),
      this.vertexCount < 0xffff ? new Uint16Array(indices) : indices.slice(),
    );
  }

  #geometryOf(values: (column: Column) => Float32Array, indices: Uint16Array | Uint32Array): BufferGeometry {
    const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1));
    for (const column of this.#columns)
      geometry.setAttribute(column.name, new BufferAttribute(values(column), column.size));
    geometry.userData.channels = this.#layout;
    return geometry;
  }
}

function write3(array: Float32Array, at: number, x: number, y: number, z: number): void {
  array[at] = x;
  array[at + 1] = y;
  array[at + 2] = z;
}

function markForUpload(attribute: BufferAttribute, from: number, to: number): void {
  if (from === 0) attribute.clearUpdateRanges();
  attribute.addUpdateRange(from * attribute.itemSize, (to - from) * attribute.itemSize);
  attribute.needsUpdate = true;
}
