import type { VNode } from 'preact';
import { editorAddress } from '#editor/library.ts';
import { i18n } from '#i18n/i18n.ts';
import { receive } from '#sharing/receive.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { unfinishedDraft } from '#sim/golf/edit/drafts.ts';
import { courseDataIn, type SharedItem } from '#sim/replay/shared-item.ts';
import { ImportDialog } from '#ui/import-dialog.tsx';
import type { PanelProps } from './parts.tsx';

/** Takes a course's file or link, finished or not, or the holes of a round's replay or challenge. */
export function ImportCourse({ editor }: PanelProps): VNode {
  const take = (item: SharedItem): void => {
    const data = courseDataIn(item);
    editor.services.go(editorAddress(editor.library.add(unfinishedDraft(data) ?? checkCourse(data))));
  };
  return (
    <ImportDialog
      title={i18n._('Import a course')}
      prompt={i18n._('Drop a course file here')}
      onIncoming={(incoming) => receive(incoming, take)}
      onClose={() => editor.showDialog('library')}
    />
  );
}
