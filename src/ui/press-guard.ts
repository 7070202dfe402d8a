// Keeps every control from taking a press that was begun for another.
import { TapTracker } from './taps.ts';

/** How long a player takes to notice a card that has interrupted play, and to hold back the next press. */
const NOTICE_MILLISECONDS = 600;
const REPEAT_MILLISECONDS = 500;
const CARD = 'dialog, .results';
const ACTIVATING_KEYS = /^(Space|Enter|NumpadEnter)$/;
const KEY_OPERATED = 'button, a[href], [type=checkbox]';
/** The browser's menu can paste into these, or copy them. */
const WITH_MENU = 'input:read-write, textarea, a[href], img, video';

function within(node: Node, selector: string): Element[] {
  if (!(node instanceof Element)) return [];
  return node.matches(selector) ? [node] : [...node.querySelectorAll(selector)];
}

/** Chromium keeps in memory whatever its menu was opened on, and a control's handlers would keep their whole screen. */
function refuseNeedlessMenu(event: MouseEvent): void {
  const offersMore = event.target instanceof Element && event.target.closest(WITH_MENU);
  if (!offersMore && getSelection()?.isCollapsed !== false) event.preventDefault();
}

/**
 * A card that opens by itself during play ignores, for a moment, the keys, button or pointer that were playing. It
 * has `data-fresh` meanwhile. A key works only the control that it went down on, and `TapTracker` does the same for
 * pointers. A control with `data-once` never acts twice in quick succession. Clicks that come from no key or
 * pointer, as a screen reader's do, always pass.
 */
class PressGuard {
  /** What has worked the game since a menu was last used: `pointer`, or the name of a key or gamepad button. */
  readonly #playing = new Set<string>();
  /** The control that each held key went down on, unless that press was refused. */
  readonly #keyTargets = new Map<string, Element | undefined>();
  /** A control's handlers would keep its closed screen in memory. */
  #last: { readonly control: WeakRef<Element>; readonly time: number } | undefined;

  attach(overlay: Element): void {
    new TapTracker((inGame) => (inGame ? this.notePlay('pointer') : this.noteMenu())).attach();
    window.addEventListener('keydown', (event) => this.#keyDown(event), true);
    window.addEventListener('keyup', (event) => this.#keyUp(event), true);
    window.addEventListener('contextmenu', refuseNeedlessMenu);
    new MutationObserver((records) => {
      for (const { addedNodes } of records) for (const node of addedNodes) this.#noteAdded(node);
    }).observe(overlay, { childList: true, subtree: true });
  }

  notePlay(source: string): void {
    this.#playing.add(source);
  }

  /** The player has turned to the menus, so whatever opens next was asked for. */
  noteMenu(): void {
    this.#playing.clear();
  }

  /** Whether a new press of a key or gamepad button may work this control. */
  admits(control: Element, source: string, time: number): boolean {
    if (this.#playing.has(source) && control.closest('[data-fresh]')) return false;
    const repeated = this.#last?.control.deref() === control && time - this.#last.time < REPEAT_MILLISECONDS;
    if (repeated && control.matches('[data-once]')) return false;
    this.#last = { control: new WeakRef(control), time };
    this.noteMenu();
    return true;
  }

  #noteAdded(node: Node): void {
    // A thumb hovers over the on-screen controls even before it has pressed one.
    if (within(node, '[data-hold]').length > 0) this.notePlay('pointer');
    if (this.#playing.size === 0) return;
    for (const card of within(node, CARD)) {
      card.setAttribute('data-fresh', this.#playing.has('pointer') ? 'pointer' : '');
      // The wait starts once the card has been painted, however slow that frame is.
      requestAnimationFrame(() => setTimeout(() => card.removeAttribute('data-fresh'), NOTICE_MILLISECONDS));
    }
  }

  #keyDown(event: KeyboardEvent): void {
    const { code, target, repeat } = event;
    if (code === 'Escape' || code === 'Tab') this.noteMenu();
    if (!event.isTrusted || !ACTIVATING_KEYS.test(code) || !(target instanceof Element)) return;
    const control = target.closest(KEY_OPERATED);
    if (!repeat) this.#keyTargets.set(code, undefined);
    if (!control) {
      if (!repeat && !target.matches('input, select, textarea')) this.notePlay(code);
      return;
    }
    if (!repeat && this.admits(control, code, event.timeStamp)) this.#keyTargets.set(code, control);
    else if (this.#keyTargets.get(code) !== control || control.matches('[data-once]')) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  /** A button acts when Space comes up. The game must still hear of the release. */
  #keyUp(event: KeyboardEvent): void {
    const { code, target } = event;
    const control = target instanceof Element ? target.closest(KEY_OPERATED) : null;
    if (control && this.#keyTargets.has(code) && this.#keyTargets.get(code) !== control)
      event.preventDefault();
    this.#keyTargets.delete(code);
  }
}

export const pressGuard = new PressGuard();
