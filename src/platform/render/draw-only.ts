import type { Object3D, WebGPURenderer } from 'three/webgpu';

/** While `draw` runs, the renderer skips every object that is not wanted. */
export function drawOnly(
  renderer: WebGPURenderer,
  wanted: (object: Object3D) => boolean,
  draw: () => void,
): void {
  renderer.setRenderObjectFunction((object, ...rest) => {
    if (wanted(object)) renderer.renderObject(object, ...rest);
  });
  draw();
  renderer.setRenderObjectFunction(null);
}
