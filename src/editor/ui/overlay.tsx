import type { VNode } from 'preact';
import type { Sheet } from '#editor/editor.ts';
import { editorAddress } from '#editor/library.ts';
import { ImportCourse } from '#golf/share/import-course.tsx';
import { ShareCourse } from '#golf/share/share-course.tsx';
import { QuickBar, ToolBar, ViewBar } from './bars.tsx';
import { CourseSheet } from './course-sheet.tsx';
import { HelpSheet } from './help-sheet.tsx';
import { Hint } from './hint.tsx';
import { Inspector } from './inspector.tsx';
import { LibrarySheet } from './library-sheet.tsx';
import { NewHoleSheet } from './new-hole-sheet.tsx';
import { Palette } from './palette.tsx';
import type { KeyedPanelProps } from './parts.tsx';
import { TopBar } from './top-bar.tsx';
import { Verdict } from './verdict.tsx';
import './bars.css';
import './panels.css';
import './sheets.css';
import './layout.css';

const SHEETS: Readonly<Record<Sheet, (props: KeyedPanelProps) => VNode>> = {
  palette: Palette,
  course: CourseSheet,
  'new-hole': NewHoleSheet,
  library: LibrarySheet,
  help: HelpSheet,
  share: ({ editor }) => (
    <ShareCourse
      course={editor.desk.course}
      hole={editor.desk.index}
      onClose={() => editor.show(undefined)}
    />
  ),
  import: ({ editor }) => (
    <ImportCourse
      onCourse={(course) => editor.services.go(editorAddress(editor.library.add(course)))}
      onClose={() => editor.show('library')}
    />
  ),
};

/** A click leaves no focus on a button, so that Space and the arrows still belong to the grid. */
function keepFocus(event: MouseEvent): void {
  if ((event.target as Element).closest('button')) event.preventDefault();
}

export function Overlay(props: KeyedPanelProps): VNode {
  const { editor } = props;
  const sheet = editor.sheet.value;
  const Open = sheet && SHEETS[sheet];
  return (
    <>
      <div
        class="ed"
        data-device={editor.services.input.device.value}
        inert={Boolean(Open)}
        onMouseDownCapture={keepFocus}
      >
        <TopBar editor={editor} />
        <Verdict editor={editor} />
        <ToolBar {...props} />
        <ViewBar {...props} />
        <Inspector editor={editor} />
        <Hint {...props} />
        <QuickBar {...props} />
      </div>
      {Open && <Open {...props} />}
    </>
  );
}
