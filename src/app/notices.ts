import { signal } from '@preact/signals';

const SHOWN_MILLISECONDS = 7000;
const MAX_SHOWN = 3;

/** Short messages over any screen. */
export class Notices {
  readonly shown = signal<readonly string[]>([]);
  readonly #waiting: string[] = [];
  readonly #timers = new Map<string, ReturnType<typeof setTimeout>>();

  add(text: string): void {
    this.#waiting.push(text);
  }

  /** Called only while the scene is in view, so that no message runs out behind the loading screen. */
  showWaiting(): void {
    for (const text of this.#waiting.splice(0)) {
      this.#hide(text);
      this.shown.value = [...this.shown.peek(), text].slice(-MAX_SHOWN);
      this.#timers.set(
        text,
        setTimeout(() => this.#hide(text), SHOWN_MILLISECONDS),
      );
    }
  }

  #hide(text: string): void {
    clearTimeout(this.#timers.get(text));
    this.#timers.delete(text);
    this.shown.value = this.shown.peek().filter((other) => other !== text);
  }
}
