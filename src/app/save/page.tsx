import { Download, Undo2, Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import * as v from 'valibot';
import type { Services } from '../../platform/screen.ts';
import { download } from '../../platform/storage/download.ts';
import { pickFile } from '../../platform/storage/pick-file.ts';
import type { SaveSlot } from '../../platform/storage/saves.ts';
import { FileError } from '../../sim/files/problems.ts';
import { Button } from '../../ui/button.tsx';
import { exportSave, importSave, MOST_SAVE_BYTES } from './file.ts';

/** The save file as it stood before the last import, or nothing. */
const BEFORE_IMPORT: SaveSlot<string> = { name: 'before-import', schema: v.string(), initial: '' };

export function SavePage({ services: { saves, notify } }: { readonly services: Services }): VNode {
  const before = saves.read(BEFORE_IMPORT).value;
  const take = (file: string | Uint8Array, done: string): void => {
    const present = exportSave(saves);
    try {
      importSave(saves, file);
      saves.update(BEFORE_IMPORT, () => present);
      notify(done);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      notify(`That file was not used, and nothing has changed.\n${error.message}`);
    }
  };
  const pick = async (): Promise<void> => {
    const file = await pickFile(MOST_SAVE_BYTES);
    if (file) take(file.bytes, 'Your save has been imported.');
  };
  return (
    <>
      <p class="settings-note">
        Scores, unlocks, settings and your own courses live in this browser. A file takes them all to another.
        Importing replaces scores and settings, adds courses, and can be undone.
      </p>
      <Button onClick={() => download('birdie-save.json', exportSave(saves))}>
        <Download size={20} /> Export everything
      </Button>
      <Button onClick={pick}>
        <Upload size={20} /> Import a save
      </Button>
      {before && (
        <Button onClick={() => take(before, 'The earlier save is back. Undo again to swap once more.')}>
          <Undo2 size={20} /> Undo the import
        </Button>
      )}
    </>
  );
}
