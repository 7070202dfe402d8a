// Runs in the page. A real chest comes only after a boss, a minute into a sortie.
import { h, render } from 'preact';
import { ChestDialog } from '#sortie/hud/chest.tsx';

/** Lays a chest over the sortie that is open, until something is taken from it. */
export function show() {
  const host = document.querySelector('.fly').appendChild(document.createElement('div'));
  render(h(ChestDialog, { offer: ['power', 'mending', 'pull'], choose: () => render(null, host) }), host);
}
