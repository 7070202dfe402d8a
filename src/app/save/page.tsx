import { Download, Undo2, Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Alert } from '#app/settings/alert.tsx';
import type { Services } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import { pickFile } from '#platform/storage/pick-file.ts';
import { attempt } from '#sim/files/attempt.ts';
import { Button } from '#ui/button.tsx';
import { BEFORE_IMPORT, exportSave, importSave, MOST_SAVE_BYTES, undoImport } from './file.ts';

export function SavePage({ services: { saves } }: { readonly services: Services }): VNode {
  const before = saves.read(BEFORE_IMPORT).value;
  const [news, setNews] = useState('');
  const swap = (change: () => void, done: string): void => {
    const { problem } = attempt(change);
    if (problem) setNews(`That file was not used, and nothing has changed.\n${problem}`);
    else if (saves.isKept(BEFORE_IMPORT)) setNews(done);
    else setNews(`${done}\nStorage could not keep the other one: undo works only until you leave.`);
  };
  const pick = async (): Promise<void> => {
    const file = await pickFile(MOST_SAVE_BYTES);
    if (file) swap(() => importSave(saves, file.bytes), 'Your save has been imported.');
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
      <Button gesture="file" onClick={pick}>
        <Upload size={20} /> Import a save
      </Button>
      {before.length > 0 && (
        <Button
          onClick={() =>
            swap(
              () => undoImport(saves),
              `The earlier save is back. Undo again ${before.length > 1 ? 'to go further' : 'to swap once more'}.`,
            )
          }
        >
          <Undo2 size={20} /> Undo the import
        </Button>
      )}
      {news && <Alert key={news} text={news} />}
    </>
  );
}
