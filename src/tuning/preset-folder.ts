import type { MessageDescriptor } from '@lingui/core';
import type GUI from 'lil-gui';
import type { Controller } from 'lil-gui';
import { explainFileError } from '#i18n/file-errors.ts';
import type { LazyText } from '#i18n/i18n.ts';
import { i18n, shownLanguage } from '#i18n/i18n.ts';
import { download } from '#platform/storage/download.ts';
import { pickFile } from '#platform/storage/pick-file.ts';
import { attempt } from '#sim/files/attempt.ts';
import { MAX_PRESET_BYTES } from '#sim/files/preset.ts';
import { DEFAULT_PRESET } from './built-in-presets.ts';
import { addButton } from './controls.ts';
import { presetOf } from './dials.ts';
import type { PanelHost } from './host.ts';
import { PresetLibrary } from './preset-library.ts';

/** Adds the controls that choose, save, delete, export, import and share presets. */
export function addPresetFolder(gui: GUI, host: PanelHost): void {
  const { session, services } = host;
  const library = new PresetLibrary(session.dials, services.saves);
  // lil-gui shows each option as a string, and two presets may have one label.
  const listOptions = (): { name: string; toString(): string }[] =>
    library.list().map(({ name, label }) => ({ name, toString: () => label }));
  const unsaved = { name: '', toString: () => i18n._('Unsaved changes') };
  const initial = listOptions();
  const form = { chosen: initial[0]!, name: i18n._('My preset') };
  const folder = gui.addFolder('').open();
  const named = (control: Controller, label: MessageDescriptor): Controller => {
    shownLanguage.subscribe(() => control.name(i18n._(label)));
    return control;
  };
  const list = named(folder.add(form, 'chosen', initial), /*i18n*/ { id: 'Preset' });
  list.$widget.translate = false;
  const button = (label: MessageDescriptor, run: () => void): Controller =>
    named(addButton(folder, '', run, 'shared'), label);
  const showList = (): void => {
    const { current } = library;
    const options = listOptions();
    form.chosen = options.find(({ name }) => name === current) ?? unsaved;
    list.options(form.chosen === unsaved ? [...options, unsaved] : options);
    remove.show(library.isOwn(form.chosen.name));
  };
  const show = (name: string): void => {
    if (library.isOwn(name)) form.name = name;
    showList();
    for (const controller of folder.controllers) controller.updateDisplay();
  };
  const tryPreset = (source: string, use: () => void): void => {
    const { error } = attempt(() => session.step(use));
    if (!error) return;
    const heading: LazyText = () => i18n._('{source} was not used, and nothing has changed.', { source });
    services.notify(() => `${heading()}\n${explainFileError(error)}`);
  };
  const choose = (name: string): void => {
    tryPreset(name, () => library.choose(name));
    show(name);
  };

  list.onChange(() => form.chosen !== unsaved && choose(form.chosen.name));
  button(/*i18n*/ { id: 'Reset everything' }, () => choose(DEFAULT_PRESET.name));
  button(/*i18n*/ { id: 'Share link' }, () => {
    const chosen = form.chosen === unsaved ? '' : String(form.chosen);
    host.share(presetOf(chosen, session.dials.values));
  });
  button(/*i18n*/ { id: 'Export file' }, () =>
    download(`${form.name}.preset.json`, library.export(form.name.slice(0, 80))),
  );
  const importButton = button(/*i18n*/ { id: 'Import file' }, async () => {
    const file = await pickFile(MAX_PRESET_BYTES);
    if (!file) return;
    tryPreset(file.name, () => {
      const name = library.import(file.bytes, file.name);
      show(name);
      services.notify(() => i18n._('Using “{name}”, which is now in your list.', { name }));
    });
  });
  importButton.domElement.querySelector('button')!.dataset.gesture = 'file';
  named(folder.add(form, 'name'), /*i18n*/ { id: 'Name' });
  button(/*i18n*/ { id: 'preset.save', message: 'Save' }, () => {
    const wanted = form.name.trim();
    const name = library.save(wanted);
    show(name);
    const isRenamed = name !== wanted && library.isOwn(wanted);
    services.notify(() =>
      isRenamed
        ? i18n._('Saved as “{name}”, so that “{wanted}” stays as it was.', { name, wanted })
        : i18n._('Saved the preset “{name}”.', { name }),
    );
  });
  const remove = button(/*i18n*/ { id: 'Delete' }, () => {
    const { name } = form.chosen;
    library.remove(name);
    services.notify(() =>
      i18n._('Deleted “{name}”. Its values are still set, so Save brings it back.', { name }),
    );
    // This button is about to go, and would take the focus with it.
    if (remove.domElement.matches(':has(:focus-visible), .gamepad :focus-within'))
      list.domElement.querySelector('select')!.focus();
    showList();
  }).hide();
  let suggested = form.name;
  shownLanguage.subscribe(() => {
    folder.title(i18n._('Presets'));
    if (form.name === suggested) form.name = suggested = i18n._('My preset');
    show('');
  });
  // Loading a preset changes many values at once, and the list follows only the last.
  let queued = false;
  library.watch(() => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      showList();
    });
  });
}
