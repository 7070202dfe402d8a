// Runs in a bare page: the press guard over whatever controls a test shows.
import { pressGuard } from '#ui/press-guard.ts';

const overlay = document.getElementById('overlay');
pressGuard.attach(overlay);

/** The words of each control that has acted. */
export const clicks = [];

export function show(html) {
  overlay.innerHTML = html;
  overlay.querySelector('dialog button')?.focus();
}

overlay.addEventListener('change', ({ target }) => clicks.push(target.parentElement.textContent));
overlay.addEventListener('click', ({ target }) => {
  if (!target.matches('button')) return;
  clicks.push(target.textContent);
  const { becomes, says } = target.dataset;
  if (becomes) target.outerHTML = becomes;
  if (says) target.textContent = says;
});
