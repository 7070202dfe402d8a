import { signal } from '@preact/signals';

const SHOWN_MILLISECONDS = 7000;
const MOST_SHOWN = 3;

/** Short messages over any screen. */
export class Notices {
  readonly shown = signal<readonly string[]>([]);
  readonly #waiting: string[] = [];

  add(text: string): void {
    this.#waiting.push(text);
  }

  /** Called only while the scene is in view, so that no message runs out behind the loading screen. */
  showWaiting(): void {
    for (const text of this.#waiting.splice(0)) {
      const without = (): string[] => this.shown.peek().filter((other) => other !== text);
      this.shown.value = [...without(), text].slice(-MOST_SHOWN);
      setTimeout(() => {
        this.shown.value = without();
      }, SHOWN_MILLISECONDS);
    }
  }
}
