// Follows each click and tap from the press to the release, for the press guard.

const CONTROL = 'button, a[href], label, input, select';
const GAME = '#stage, [data-hold]';
/** How soon and how near a second press must come to be half of a double one. */
const DOUBLE = { mouse: { milliseconds: 500, pixels: 5 }, finger: { milliseconds: 350, pixels: 20 } };
/** A finger that moves further than this is dragging. */
const TAP_PIXELS = 16;
/** The browser's click follows the release within this time. */
const CLICK_MILLISECONDS = 400;

type Contact = Pick<PointerEvent, 'clientX' | 'clientY' | 'timeStamp' | 'pointerType'>;

/** It holds no event or element, whose handlers would keep a closed screen in memory. */
interface Press {
  readonly down: Contact;
  /** The control under it, or else the element. */
  readonly target: WeakRef<Element>;
  readonly wording: string;
  readonly inGame: boolean;
  /** Set once it may cause no click, or no further one. */
  spent: boolean;
  /** Whether another finger was down at any time during it. */
  accompanied: boolean;
}

function controlOf({ target }: Event): Element | undefined {
  return (target instanceof Element && target.closest(CONTROL)) || undefined;
}

/** A button whose words change has become another one, unless it is a toggle. Figures may change freely. */
function wordingOf(target: Element): string {
  if (!target.matches('button:not([aria-pressed])')) return '';
  return target.textContent.replace(/\P{L}/gu, '').toLowerCase();
}

function distance(a: Contact, b: Contact): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

function isDouble(first: Contact, second: Contact): boolean {
  const { milliseconds, pixels } = second.pointerType === 'mouse' ? DOUBLE.mouse : DOUBLE.finger;
  return second.timeStamp - first.timeStamp < milliseconds && distance(first, second) < pixels;
}

/** Whether the second half of a double press finds what the first did, and that bears repeating. */
function mayRepeat(first: Press, second: Press): boolean {
  if (first.inGame) return second.inGame;
  const target = first.target.deref();
  if (!target || target !== second.target.deref()) return false;
  return first.wording === second.wording && !target.matches('[data-once]');
}

/**
 * A click counts only on the control where its press began, and the second half of a double press only on the
 * control that took the first. It also clicks for a second finger, which browsers do not.
 */
export class TapTracker {
  readonly #onPress: (inGame: boolean) => void;
  readonly #held = new Map<number, Press>();
  /** The last two presses that were let through. */
  #earlier: Press | undefined;
  #latest: Press | undefined;
  #released: { readonly press: Press; readonly time: number } | undefined;

  constructor(onPress: (inGame: boolean) => void) {
    this.#onPress = onPress;
  }

  attach(): void {
    window.addEventListener('pointerdown', (event) => this.#down(event), true);
    window.addEventListener('pointerup', (event) => this.#up(event), true);
    window.addEventListener('pointercancel', ({ pointerId }) => this.#held.delete(pointerId), true);
    window.addEventListener('click', (event) => this.#click(event), true);
  }

  #down(down: PointerEvent): void {
    if (!(down.target instanceof Element)) return;
    // Any press that is still listed beside a first finger has lost its release.
    if (down.isPrimary) this.#held.clear();
    for (const other of this.#held.values()) other.accompanied = true;
    const control = controlOf(down);
    const target = control ?? down.target;
    const inGame = target.closest(GAME) !== null;
    const { clientX, clientY, timeStamp, pointerType } = down;
    const press = {
      down: { clientX, clientY, timeStamp, pointerType },
      target: new WeakRef(target),
      wording: wordingOf(target),
      inGame,
      spent: false,
      accompanied: !down.isPrimary,
    };
    this.#held.set(down.pointerId, press);
    const first = this.#latest;
    if (first && isDouble(first.down, down) && !mayRepeat(first, press)) {
      press.spent = true;
      down.stopPropagation();
      return;
    }
    [this.#earlier, this.#latest] = [first, press];
    if (inGame || control) this.#onPress(inGame);
  }

  #up(up: PointerEvent): void {
    const press = this.#held.get(up.pointerId);
    if (!press) return;
    this.#held.delete(up.pointerId);
    this.#released = { press, time: up.timeStamp };
    const target = press.target.deref();
    if (!press.accompanied || press.spent || press.inGame || up.pointerType !== 'touch') return;
    if (distance(press.down, up) > TAP_PIXELS || !target?.isConnected || !target.matches(CONTROL)) return;
    press.spent = true;
    if (target.matches('input:read-write')) (target as HTMLElement).focus();
    (target as HTMLElement).click();
  }

  #click(click: MouseEvent): void {
    const released = this.#released;
    // A click by key, script or assistive technology has no count, or follows no release.
    if (!released || click.detail === 0 || click.timeStamp - released.time > CLICK_MILLISECONDS) return;
    this.#released = undefined;
    const { press } = released;
    const control = controlOf(click);
    if (!control) return;
    // The system's own count of clicks honours a player's slower double click.
    const slowDouble = press.down.pointerType === 'mouse' && click.detail === 2 && this.#earlier;
    const target = press.target.deref();
    // A browser may give a tap that just misses a control to that control.
    const strayed =
      control !== target &&
      (!target?.isConnected || target.matches(CONTROL) || control.closest('[data-fresh]'));
    if (press.spent || strayed || (slowDouble && !mayRepeat(slowDouble, press))) {
      click.preventDefault();
      click.stopPropagation();
    }
  }
}
