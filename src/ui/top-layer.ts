// The order of the browser's top layer. A modal dialog covers the rest of the page and makes it inert, so whatever
// must stay in use over a dialog, such as a notice or the tuning panel, is moved into it.

interface Floating {
  readonly element: Element;
  readonly home: Element;
  /** A selector for the dialogs that it floats over. */
  readonly over: string;
}

const floating: Floating[] = [];

function openModals(selector = 'dialog'): HTMLDialogElement[] {
  return [...document.querySelectorAll<HTMLDialogElement>(`${selector}:modal`)];
}

/** The modal dialog that lies over all others. */
export function topModal(): HTMLDialogElement | undefined {
  return openModals().at(-1);
}

function raiseFloating(): void {
  for (const { element, home, over } of floating) {
    const parent = openModals(over).at(-1) ?? home;
    if (element.parentElement === parent) continue;
    // Where the browser has `moveBefore`, the element keeps its focus, scroll position and animations.
    if ('moveBefore' in parent && element.isConnected) parent.moveBefore(element, null);
    else parent.append(element);
  }
}

/** Keeps an element of the page visible and usable over the dialogs that `over` selects. */
export function floatOverDialogs(element: Element, over = 'dialog'): void {
  floating.push({ element, home: element.parentElement!, over });
  raiseFloating();
}

/** A new window-sized layer of the overlay, which floats over dialogs. */
export function createFloatingLayer(className: string, over?: string): HTMLElement {
  const layer = Object.assign(document.createElement('div'), { className: `layer ${className}` });
  document.getElementById('overlay')!.append(layer);
  floatOverDialogs(layer, over);
  return layer;
}

/** A container for the tuning panel. It stands beside a screen's dialogs, and under those of `showDialog`. */
export function createSidePanelLayer(): HTMLElement {
  return createFloatingLayer('side-panel-layer', 'dialog:not(.topmost *)');
}

/**
 * Dialogs stack in document order, where the browser would put the newest on top. So the pause menu, which opens
 * by itself when the window loses the focus, goes under an error or a file chooser's dialog.
 */
export function openModal(dialog: HTMLDialogElement, takeFocus: () => void): void {
  const focused = document.activeElement as HTMLElement;
  const above = openModals().filter(
    (other) => dialog.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  for (const other of above.toReversed()) other.close();
  dialog.showModal();
  takeFocus();
  for (const other of above) other.showModal();
  raiseFloating();
  if (above.length > 0) focused.focus({ preventScroll: true });
}

/** The browser gives the focus back to whatever had it before. */
export function closeModal(dialog: HTMLDialogElement): void {
  dialog.close();
  raiseFloating();
}
