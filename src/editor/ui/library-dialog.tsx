import { ArchiveRestore, Copy, FolderOpen, Plus, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { EDITOR_ADDRESS, editorAddress, type LibraryEntry } from '#editor/library.ts';
import { nameOfCopy, starterCourse } from '#editor/starter.ts';
import { i18n } from '#i18n/i18n.ts';
import { evictionWarning } from '#platform/storage/persistence.ts';
import { freshName } from '#sim/golf/edit/drafts.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { HoleButton, type PanelProps, ToolButton } from './parts.tsx';

function DeletedCourse({
  editor: { library, doc },
  entry: { id, course },
}: PanelProps & { readonly entry: LibraryEntry }): VNode {
  const [asked, setAsked] = useState(false);
  return (
    <div class="ed-row ed-binned">
      <bdi translate={false}>{course.name}</bdi>
      <ToolButton
        once
        icon={ArchiveRestore}
        label={i18n._('Restore')}
        onClick={() => library.setBinned(id, false)}
      />
      <ToolButton
        once
        icon={Trash2}
        label={
          asked
            ? i18n._({ id: 'Sure?', comment: 'Asks for a second press to delete.' })
            : i18n._({ id: 'For good', comment: 'Delete permanently.' })
        }
        pressed={asked}
        disabled={id === doc.id}
        onClick={() => (asked ? library.deleteForGood(id) : setAsked(true))}
      />
    </div>
  );
}

export function LibraryDialog({ editor }: PanelProps): VNode {
  const { library, doc, services } = editor;
  const all = library.list();
  const [kept, binned] = [all.filter((entry) => !entry.binned), all.filter((entry) => entry.binned)];
  const open = (id: string): void =>
    id === doc.id ? editor.showDialog(undefined) : services.go(editorAddress(id));
  const close = (): void =>
    kept.some(({ id }) => id === doc.id) ? editor.showDialog(undefined) : services.go(EDITOR_ADDRESS);
  const eviction = evictionWarning();
  const create = (): void => {
    const taken = all.map(({ course }) => course);
    const name = freshName((number) => i18n._('My course {number}', { number }), taken);
    open(library.add(starterCourse(name)));
  };
  return (
    <Dialog sheet width={760} title={i18n._('My courses')} onClose={close}>
      {eviction && <p class="note">{eviction}</p>}
      <div class="ed-holes">
        {kept.map(({ id, course }) => (
          <div key={id} class="ed-library-entry">
            <HoleButton
              hole={course.holes[0]!}
              world={course.world}
              current={id === doc.id}
              onClick={() => open(id)}
            >
              <bdi translate={false}>{course.name}</bdi>
            </HoleButton>
            <div class="ed-row">
              <small>
                {i18n._('{count, plural, one {# hole} other {# holes}}', { count: course.holes.length })}
              </small>
              <ToolButton
                once
                icon={Copy}
                label={i18n._('Copy')}
                onClick={() => library.add({ ...course, name: nameOfCopy(course.name) })}
              />
              <ToolButton
                once
                icon={Trash2}
                label={i18n._('Delete')}
                onClick={() => library.setBinned(id, true)}
              />
            </div>
          </div>
        ))}
      </div>
      {binned.length > 0 && <h3>{i18n._('Deleted')}</h3>}
      {binned.map((entry) => (
        <DeletedCourse key={entry.id} editor={editor} entry={entry} />
      ))}
      <div class="ed-row ed-ends">
        <Button onClick={() => editor.showDialog('import')}>
          <FolderOpen size={20} /> {i18n._({ id: 'Import', comment: 'A verb.' })}
        </Button>
        <Button primary once onClick={create}>
          <Plus size={20} />{' '}
          {i18n._({ id: 'editor.newCourse', message: 'New course', comment: 'A golf course.' })}
        </Button>
      </div>
    </Dialog>
  );
}
