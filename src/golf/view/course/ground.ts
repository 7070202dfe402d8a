// A hole's floors, slabs and rails, or any part of them.
import type { CompiledHole, Mesh, Rail, RailPoint } from '#sim/golf/course/compiled.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';

export const GROUND_MESHES = [...SURFACES, 'liners', 'skirts', 'ceilings', 'undersides'] as const;
export type GroundMeshes = Readonly<Record<(typeof GROUND_MESHES)[number], Mesh>>;

/** The part of a rail between two of its points. In a closed rail, the point after the last is the first again. */
export interface RailStretch {
  readonly rail: Rail;
  readonly from: number;
  readonly to: number;
}

export interface CourseGround {
  readonly meshes: GroundMeshes;
  readonly rails: readonly RailStretch[];
}

/** A stretch is drawn in one step, which this keeps short. */
const MAX_STRETCH = 64;

/** Nothing lies beyond the ends of an open rail. */
export function railPointAt({ points, closed }: Rail, index: number): RailPoint | undefined {
  return points[closed ? (index + points.length) % points.length : index];
}

/** Cuts a rail wherever `ownerOf` the piece between two points changes. */
export function stretchesOf<Owner>(
  rail: Rail,
  ownerOf: (from: RailPoint, to: RailPoint) => Owner,
): (RailStretch & { readonly owner: Owner })[] {
  const stretches: { rail: Rail; from: number; to: number; owner: Owner }[] = [];
  for (let from = 0; from < rail.points.length - (rail.closed ? 0 : 1); from++) {
    const owner = ownerOf(rail.points[from]!, railPointAt(rail, from + 1)!);
    const last = stretches.at(-1);
    if (last && last.owner === owner && last.to - last.from < MAX_STRETCH) last.to++;
    else stretches.push({ rail, from, to: from + 1, owner });
  }
  return stretches;
}

export function groundMeshesOf({ floors, liners, skirts, ceilings, undersides }: CompiledHole): GroundMeshes {
  return { ...(floors as Record<FloorSurface, Mesh>), liners, skirts, ceilings, undersides };
}

export function wholeGround(hole: CompiledHole): CourseGround {
  return { meshes: groundMeshesOf(hole), rails: hole.rails.flatMap((rail) => stretchesOf(rail, () => 0)) };
}

function gathered(values: Float32Array, vertices: readonly number[]): Float32Array {
  const own = new Float32Array(3 * vertices.length);
  for (let at = 0; at < own.length; at++) own[at] = values[3 * vertices[Math.floor(at / 3)]! + (at % 3)]!;
  return own;
}

/** Some of a mesh's triangles, each by the place of its first index, with only the vertices that they use. */
export function partOfMesh({ positions, normals, indices }: Mesh, triangles: readonly number[]): Mesh {
  const numbers = new Map<number, number>();
  const kept = new Uint32Array(3 * triangles.length);
  for (let corner = 0; corner < kept.length; corner++) {
    const vertex = indices[triangles[Math.floor(corner / 3)]! + (corner % 3)]!;
    kept[corner] = numbers.get(vertex) ?? numbers.set(vertex, numbers.size).size - 1;
  }
  const vertices = [...numbers.keys()];
  return { positions: gathered(positions, vertices), normals: gathered(normals, vertices), indices: kept };
}

/** Some of a hole's ground: for each of `GROUND_MESHES`, the triangles' first indices. */
export interface GroundShare {
  readonly triangles: number[][];
  readonly rails: RailStretch[];
}

export function emptyShare(): GroundShare {
  return { triangles: GROUND_MESHES.map(() => []), rails: [] };
}

export function groundOf(meshes: GroundMeshes, shares: readonly GroundShare[]): CourseGround {
  const parts = GROUND_MESHES.map((name, i) => {
    const own = shares.flatMap(({ triangles }) => triangles[i]!);
    return [name, partOfMesh(meshes[name], own)];
  });
  return { meshes: Object.fromEntries(parts), rails: shares.flatMap(({ rails }) => rails) };
}
