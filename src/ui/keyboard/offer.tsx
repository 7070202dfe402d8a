import { Keyboard } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';

export function takesText(control: Element | null): control is HTMLInputElement {
  return control?.matches('input:read-write') === true;
}

/** Opens the on-screen keyboard for the field that has the focus. It is downloaded when first asked for. */
export async function typeOnScreen(): Promise<void> {
  const field = document.activeElement;
  if (!takesText(field)) return;
  const { showKeyboard } = await import('./keyboard.tsx');
  if (document.activeElement === field) showKeyboard(field);
}

/** The style sheet shows it while a text field has the focus, which a click on it leaves there. */
export function KeyboardOffer(): VNode {
  return (
    <button
      type="button"
      class="button keyboard-offer"
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
      onClick={typeOnScreen}
    >
      <Keyboard size={22} /> {i18n._('Type on screen')}{' '}
      <kbd class="key pad-only" translate={false}>
        A
      </kbd>
    </button>
  );
}
