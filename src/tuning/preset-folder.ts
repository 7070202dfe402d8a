import type GUI from 'lil-gui';
import { download } from '#platform/storage/download.ts';
import { pickFile } from '#platform/storage/pick-file.ts';
import { attempt } from '#sim/files/attempt.ts';
import { MOST_PRESET_BYTES } from '#sim/files/preset.ts';
import type { PanelHost } from './host.ts';
import { DEFAULTS, PresetLibrary } from './preset-library.ts';

export function addPresetFolder(gui: GUI, host: PanelHost): void {
  const library = new PresetLibrary(host);
  const form = { chosen: DEFAULTS.name, name: 'My preset' };
  const folder = gui.addFolder('Presets').open();
  const list = folder.add(form, 'chosen', library.names).name('Preset');
  const button = (label: string, run: () => void): ReturnType<GUI['add']> =>
    folder.add({ run }, 'run').name(label);
  const show = (chosen: string): void => {
    form.chosen = chosen;
    if (library.isOwn(chosen)) form.name = chosen;
    list.options(library.names);
    remove.show(library.isOwn(chosen));
    for (const controller of gui.controllersRecursive()) controller.updateDisplay();
  };
  const tryPreset = (source: string, use: () => void): void => {
    const { problem } = attempt(use);
    if (problem) host.notify(`${source} was not used, and nothing has changed.\n${problem}`);
  };
  const choose = (name: string): void =>
    tryPreset(name, () => {
      library.choose(name);
      show(name);
    });

  list.onChange(choose);
  button('Reset everything', () => choose(DEFAULTS.name));
  folder.add(form, 'name').name('Name');
  button('Save', () => {
    show(library.save(form.name));
    host.notify(`Saved the preset “${form.chosen}”.`);
  });
  const remove = button('Delete', () => {
    library.remove(form.chosen);
    host.notify(`Deleted “${form.chosen}”. Its values are still set, so Save brings it back.`);
    show(DEFAULTS.name);
  }).hide();
  button('Export file', () => download(`${form.name}.preset.json`, library.export(form.name.slice(0, 80))));
  const pick = button('Import file', async () => {
    const file = await pickFile(MOST_PRESET_BYTES);
    if (!file) return;
    tryPreset(file.name, () => {
      form.name = library.import(file.bytes);
      show(DEFAULTS.name);
      host.notify(`Using “${form.name}”. Save keeps it for next time.`);
    });
  });
  pick.domElement.querySelector('button')!.dataset.gesture = 'file';
}
