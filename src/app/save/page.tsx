// The settings' page for exporting and importing a save.
import { Download, Undo2, Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SettingsAlert } from '#app/settings/alert.tsx';
import { CourseLibrary } from '#editor/library.ts';
import { explainFileError } from '#i18n/file-errors.ts';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import { evictionWarning } from '#platform/storage/persistence.ts';
import { pickFile } from '#platform/storage/pick-file.ts';
import { attempt } from '#sim/files/attempt.ts';
import { Button } from '#ui/button.tsx';
import { BEFORE_IMPORT, exportSave, importSave, MAX_SAVE_BYTES, undoImport } from './file.ts';

export function SavePage({ services: { saves } }: { readonly services: Services }): VNode {
  const before = saves.read(BEFORE_IMPORT).value;
  const warning = new CourseLibrary(saves).list().length > 0 && evictionWarning();
  const [outcome, setOutcome] = useState<readonly LazyText[]>([]);
  const said = outcome.map((line) => line()).join('\n');
  const swap = (change: () => void, done: LazyText): void => {
    const { error } = attempt(change);
    if (error)
      setOutcome([
        () => i18n._('That file was not used, and nothing has changed.'),
        () => explainFileError(error),
      ]);
    else if (saves.isPersisted(BEFORE_IMPORT)) setOutcome([done]);
    else
      setOutcome([
        done,
        () => i18n._('Storage could not keep the other one: undo works only until you leave.'),
      ]);
  };
  const pick = async (): Promise<void> => {
    const file = await pickFile(MAX_SAVE_BYTES);
    if (file)
      swap(
        () => importSave(saves, file.bytes),
        () => i18n._('Your save has been imported.'),
      );
  };
  return (
    <>
      <p class="settings-note">
        {i18n._(
          'Scores, unlocks, settings and your own courses live in this browser. A file takes them all to another. Importing replaces scores and settings, adds courses, and can be undone.',
        )}
      </p>
      {warning && <p class="settings-note">{warning}</p>}
      <Button onClick={() => download('birdie-save.json', exportSave(saves))}>
        <Download size={20} /> {i18n._('Export everything')}
      </Button>
      <Button gesture="file" onClick={pick}>
        <Upload size={20} /> {i18n._('Import a save')}
      </Button>
      {before.length > 0 && (
        <Button
          once
          onClick={() =>
            swap(
              () => undoImport(saves),
              () =>
                before.length > 1
                  ? i18n._('The earlier save is back. Undo again to go further.')
                  : i18n._('The earlier save is back. Undo again to swap once more.'),
            )
          }
        >
          <Undo2 size={20} /> {i18n._('Undo the import')}
        </Button>
      )}
      {said && <SettingsAlert key={said} text={said} />}
    </>
  );
}
