import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { focusFirst, makeListsReachable, topMenu, walkFocus } from './focus.ts';

interface DialogProps {
  readonly title: string;
  readonly children: ComponentChildren;
  /** The most that it takes, in pixels. */
  readonly width?: number;
  /** What Escape does. Without it, Escape goes on to the app, which pauses or resumes. */
  onClose?(): void;
}

/** A card over the dimmed scene. It takes the focus, and gives it back when it goes. */
export function Dialog({ title, children, width, onClose }: DialogProps): VNode {
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const before = document.activeElement as HTMLElement | null;
    makeListsReachable(card.current!);
    focusFirst(card.current!);
    const giveBack = (): void => before?.focus({ preventScroll: true });
    return () => {
      giveBack();
      // What lay beneath may stay inert until this render is over.
      queueMicrotask(() => document.activeElement === document.body && giveBack());
    };
  }, []);
  // A click beside the card, or a button that goes when pressed, leaves the focus nowhere. The next key brings it back.
  useLayoutEffect(() => {
    const recover = (event: KeyboardEvent): void => {
      if (event.target !== document.body || topMenu(document.body) !== card.current) return;
      if (!/^(Escape|Tab|Arrow)/.test(event.code) || (event.code === 'Escape' && !onClose)) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.code === 'Escape') onClose?.();
      else focusFirst(card.current!);
    };
    document.addEventListener('keydown', recover);
    return () => document.removeEventListener('keydown', recover);
  }, [onClose]);
  const onKeyDown = (event: KeyboardEvent): void => {
    walkFocus(event);
    if (event.code !== 'Escape' || !onClose) return;
    event.stopPropagation();
    onClose();
  };
  return (
    <div class="backdrop">
      <div
        ref={card}
        class="card dialog"
        role="dialog"
        aria-modal="true"
        aria-label={title}
        tabIndex={-1}
        style={width ? { '--dialog-width': `${width}px` } : undefined}
        onKeyDown={onKeyDown}
      >
        <h2>{title}</h2>
        {children}
      </div>
    </div>
  );
}
