import { useSignal } from '@preact/signals';
import type { RefObject, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { type Place, stackAt } from '#sim/sortie/hangar/moves.ts';
import { type ItemId, isItemId } from '#sim/sortie/items.ts';
import { ItemIcon } from '#sortie/item-icon.tsx';
import { ItemWords } from './inspector.tsx';
import type { WorkshopProps } from './props.ts';

/** Pixels that a press may wander and still be a press. */
const SLACK = 8;
/** Pixels that a tooltip may need. */
const TIP_HEIGHT = 170;

interface Spot {
  readonly id: ItemId;
  readonly x: number;
  readonly y: number;
  /** Whether a tooltip hangs from there, having no room above. */
  readonly hangs?: boolean;
}

function placeOf(target: EventTarget | null): Place | undefined {
  const name = (target as Element | null)?.closest<HTMLElement>('[data-place]')?.dataset.place;
  return name && /^\d/.test(name) ? Number(name) : (name as Place | undefined);
}

function tipFor(target: EventTarget | null): Spot | undefined {
  const control = (target as Element).closest<HTMLElement>('.hangar-place');
  const id = control?.dataset.item;
  if (!control || !isItemId(id)) return undefined;
  const { left, width, top, bottom } = control.getBoundingClientRect();
  const hangs = top < TIP_HEIGHT;
  return { id, x: left + width / 2, y: hangs ? bottom : top, hangs };
}

function placed({ x, y }: Spot): Record<string, string> {
  return { '--x': `${x}px`, '--y': `${y}px` };
}

/** Dragging, by mouse or finger, and tooltips, by hover or focus, for every cell and slot within `menu`. */
export function Hand({
  workshop,
  menu,
}: WorkshopProps & { readonly menu: RefObject<HTMLElement | null> }): VNode {
  const dragged = useSignal<Spot | undefined>(undefined);
  const tip = useSignal<Spot | undefined>(undefined);
  useEffect(() => {
    const stop = new AbortController();
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      heard: (event: HTMLElementEventMap[Name]) => void,
    ): void => menu.current!.addEventListener(name, heard, { signal: stop.signal });
    let grip: { place: Place; down: PointerEvent } | undefined;
    const letGo = (): void => {
      if (dragged.value) workshop.carried.value = undefined;
      grip = dragged.value = undefined;
    };
    on('pointerdown', (down) => {
      if (!down.isPrimary) return;
      const place = placeOf(down.target);
      grip = place !== undefined && down.button === 0 ? { place, down } : undefined;
    });
    on('pointermove', ({ pointerId, clientX: x, clientY: y }) => {
      if (grip?.down.pointerId !== pointerId) return;
      const id = stackAt(workshop.hangar.value, grip.place)?.id;
      if (!id || (!dragged.value && Math.hypot(x - grip.down.clientX, y - grip.down.clientY) < SLACK)) return;
      if (!dragged.value) {
        menu.current!.setPointerCapture(pointerId);
        workshop.select({ place: grip.place });
        workshop.carried.value = grip.place;
        workshop.tab.value = 'hold';
      }
      dragged.value = { id, x, y };
    });
    on('pointerup', ({ pointerId, clientX, clientY, shiftKey }) => {
      if (grip?.down.pointerId !== pointerId) return;
      const to = placeOf(document.elementFromPoint(clientX, clientY));
      const count = stackAt(workshop.hangar.value, grip.place)?.count ?? 0;
      // Escape, during the drag, has already let go of it.
      if (dragged.value && to !== undefined && workshop.carried.value !== undefined)
        workshop.drop(grip.place, to, shiftKey ? Math.ceil(count / 2) : undefined);
      letGo();
    });
    on('pointercancel', letGo);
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
  const [held, told] = [dragged.value, tip.value];
  return (
    <div class="hangar-hand unscaled">
      {held && workshop.carried.value !== undefined && (
        <div class="hangar-dragged" style={placed(held)}>
          <ItemIcon id={held.id} size={60} />
        </div>
      )}
      {told && !held && (
        <div class="hangar-tip" role="tooltip" data-hangs={told.hangs} style={placed(told)}>
          <ItemWords id={told.id} />
        </div>
      )}
    </div>
  );
}
