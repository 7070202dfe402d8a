import { X } from 'lucide-preact';
import { type ComponentChildren, createContext, render, type VNode } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import { i18n } from '#i18n/i18n.ts';
import { IconButton } from './button.tsx';
import { enterMenu, useMenuKeys } from './focus.ts';
import { closeOnBack } from './history.ts';
import { closeModal, openModal, topModal } from './top-layer.ts';

/** True inside a screen that is mounted but hidden under another. Its dialogs wait, closed, for its return. */
export const ScreenCovered = createContext(false);

interface DialogProps {
  readonly title: string;
  readonly children: ComponentChildren;
  /** The most that it takes, in pixels. */
  readonly width?: number;
  /** Goes on the `<dialog>`, which fills the window. The card inside it is `.dialog`. */
  readonly class?: string;
  /** A sheet has a close button and a body that scrolls under its title, and a press beside it closes it. */
  readonly sheet?: boolean;
  /** What Escape and the browser's Back do. Without it, Escape goes on to the app, which pauses or resumes. */
  onClose?(): void;
  /** What Back does instead. With `null` it leaves the screen, as if there were no dialog. */
  readonly onBack?: (() => void) | null;
}

/** A card over the dimmed scene, in a modal `<dialog>` that is open for as long as it is mounted. */
export function Dialog(props: DialogProps): VNode {
  const { title, children, width, sheet, onClose, onBack = onClose, class: extra = '' } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const card = useRef<HTMLDivElement>(null);
  const latest = useRef({ onClose, onBack });
  latest.current = { onClose, onBack };
  const close = (): void => latest.current.onClose?.();
  const covered = useContext(ScreenCovered);

  useMenuKeys(card);
  useLayoutEffect(() => (onBack ? closeOnBack(() => latest.current.onBack?.()) : undefined), [!onBack]);
  useLayoutEffect(() => {
    if (covered) return;
    const element = dialog.current!;
    const open = (): void => openModal(element, () => enterMenu(card.current!));
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.code !== 'Escape' || topModal() !== element) return;
      // The browser must not close it, which Chromium does on a second Escape even if `cancel` is prevented.
      if (event.isTrusted) event.preventDefault();
      if (!latest.current.onClose) return;
      event.stopImmediatePropagation();
      if (!event.repeat) close();
    };
    const listeners = new AbortController();
    element.addEventListener('keydown', closeOnEscape, listeners);
    // A key goes to the body once the focused button has gone.
    document.body.addEventListener('keydown', closeOnEscape, listeners);
    // A browser without `closedby` may still close it, as for a phone's back gesture.
    element.addEventListener('close', () => element.open || open(), listeners);
    open();
    return () => {
      listeners.abort();
      closeModal(element);
    };
  }, [covered]);

  return (
    <dialog
      ref={dialog}
      class={`modal ${extra}`}
      aria-label={title}
      closedby="none"
      onPointerDown={({ target }) => sheet && target === dialog.current && close()}
    >
      <div
        ref={card}
        class={sheet ? 'card dialog sheet' : 'card dialog'}
        data-menu
        tabIndex={-1}
        autofocus
        style={width ? { '--dialog-width': `${width}px` } : undefined}
      >
        <h2>{title}</h2>
        {sheet && (
          <IconButton label={i18n._('Close')} onClick={close}>
            <X size={22} />
          </IconButton>
        )}
        {sheet ? <div class="sheet-body">{children}</div> : children}
      </div>
    </dialog>
  );
}

const shown = new Set<() => void>();

/** Closes all that `showDialog` has opened. */
export function closeShownDialogs(): void {
  for (const close of shown) close();
}

/** Shows a dialog that belongs to no screen, over all others. The game hears none of its keys. */
export function showDialog(content: (close: () => void) => VNode): void {
  const host = Object.assign(document.createElement('div'), { className: 'topmost' });
  const close = (): void => {
    shown.delete(close);
    render(null, host);
    host.remove();
  };
  shown.add(close);
  host.addEventListener('keydown', (event) => event.stopPropagation());
  document.getElementById('overlay')!.append(host);
  // As a component, it is rendered again when the language changes.
  const Content = (): VNode => content(close);
  render(<Content />, host);
}
