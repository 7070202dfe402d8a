import type { PerspectiveCamera } from 'three/webgpu';
import { DEGREE } from '#sim/core/trig.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { sidePanel } from '#ui/focus.ts';

/** A panel that starts left of this share of the window hides what a camera follows. */
const HIDING_SHARE = 0.6;

/** In a small window, turns the camera so that the subject is in the middle of what the panel leaves in view. */
export function lookPastPanel(camera: PerspectiveCamera, { x, y, z }: Readonly<Vec3>): void {
  const panel = sidePanel()?.getBoundingClientRect();
  if (!panel || panel.left > HIDING_SHARE * innerWidth) return;
  const halfHeight = Math.tan((camera.fov * DEGREE) / 2);
  camera.lookAt(x, y, z);
  if (panel.width > HIDING_SHARE * innerWidth)
    camera.rotateX(-Math.atan(halfHeight * (1 - panel.top / innerHeight)));
  else camera.rotateY(-Math.atan(halfHeight * camera.aspect * (1 - panel.left / innerWidth)));
  camera.updateMatrixWorld();
}
