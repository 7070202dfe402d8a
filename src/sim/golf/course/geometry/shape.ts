// Finds the normals and the outline of one tile's floor.
import { add, cross, normalize, scale, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompassSide } from '#sim/golf/course/compass.ts';
import type { Extent, TileGeometry } from '#sim/golf/course/tiles/kind.ts';
import type { FloorBuilder, Triangle } from './floor-builder.ts';

/** A stretch of a floor's edge, with the floor on its left. */
interface Border {
  /** Indices of the floor's points. */
  readonly points: number[];
  /** Set where it lies along one cell's side on the tile's outline, and so may join a neighbour. */
  readonly side?: CompassSide;
  readonly bare: boolean;
}

/** What is worked out once for all tiles of the same kind and options. */
export interface Shape {
  readonly piece: TileGeometry;
  /** At each of the floor's points, in the tile's own frame. */
  readonly normals: readonly Vec3[];
  readonly outlines: readonly (readonly Border[])[];
}

/** Its length is twice the triangle's area. */
export function areaNormal(a: Readonly<Vec3>, b: Readonly<Vec3>, c: Readonly<Vec3>): Vec3 {
  return cross(vec3(), subtract(vec3(), b, a), subtract(vec3(), c, a));
}

export function pointNormals(points: readonly Vec3[], triangles: readonly Triangle[]): Vec3[] {
  const sums = points.map(() => vec3());
  for (const [a, b, c] of triangles) {
    const normal = areaNormal(points[a]!, points[b]!, points[c]!);
    for (const corner of [a, b, c]) add(sums[corner]!, sums[corner]!, normal);
  }
  return sums.map((sum) => normalize(sum, sum));
}

/** For each point on the floor's edge, the next one. A drain's lower end is not an edge of the floor. */
function edgeOf({ points, floor, liner }: FloorBuilder): Map<number, number> {
  const sides = (triangles: readonly Triangle[]): [number, number][] =>
    triangles.flatMap(([a, b, c]) => [
      [a, b],
      [b, c],
      [c, a],
    ]);
  const drawn = new Set(sides([...floor, ...liner]).map(([from, to]) => from * points.length + to));
  return new Map(sides(floor).filter(([from, to]) => !drawn.has(to * points.length + from)));
}

function sideOf(a: Vec3, b: Vec3, { left, right, ahead, behind }: Extent): CompassSide | undefined {
  if (a.z === b.z && a.z === -ahead - 0.5) return 'north';
  if (a.z === b.z && a.z === behind + 0.5) return 'south';
  if (a.x === b.x && a.x === right + 0.5) return 'east';
  if (a.x === b.x && a.x === -left - 0.5) return 'west';
  return undefined;
}

function outlinesOf({ floor, bare }: TileGeometry, extent: Extent): Border[][] {
  const next = edgeOf(floor);
  const label = (from: number): { side?: CompassSide; bare: boolean; key: string } => {
    const [a, b] = [floor.points[from]!, floor.points[next.get(from)!]!];
    const middle = scale(vec3(), add(vec3(), a, b), 0.5);
    const side = sideOf(a, b, extent);
    const isBare = bare?.(middle) ?? false;
    const cell = side && Math.round(side === 'north' || side === 'south' ? middle.x : middle.z) + 0;
    return { side, bare: isBare, key: `${side} ${cell} ${isBare}` };
  };
  const seen = new Set<number>();
  const outlines: Border[][] = [];
  for (const [before, start] of next) {
    if (seen.has(start) || label(before).key === label(start).key) continue;
    const borders: Border[] = [];
    let key = '';
    for (let from = start; !seen.has(from); from = next.get(from)!) {
      seen.add(from);
      const edge = label(from);
      if (edge.key !== key) borders.push({ points: [from], side: edge.side, bare: edge.bare });
      borders.at(-1)!.points.push(next.get(from)!);
      key = edge.key;
    }
    outlines.push(borders);
  }
  return outlines;
}

export function shapeOf(piece: TileGeometry, extent: Extent): Shape {
  const { points, floor } = piece.floor;
  piece.floor.finish();
  return { piece, normals: pointNormals(points, floor), outlines: outlinesOf(piece, extent) };
}
