// Marching squares: turns a distance field into the polygons and outlines of an island or a path.
import { Vector2 } from 'three/webgpu';
import type { Pair } from '#platform/model/transform.ts';

export type ScalarField = (x: number, z: number) => number;

export interface ContourRegion {
  /** Convex patches that tile it, each anticlockwise from above. */
  readonly patches: Vector2[][];
  /** Its closed edges, each with the region on its left. A point's `y` is the world's z. */
  readonly loops: Vector2[][];
}

const CORNERS: readonly Pair[] = [
  [0, 1],
  [1, 1],
  [1, 0],
  [0, 0],
];

/** Where a field is negative, by marching squares of side `step` over the squares that hold `points`. */
export function traceRegion(field: ScalarField, points: Iterable<Pair>, step: number): ContourRegion {
  const squares = new Map<string, Pair>();
  for (const [x, z] of points) {
    for (let column = Math.floor((x - 0.5) / step) - 1; column <= (x + 0.5) / step + 1; column++) {
      for (let row = Math.floor((z - 0.5) / step) - 1; row <= (z + 0.5) / step + 1; row++) {
        squares.set(`${column} ${row}`, [column, row]);
      }
    }
  }
  const known = new Map<string, { readonly at: Vector2; readonly value: number }>();
  const sample = (
    column: number,
    row: number,
  ): { readonly at: Vector2; readonly value: number; readonly key: string } => {
    const key = `${column} ${row}`;
    if (!known.has(key))
      known.set(key, { at: new Vector2(column * step, row * step), value: field(column * step, row * step) });
    return { ...known.get(key)!, key };
  };
  const patches: Vector2[][] = [];
  const edges = new Map<string, { readonly at: Vector2; readonly next: string }>();
  for (const [column, row] of squares.values()) {
    const corners = CORNERS.map(([east, south]) => sample(column + east, row + south));
    const outline: { readonly at: Vector2; readonly leaves?: string; readonly enters?: string }[] = [];
    corners.forEach((from, i) => {
      const to = corners[(i + 1) % 4]!;
      if (from.value < 0) outline.push(from);
      if (from.value < 0 === to.value < 0) return;
      const at = from.at.clone().lerp(to.at, from.value / (from.value - to.value));
      outline.push(
        from.value < 0 ? { at, leaves: `${from.key} ${to.key}` } : { at, enters: `${to.key} ${from.key}` },
      );
    });
    if (outline.length > 0) patches.push(outline.map(({ at }) => at));
    outline.forEach(({ at, leaves }, i) => {
      if (leaves) edges.set(leaves, { at, next: outline[(i + 1) % outline.length]!.enters! });
    });
  }
  const loops: Vector2[][] = [];
  for (const start of edges.keys()) {
    const loop: Vector2[] = [];
    for (let key = start, edge = edges.get(key); edge; key = edge.next, edge = edges.get(key)) {
      loop.push(edge.at);
      edges.delete(key);
    }
    if (loop.length > 2) loops.push(loop);
  }
  return { patches, loops };
}

/** Points about `spacing` apart around a loop. */
export function spacedAround(loop: readonly Vector2[], spacing: number): Vector2[] {
  const lengths = loop.map((point, i) => point.distanceTo(loop[(i + 1) % loop.length]!));
  const whole = lengths.reduce((sum, length) => sum + length, 0);
  const count = Math.max(3, Math.round(whole / spacing));
  const points: Vector2[] = [];
  let passed = 0;
  lengths.forEach((length, i) => {
    for (
      let next = (points.length * whole) / count;
      next < passed + length && points.length < count;
      next += whole / count
    ) {
      points.push(loop[i]!.clone().lerp(loop[(i + 1) % loop.length]!, (next - passed) / length));
    }
    passed += length;
  });
  return points;
}

/** The unit vector out of a region, at one point of its loop. */
export function outwardAt(loop: readonly Vector2[], index: number): Vector2 {
  const beside = (by: number): Vector2 => loop[(index + by + 2 * loop.length) % loop.length]!;
  const along = beside(1).clone().add(beside(2)).sub(beside(-1)).sub(beside(-2)).normalize();
  return new Vector2(-along.y, along.x);
}
