import { MathUtils, Vector3 } from 'three/webgpu';
import type { BackFaceCuller } from './facing.ts';
import type { MergedCluster } from './model-data.ts';
import type { ModelSurface } from './surfaces.ts';
import type { Viewpoint } from './viewpoint.ts';

/** A new list also holds what is out of sight by this share of its distance, so that it lasts some frames. */
const SLACK = 0.04;
/** The list is made again once this share of it is well out of sight, or the eye has moved this many metres. */
const MAX_WASTE = 0.1;
const MAX_TRAVEL = 0.5;

/** A triangle that spans less than this many radians, about 40 pixels on a small screen, may be lit by vertex. */
const FINE_ANGLE = 0.07;
/** Within so many metres a surface's pattern shows, however finely it is cut. Floors always show theirs. */
const PATTERN_REACH: Readonly<Partial<Record<ModelSurface, number>>> = {
  foliage: 1,
  paint: 1.5,
  stone: 2,
  wood: 6,
  glass: 5,
  cloth: 5,
  land: 22,
};
const MASONRY_REACH = 12;
const MAX_PATTERN_REACH = 22;

export function mayBeDistant({ part }: MergedCluster): boolean {
  return part.surface in PATTERN_REACH;
}

/** Whether a cluster is so far off, for the size of its triangles, that it can be lit by vertex. */
export function isDistant({ part, placed, coarseness, marked }: MergedCluster, view: Viewpoint): boolean {
  const least = part.surface === 'stone' && marked ? MASONRY_REACH : PATTERN_REACH[part.surface];
  if (least === undefined) return false;
  const reach = MathUtils.clamp(coarseness / FINE_ANGLE, least, MAX_PATTERN_REACH);
  return view.eye.distanceTo(placed.center) - placed.radius / 2 > reach * view.sharpness;
}

/** The metres by which a cluster is out of sight: outside the view, or facing down below the eye or up above it. */
function missOf({ placed, joint, upward: [least, most] }: MergedCluster, view: Viewpoint): number {
  const outside = view.missBy(placed);
  if (joint > 0 || least * most <= 0) return outside;
  const steepest = least > 0 ? least : most;
  const behind = Math.sign(steepest) * (placed.center.y - view.eye.y) - placed.radius;
  const lean = Math.sqrt(1 - steepest * steepest);
  return Math.max(outside, behind - lean * (view.eye.distanceTo(placed.center) + placed.radius));
}

/** Keeps a list of the clusters that are in view. */
export class ClusterCuller {
  readonly #clusters: readonly MergedCluster[];
  readonly #backFaces: BackFaceCuller | undefined;
  readonly #listed: Uint8Array;
  readonly #listedFrom = new Vector3().setScalar(Infinity);

  constructor(clusters: readonly MergedCluster[], backFaces?: BackFaceCuller) {
    this.#backFaces = backFaces;
    this.#clusters = clusters;
    this.#listed = new Uint8Array(clusters.length);
  }

  /** Nearest first, so that hidden pixels are not shaded. It gives nothing while the last list will do. */
  relist(view: Viewpoint): MergedCluster[] | undefined {
    if (!this.#isStale(view)) return undefined;
    const wanted: { readonly cluster: MergedCluster; readonly distance: number }[] = [];
    this.#clusters.forEach((cluster, i) => {
      const distance = view.eye.distanceTo(cluster.placed.center);
      this.#listed[i] = Number(missOf(cluster, view) <= SLACK * distance);
      if (this.#listed[i]) wanted.push({ cluster, distance });
    });
    this.#listedFrom.copy(view.eye);
    const seen = wanted.sort((a, b) => a.distance - b.distance).map(({ cluster }) => cluster);
    if (!this.#backFaces) return seen;
    // The next list, and the mirror's, start again from all the triangles.
    const copies = seen.map((cluster) => ({ ...cluster }));
    this.#backFaces.cull(copies, view.eye, MAX_TRAVEL);
    return copies;
  }

  #isStale(view: Viewpoint): boolean {
    if (view.eye.distanceTo(this.#listedFrom) > MAX_TRAVEL) return true;
    let [drawn, waste] = [0, 0];
    for (let i = 0; i < this.#clusters.length; i++) {
      const cluster = this.#clusters[i]!;
      const { placed, indices } = cluster;
      const miss = missOf(cluster, view);
      if (!this.#listed[i]) {
        if (miss <= 0) return true;
        continue;
      }
      drawn += indices.length;
      if (miss > SLACK * view.eye.distanceTo(placed.center)) waste += indices.length;
    }
    return waste > MAX_WASTE * drawn;
  }
}
