import type { Shape } from '@dimforge/rapier3d-compat';
import type { Rapier } from './rapier.ts';

export interface SharedMesh {
  readonly shape: Shape;
  free(): void;
}

/**
 * A welded triangle mesh that is built once and lent to any number of worlds. Rapier would weld and index
 * it again for every collider, and free it straight after; underneath, its shapes are reference-counted.
 */
export function shareMesh(rapier: Rapier, positions: Float32Array, indices: Uint32Array): SharedMesh {
  const shape = new rapier.TriMesh(positions, indices, rapier.TriMeshFlags.FIX_INTERNAL_EDGES);
  const raw = shape.intoRaw();
  const free = raw.free.bind(raw);
  raw.free = (): void => {};
  shape.intoRaw = () => raw;
  return { shape, free };
}
