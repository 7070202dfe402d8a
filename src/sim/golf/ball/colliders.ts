// A hole's meshes and solids, as Rapier's shapes.
import type { ColliderDesc } from '@dimforge/rapier3d-compat';
import type { Mesh } from '#sim/golf/course/compiled.ts';
import { cornersOf } from '#sim/golf/course/geometry/solids.ts';
import type { SolidShape, TileSolid } from '#sim/golf/course/parts.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { type SharedMesh, shareMesh } from '#sim/physics/shared-mesh.ts';

export function mergeMeshes(rapier: Rapier, meshes: readonly Mesh[]): SharedMesh | undefined {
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

function shapeCollider({ ColliderDesc }: Rapier, shape: SolidShape): ColliderDesc {
  if (shape.type === 'box') return ColliderDesc.cuboid(shape.size.x / 2, shape.size.y / 2, shape.size.z / 2);
  if (shape.type === 'sphere') return ColliderDesc.ball(shape.radius);
  if (shape.type === 'cylinder') return ColliderDesc.cylinder(shape.height / 2, shape.radius);
  return ColliderDesc.convexHull(Float32Array.from(cornersOf(shape).flatMap(({ x, y, z }) => [x, y, z])))!;
}

export function solidCollider(rapier: Rapier, { shape, position, rotation }: TileSolid): ColliderDesc {
  return shapeCollider(rapier, shape)
    .setTranslation(position.x, position.y, position.z)
    .setRotation(rotation);
}
