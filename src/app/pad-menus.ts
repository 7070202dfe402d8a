import { i18n, type LazyText } from '#i18n/i18n.ts';
import type { Input } from '#platform/input/input.ts';
import { type Direction, focusFirst, moveFocus, sidePanel, topMenu } from '#ui/focus.ts';
import { takesText, typeOnScreen } from '#ui/keyboard/offer.tsx';
import { pressGuard } from '#ui/press-guard.ts';

const DIRECTIONS: readonly Direction[] = ['Up', 'Down', 'Left', 'Right'];
/** These are sent to a menu as key events of the same name. */
const SHORTCUTS = ['PadX', 'PadY', 'PadLB', 'PadRB', 'PadLT', 'PadRT'];
const PUSH_THRESHOLD = 0.5;
const FIRST_REPEAT_SECONDS = 0.45;
const REPEAT_SECONDS = 0.14;
/** After this many repeats, a fine slider moves by a share of its length. */
const FAST_SLIDE = { repeats: 4, share: 1 / 30 };

interface MenuHost {
  readonly input: Input;
  notify(text: LazyText): void;
  /** What B does when no menu takes it. */
  resume(): void;
}

/** Returns whether a menu took the key. */
function sendKey(control: Element, code: string): boolean {
  return !control.dispatchEvent(
    new KeyboardEvent('keydown', { code, key: code, bubbles: true, cancelable: true }),
  );
}

/** Returns whether a menu took Escape, by preventing it or by stopping it from reaching the window. */
function sendEscape(control: Element): boolean {
  let passedBy = false;
  const notice = (): void => {
    passedBy = true;
  };
  window.addEventListener('keydown', notice);
  const taken = sendKey(control, 'Escape');
  window.removeEventListener('keydown', notice);
  return taken || !passedBy;
}

function slide(slider: HTMLInputElement, way: number, fast: boolean): void {
  const steps = (Number(slider.max) - Number(slider.min)) / Number(slider.step || 1);
  slider.stepUp(way * (fast ? Math.max(1, Math.floor(steps * FAST_SLIDE.share)) : 1));
  for (const type of ['input', 'change']) slider.dispatchEvent(new Event(type, { bubbles: true }));
}

/**
 * Works every menu by gamepad. While a control has the focus, the stick moves it, A presses and B goes back, and
 * the game hears none of it. View takes the focus to the tuning panel, to the HUD's buttons, and back to the game.
 */
export class PadMenus {
  readonly #host: MenuHost;
  readonly #overlay = document.getElementById('overlay')!;
  #direction: Direction | undefined;
  #untilRepeat = 0;
  #repeats = 0;

  constructor(host: MenuHost) {
    this.#host = host;
    host.input.device.subscribe((device) => document.body.classList.toggle('gamepad', device === 'gamepad'));
  }

  update(seconds: number): void {
    const { input } = this.#host;
    if (input.device.peek() !== 'gamepad') return;
    const direction = this.#repeatingDirection(seconds);
    if (input.intercepting) return;
    const pressed = (name: string): boolean =>
      input.edges.some(({ control, down }) => down && control === name);
    const control = document.activeElement as HTMLElement;
    const dialog = topMenu(this.#overlay);
    const menu = dialog ?? this.#overlay.querySelector('main') ?? this.#overlay;
    const panel = control.closest('.topmost') ? undefined : sidePanel();
    if (input.strengths.has('PadStart') || pressed('PadBack')) pressGuard.noteMenu();
    if (!this.#overlay.contains(control)) {
      if (pressed('PadA')) pressGuard.notePlay('PadA');
      if (pressed('PadBack')) focusFirst(panel ?? menu);
      else if (dialog) focusFirst(dialog);
      return;
    }
    if (direction) this.#move(menu, control, direction);
    for (const name of SHORTCUTS.filter(pressed)) sendKey(control, name);
    if (pressed('PadA') && pressGuard.admits(control, 'PadA', input.frameEnd)) this.#press(control);
    if (pressed('PadBack') && panel?.contains(control)) focusFirst(menu);
    else if (pressed('PadBack') && panel && dialog) focusFirst(panel);
    else if ((pressed('PadB') || pressed('PadBack')) && !sendEscape(control)) {
      this.#host.resume();
      if (!dialog) control.blur();
    }
    input.clear();
  }

  #move(menu: Element, control: Element, direction: Direction): void {
    if (sendKey(control, `Arrow${direction}`)) return;
    if (control instanceof HTMLInputElement && control.type === 'range' && /Left|Right/.test(direction))
      slide(control, direction === 'Left' ? -1 : 1, this.#repeats > FAST_SLIDE.repeats);
    else moveFocus(menu, control, direction);
  }

  /** Chromium counts a gamepad's press as the gesture that `data-gesture` asks for. Not every browser does. */
  #press(control: HTMLElement): void {
    const { gesture } = control.dataset;
    if (takesText(control)) typeOnScreen();
    else if (control instanceof HTMLSelectElement) sendKey(control, 'ArrowRight');
    else if (gesture && navigator.userActivation?.isActive === false)
      this.#host.notify(() =>
        i18n._('This browser will not do that for a gamepad. Click or tap it, or press Space.'),
      );
    else {
      if (gesture === 'file')
        this.#host.notify(() =>
          i18n._('The file chooser is your system’s own, and may need a mouse, keys or a finger.'),
        );
      control.click();
    }
  }

  #repeatingDirection(seconds: number): Direction | undefined {
    const { strengths } = this.#host.input;
    const pushed = DIRECTIONS.find(
      (way) => (strengths.get(`Pad${way}`) ?? strengths.get(`PadStick${way}`) ?? 0) > PUSH_THRESHOLD,
    );
    const fresh = pushed !== this.#direction;
    this.#direction = pushed;
    this.#untilRepeat -= Math.min(seconds, REPEAT_SECONDS / 2);
    if (!fresh && this.#untilRepeat > 0) return undefined;
    this.#untilRepeat = fresh ? FIRST_REPEAT_SECONDS : REPEAT_SECONDS;
    this.#repeats = fresh ? 0 : this.#repeats + 1;
    return pushed;
  }
}
