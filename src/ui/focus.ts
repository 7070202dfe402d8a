// Spatial navigation: the arrow keys and a gamepad move the focus to the nearest control in that direction.
import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

const FOCUSABLE =
  'button:enabled:not([tabindex="-1"]), a[href], input:enabled, select:enabled, [data-scroll-only]';
const SCROLL_PIXELS = 120;

export type Direction = 'Up' | 'Down' | 'Left' | 'Right';

function scrolls(element: Element): boolean {
  return element.scrollHeight > element.clientHeight && getComputedStyle(element).overflowY === 'auto';
}

/** A list that is only for reading takes the focus itself, so that keys and gamepads can scroll it. */
function makeListsReachable(menu: Element): void {
  for (const list of menu.querySelectorAll<HTMLElement>('div, ul, ol, dl, pre, section')) {
    if (!/auto/.test(getComputedStyle(list).overflow) || list.querySelector(FOCUSABLE)) continue;
    list.tabIndex = 0;
    list.dataset.scrollOnly = '';
  }
}

/** Returns whether the list moved. */
function scrollList(list: Element, direction: Direction): boolean {
  const before = list.scrollTop;
  list.scrollTop += { Up: -SCROLL_PIXELS, Down: SCROLL_PIXELS, Left: 0, Right: 0 }[direction];
  return list.scrollTop !== before;
}

export function controlsIn(menu: Element): HTMLElement[] {
  const usable = (control: HTMLElement): boolean =>
    control.getClientRects().length > 0 &&
    !control.closest('[inert]') &&
    (!control.matches('[data-scroll-only]') || scrolls(control));
  return [...menu.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(usable);
}

/** The dialog or menu that lies over all others. */
export function topMenu(root: Element): Element | undefined {
  return [...root.querySelectorAll('[data-menu], nav')].findLast(
    (menu) => menu.getClientRects().length > 0 && !menu.closest('[inert]'),
  );
}

/** The tuning panel, while it shows. It stands beside every menu. */
export function sidePanel(): Element | undefined {
  return document.querySelector('[data-side-panel]:not([hidden])') ?? undefined;
}

export function focusFirst(menu: Element): void {
  const controls = controlsIn(menu);
  (controls.find((control) => control.matches('.primary')) ?? controls[0])?.focus({ preventScroll: true });
}

/** Gives the focus to a menu that has just opened. */
export function enterMenu(menu: Element): void {
  makeListsReachable(menu);
  focusFirst(menu);
}

/** Lets the keys walk a dialog's controls. */
export function useMenuKeys(menu: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    // A click beside the menu, or on a button that then goes, leaves no control focused.
    const recover = (event: KeyboardEvent): void => {
      const lost = (event.target as Element).matches('body, dialog');
      if (!lost || !/^(Tab|Arrow)/.test(event.code) || topMenu(document.body) !== menu.current) return;
      event.preventDefault();
      event.stopPropagation();
      focusFirst(menu.current!);
    };
    menu.current!.addEventListener('keydown', walkFocus);
    document.body.addEventListener('keydown', recover, true);
    return () => document.body.removeEventListener('keydown', recover, true);
  }, []);
}

/** The distance to `to`, weighted against sideways offsets. It is infinite if `to` lies the other way. */
function travelCost(from: DOMRect, to: DOMRect, direction: Direction): number {
  const ahead = {
    Up: from.top - to.bottom,
    Down: to.top - from.bottom,
    Left: from.left - to.right,
    Right: to.left - from.right,
  }[direction];
  const vertical = direction === 'Up' || direction === 'Down';
  const aside = vertical
    ? Math.max(0, to.left - from.right, from.left - to.right)
    : Math.max(0, to.top - from.bottom, from.top - to.bottom);
  const offCentre = Math.abs(
    vertical ? to.left + to.right - from.left - from.right : to.top + to.bottom - from.top - from.bottom,
  );
  return ahead < -8 ? Number.POSITIVE_INFINITY : ahead + (vertical ? 0.2 : 4) * aside + 0.02 * offCentre;
}

function scrollerOf({ parentElement: parent }: Element): Element | undefined {
  if (!parent) return undefined;
  return scrolls(parent) ? parent : scrollerOf(parent);
}

function stepFocus(controls: readonly HTMLElement[], from: Element, step: number): void {
  controls.at((controls.indexOf(from as HTMLElement) + step) % controls.length)?.focus();
}

/** Focuses the nearest control that way. Failing that it takes the next in order, so that all can be reached. */
export function moveFocus(menu: Element, from: Element, direction: Direction): void {
  if (from.matches('[data-scroll-only]') && scrollList(from, direction)) return;
  const step = direction === 'Up' || direction === 'Left' ? -1 : 1;
  const box = from.getBoundingClientRect();
  const ahead = controlsIn(menu)
    .map((control) => ({ control, cost: travelCost(box, control.getBoundingClientRect(), direction) }))
    .filter((choice) => choice.control !== from && Number.isFinite(choice.cost))
    .sort((a, b) => a.cost - b.cost);
  // A list's next row may be scrolled out of sight, and so lie beyond the buttons under the list.
  const list = direction === 'Up' || direction === 'Down' ? scrollerOf(from) : undefined;
  const nearest = ahead.find(({ control }) => list?.contains(control)) ?? ahead[0];
  // A slider keeps left and right for itself, so up and down must lead to what stands beside it.
  if (nearest && !from.matches('[type=range]')) nearest.control.focus();
  else stepFocus(controlsIn(menu), from, step);
}

/**
 * A menu's key handler: the arrows walk its controls, and a held key presses nothing. Tab goes round the menu and
 * the tuning panel, but for a modal dialog, where it is left to the browser.
 */
export function walkFocus(event: KeyboardEvent): void {
  const { code } = event;
  const [menu, target] = [event.currentTarget as Element, event.target as Element];
  if (event.repeat && target instanceof HTMLButtonElement && /Space|Enter/.test(code)) event.preventDefault();
  const movesCaret =
    target instanceof HTMLInputElement && target.type !== 'checkbox' && /Left|Right/.test(code);
  if (event.defaultPrevented || movesCaret || !/^(Tab|Arrow)/.test(code)) return;
  if (code === 'Tab' && target.closest('dialog:modal')) return;
  event.preventDefault();
  const panel = sidePanel();
  if (code === 'Tab')
    stepFocus([...controlsIn(menu), ...(panel ? controlsIn(panel) : [])], target, event.shiftKey ? -1 : 1);
  else moveFocus(menu, target, code.slice('Arrow'.length) as Direction);
}
