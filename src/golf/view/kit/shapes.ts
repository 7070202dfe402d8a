import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';
import {
  BufferAttribute,
  BufferGeometry,
  ExtrudeGeometry,
  IcosahedronGeometry,
  Shape,
  Vector2,
  Vector3,
} from 'three/webgpu';

export type Pair = readonly [number, number];

/** A step to each of the four neighbouring cells, as (x, z). */
export const COMPASS: readonly Pair[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** `count` points on a circle, anticlockwise from above when taken as (x, z). */
export function circle(radius: number, count: number): Pair[] {
  return spread(count, (share) => [
    radius * Math.cos(share * 2 * Math.PI),
    -radius * Math.sin(share * 2 * Math.PI),
  ]);
}

/** Calls `make` with the shares 0, 1/count, 2/count and so on, short of 1. */
export function spread<Item>(count: number, make: (share: number, index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index / count, index));
}

/** Two triangles for each cell of a grid whose rows run left to right, each row ahead of the last. */
export function gridIndices(rows: number, columns: number): number[] {
  const indices: number[] = [];
  for (let row = 1; row < rows; row++) {
    for (let far = row * columns + 1; far < (row + 1) * columns; far++) {
      const near = far - columns;
      indices.push(near - 1, near, far, near - 1, far, far - 1);
    }
  }
  return indices;
}

export function geometryOf(
  positions: ArrayLike<number>,
  indices: number[],
  normals?: ArrayLike<number>,
): BufferGeometry {
  const geometry = new BufferGeometry().setIndex(indices);
  geometry.setAttribute('position', new BufferAttribute(Float32Array.from(positions), 3));
  if (normals) geometry.setAttribute('normal', new BufferAttribute(Float32Array.from(normals), 3));
  else geometry.computeVertexNormals();
  return geometry;
}

/** A centred prism on a convex outline. Its faces stay flat, and its edges are cut and shaded as if round. */
export function bevelledPrism(outline: readonly Pair[], height: number, bevel: number): BufferGeometry {
  const corners = outline.map(([x, z]) => new Vector2(x, z));
  const outward = corners.map((corner, i) => {
    const along = corners[(i + 1) % corners.length]!.clone().sub(corner).normalize();
    return new Vector2(-along.y, along.x);
  });
  const columns = corners.flatMap((corner, i) => {
    const sides = [outward.at(i - 1)!, outward[i]!];
    const mitre = sides[0]!
      .clone()
      .add(sides[1]!)
      .divideScalar(1 + sides[0]!.dot(sides[1]!));
    const core = corner.clone().addScaledVector(mitre, -bevel);
    return sides.map((side) => ({ core, side }));
  });
  columns.push(columns[0]!);
  const [positions, normals] = [[] as number[], [] as number[]];
  for (const [end, out] of [
    [-1, 0],
    [-1, 1],
    [1, 1],
    [1, 0],
  ] as const) {
    for (const { core, side } of columns) {
      positions.push(
        core.x + side.x * bevel * out,
        end * (height / 2 - bevel * out),
        core.y + side.y * bevel * out,
      );
      normals.push(side.x * out, end * (1 - out), side.y * out);
    }
  }
  const top = 3 * columns.length;
  const indices = gridIndices(4, columns.length);
  for (let i = 4; i < columns.length - 1; i += 2) indices.push(0, i, i - 2, top, top + i - 2, top + i);
  return withoutSlivers(geometryOf(positions, indices, normals));
}

/** Drops the triangles that have no area, as at the pole of a turned shape. */
export function withoutSlivers(geometry: BufferGeometry): BufferGeometry {
  const [a, b, c] = [new Vector3(), new Vector3(), new Vector3()];
  const { array } = geometry.index!;
  const kept: number[] = [];
  for (let i = 0; i < array.length; i += 3) {
    a.fromBufferAttribute(geometry.attributes.position!, array[i]!);
    b.fromBufferAttribute(geometry.attributes.position!, array[i + 1]!).sub(a);
    c.fromBufferAttribute(geometry.attributes.position!, array[i + 2]!).sub(a);
    if (b.cross(c).lengthSq() > 1e-20) kept.push(array[i]!, array[i + 1]!, array[i + 2]!);
  }
  return geometry.setIndex(kept);
}

/** Any outline of (x, y) points, cut from a sheet that is centred on z = 0. */
export function cutout(outline: readonly Pair[], thickness: number): BufferGeometry {
  const shape = new Shape(outline.map(([x, y]) => new Vector2(x, y)));
  return new ExtrudeGeometry(shape, { depth: thickness, bevelEnabled: false }).translate(
    0,
    0,
    -thickness / 2,
  );
}

/** A lumpy ball of about unit radius, of 20 × (detail + 1)² triangles. */
export function lump(seed: number, detail: number, lumpiness: number): BufferGeometry {
  const geometry = mergeVertices(
    new IcosahedronGeometry(1, detail).deleteAttribute('normal').deleteAttribute('uv'),
  );
  const position = geometry.attributes.position!;
  const point = new Vector3();
  for (let i = 0; i < position.count; i++) {
    const { x, y, z } = point.fromBufferAttribute(position, i);
    const swell =
      Math.sin(4.1 * x + seed) * Math.sin(3.7 * y + 2 * seed) + Math.sin(5.3 * z + 3 * x + 3 * seed) / 2;
    position.setXYZ(i, ...point.multiplyScalar(1 + lumpiness * swell).toArray());
  }
  geometry.computeVertexNormals();
  return geometry;
}

export function faceted(geometry: BufferGeometry): BufferGeometry {
  const flat = geometry.toNonIndexed();
  flat.computeVertexNormals();
  return flat;
}
