import { render, type VNode } from 'preact';
import { focusFirst } from './focus.ts';

/** Shows a dialog over whatever is open, and keeps its keys from all of that. It goes when the address changes. */
export function openLayer(content: (close: () => void) => VNode): void {
  const host = Object.assign(document.createElement('div'), { className: 'layer topmost' });
  const closed = new AbortController();
  const close = (): void => {
    closed.abort();
    render(null, host);
    host.remove();
  };
  // The title or the pause menu may appear beneath it, and each takes the focus as it does.
  const keepFocus = ({ target }: Event): void => {
    if (host.compareDocumentPosition(target as Node) === Node.DOCUMENT_POSITION_PRECEDING) focusFirst(host);
  };
  window.addEventListener('hashchange', close, closed);
  document.addEventListener('focusin', keepFocus, closed);
  host.addEventListener('keydown', (event) => event.stopPropagation());
  document.getElementById('overlay')!.append(host);
  render(content(close), host);
}
