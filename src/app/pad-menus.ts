import type { Input } from '../platform/input/input.ts';
import { type Direction, focusFirst, moveFocus, topMenu } from '../ui/focus.ts';

const DIRECTIONS: readonly Direction[] = ['Up', 'Down', 'Left', 'Right'];
const FIRM_PUSH = 0.5;
const FIRST_REPEAT_SECONDS = 0.45;
const REPEAT_SECONDS = 0.14;

/** Returns whether a menu took the key. */
function sendKey(control: Element, code: string): boolean {
  const event = new KeyboardEvent('keydown', { code, key: code, bubbles: true, cancelable: true });
  let passedBy = false;
  const notice = (): void => {
    passedBy = true;
  };
  window.addEventListener('keydown', notice);
  control.dispatchEvent(event);
  window.removeEventListener('keydown', notice);
  return event.defaultPrevented || !passedBy;
}

function move(overlay: Element, control: Element, direction: Direction): void {
  if (
    control instanceof HTMLInputElement &&
    /range|number/.test(control.type) &&
    /Left|Right/.test(direction)
  ) {
    control.stepUp(direction === 'Left' ? -1 : 1);
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  } else if (control instanceof HTMLInputElement || !sendKey(control, `Arrow${direction}`)) {
    moveFocus(control.closest('[role=dialog]') ?? overlay, control, direction);
  }
}

/**
 * Works every menu by gamepad. While a control has the focus, the stick moves it, A presses and B goes back, and
 * the game hears none of it. View takes the focus to the HUD's buttons, and back to the game.
 */
export class PadMenus {
  readonly #input: Input;
  readonly #resume: () => void;
  readonly #overlay = document.getElementById('overlay')!;
  #direction: Direction | undefined;
  #untilRepeat = 0;

  constructor(input: Input, resume: () => void) {
    this.#input = input;
    this.#resume = resume;
    input.device.subscribe((device) => document.body.classList.toggle('gamepad', device === 'gamepad'));
  }

  update(seconds: number): void {
    const input = this.#input;
    if (input.device.peek() !== 'gamepad') return;
    const direction = this.#repeatingDirection(seconds);
    if (input.intercepting) return;
    const pressed = (name: string): boolean =>
      input.edges.some(({ control, down }) => down && control === `Pad${name}`);
    const control = document.activeElement as HTMLElement;
    const dialog = topMenu(this.#overlay);
    if (!this.#overlay.contains(control)) {
      if (dialog || pressed('Back')) focusFirst(dialog ?? this.#overlay);
      return;
    }
    if (direction) move(this.#overlay, control, direction);
    if (pressed('A')) control.click();
    if ((pressed('B') || pressed('Back')) && !sendKey(control, 'Escape')) {
      this.#resume();
      if (!dialog) control.blur();
    }
    input.clear();
  }

  #repeatingDirection(seconds: number): Direction | undefined {
    const { strengths } = this.#input;
    const pushed = DIRECTIONS.find(
      (way) => (strengths.get(`Pad${way}`) ?? strengths.get(`PadStick${way}`) ?? 0) > FIRM_PUSH,
    );
    const fresh = pushed !== this.#direction;
    this.#direction = pushed;
    this.#untilRepeat -= Math.min(seconds, REPEAT_SECONDS / 2);
    if (!fresh && this.#untilRepeat > 0) return undefined;
    this.#untilRepeat = fresh ? FIRST_REPEAT_SECONDS : REPEAT_SECONDS;
    return pushed;
  }
}
