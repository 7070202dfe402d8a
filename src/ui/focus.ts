const FOCUSABLE = 'button:enabled, a[href], input:enabled';
const STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

export function focusFirst(menu: HTMLElement): void {
  const first =
    menu.querySelector<HTMLElement>('.primary:enabled') ?? menu.querySelector<HTMLElement>(FOCUSABLE);
  first?.focus({ preventScroll: true });
}

/** A menu's key handler: the arrows and Tab go round its controls, and a held key presses nothing. */
export function walkFocus(event: KeyboardEvent): void {
  const { code, target, currentTarget } = event;
  if (event.repeat && target instanceof HTMLButtonElement && /Space|Enter/.test(code)) event.preventDefault();
  const slides = target instanceof HTMLInputElement && target.type !== 'checkbox' && /Left|Right/.test(code);
  const step = code === 'Tab' ? (event.shiftKey ? -1 : 1) : STEPS[code];
  if (!step || slides) return;
  event.preventDefault();
  const controls = [...(currentTarget as HTMLElement).querySelectorAll<HTMLElement>(FOCUSABLE)];
  controls.at((controls.indexOf(target as HTMLElement) + step) % controls.length)?.focus();
}
