import type { ColliderDesc } from '@dimforge/rapier3d-compat';
import type { Mesh } from '#sim/golf/course/compiled.ts';
import { cornersOf } from '#sim/golf/course/geometry/solids.ts';
import type { SolidShape, TileSolid } from '#sim/golf/course/parts.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { type SharedMesh, shareMesh } from '#sim/physics/shared-mesh.ts';
import type { CollisionGrid } from './collision-grid.ts';

function mergeMeshes(rapier: Rapier, meshes: readonly Mesh[]): SharedMesh | undefined {
  const positions = new Float32Array(meshes.reduce((sum, mesh) => sum + mesh.positions.length, 0));
  const indices = new Uint32Array(meshes.reduce((sum, mesh) => sum + mesh.indices.length, 0));
  let [vertices, corners] = [0, 0];
  for (const mesh of meshes) {
    positions.set(mesh.positions, 3 * vertices);
    for (const index of mesh.indices) indices[corners++] = index + vertices;
    vertices += mesh.positions.length / 3;
  }
  return corners > 0 ? shareMesh(rapier, positions, indices) : undefined;
}

/** A hole's shapes for Rapier. Floor and rails are one mesh each, as seams between colliders trip the ball. */
export class HoleColliders {
  readonly rapier: Rapier;
  readonly #grid: CollisionGrid;
  #meshes: { readonly floor?: SharedMesh; readonly rails?: SharedMesh } | undefined;

  constructor(rapier: Rapier, grid: CollisionGrid) {
    this.rapier = rapier;
    this.#grid = grid;
  }

  /** Built when a ball first needs them, so that a hole can be shown before Rapier has loaded. */
  get meshes(): { readonly floor?: SharedMesh; readonly rails?: SharedMesh } {
    const { hole, rails } = this.#grid;
    this.#meshes ??= {
      floor: mergeMeshes(this.rapier, [
        ...Object.values(hole.floors),
        hole.liners,
        hole.skirts,
        hole.ceilings,
      ]),
      rails: mergeMeshes(this.rapier, [rails]),
    };
    return this.#meshes;
  }

  describe({ shape, position, rotation }: TileSolid): ColliderDesc {
    return this.#shape(shape).setTranslation(position.x, position.y, position.z).setRotation(rotation);
  }

  free(): void {
    this.#meshes?.floor?.free();
    this.#meshes?.rails?.free();
    this.#meshes = undefined;
  }

  #shape(shape: SolidShape): ColliderDesc {
    const { ColliderDesc } = this.rapier;
    if (shape.type === 'box')
      return ColliderDesc.cuboid(shape.size.x / 2, shape.size.y / 2, shape.size.z / 2);
    if (shape.type === 'cylinder') return ColliderDesc.cylinder(shape.height / 2, shape.radius);
    return ColliderDesc.convexHull(Float32Array.from(cornersOf(shape).flatMap(({ x, y, z }) => [x, y, z])))!;
  }
}
