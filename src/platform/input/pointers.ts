/** A finger on the canvas, in CSS pixels. It stays listed, `lifted`, for the frame in which it leaves. */
export interface Finger {
  readonly id: number;
  readonly startX: number;
  readonly startY: number;
  x: number;
  y: number;
  /** Movement in this frame. */
  dx: number;
  dy: number;
  lifted: boolean;
}

type ButtonListener = (control: string, down: boolean, time: number) => void;

/** `buttons` counts left, right, middle, where `button` counts left, middle, right. */
const BUTTON_BITS = [1, 4, 2];
const PIXELS_PER_LINE = 32;

/** The mouse, the wheel and fingers on the canvas. Whatever lands on a menu never arrives here. */
export class Pointers {
  /** CSS pixels; `dx`, `dy` and `wheel` are this frame's. */
  readonly mouse = { x: 0, y: 0, dx: 0, dy: 0, wheel: 0 };
  fingers: Finger[] = [];
  readonly #surface: HTMLElement;
  readonly #onButton: ButtonListener;
  #buttons = 0;
  /** Whether the game itself is ending pointer lock. */
  #releasing = false;

  constructor(surface: HTMLElement, onButton: ButtonListener) {
    this.#surface = surface;
    this.#onButton = onButton;
    surface.addEventListener('pointerdown', (event) => this.#down(event));
    surface.addEventListener('pointermove', (event) => this.#move(event));
    surface.addEventListener('pointerup', (event) => this.#up(event));
    surface.addEventListener('pointercancel', ({ pointerId }) => {
      this.fingers = this.fingers.filter(({ id }) => id !== pointerId);
    });
    surface.addEventListener('contextmenu', (event) => event.preventDefault());
    surface.addEventListener(
      'wheel',
      (event) => {
        event.preventDefault();
        this.mouse.wheel +=
          event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
      },
      { passive: false },
    );
  }

  get captured(): boolean {
    return document.pointerLockElement === this.#surface;
  }

  /** Requests pointer lock. Browsers refuse just after Escape, which is harmless. */
  async capture(): Promise<void> {
    try {
      await this.#surface.requestPointerLock();
    } catch {
      // The mouse still aims, and the next click asks again.
    }
  }

  release(): void {
    if (!this.captured) return;
    this.#releasing = true;
    document.exitPointerLock();
  }

  /** Calls back when pointer lock ends other than by `release`. */
  onCaptureLost(listener: () => void): void {
    document.addEventListener('pointerlockchange', () => {
      if (this.captured) this.#releasing = false;
      else if (!this.#releasing) listener();
    });
  }

  clear(): void {
    this.fingers = [];
    this.endFrame();
  }

  endFrame(): void {
    this.mouse.dx = this.mouse.dy = this.mouse.wheel = 0;
    if (this.fingers.length === 0) return;
    this.fingers = this.fingers.filter(({ lifted }) => !lifted);
    for (const finger of this.fingers) finger.dx = finger.dy = 0;
  }

  #down(event: PointerEvent): void {
    const { pointerId: id, clientX: x, clientY: y } = event;
    if (!this.captured) this.#surface.setPointerCapture(id);
    if (event.pointerType === 'mouse') this.#readButtons(event);
    else this.fingers.push({ id, startX: x, startY: y, x, y, dx: 0, dy: 0, lifted: false });
  }

  #move(event: PointerEvent): void {
    const isMouse = event.pointerType === 'mouse';
    const pointer = isMouse ? this.mouse : this.#finger(event);
    if (!pointer) return;
    pointer.dx += isMouse ? event.movementX : event.clientX - pointer.x;
    pointer.dy += isMouse ? event.movementY : event.clientY - pointer.y;
    pointer.x = event.clientX;
    pointer.y = event.clientY;
    // A second button pressed while one is held arrives as a move.
    if (isMouse && event.button >= 0) this.#readButtons(event);
  }

  #up(event: PointerEvent): void {
    if (event.pointerType === 'mouse') this.#readButtons(event);
    const finger = this.#finger(event);
    if (finger) finger.lifted = true;
  }

  #finger({ pointerId }: PointerEvent): Finger | undefined {
    return this.fingers.find(({ id, lifted }) => id === pointerId && !lifted);
  }

  #readButtons({ buttons, clientX, clientY, timeStamp }: PointerEvent): void {
    this.mouse.x = clientX;
    this.mouse.y = clientY;
    BUTTON_BITS.forEach((bit, button) => {
      if ((buttons ^ this.#buttons) & bit) this.#onButton(`Mouse${button}`, (buttons & bit) !== 0, timeStamp);
    });
    this.#buttons = buttons;
    // The middle button ends pointer lock, for a player who has no Escape key.
    if (buttons & BUTTON_BITS[1]!) this.release();
  }
}
