import { type BufferGeometry, DoubleSide, Mesh, NodeMaterial } from 'three/webgpu';
import type { Vec4 } from '#shaders/types.ts';

export type UnlitMesh = Mesh<BufferGeometry, NodeMaterial>;

/** A transparent material that ignores light and fog, for marks and glows. */
export function unlitMaterial(fragmentNode: Vec4): NodeMaterial {
  return Object.assign(new NodeMaterial(), {
    fragmentNode,
    transparent: true,
    depthWrite: false,
    fog: false,
    side: DoubleSide,
    forceSinglePass: true,
  });
}

/** A mesh with such a material of its own. */
export function unlitMesh(name: string, geometry: BufferGeometry, fragmentNode: Vec4): UnlitMesh {
  return Object.assign(new Mesh(geometry, unlitMaterial(fragmentNode)), { name });
}
