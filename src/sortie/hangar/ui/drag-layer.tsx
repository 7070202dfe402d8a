import { useSignal } from '@preact/signals';
import type { RefObject, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { type ItemLocation, stackAt } from '#sim/sortie/hangar/moves.ts';
import { type ItemId, isItemId } from '#sim/sortie/items.ts';
import type { InventoryProps } from '#sortie/hangar/inventory.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { windowRect } from '#ui/window-rect.ts';
import { ItemDetails } from './inspector.tsx';

/** A press becomes a drag once it has moved this many pixels. */
const DRAG_THRESHOLD = 8;
/** The most height that a tooltip needs, in pixels. */
const TIP_HEIGHT = 170;

interface Anchor {
  readonly id: ItemId;
  readonly x: number;
  readonly y: number;
  /** Whether the tooltip goes below this point, because there is no room above it. */
  readonly below?: boolean;
}

function placeOf(target: EventTarget | null): ItemLocation | undefined {
  const name = (target as Element | null)?.closest<HTMLElement>('[data-place]')?.dataset.place;
  return name && /^\d/.test(name) ? Number(name) : (name as ItemLocation | undefined);
}

function tipFor(target: EventTarget | null): Anchor | undefined {
  const control = (target as Element).closest<HTMLElement>('.hangar-place');
  const id = control?.dataset.item;
  if (!control || !isItemId(id)) return undefined;
  const { left, width, top, bottom } = windowRect(control);
  const below = top < TIP_HEIGHT;
  return { id, x: left + width / 2, y: below ? bottom : top, below };
}

function placed({ x, y }: Anchor): Record<string, string> {
  return { '--x': `${x}px`, '--y': `${y}px` };
}

/** Dragging, by mouse or finger, and tooltips, by hover or focus, for every cell and slot within `menu`. */
export function DragLayer({
  inventory,
  menu,
}: InventoryProps & { readonly menu: RefObject<HTMLElement | null> }): VNode {
  const dragged = useSignal<Anchor | undefined>(undefined);
  const tip = useSignal<Anchor | undefined>(undefined);
  useEffect(() => {
    const stop = new AbortController();
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ): void => menu.current!.addEventListener(name, listener, { signal: stop.signal });
    let press: { place: ItemLocation; down: PointerEvent } | undefined;
    const endDrag = (): void => {
      if (dragged.value) inventory.carried.value = undefined;
      press = dragged.value = undefined;
    };
    on('pointerdown', (down) => {
      if (!down.isPrimary) return;
      const place = placeOf(down.target);
      press = place !== undefined && down.button === 0 ? { place, down } : undefined;
    });
    on('pointermove', ({ pointerId, clientX: x, clientY: y }) => {
      if (press?.down.pointerId !== pointerId) return;
      const id = stackAt(inventory.hangar.value, press.place)?.id;
      if (
        !id ||
        (!dragged.value && Math.hypot(x - press.down.clientX, y - press.down.clientY) < DRAG_THRESHOLD)
      )
        return;
      if (!dragged.value) {
        menu.current!.setPointerCapture(pointerId);
        inventory.select({ place: press.place });
        inventory.carried.value = press.place;
        inventory.tab.value = 'hold';
      }
      dragged.value = { id, x, y };
    });
    on('pointerup', ({ pointerId, clientX, clientY, shiftKey }) => {
      if (press?.down.pointerId !== pointerId) return;
      const to = placeOf(document.elementFromPoint(clientX, clientY));
      const count = stackAt(inventory.hangar.value, press.place)?.count ?? 0;
      // Escape, during the drag, has already cancelled it.
      if (dragged.value && to !== undefined && inventory.carried.value !== undefined)
        inventory.drop(press.place, to, shiftKey ? Math.ceil(count / 2) : undefined);
      endDrag();
    });
    on('pointercancel', endDrag);
    on('pointerover', ({ pointerType, target }) => {
      tip.value = pointerType === 'mouse' ? tipFor(target) : undefined;
    });
    on('focusin', ({ target }) => {
      tip.value = (target as Element).matches(':focus-visible, .gamepad :focus') ? tipFor(target) : undefined;
    });
    on('click', () => {
      tip.value = undefined;
    });
    return () => stop.abort();
  }, []);
  const [held, shownTip] = [dragged.value, tip.value];
  return (
    <div class="hangar-drag-layer unscaled">
      {held && inventory.carried.value !== undefined && (
        <div class="hangar-dragged" style={placed(held)}>
          <ItemIcon id={held.id} size={60} />
        </div>
      )}
      {shownTip && !held && (
        <div class="hangar-tip" role="tooltip" data-below={shownTip.below} style={placed(shownTip)}>
          <ItemDetails id={shownTip.id} />
        </div>
      )}
    </div>
  );
}
