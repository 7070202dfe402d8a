// Marching squares: turns a distance field into the polygons and outlines of an island or a path.
import { Vector2 } from 'three/webgpu';
import { gridKey } from '#golf/view/course/floor-finder.ts';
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

interface Sample {
  readonly at: Vector2;
  readonly value: number;
  readonly key: number;
}

interface Crossing {
  readonly at: Vector2;
  /** The side of a square on which it lies, by which the square beyond finds it. */
  readonly side?: number;
  readonly leaves?: boolean;
}

/** Where a field is negative, by marching squares of side `step` over the squares that hold `points`. */
export function traceRegion(field: ScalarField, points: Iterable<Pair>, step: number): ContourRegion {
  const squares = new Map<number, Pair>();
  for (const [x, z] of points) {
    for (let column = Math.floor((x - 0.5) / step) - 1; column <= (x + 0.5) / step + 1; column++) {
      for (let row = Math.floor((z - 0.5) / step) - 1; row <= (z + 0.5) / step + 1; row++) {
        if (!squares.has(gridKey(column, row))) squares.set(gridKey(column, row), [column, row]);
      }
    }
  }
  const known = new Map<number, Sample>();
  const sample = (column: number, row: number): Sample => {
    const key = gridKey(column, row);
    if (!known.has(key))
      known.set(key, {
        at: new Vector2(column * step, row * step),
        value: field(column * step, row * step),
        key,
      });
    return known.get(key)!;
  };
  const patches: Vector2[][] = [];
  const edges = new Map<number, { readonly at: Vector2; readonly next: number }>();
  for (const [column, row] of squares.values()) {
    const corners = CORNERS.map((corner) => sample(column + corner[0], row + corner[1]));
    const outline: Crossing[] = [];
    corners.forEach((from, i) => {
      const to = corners[(i + 1) % 4]!;
      if (from.value < 0) outline.push({ at: from.at });
      if (from.value < 0 === to.value < 0) return;
      const at = from.at.clone().lerp(to.at, from.value / (from.value - to.value));
      outline.push({ at, side: 2 * Math.min(from.key, to.key) + (i % 2), leaves: from.value < 0 });
    });
    if (outline.length > 0) patches.push(outline.map(({ at }) => at));
    outline.forEach(({ at, side, leaves }, i) => {
      if (leaves) edges.set(side!, { at, next: outline[(i + 1) % outline.length]!.side! });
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
