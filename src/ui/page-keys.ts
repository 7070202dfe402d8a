// What the keyboard needs on every screen, whichever menu is open.
import { controlsIn } from './focus.ts';

/** Safari ends a composition before it sends the key that ended it, which then has only this code to show. */
const COMPOSITION_KEY_CODE = 229;

/** While an input method composes text, Escape, Enter and the arrows are its own. */
function leaveToInputMethod(event: KeyboardEvent): void {
  const inField = event.target instanceof Element && event.target.matches(':read-write');
  if (inField && (event.isComposing || event.keyCode === COMPOSITION_KEY_CODE))
    event.stopImmediatePropagation();
}

export function attachPageKeys(overlay: Element): void {
  window.addEventListener('keydown', leaveToInputMethod, true);
  // With nothing focused, a browser tabs on from where the last menu stood, which may be the end of the page.
  window.addEventListener('keydown', (event) => {
    if (event.code !== 'Tab' || event.target !== document.body || event.defaultPrevented) return;
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const control = controlsIn(overlay).at(event.shiftKey ? -1 : 0);
    control?.focus();
    if (document.activeElement === control) event.preventDefault();
  });
}
