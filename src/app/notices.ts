import { signal } from '@preact/signals';
import type { LazyText } from '#i18n/i18n.ts';

const SHOWN_MILLISECONDS = 7000;
const MAX_SHOWN = 3;

/** Short messages over any screen. */
export class Notices {
  readonly shown = signal<readonly LazyText[]>([]);
  readonly #waiting: LazyText[] = [];

  add(text: LazyText): void {
    // One function may be added twice, and each showing has its own time.
    this.#waiting.push(() => text());
  }

  /** Called only while the scene is in view, so that no message runs out behind the loading screen. */
  showWaiting(): void {
    for (const text of this.#waiting.splice(0)) {
      const others = this.shown.peek().filter((other) => other() !== text());
      this.shown.value = [...others, text].slice(-MAX_SHOWN);
      setTimeout(() => {
        this.shown.value = this.shown.peek().filter((other) => other !== text);
      }, SHOWN_MILLISECONDS);
    }
  }
}
