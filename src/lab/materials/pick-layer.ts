import type { Vector2Like } from 'three/webgpu';
import { i18n } from '#i18n/i18n.ts';
import { clamp } from '#sim/core/scalar.ts';

/** The share of the window that an arrow key moves the cross by, and with Shift. */
const STEP = { coarse: 0.025, fine: 0.005 };
const ARROWS: Readonly<Record<string, readonly [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function pointOf({ clientX, clientY }: MouseEvent): Vector2Like {
  return { x: clamp(clientX / innerWidth, 0, 1), y: clamp(clientY / innerHeight, 0, 1) };
}

interface PickHandlers {
  /** `pointed` is false if it was picked by keys or a gamepad. */
  pick(point: Vector2Like, pointed: boolean): void;
  cancel(): void;
}

/**
 * A button over the whole game, which keeps presses from it while a surface is picked. A click or a tap picks where
 * it lands. Arrows, which a gamepad sends too, move a cross, and a press of the button picks there.
 */
export function createPickLayer({ pick, cancel }: PickHandlers): HTMLButtonElement {
  const layer = Object.assign(document.createElement('button'), { type: 'button', className: 'pick-layer' });
  const hint = Object.assign(document.createElement('span'), {
    textContent: i18n._('Click or tap a surface. Or move the cross with the arrows, and press Enter or A.'),
  });
  const cross = { x: 0.5, y: 0.5 };
  const moveCross = (x: number, y: number): void => {
    Object.assign(cross, { x: clamp(x, 0, 1), y: clamp(y, 0, 1) });
    layer.style.setProperty('--x', `${100 * cross.x}%`);
    layer.style.setProperty('--y', `${100 * cross.y}%`);
  };
  layer.append(hint);
  layer.addEventListener('pointermove', (event) => moveCross(pointOf(event).x, pointOf(event).y));
  layer.addEventListener('click', (event) =>
    pick(event.detail > 0 ? pointOf(event) : cross, event.detail > 0),
  );
  layer.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.code];
    const step = event.shiftKey ? STEP.fine : STEP.coarse;
    if (event.code === 'Backquote') return;
    event.stopPropagation();
    if (arrow) moveCross(cross.x + step * arrow[0], cross.y + step * arrow[1]);
    else if (event.code === 'Escape') cancel();
    else return;
    event.preventDefault();
  });
  return layer;
}
