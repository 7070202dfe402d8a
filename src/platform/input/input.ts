import { signal } from '@preact/signals';
import { readPads } from './gamepads.ts';
import { lostKeys } from './lost-keys.ts';
import { PadSeats } from './pad-seats.ts';
import { Pointers } from './pointers.ts';
import type { Remap } from './remap.ts';

export type Device = 'keyboard' | 'touch' | 'gamepad';

/**
 * A key's `code` (`KeyW`, a physical position, which suits any layout), `Mouse0` to `Mouse2`, a gamepad's control (see
 * gamepads.ts), or a name for an on-screen button.
 */
export type Control = string;

/** A press or a release. */
export interface InputEdge {
  readonly control: Control;
  readonly down: boolean;
  /** When it happened, on the clock of `performance.now()`. */
  readonly time: number;
}

const ACTIVATING_KEYS = /^(Space|Enter|NumpadEnter)$/;
const SCROLLING_KEYS = /^(Space|Arrow\w+|Backspace)$/;

/** Keys belong to a field being typed in, and Space and Enter to a focused button. */
function belongsToPage({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof Element) || code === 'Escape') return false;
  if (target.closest('input, textarea, select')) return true;
  return ACTIVATING_KEYS.test(code) && target.closest('button, a') !== null;
}

/** Gathers what the devices did since the last frame. Games read it through `Actions`. */
export class Input {
  /** The active device: the one used last. Prompts are shown for it. */
  readonly device = signal<Device>(matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard');
  /** What each key prints, as far as the browser or the player's presses have shown. */
  readonly layout = signal<ReadonlyMap<string, string>>(new Map());
  /** The player's own controls, by game. */
  readonly remaps = signal<Readonly<Record<string, Remap>>>({});
  /** Scales the mouse's movement and a stick's push. */
  sensitivity = 1;
  rumbles = true;
  /** How many play at once, and so may each hold a gamepad. */
  players = 1;
  readonly pointers: Pointers;
  readonly #pads = new PadSeats();
  readonly #heldKeys = new Set<string>();
  #interceptor: ((control: Control) => void) | undefined;
  /** This frame's presses and releases, in order: a slow frame loses none. */
  readonly edges: InputEdge[] = [];
  readonly held = new Set<Control>();
  /** How far each of the gamepads' controls is pushed. */
  strengths = new Map<Control, number>();
  #lastStrengths = new Map<Control, number>();
  frameStart = 0;
  frameEnd = 0;

  constructor(surface: HTMLElement) {
    this.pointers = new Pointers(surface, (control, down, time) => this.set(control, down, time));
    window.addEventListener('keydown', (event) => this.#keyDown(event));
    // The tuning panel stops its keys from bubbling, and a release must never be missed.
    window.addEventListener('keyup', (event) => this.#keyUp(event), true);
    window.addEventListener(
      'pointerdown',
      ({ pointerType }) => {
        this.device.value = pointerType === 'mouse' ? 'keyboard' : 'touch';
      },
      { capture: true },
    );
    const { keyboard } = navigator as { keyboard?: { getLayoutMap?(): Promise<Map<string, string>> } };
    // A cross-origin frame may not read the layout. It is then learnt from key presses.
    keyboard?.getLayoutMap?.().then(
      (map) => {
        this.layout.value = new Map([...map, ...this.layout.value]);
      },
      () => {},
    );
  }

  /** Presses or releases a control. On-screen buttons come in here too. */
  set(control: Control, down: boolean, time = performance.now()): void {
    if (down === this.held.has(control)) return;
    if (down) this.held.add(control);
    else this.held.delete(control);
    this.edges.push({ control, down, time });
  }

  /** Forgets what is held, with no release edges, since a release may hit the ball. A held key must be pressed again. */
  clear(): void {
    this.held.clear();
    this.edges.length = 0;
    this.pointers.clear();
  }

  beginFrame(now: number): void {
    this.frameStart = this.frameEnd;
    this.frameEnd = now;
    this.pointers.mouse.dx *= this.sensitivity;
    this.pointers.mouse.dy *= this.sensitivity;
    this.#pollPads();
  }

  /** Calls back when the player leaves fullscreen or pointer lock. The browser keeps that Escape from the page. */
  onBrowserEscape(listener: () => void): void {
    this.pointers.onCaptureLost(listener);
    document.addEventListener('fullscreenchange', () => document.fullscreenElement || listener());
  }

  get intercepting(): boolean {
    return this.#interceptor !== undefined;
  }

  /** Hands each key or gamepad press to `take`, and to nothing else, until the returned function is called. */
  intercept(take: (control: Control) => void): () => void {
    const onKey = (event: KeyboardEvent): void => {
      event.preventDefault();
      event.stopPropagation();
      this.#learnLayout(event);
      if (!event.repeat) take(event.code);
    };
    this.#interceptor = take;
    window.addEventListener('keydown', onKey, true);
    return () => {
      this.#interceptor = undefined;
      window.removeEventListener('keydown', onKey, true);
    };
  }

  /** Rumbles a player's gamepad, if gamepads are the active device. */
  rumble(strength: number, seconds: number, player = 0): void {
    if (!this.rumbles || this.device.peek() !== 'gamepad') return;
    const effect = {
      duration: seconds * 1000,
      strongMagnitude: strength,
      weakMagnitude: Math.sqrt(strength),
    };
    this.#pads.seats[player]?.pad.vibrationActuator?.playEffect('dual-rumble', effect).catch(() => {});
  }

  endFrame(): void {
    this.edges.length = 0;
    this.pointers.endFrame();
  }

  /** Gamepads are polled, so a change is dated to the frame's start. An unplugged pad releases all its controls. */
  #pollPads(): void {
    const [before, now] = [this.strengths, this.#lastStrengths];
    this.#pads.poll(this.players);
    readPads(now, this.#pads.seats, this.sensitivity);
    [this.#lastStrengths, this.strengths] = [before, now];
    for (const control of before.keys()) if (!now.has(control)) this.set(control, false, this.frameStart);
    for (const control of now.keys()) {
      if (before.has(control)) continue;
      if (this.#interceptor) this.#interceptor(control);
      else this.set(control, true, this.frameStart);
      this.device.value = 'gamepad';
    }
  }

  #keyDown(event: KeyboardEvent): void {
    this.#releaseLostKeys(event);
    if (belongsToPage(event) || !event.isTrusted || event.ctrlKey || event.metaKey || event.altKey) return;
    if (SCROLLING_KEYS.test(event.code)) event.preventDefault();
    if (event.repeat) return;
    this.device.value = 'keyboard';
    this.#learnLayout(event);
    this.#heldKeys.add(event.code);
    this.set(event.code, true, event.timeStamp);
  }

  #keyUp(event: KeyboardEvent): void {
    this.#heldKeys.delete(event.code);
    this.set(event.code, false, event.timeStamp);
    this.#releaseLostKeys(event);
  }

  /** It sends the missing events, so that a screen with key listeners of its own hears of them too. */
  #releaseLostKeys(event: KeyboardEvent): void {
    if (!event.isTrusted) return;
    for (const code of lostKeys(this.#heldKeys, event))
      window.dispatchEvent(new KeyboardEvent('keyup', { code }));
  }

  #learnLayout({ code, key, shiftKey, altKey }: KeyboardEvent): void {
    const unmodified = !altKey && (!shiftKey || /\p{L}/u.test(key));
    if (!unmodified || !/^\S$/u.test(key) || this.layout.value.get(code) === key.toLowerCase()) return;
    this.layout.value = new Map(this.layout.value).set(code, key.toLowerCase());
  }
}
