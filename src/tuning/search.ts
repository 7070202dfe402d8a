import type GUI from 'lil-gui';
import { OptionController } from 'lil-gui';
import { i18n, shownLanguage } from '#i18n/i18n.ts';
import { addNote, setNote } from './controls.ts';

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Whether every word of the query is somewhere in the text, whatever its case and accents. */
export function matchesSearch(query: string, text: string): boolean {
  const folded = fold(text);
  return fold(query)
    .split(/\s+/)
    .every((word) => folded.includes(word));
}

/** The search field. It narrows the folders to the controls whose names, choices or folders' titles match. */
export class PanelSearch {
  readonly #gui: GUI;
  readonly #field: HTMLInputElement;
  readonly #note: HTMLElement;
  /** The folders that were open before the search began. */
  #opened: Set<GUI> | undefined;

  constructor(gui: GUI, toolbar: HTMLElement) {
    this.#gui = gui;
    this.#field = Object.assign(document.createElement('input'), {
      type: 'text',
      className: 'panel-search',
      spellcheck: false,
      enterKeyHint: 'search',
    });
    shownLanguage.subscribe(() => {
      this.#field.placeholder = this.#field.ariaLabel = i18n._('Search the dials');
    });
    this.#field.addEventListener('input', () => this.apply());
    // lil-gui keeps its own fields' keys from the game, and this one must do the same.
    this.#field.addEventListener('keydown', (event) => event.stopPropagation());
    toolbar.prepend(this.#field);
    this.#note = addNote(gui);
    this.#note.role = 'status';
  }

  /** Narrows the panel to the field's text. */
  apply(): void {
    this.#narrowTo(this.#field.value.trim());
  }

  /** Shows every control, with the folders open as they were, until the next `apply`. */
  suspend(): void {
    this.#narrowTo('');
  }

  clear(): void {
    this.#field.value = '';
    this.apply();
  }

  #narrowTo(query: string): void {
    const folders = this.#gui.foldersRecursive();
    if (query) this.#opened ??= new Set(folders.filter((folder) => !folder._closed));
    const found = this.#gui.folders.filter((folder) => this.#narrow(folder, query, '')).length;
    for (const folder of this.#opened ? folders : []) folder.open(query !== '' || this.#opened!.has(folder));
    if (!query) this.#opened = undefined;
    setNote(this.#note, query && found === 0 ? i18n._('Nothing on this screen has that name.') : '');
  }

  /** Returns whether anything in the folder matches. */
  #narrow(folder: GUI, query: string, above: string): boolean {
    const path = `${above} ${folder._title}`;
    let found = matchesSearch(query, path);
    for (const control of folder.controllers) {
      const choices = control instanceof OptionController ? control._names.join(' ') : '';
      const matches = matchesSearch(query, `${path} ${control._name} ${choices}`);
      control.domElement.classList.toggle('panel-unmatched', !matches);
      found ||= matches && !control._hidden;
    }
    for (const inner of folder.folders) found = this.#narrow(inner, query, path) || found;
    folder.domElement.classList.toggle('panel-unmatched', !found);
    return found;
  }
}
