import { type BufferGeometry, DoubleSide, Mesh, NodeMaterial } from 'three/webgpu';
import type { Vec4 } from '../../../../shaders/types.ts';

export type Overlay = Mesh<BufferGeometry, NodeMaterial>;

/** An unlit, see-through mesh with a material of its own. */
export function overlay(name: string, geometry: BufferGeometry, fragmentNode: Vec4): Overlay {
  const material = Object.assign(new NodeMaterial(), {
    fragmentNode,
    transparent: true,
    depthWrite: false,
    fog: false,
    side: DoubleSide,
    forceSinglePass: true,
  });
  return Object.assign(new Mesh(geometry, material), { name });
}
