// Builds the panel's folders and controls from sets of tunables.
import type { MessageDescriptor } from '@lingui/core';
import type GUI from 'lil-gui';
import type { Controller } from 'lil-gui';
import { i18n } from '#i18n/i18n.ts';
import type { Tunables } from '#platform/tunables/tunables.ts';
import { labelWithUnit } from './units.ts';

/** A folder is known by its title's message id, which is the same in every language. */
export function folderId(folder: GUI): string | undefined {
  return folder.domElement.dataset.folder;
}

/** Finds the folder with this title, or adds it. */
export function folderIn(parent: GUI, title: MessageDescriptor): GUI {
  const folder =
    parent.folders.find((each) => folderId(each) === title.id) ?? parent.addFolder(i18n._(title));
  folder.domElement.dataset.folder = title.id;
  return folder;
}

function addControl(folder: GUI, tunables: Tunables, key: string): Controller {
  const { min, max, unit } = tunables.set.table[key]!;
  const binding = {
    get value(): number | boolean {
      return unit === 'switch' ? tunables.values[key] === 1 : tunables.values[key]!;
    },
    set value(value: number | boolean) {
      tunables.setValue(key, Number(value));
    },
  };
  if (unit === 'switch') return folder.add(binding, 'value');
  if (unit === 'colour') return folder.addColor(binding, 'value');
  return folder.add(binding, 'value', min, max).decimals(max - min > 50 ? 1 : 2);
}

/** A set with one group goes under that group's folder (Materials > Felt). A set with several holds its own. */
export function addTunableFolder(gui: GUI, tunables: Tunables): void {
  const { id, label: title, table } = tunables.set;
  const groups = new Set(Object.values(table).map(({ group }) => group.id));
  for (const [key, { group, label, unit }] of Object.entries(table)) {
    const [outer, inner] = groups.size === 1 ? [group, title] : [title, group];
    const control = addControl(folderIn(folderIn(gui, outer), inner), tunables, key);
    control.name(labelWithUnit(i18n._(label), unit)).domElement.dataset.tunable = `${id}.${key}`;
  }
}
