import type { VNode } from 'preact';
import { importDrawing } from '#editor/drawing-import.ts';
import { i18n } from '#i18n/i18n.ts';
import { ImportDialog } from '#ui/import-dialog.tsx';
import type { PanelProps } from './parts.tsx';

export function DrawingDialog({ editor }: PanelProps): VNode {
  return (
    <ImportDialog
      title={i18n._('Import an outline')}
      prompt={i18n._('Drop an SVG file here')}
      accept=".svg,image/svg+xml"
      onIncoming={(incoming) => importDrawing(editor, incoming)}
      onClose={() => editor.showDialog(undefined)}
    />
  );
}
