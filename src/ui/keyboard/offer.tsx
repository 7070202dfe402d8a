import { Keyboard } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import { windowRect } from '#ui/window-rect.ts';

/** A field narrower than this, in pixels, has no room for the button beside its text. */
const ROOMY_FIELD = 120;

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

/** Puts the button in the field's far end, or just before a small field. It hides while the field is scrolled away. */
function placeOn(field: HTMLInputElement, { style }: HTMLElement): void {
  const { left, right, top, width, height } = windowRect(field);
  const roomy = width >= ROOMY_FIELD;
  style.translate = `${roomy ? right - height : left - height}px ${top}px`;
  style.width = style.height = `${height}px`;
  const seen = document.elementsFromPoint(left + width / 2, top + height / 2).includes(field);
  style.visibility = seen ? '' : 'hidden';
  field.toggleAttribute('data-offers-keyboard', roomy);
}

/** The style sheet shows it while a text field has the focus, which a click on it leaves there. */
export function KeyboardOffer(): VNode {
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    let frame = 0;
    // Dialogs move as they open and scroll, so the field is followed for as long as it has the focus.
    const follow = (): void => {
      cancelAnimationFrame(frame);
      const field = document.activeElement;
      if (!takesText(field)) return;
      placeOn(field, button.current!);
      frame = requestAnimationFrame(follow);
    };
    follow();
    document.addEventListener('focusin', follow);
    return () => {
      cancelAnimationFrame(frame);
      document.removeEventListener('focusin', follow);
    };
  }, []);
  const label = i18n._('Type on screen');
  return (
    <div class="layer unscaled">
      <button
        ref={button}
        type="button"
        class="keyboard-offer"
        tabIndex={-1}
        aria-label={label}
        title={label}
        onMouseDown={(event) => event.preventDefault()}
        onClick={typeOnScreen}
      >
        <Keyboard size={22} />
        <kbd class="pad-only" translate={false}>
          A
        </kbd>
      </button>
    </div>
  );
}
