import { Mesh, type Object3D } from 'three/webgpu';

/**
 * Takes a tree out of the scene and frees its meshes and their geometry. Materials are left, since their owner
 * shares them. A mesh must itself be disposed, or its uniform buffers stay on the GPU.
 */
export function disposeTree(root: Object3D): void {
  root.removeFromParent();
  root.traverse((object) => {
    if (object instanceof Mesh) object.geometry.dispose();
    object.dispose();
  });
}
