// The few kinds of control that the panel and its tools add to lil-gui's own.
import type GUI from 'lil-gui';
import type { Controller } from 'lil-gui';

/** Buttons in a row that are `shared` stand side by side. */
export function addButton(folder: GUI, label: string, run: () => void, row?: 'shared'): Controller {
  const button = folder.add({ run }, 'run').name(label);
  button.domElement.classList.toggle('panel-shared', row === 'shared');
  return button;
}

/** A paragraph among the controls. It takes no room while it is empty. */
export function addNote(folder: GUI, text = ''): HTMLElement {
  const note = Object.assign(document.createElement('p'), { className: 'panel-note', textContent: text });
  folder.$children.append(note);
  return note;
}

/** Leaves the page alone if the text is the same, so it may be called every frame. */
export function setNote(note: HTMLElement, text: string): void {
  if (note.textContent !== text) note.textContent = text;
}
