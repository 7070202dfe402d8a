import { type BufferGeometry, DoubleSide, Mesh, NodeMaterial } from 'three/webgpu';
import type { Vec4Node } from '#shaders/types.ts';

export type UnlitMesh = Mesh<BufferGeometry, NodeMaterial>;

/** A transparent material that ignores light and fog, for marks and glows. */
export function unlitMaterial(fragmentNode: Vec4Node): NodeMaterial {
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
export function unlitMesh(name: string, geometry: BufferGeometry, fragmentNode: Vec4Node): UnlitMesh {
  return Object.assign(new Mesh(geometry, unlitMaterial(fragmentNode)), { name });
}
