import { X } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { IconButton } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';

interface SheetProps {
  readonly title: string;
  readonly width?: number;
  readonly children: ComponentChildren;
  onClose(): void;
}

/** A dialog whose body scrolls under its title and its way out. */
export function Sheet({ title, width = 760, children, onClose }: SheetProps): VNode {
  return (
    <div
      class="ed-sheet"
      onPointerDown={({ target }) => (target as Element).matches('.backdrop') && onClose()}
    >
      <Dialog title={title} width={width} onClose={onClose}>
        <IconButton label="Close" onClick={onClose}>
          <X size={22} />
        </IconButton>
        <div class="ed-sheet-body">{children}</div>
      </Dialog>
    </div>
  );
}
