// A GPU shades a triangle's corners before it finds that it faces away, and nearly half of a model's do.
import type { Vector3 } from 'three/webgpu';
import type { MergedCluster } from './model-data.ts';

/** The radians by which the wind may turn a leaf. */
const SWAY = 0.1;

/** Whether its triangles are where its vertices say, or near enough. */
function standsStill({ joint, part }: MergedCluster): boolean {
  return joint === 0 && part.surface !== 'cloth';
}

/** Leaves out of each cluster's indices the triangles that face away from an eye. */
export class BackFaceCuller {
  readonly #positions: ArrayLike<number>;
  readonly #kept: Uint32Array;

  /** The clusters of one call may have `most` triangles in all. */
  constructor(positions: ArrayLike<number>, most: number) {
    this.#positions = positions;
    this.#kept = new Uint32Array(3 * most);
  }

  /** The indices last until the next call, and hold while the eye stays within `slack` metres. */
  cull(clusters: readonly MergedCluster[], eye: Vector3, slack: number): void {
    let count = 0;
    for (const cluster of clusters.filter(standsStill)) {
      const sway = cluster.part.surface === 'foliage' ? SWAY * eye.distanceTo(cluster.placed.center) : 0;
      const end = this.#keep(cluster, eye, slack + sway, count);
      Object.assign(cluster, { indices: this.#kept.subarray(count, end) });
      count = end;
    }
  }

  /** Writes from `start` on, and gives the end. */
  #keep({ indices, firstVertex }: MergedCluster, eye: Vector3, slack: number, start: number): number {
    const [at, kept] = [this.#positions, this.#kept];
    let end = start;
    for (let i = 0; i < indices.length; i += 3) {
      const a = 3 * (firstVertex + indices[i]!);
      const b = 3 * (firstVertex + indices[i + 1]!);
      const c = 3 * (firstVertex + indices[i + 2]!);
      const ux = at[b]! - at[a]!;
      const uy = at[b + 1]! - at[a + 1]!;
      const uz = at[b + 2]! - at[a + 2]!;
      const vx = at[c]! - at[a]!;
      const vy = at[c + 1]! - at[a + 1]!;
      const vz = at[c + 2]! - at[a + 2]!;
      const nx = uy * vz - uz * vy;
      const ny = uz * vx - ux * vz;
      const nz = ux * vy - uy * vx;
      const behind = nx * (at[a]! - eye.x) + ny * (at[a + 1]! - eye.y) + nz * (at[a + 2]! - eye.z);
      if (behind > 0 && behind * behind > slack * slack * (nx * nx + ny * ny + nz * nz)) continue;
      kept[end++] = indices[i]!;
      kept[end++] = indices[i + 1]!;
      kept[end++] = indices[i + 2]!;
    }
    return end;
  }
}
