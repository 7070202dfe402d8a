import { ArchiveRestore, Copy, FolderOpen, Plus, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { EDITOR_ADDRESS, editorAddress, type Shelved } from '#editor/library.ts';
import { starterCourse } from '#editor/starter.ts';
import { fitName, freshName } from '#sim/golf/edit/drafts.ts';
import { Button } from '#ui/button.tsx';
import { HoleCard, Knob, type PanelProps } from './parts.tsx';
import { Sheet } from './sheet.tsx';

function Binned({
  editor: { library, desk },
  shelved: { id, course },
}: PanelProps & { readonly shelved: Shelved }): VNode {
  const [asked, setAsked] = useState(false);
  return (
    <div class="ed-row ed-binned">
      <bdi>{course.name}</bdi>
      <Knob icon={ArchiveRestore} label="Restore" onClick={() => library.setBinned(id, false)} />
      <Knob
        icon={Trash2}
        label={asked ? 'Sure?' : 'For good'}
        pressed={asked}
        disabled={id === desk.id}
        onClick={() => (asked ? library.shred(id) : setAsked(true))}
      />
    </div>
  );
}

export function LibrarySheet({ editor }: PanelProps): VNode {
  const { library, desk, services } = editor;
  const all = library.list();
  const [kept, binned] = [all.filter((shelved) => !shelved.binned), all.filter((shelved) => shelved.binned)];
  const open = (id: string): void =>
    id === desk.id ? editor.show(undefined) : services.go(editorAddress(id));
  const close = (): void =>
    kept.some(({ id }) => id === desk.id) ? editor.show(undefined) : services.go(EDITOR_ADDRESS);
  const create = (): void =>
    open(
      library.add(
        starterCourse(
          freshName(
            'My course',
            all.map(({ course }) => course),
          ),
        ),
      ),
    );
  return (
    <Sheet title="My courses" onClose={close}>
      <div class="ed-holes">
        {kept.map(({ id, course }) => (
          <div key={id} class="ed-shelved">
            <HoleCard
              hole={course.holes[0]!}
              world={course.world}
              current={id === desk.id}
              onClick={() => open(id)}
            >
              <bdi>{course.name}</bdi>
            </HoleCard>
            <div class="ed-row">
              <small>{course.holes.length === 1 ? '1 hole' : `${course.holes.length} holes`}</small>
              <Knob
                icon={Copy}
                label="Copy"
                onClick={() => library.add({ ...course, name: fitName(`${course.name} again`) })}
              />
              <Knob icon={Trash2} label="Delete" onClick={() => library.setBinned(id, true)} />
            </div>
          </div>
        ))}
      </div>
      {binned.length > 0 && <h3>Deleted</h3>}
      {binned.map((shelved) => (
        <Binned key={shelved.id} editor={editor} shelved={shelved} />
      ))}
      <div class="ed-row ed-ends">
        <Button onClick={() => editor.show('import')}>
          <FolderOpen size={20} /> Import
        </Button>
        <Button primary onClick={create}>
          <Plus size={20} /> New course
        </Button>
      </div>
    </Sheet>
  );
}
