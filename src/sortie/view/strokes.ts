import { attribute } from 'three/tsl';
import {
  Color,
  Float32BufferAttribute,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  Vector3,
} from 'three/webgpu';
import { type UnlitMesh, unlitMesh } from '#flyer/view/unlit.ts';
import { type StrokeNodes, strokeColour, strokeVertex } from '#shaders/sortie/stroke.ts';
import type { Vec3 } from '#sim/core/vec3.ts';

export interface Pen {
  readonly colour: number;
  /** Above 1 it blooms. */
  readonly brightness?: number;
  /** Each from 0 to 1: a white-hot middle, and a dark outline. */
  readonly core?: number;
  readonly outline?: number;
}

const COLUMNS = ['head', 'tail', 'paint', 'finish'] as const;
const CORNERS = [-1, -1, 0, -1, 1, 0, 0, -1, 0, 0, 1, 0, 0, -1, 1, 0, 1, 1, 1, -1, 1, 1, 1, 1];
const TRIANGLES = [0, 2, 4].flatMap((first) => [
  first,
  first + 2,
  first + 1,
  first + 1,
  first + 2,
  first + 3,
]);
const colour = new Color();

/** Shots, beams, bars and rings: any number in one draw call, listed afresh every frame, and drawn in that order. */
export class Strokes {
  readonly mesh: UnlitMesh;
  readonly #geometry = new InstancedBufferGeometry();
  readonly #columns: Record<keyof StrokeNodes, InstancedBufferAttribute>;
  #count = 0;

  constructor(name: string, capacity: number) {
    const byColumn = <Value>(make: (key: string) => Value): Record<keyof StrokeNodes, Value> =>
      Object.fromEntries(COLUMNS.map((key) => [key, make(key)])) as Record<keyof StrokeNodes, Value>;
    this.#columns = byColumn(() => new InstancedBufferAttribute(new Float32Array(capacity * 4), 4));
    this.#geometry.setIndex(TRIANGLES).setAttribute('position', new Float32BufferAttribute(CORNERS, 3));
    for (const key of COLUMNS) this.#geometry.setAttribute(key, this.#columns[key]);
    const nodes = byColumn((key) => attribute<'vec4'>(key));
    this.mesh = Object.assign(unlitMesh(name, this.#geometry, strokeColour(nodes)), { frustumCulled: false });
    this.mesh.material.vertexNode = strokeVertex(nodes);
    this.commit();
  }

  line(from: Readonly<Vec3>, to: Readonly<Vec3>, radius: number, pen: Pen, opacity = 1, hole = 0): void {
    const { head, tail, paint, finish } = this.#columns;
    if (this.#count === head.count || radius <= 0) return;
    const index = this.#count++;
    colour.setHex(pen.colour).multiplyScalar(pen.brightness ?? 1);
    head.setXYZW(index, to.x, to.y, to.z, radius);
    tail.setXYZW(index, from.x, from.y, from.z, hole);
    paint.setXYZW(index, colour.r, colour.g, colour.b, opacity);
    finish.setXY(index, pen.core ?? 0, pen.outline ?? 0);
  }

  dot(at: Readonly<Vec3>, radius: number, pen: Pen, opacity = 1): void {
    this.line(at, at, radius, pen, opacity);
  }

  ring(at: Readonly<Vec3>, radius: number, thickness: number, pen: Pen, opacity = 1): void {
    this.line(at, at, radius, pen, opacity, Math.min(0.99, Math.max(0, 1 - thickness / radius)));
  }

  /** Draws what was added since the last call, and starts a new list. */
  commit(): void {
    this.mesh.visible = this.#count > 0;
    // One is enough for the warm-up to build the shader.
    this.#geometry.instanceCount = Math.max(1, this.#count);
    if (this.#count > 0) for (const key of COLUMNS) this.#columns[key].needsUpdate = true;
    this.#count = 0;
  }
}

const start = new Vector3();
const end = new Vector3();

/**
 * Strokes that slide along the line of sight to one distance from the eye, and keep their size in the picture.
 * They are drawn over all that is further off, and under all that is nearer.
 */
export class OverlayStrokes extends Strokes {
  readonly eye = new Vector3();
  depth = 1;

  override line(
    from: Readonly<Vec3>,
    to: Readonly<Vec3>,
    radius: number,
    pen: Pen,
    opacity = 1,
    hole = 0,
  ): void {
    const { eye, depth } = this;
    const scale = (2 * depth) / (start.subVectors(from, eye).length() + end.subVectors(to, eye).length());
    super.line(
      start.setLength(depth).add(eye),
      end.setLength(depth).add(eye),
      radius * scale,
      pen,
      opacity,
      hole,
    );
  }
}
