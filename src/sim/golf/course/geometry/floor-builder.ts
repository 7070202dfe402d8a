import { roundTo } from '#sim/core/scalar.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';

export type Triangle = readonly [number, number, number];

/** Rounded to a micrometre, so that points meant to meet are equal to the last bit. */
export function snap({ x, y, z }: Readonly<Vec3>): Vec3 {
  return vec3(roundTo(x, 1e6), roundTo(y, 1e6), roundTo(z, 1e6));
}

/** Builds a tile's floor as indexed triangles, welding the points that they share. */
export class FloorBuilder {
  readonly points: Vec3[] = [];
  readonly floor: Triangle[] = [];
  /** The inside of a cup or drain. */
  readonly liner: Triangle[] = [];
  readonly #indices = new Map<string, number>();

  /** Anticlockwise from above. One with no area is left out. */
  triangle(a: Vec3, b: Vec3, c: Vec3, list: Triangle[] = this.floor): void {
    const [i, j, k] = [this.#index(a), this.#index(b), this.#index(c)];
    if (i !== j && j !== k && k !== i) list.push([i, j, k]);
  }

  /** Joins rows of equal length. Each row runs from left to right, and each lies ahead of the last. */
  rows(rows: readonly (readonly Vec3[])[], list: Triangle[] = this.floor): this {
    for (let row = 1; row < rows.length; row++) {
      const [near, far] = [rows[row - 1]!, rows[row]!];
      for (let column = 1; column < near.length; column++) {
        this.triangle(near[column - 1]!, near[column]!, far[column]!, list);
        this.triangle(near[column - 1]!, far[column]!, far[column - 1]!, list);
      }
    }
    return this;
  }

  /** A convex outline, anticlockwise from above. */
  fan(outline: readonly Vec3[]): this {
    for (let i = 2; i < outline.length; i++) this.triangle(outline[0]!, outline[i - 1]!, outline[i]!);
    return this;
  }

  /** The same floor with east and west exchanged. */
  mirrored(): FloorBuilder {
    const mirror = new FloorBuilder();
    const flip = (index: number): Vec3 => ({ ...this.points[index]!, x: -this.points[index]!.x });
    for (const [a, b, c] of this.floor) mirror.triangle(flip(a), flip(c), flip(b));
    return mirror;
  }

  /** Frees what only welding needs, since a finished floor may be kept for long. */
  finish(): void {
    this.#indices.clear();
  }

  #index(point: Vec3): number {
    const snapped = snap(point);
    const key = `${snapped.x} ${snapped.y} ${snapped.z}`;
    if (!this.#indices.has(key)) this.#indices.set(key, this.points.push(snapped) - 1);
    return this.#indices.get(key)!;
  }
}
