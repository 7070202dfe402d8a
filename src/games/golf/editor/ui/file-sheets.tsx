import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../../../platform/storage/download.ts';
import { pickFile } from '../../../../platform/storage/pick-file.ts';
import { FileError } from '../../../../sim/files/problems.ts';
import { MOST_COURSE_BYTES, readCourse } from '../../../../sim/golf/course/read.ts';
import { Button } from '../../../../ui/button.tsx';
import { editorAddress } from '../library.ts';
import type { PanelProps } from './parts.tsx';
import { Sheet } from './sheet.tsx';

export function ShareSheet({ editor }: PanelProps): VNode {
  const { course } = editor.desk;
  return (
    <Sheet title="Share" width={360} onClose={() => editor.show(undefined)}>
      <Button primary onClick={() => download(`${course.name}.json`, JSON.stringify(course))}>
        Save as a file
      </Button>
    </Sheet>
  );
}

export function ImportSheet({ editor }: PanelProps): VNode {
  const [fault, setFault] = useState('');
  const choose = async (): Promise<void> => {
    const file = await pickFile(MOST_COURSE_BYTES);
    try {
      if (file) editor.services.go(editorAddress(editor.library.add(readCourse(file.bytes))));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      setFault(error.message);
    }
  };
  return (
    <Sheet title="Import" width={360} onClose={() => editor.show('library')}>
      {fault && <p class="trouble-details">{fault}</p>}
      <Button primary onClick={choose}>
        Choose a file
      </Button>
    </Sheet>
  );
}
