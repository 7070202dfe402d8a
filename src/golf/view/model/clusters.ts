// Cuts a mesh into small runs of triangles, which can be culled and sorted one by one within one draw call.
import { Box3, type BufferGeometry, Sphere, Vector3 } from 'three/webgpu';
import type { Pair } from '#platform/model/transform.ts';
import { channelAttribute } from '#shaders/channels.ts';

export interface Cluster {
  readonly indices: Uint16Array | Uint32Array;
  /** 0 if it is fixed. */
  readonly joint: number;
  /** In its joint's frame. */
  readonly bounds: Sphere;
  /** The length of its triangles, as a mean that favours the long ones. */
  readonly coarseness: number;
  /** Whether any of it has its surface's first channel, such as stone's masonry. */
  readonly marked: boolean;
  /** The least and the most upward part of its triangles' unit normals. */
  readonly upward: Pair;
}

/** A cluster ends once it has the fewest triangles and has spread over so many metres, or else at the most. */
const TRIANGLES = { fewest: 40, most: 400 };
const SPREAD = 1.5;
/** More than the wind moves any leaf or flag. */
const SWAY = 0.1;

/** Things are modelled one after another, so triangles that follow each other also lie near each other. */
export function clustersOf({ index, attributes }: BufferGeometry): Cluster[] {
  const indices = index!.array as Cluster['indices'];
  const [positions, channels] = [attributes.position!.array, attributes[channelAttribute(0)]!];
  const [box, point, first] = [new Box3(), new Vector3(), new Vector3()];
  const corners = [new Vector3(), new Vector3(), new Vector3()] as const;
  const [a, b, c] = corners;
  const clusters: Cluster[] = [];
  for (let start = 0, end = 0; start < indices.length; start = end) {
    const joint = channels.getX(indices[start]!);
    first.fromArray(positions, 3 * indices[start]!);
    box.makeEmpty();
    let [least, most] = [1, -1];
    let [squares, fourths, marked] = [1e-9, 0, false];
    while (end < indices.length && end - start < 3 * TRIANGLES.most) {
      const strays = point.fromArray(positions, 3 * indices[end]!).distanceToSquared(first) > SPREAD * SPREAD;
      if (channels.getX(indices[end]!) !== joint || (strays && end - start >= 3 * TRIANGLES.fewest)) break;
      marked ||= channels.itemSize > 1 && channels.getY(indices[end]!) > 0;
      for (const corner of corners) box.expandByPoint(corner.fromArray(positions, 3 * indices[end++]!));
      const squared = Math.max(a.distanceToSquared(b), b.distanceToSquared(c));
      squares += squared;
      fourths += squared * squared;
      const { y } = b.sub(a).cross(c.sub(a)).normalize();
      least = Math.min(least, y);
      most = Math.max(most, y);
    }
    const bounds = box.getBoundingSphere(new Sphere());
    bounds.radius += SWAY;
    clusters.push({
      indices: indices.subarray(start, end),
      joint,
      bounds,
      coarseness: Math.sqrt(fourths / squares),
      marked,
      upward: [least, most],
    });
  }
  return clusters;
}
