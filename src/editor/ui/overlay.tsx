import type { VNode } from 'preact';
import type { EditorDialog } from '#editor/editor.ts';
import { formatUnit } from '#i18n/format.ts';
import { QuickBar, SnapButton, ToolBar, ViewBar } from './bars.tsx';
import { CourseDialog } from './course-dialog.tsx';
import { DrawingDialog } from './drawing-dialog.tsx';
import { EditorHelpDialog } from './help-dialog.tsx';
import { ToolHint } from './hint.tsx';
import { HoleStatus } from './hole-status.tsx';
import { ImportCourse } from './import-course.tsx';
import { SelectionInspector } from './inspector.tsx';
import { LibraryDialog } from './library-dialog.tsx';
import { NewHoleDialog } from './new-hole-dialog.tsx';
import { PiecePalette } from './palette.tsx';
import type { KeyedPanelProps, PanelProps } from './parts.tsx';
import { ShareCourse } from './share-course.tsx';
import { TopBar } from './top-bar.tsx';
import './bars.css';
import './panels.css';
import './dialogs.css';
import './layout.css';

const DIALOGS: Readonly<Record<EditorDialog, (props: KeyedPanelProps) => VNode>> = {
  palette: PiecePalette,
  course: CourseDialog,
  'new-hole': NewHoleDialog,
  library: LibraryDialog,
  help: EditorHelpDialog,
  share: ShareCourse,
  import: ImportCourse,
  svg: DrawingDialog,
};

/** A click leaves no focus on a button, so that Space and the arrows still belong to the grid. */
function keepFocus(event: MouseEvent): void {
  if ((event.target as Element).closest('button')) event.preventDefault();
}

function Lengths({ editor }: PanelProps): VNode {
  return (
    <div class="ed-lengths">
      {editor.lengths.value.map(({ x, y, metres }, index) => (
        <span key={index} style={{ left: `${x}px`, top: `${y}px` }}>
          {formatUnit(metres, 'meter', 2)}
        </span>
      ))}
    </div>
  );
}

export function EditorOverlay(props: KeyedPanelProps): VNode {
  const { editor } = props;
  const dialog = editor.dialog.value;
  const OpenDialog = dialog && DIALOGS[dialog];
  return (
    <>
      <Lengths editor={editor} />
      <div class="ed" data-device={editor.services.input.device.value} onMouseDownCapture={keepFocus}>
        <TopBar editor={editor} />
        <HoleStatus editor={editor} />
        <ToolBar {...props} />
        <ViewBar {...props} />
        <SnapButton {...props} />
        <SelectionInspector editor={editor} />
        <ToolHint {...props} />
        <QuickBar {...props} />
      </div>
      {OpenDialog && <OpenDialog {...props} />}
    </>
  );
}
