import type { Signal } from '@preact/signals';
import { type Camera, type Vector2, Vector3 } from 'three/webgpu';
import type { Vec3 } from '../../../../sim/core/vec3.ts';
import type { Pin } from './readout.ts';

/** How far from the edges a pin keeps, in pixels. */
const INSET = { side: 44, top: 64, bottom: 110 };

const seen = new Vector3();

/** Where a place shows on the screen, or else the spot on the edge that is toward it. */
export function pinAt(place: Readonly<Vec3>, camera: Camera, size: Readonly<Vector2>): Pin {
  camera.updateMatrixWorld();
  const behind = seen.copy(place).applyMatrix4(camera.matrixWorldInverse).z > 0;
  seen.applyMatrix4(camera.projectionMatrix);
  const x = ((behind ? -seen.x : seen.x) * size.x) / 2;
  const y = behind ? size.y * (1 + Math.abs(seen.y)) : (-seen.y * size.y) / 2;
  const reachY = size.y / 2 - Math.min(y < 0 ? INSET.top : INSET.bottom, size.y / 6);
  const over = Math.max(1, Math.abs(x) / (size.x / 2 - INSET.side), Math.abs(y) / reachY);
  return {
    x: Math.round(size.x / 2 + x / over),
    y: Math.round(size.y / 2 + y / over),
    beyond: over > 1 ? Math.atan2(y, x) : undefined,
  };
}

/** A pin that has not moved is not drawn again. */
export function movePin(pin: Signal<Pin | undefined>, to: Pin | undefined): void {
  const from = pin.peek();
  if (from?.x !== to?.x || from?.y !== to?.y || from?.metres !== to?.metres) pin.value = to;
}
