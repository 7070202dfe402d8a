import { i18n } from '#i18n/i18n.ts';
import { floatOverDialogs } from '#ui/top-layer.ts';

const FADE_MILLISECONDS = 200;

/** The loading screen, which index.html shows from the first moment. */
export class LoadingScreen {
  readonly #element = document.getElementById('loading')!;

  constructor() {
    floatOverDialogs(this.#element, 'dialog:not(.topmost *)');
  }

  /** Resolves when the scene is hidden. */
  async show(): Promise<void> {
    if (this.#element.classList.contains('shown')) return;
    this.progress(0.15, i18n._('Loading'));
    this.#element.classList.add('shown');
    await new Promise((resolve) => setTimeout(resolve, FADE_MILLISECONDS));
  }

  progress(share: number, words: string): void {
    this.#element.style.setProperty('--progress', String(share));
    document.getElementById('loading-words')!.textContent = words;
  }

  hide(): void {
    this.#element.style.setProperty('--progress', '1');
    this.#element.classList.remove('shown');
  }
}
