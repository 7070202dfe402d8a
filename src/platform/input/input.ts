import { signal } from '@preact/signals';
import { Pointers } from './pointers.ts';

export type Device = 'keyboard' | 'touch';

/** A key's `code` (`KeyW`, by place and so right on any layout), `Mouse0` to `Mouse2`, or a name for an on-screen button. */
export type Control = string;

export interface Edge {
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
  /** The device last touched, for prompts. */
  readonly device = signal<Device>(matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard');
  /** What each key prints, where the browser tells or a press has shown. */
  readonly layout = signal<ReadonlyMap<string, string>>(new Map());
  readonly pointers: Pointers;
  /** This frame's presses and releases, in order: a slow frame loses none. */
  readonly edges: Edge[] = [];
  readonly held = new Set<Control>();
  frameStart = 0;
  frameEnd = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.pointers = new Pointers(canvas, (control, down, time) => this.set(control, down, time));
    window.addEventListener('keydown', (event) => this.#keyDown(event));
    window.addEventListener('keyup', (event) => this.set(event.code, false, event.timeStamp));
    window.addEventListener(
      'pointerdown',
      ({ pointerType }) => {
        this.device.value = pointerType === 'mouse' ? 'keyboard' : 'touch';
      },
      { capture: true },
    );
    const { keyboard } = navigator as { keyboard?: { getLayoutMap?(): Promise<Map<string, string>> } };
    // A frame from another origin may not ask; the presses themselves then teach the layout.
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

  /** Lets go of everything without a release, which might strike. A key still down must be pressed anew. */
  clear(): void {
    this.held.clear();
    this.edges.length = 0;
    this.pointers.clear();
  }

  beginFrame(now: number): void {
    this.frameStart = this.frameEnd;
    this.frameEnd = now;
  }

  endFrame(): void {
    this.edges.length = 0;
    this.pointers.endFrame();
  }

  #keyDown(event: KeyboardEvent): void {
    if (belongsToPage(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    if (SCROLLING_KEYS.test(event.code)) event.preventDefault();
    if (event.repeat) return;
    this.device.value = 'keyboard';
    if (event.code.startsWith('Key') && this.layout.value.get(event.code) !== event.key.toLowerCase()) {
      this.layout.value = new Map(this.layout.value).set(event.code, event.key.toLowerCase());
    }
    this.set(event.code, true, event.timeStamp);
  }
}
