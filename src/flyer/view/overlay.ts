import { type BufferGeometry, DoubleSide, Mesh, NodeMaterial } from 'three/webgpu';
import type { Vec4 } from '#shaders/types.ts';

export type Overlay = Mesh<BufferGeometry, NodeMaterial>;

/** Unlit and see-through. */
export function overlayMaterial(fragmentNode: Vec4): NodeMaterial {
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
export function overlay(name: string, geometry: BufferGeometry, fragmentNode: Vec4): Overlay {
  return Object.assign(new Mesh(geometry, overlayMaterial(fragmentNode)), { name });
}
