import { topMenu } from '#ui/focus.ts';

/** Knows whether a menu is open. It looks again only after the page has changed, since looking forces a layout. */
export class MenuWatcher {
  #open: boolean | undefined;

  constructor() {
    const forget = (): void => {
      this.#open = undefined;
    };
    const changes = { subtree: true, childList: true, attributeFilter: ['hidden', 'inert', 'open'] };
    new MutationObserver(forget).observe(document.getElementById('overlay')!, changes);
  }

  get open(): boolean {
    this.#open ??= topMenu(document.body) !== undefined;
    return this.#open;
  }
}
