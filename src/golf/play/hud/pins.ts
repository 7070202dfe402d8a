// Places the HUD's markers over points in the scene.
import type { Signal } from '@preact/signals';
import { type Camera, type Vector2, Vector3 } from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';

/** A place on the screen, in CSS pixels. */
export interface Pin {
  readonly x: number;
  readonly y: number;
  /** For a place that is out of view, the angle at which the pin points off the edge. */
  readonly beyond?: number;
  readonly metres?: number;
}

/** How far from the edges a pin keeps, in pixels. */
const INSET = { side: 44, top: 64, bottom: 110 };

/** The room that a pin's label takes around its point, in pixels, with a gap. */
const LABEL = { side: 50, above: 42 };

const seen = new Vector3();

/** Where a place shows on the screen, or else the point on the edge that is toward it. */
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

/** Moves a pin the short way out from under the HUD's top corners: the hole card, and the buttons. */
export function clearOf(
  pin: Pin,
  card: Pick<DOMRect, 'right' | 'bottom'>,
  tools: Pick<DOMRect, 'left' | 'bottom'>,
): Pin {
  let { x, y } = pin;
  const sideways = x + LABEL.side - tools.left;
  const down = tools.bottom + LABEL.above - y;
  if (sideways > 0 && down > 0) {
    if (sideways < down) x -= sideways;
    else y += down;
  }
  if (x - LABEL.side < card.right) y = Math.max(y, card.bottom + LABEL.above);
  return { ...pin, x, y };
}

/** A pin that has not moved is not drawn again. */
export function movePin(pin: Signal<Pin | undefined>, to: Pin | undefined): void {
  const from = pin.peek();
  if (from?.x !== to?.x || from?.y !== to?.y || from?.metres !== to?.metres) pin.value = to;
}
