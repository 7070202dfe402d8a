// The shapes that models are made of. Each gives a geometry for `MeshBuilder.add`, with UVs in metres or with none.
import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';
import {
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  CylinderGeometry,
  ExtrudeGeometry,
  IcosahedronGeometry,
  LatheGeometry,
  Quaternion,
  Shape,
  SphereGeometry,
  TorusGeometry,
  Vector2,
  Vector3,
} from 'three/webgpu';
import type { Pair, Triple } from './transform.ts';

/** Points from the bottom up, to be turned about y. A point given twice makes a crease. */
export type LatheProfile = readonly (readonly [radius: number, height: number])[];

const UP = new Vector3(0, 1, 0);
const TURN = 2 * Math.PI;

const MAX_REMEMBERED = 400;

/** Models use the same few shapes again and again, so each is made once. Whoever gets one must not change it. */
function remembered<Given extends unknown[]>(
  make: (...given: Given) => BufferGeometry,
): (...given: Given) => BufferGeometry {
  const made = new Map<string, BufferGeometry>();
  return (...given) => {
    const key = String(given);
    if (made.size === MAX_REMEMBERED) made.clear();
    return made.get(key) ?? made.set(key, make(...given)).get(key)!;
  };
}

/** three.js lays UVs from 0 to 1 over a shape. This stretches them to the shape's size. */
function withUvSize(geometry: BufferGeometry, width: number, height: number): BufferGeometry {
  const uv = geometry.attributes.uv!;
  for (let i = 0; i < uv.count; i++) uv.setXY(i, uv.getX(i) * width, uv.getY(i) * height);
  return geometry;
}

export const boxGeometry = remembered(([x, y, z]: Triple, bevel: number): BufferGeometry => {
  if (bevel <= 0) return new BoxGeometry(x, y, z).deleteAttribute('uv');
  const outline: Pair[] = [
    [-x / 2, z / 2],
    [x / 2, z / 2],
    [x / 2, -z / 2],
    [-x / 2, -z / 2],
  ];
  return bevelledPrism(outline, y, bevel);
});

/** The axes along which u and v run on each pair of a box's faces. */
const BOX_UV_AXES = [
  [2, 1],
  [0, 2],
  [0, 1],
] as const;

/** Each face is three by three quads, whose outer ones bend round. The addon's has the same shape, with no index. */
export const roundedBoxGeometry = remembered((size: Triple, wanted: number): BufferGeometry => {
  const radius = Math.min(wanted, Math.min(...size) / 2);
  const core = new Vector3(...size).multiplyScalar(0.5).subScalar(radius);
  const arc = (radius * Math.PI) / 4;
  const geometry = new BoxGeometry(3, 3, 3, 3, 3, 3);
  const { position, normal, uv } = geometry.attributes;
  const [point, corner] = [new Vector3(), new Vector3()];
  for (let i = 0; i < position!.count; i++) {
    point.fromBufferAttribute(position!, i);
    corner.set(Math.sign(point.x), Math.sign(point.y), Math.sign(point.z));
    point.addScaledVector(corner, -0.5).normalize();
    normal!.setXYZ(i, point.x, point.y, point.z);
    point.multiplyScalar(radius).add(corner.multiply(core));
    position!.setXYZ(i, point.x, point.y, point.z);
    for (const [slot, axis] of BOX_UV_AXES[Math.floor((3 * i) / position!.count)]!.entries()) {
      const bent = arc / (2 * (arc + core.getComponent(axis)));
      uv!.setComponent(i, slot, [0, bent, 1 - bent, 1][Math.round(3 * uv!.getComponent(i, slot))]!);
    }
  }
  const side = Math.cbrt(size[0] * size[1] * size[2]);
  return withUvSize(geometry, side, side);
});

export const latheGeometry = remembered((profile: LatheProfile, sides: number): BufferGeometry => {
  const points = profile.map(([radius, height]) => new Vector2(radius, height));
  const girth = TURN * Math.max(...points.map(({ x }) => x));
  const lengths = [0];
  for (let i = 1; i < points.length; i++)
    lengths.push(lengths[i - 1]! + points[i]!.distanceTo(points[i - 1]!));
  const geometry = new LatheGeometry(points, sides);
  const uv = geometry.attributes.uv!;
  for (let i = 0; i < uv.count; i++) uv.setXY(i, uv.getX(i) * girth, lengths[i % points.length]!);
  return withoutSlivers(geometry);
});

/** A closed cylinder that stands on y = 0, with a bevelled top edge. */
export function cylinderProfile(radius: number, height: number): LatheProfile {
  const bevel = Math.min(0.012, radius / 3, height / 2);
  return [
    [0, 0],
    [radius, 0],
    [radius, 0],
    [radius, height - bevel],
    [radius - bevel, height],
    [0, height],
  ];
}

/** A closed, centred cylinder or cut cone, with sharp edges. */
export function frustumProfile(bottom: number, top: number, height: number): LatheProfile {
  const half = height / 2;
  return [
    [0, -half],
    [bottom, -half],
    [bottom, -half],
    [top, half],
    [top, half],
    [0, half],
  ];
}

export const sphereGeometry = remembered((radius: number, sides: number, bands: number): BufferGeometry => {
  return withUvSize(new SphereGeometry(radius, sides, bands), TURN * radius, Math.PI * radius);
});

/** A ring about the y axis. */
export const torusGeometry = remembered(
  (radius: number, tube: number, sides: number, arc: number): BufferGeometry => {
    const ring = new TorusGeometry(radius, tube, 6, sides, arc).rotateX(-Math.PI / 2);
    return withUvSize(ring, arc * radius, TURN * tube);
  },
);

export const rodGeometry = remembered(
  (from: Triple, to: Triple, radius: number, sides: number): BufferGeometry => {
    const along = new Vector3(...to).sub(new Vector3(...from));
    const length = along.length();
    const tube = new CylinderGeometry(radius, radius, length, sides, 1, true).translate(0, length / 2, 0);
    tube.applyQuaternion(new Quaternion().setFromUnitVectors(UP, along.normalize()));
    return withUvSize(tube.translate(...from), TURN * radius, length);
  },
);

/** `count` points on a circle, anticlockwise from above when taken as (x, z). */
export function circlePoints(radius: number, count: number): Pair[] {
  return spread(count, (share) => [
    radius * Math.cos(share * 2 * Math.PI),
    -radius * Math.sin(share * 2 * Math.PI),
  ]);
}

/** Calls `make` with the shares 0, 1/count, 2/count and so on, short of 1. */
export function spread<Item>(count: number, make: (share: number, index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index / count, index));
}

/** The shares 0, 1/count, 2/count and so on, short of 1. */
export function evenShares(count: number): number[] {
  return spread(count, (share) => share);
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
export const bevelledPrism = remembered(
  (outline: readonly Pair[], height: number, bevel: number): BufferGeometry => {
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
  },
);

/** Drops the triangles that have no area, as at the pole of a turned shape. */
function withoutSlivers(geometry: BufferGeometry): BufferGeometry {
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
export const extrudedGeometry = remembered((outline: readonly Pair[], thickness: number): BufferGeometry => {
  const shape = new Shape(outline.map(([x, y]) => new Vector2(x, y)));
  return new ExtrudeGeometry(shape, { depth: thickness, bevelEnabled: false }).translate(
    0,
    0,
    -thickness / 2,
  );
});

/** A lumpy ball of about unit radius, of 20 × (detail + 1)² triangles. */
export function lumpGeometry(seed: number, detail: number, lumpiness: number): BufferGeometry {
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
