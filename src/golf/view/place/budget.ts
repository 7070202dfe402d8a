// Chooses a level of detail for each piece in view, so that they all fit a number of triangles.
import { MathUtils } from 'three/webgpu';
import type { ModelSurface } from '#golf/view/model/surfaces.ts';
import type { PlaceCluster } from './assemble.ts';
import { levelWithin } from './levels.ts';

/** The eye forgives these surfaces so many times more error than it does a building. */
const LENIENCE: Readonly<Partial<Record<ModelSurface, number>>> = { foliage: 1.5, land: 1.5 };
/** What is nearer than the first of these metres keeps its detail, and from the second on it gives up its full share. */
const NEAR = [2, 24] as const;
/** The errors grow by at most 2 to this power, which is found by so many halvings. */
const MOST_DOUBLINGS = 8;
const HALVINGS = 6;

export interface Candidate {
  readonly cluster: PlaceCluster;
  /** The metres between it and the eye. */
  readonly gap: number;
  /** The metres of its own model by which it may stray, and how much of any coarsening it takes. */
  readonly error: number;
  readonly share: number;
}

export function candidateOf(cluster: PlaceCluster, error: number, gap: number): Candidate {
  const lenience = LENIENCE[cluster.part.surface] ?? 1;
  return {
    cluster,
    gap,
    error: (error * lenience) / cluster.owner.scale,
    share: MathUtils.smoothstep(gap, ...NEAR),
  };
}

function indicesOf({ cluster, error, share }: Candidate, factor: number): PlaceCluster['indices'] {
  return cluster.levels[levelWithin(error * (1 + share * (factor - 1)))]!;
}

/** Gives each its level, all made coarser together until they fit. If nothing else helps, the last are left out. */
export function withinBudget(candidates: readonly Candidate[], triangles: number): PlaceCluster[] {
  const fits = (factor: number): boolean =>
    candidates.reduce((sum, candidate) => sum + indicesOf(candidate, factor).length, 0) <= 3 * triangles;
  let [fine, coarse] = [0, fits(1) ? 0 : MOST_DOUBLINGS];
  for (let step = 0; step < HALVINGS && coarse > 0; step++) {
    const middle = (fine + coarse) / 2;
    if (fits(2 ** middle)) coarse = middle;
    else fine = middle;
  }
  let left = 3 * triangles;
  const chosen: PlaceCluster[] = [];
  for (const candidate of candidates) {
    const indices = indicesOf(candidate, 2 ** coarse);
    if (indices.length === 0 || indices.length > left) continue;
    left -= indices.length;
    chosen.push(Object.assign(candidate.cluster, { indices }));
  }
  return chosen;
}
