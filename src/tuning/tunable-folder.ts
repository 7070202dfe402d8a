// Builds the panel's folders and controls from sets of tunables.
import type { MessageDescriptor } from '@lingui/core';
import type GUI from 'lil-gui';
import type { Controller } from 'lil-gui';
import { i18n } from '#i18n/i18n.ts';
import type { Tunables } from '#platform/tunables/tunables.ts';
import type { TuningSession } from './session.ts';
import { labelWithUnit } from './units.ts';

/** A folder is known by its path of message ids, which is the same in every language. */
export function folderId(folder: GUI): string | undefined {
  return folder.domElement.dataset.folder;
}

/** Finds the folder with this title, or adds it. */
export function folderIn(parent: GUI, title: MessageDescriptor): GUI {
  const id = parent.parent ? `${folderId(parent)}/${title.id}` : title.id;
  const folder = parent.folders.find((each) => folderId(each) === id) ?? parent.addFolder(i18n._(title));
  folder.domElement.dataset.folder = id;
  return folder;
}

function addControl(folder: GUI, tunables: Tunables, key: string): Controller {
  const { min, max, unit, choices } = tunables.set.table[key]!;
  const binding = {
    get value(): number | boolean {
      return unit === 'switch' ? tunables.values[key] === 1 : tunables.values[key]!;
    },
    set value(value: number | boolean) {
      tunables.setValue(key, Number(value));
    },
  };
  if (choices)
    return folder.add(
      binding,
      'value',
      Object.fromEntries(choices.map((choice, at) => [i18n._(choice), at])),
    );
  if (unit === 'switch') return folder.add(binding, 'value');
  if (unit === 'colour') return folder.addColor(binding, 'value');
  return folder.add(binding, 'value', min, max).decimals(max - min > 50 ? 1 : 2);
}

/** One tunable's control, with a mark and a reset button while it differs from its default. */
export class DialControl {
  /** Such as `golf.gravity`. */
  readonly id: string;
  readonly control: Controller;
  readonly #reset = document.createElement('button');
  readonly #isChanged: () => boolean;

  constructor(folder: GUI, tunables: Tunables, key: string, session: TuningSession) {
    const { label, unit, value } = tunables.set.table[key]!;
    this.id = `${tunables.set.id}.${key}`;
    this.control = addControl(folder, tunables, key).name(labelWithUnit(i18n._(label), unit));
    this.#isChanged = () => tunables.values[key] !== value;
    const { domElement } = this.control;
    const title = i18n._('Reset {label}', { label: i18n._(label) });
    Object.assign(this.#reset, { type: 'button', className: 'dial-reset', title, ariaLabel: title });
    this.#reset.addEventListener('click', ({ detail }) => {
      // The button is about to go, so whoever came by keys or gamepad is left on the dial.
      if (detail === 0 && document.activeElement === this.#reset)
        domElement.querySelector<HTMLElement>('input, select')!.focus();
      session.step(() => tunables.setValue(key, value));
    });
    domElement.dataset.tunable = this.id;
    domElement.append(this.#reset);
    this.update();
  }

  update(): void {
    const changed = this.#isChanged();
    this.control.updateDisplay().domElement.toggleAttribute('data-changed', changed);
    this.#reset.disabled = !changed;
  }
}

/** A set with one group goes under that group's folder (Materials > Felt). A set with several holds its own. */
export function addTunableFolder(gui: GUI, tunables: Tunables, session: TuningSession): DialControl[] {
  const { label: title, table } = tunables.set;
  const groups = new Set(Object.values(table).map(({ group }) => group.id));
  return Object.entries(table).map(([key, { group }]) => {
    const [outer, inner] = groups.size === 1 ? [group, title] : [title, group];
    const top = folderIn(gui, outer);
    // A tool may have made the folder earlier, but its place is among the tunables.
    if (top.domElement.nextElementSibling) gui.$children.append(top.domElement);
    return new DialControl(folderIn(top, inner), tunables, key, session);
  });
}
