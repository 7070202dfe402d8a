import type GUI from 'lil-gui';
import type { Dials } from '#platform/dials/dials.ts';
import type { Tunable } from '#sim/core/tuning.ts';

function folderIn(parent: GUI, title: string): GUI {
  return parent.folders.find((folder) => folder._title === title) ?? parent.addFolder(title);
}

function addDial(folder: GUI, dials: Dials, key: string, { label, min, max, unit }: Tunable): void {
  const isSwitch = unit === 'on/off';
  const dial = {
    get value(): number | boolean {
      return isSwitch ? dials.values[key] === 1 : dials.values[key]!;
    },
    set value(value: number | boolean) {
      dials.turn(key, Number(value));
    },
  };
  if (isSwitch) folder.add(dial, 'value').name(label);
  else if (unit === 'colour') folder.addColor(dial, 'value').name(label);
  else
    folder
      .add(dial, 'value', min, max)
      .decimals(max - min > 50 ? 1 : 2)
      .name(unit ? `${label} (${unit})` : label);
  folder.controllers.at(-1)!.domElement.dataset.dial = `${dials.set.id}.${key}`;
}

/** A set with one group goes under that group's folder (Materials > Felt); one with several holds its own. */
export function addDialFolder(gui: GUI, dials: Dials): void {
  const { label, table } = dials.set;
  const groups = new Set(Object.values(table).map(({ group }) => group));
  for (const [key, tunable] of Object.entries(table)) {
    const [outer, inner] = groups.size === 1 ? [tunable.group, label] : [label, tunable.group];
    const folder = folderIn(gui, outer);
    addDial(outer === inner ? folder : folderIn(folder, inner), dials, key, tunable);
  }
}
