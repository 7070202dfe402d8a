import { ArrowLeft, ArrowRight, Copy, Library, Plus, Trash2, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { nameOfCopy } from '#editor/starter.ts';
import { worldName } from '#golf/text/names.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { COURSE_WORLDS, type Course, type CourseWorld, LIMITS } from '#sim/golf/course/course.ts';
import { DEFAULT_STIMP } from '#sim/golf/dimensions.ts';
import { fitName, withHoleMoved } from '#sim/golf/edit/drafts.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Choice } from '#ui/fields.tsx';
import { LoadMeter } from './load-meter.tsx';
import { HoleButton, type PanelProps, Stepper, ToolButton } from './parts.tsx';
import { PhysicsField } from './physics-field.tsx';

interface NameFieldProps {
  readonly label: string;
  readonly value: string;
  onChange(name: string, group: unknown): void;
}

/** All that is typed in one go is one step to undo. */
function NameField({ label, value, onChange }: NameFieldProps): VNode {
  const group = useRef({});
  return (
    <input
      class="text-field"
      type="text"
      dir="auto"
      translate={false}
      aria-label={label}
      placeholder={label}
      value={value}
      onFocus={() => {
        group.current = {};
      }}
      onInput={({ currentTarget }) => onChange(fitName(currentTarget.value), group.current)}
    />
  );
}

function HoleFields({ editor }: PanelProps): VNode {
  const { doc } = editor;
  const { course, hole, index } = doc;
  const { holes } = course;
  // The note of a deletion stands only while that is the step that Undo would take back.
  const [deleted, setDeleted] = useState<{ name: string; leaving: Course }>();
  const moveTo = (to: number): void => doc.setCourse(withHoleMoved(course, index, to), to);
  const remove = (): void => {
    doc.setCourse({ ...course, holes: holes.toSpliced(index, 1) });
    setDeleted({ name: hole.name, leaving: doc.course });
  };
  const duplicate = (): void => doc.insertHole({ ...hole, name: nameOfCopy(hole.name) }, index + 1);
  return (
    <div class="ed-hole-fields">
      <NameField
        label={i18n._('Hole name')}
        value={hole.name}
        onChange={(name, group) => doc.setHole({ ...doc.hole, name }, [], group)}
      />
      <div class="ed-row">
        <ToolButton
          icon={ArrowLeft}
          label={i18n._({ id: 'Earlier', comment: 'Move the hole up the list.' })}
          disabled={index === 0}
          onClick={() => moveTo(index - 1)}
        />
        <ToolButton
          icon={ArrowRight}
          label={i18n._({ id: 'Later', comment: 'Move the hole down the list.' })}
          disabled={index === holes.length - 1}
          onClick={() => moveTo(index + 1)}
        />
        <ToolButton
          once
          icon={Copy}
          label={i18n._({ id: 'Duplicate', comment: 'A verb.' })}
          disabled={holes.length === LIMITS.holes}
          onClick={duplicate}
        />
        <ToolButton
          once
          icon={Trash2}
          label={i18n._('Delete')}
          disabled={holes.length === 1}
          onClick={remove}
        />
        <ToolButton icon={Undo2} label={i18n._('Undo')} disabled={!doc.canUndo} onClick={() => doc.undo()} />
      </div>
      <p class="ed-deleted" role="status">
        {deleted?.leaving === course &&
          i18n._('“{name}” is deleted. Undo brings it back.', { name: deleted.name })}
      </p>
      <Stepper
        label={i18n._('Par')}
        down={i18n._('Par down')}
        up={i18n._('Par up')}
        value={hole.par}
        min={1}
        max={LIMITS.par}
        onChange={(par) => doc.setHole({ ...hole, par })}
      />
      <Stepper
        label={i18n._({ id: 'Green speed', comment: 'How fast a ball rolls on the putting green.' })}
        down={i18n._('Green speed down')}
        up={i18n._('Green speed up')}
        value={hole.stimp ?? DEFAULT_STIMP}
        min={LIMITS.slowestStimp}
        max={LIMITS.fastestStimp}
        step={0.5}
        onChange={(stimp) => doc.setHole({ ...hole, stimp })}
      />
      <PhysicsField editor={editor} />
      <LoadMeter load={doc.load} />
    </div>
  );
}

export function CourseDialog({ editor }: PanelProps): VNode {
  const { doc } = editor;
  const { course, index } = doc;
  const { holes, world = 'meadow' } = course;
  return (
    <Dialog sheet width={760} title={i18n._('Course')} onClose={() => editor.showDialog(undefined)}>
      <div class="ed-row ed-wraps">
        <NameField
          label={i18n._('Course name')}
          value={course.name}
          onChange={(name, group) => doc.setCourse({ ...doc.course, name }, index, group)}
        />
        <Choice
          label={i18n._('World')}
          value={world}
          options={
            Object.fromEntries(COURSE_WORLDS.map((id) => [id, worldName(id)])) as Record<CourseWorld, string>
          }
          onChange={(to) => to !== world && doc.setCourse({ ...course, world: to })}
        />
      </div>
      <div class="ed-holes ed-scrolls">
        {holes.map((hole, at) => (
          <HoleButton
            key={at}
            hole={hole}
            world={world}
            current={at === index}
            onClick={() => (at === index ? editor.showDialog(undefined) : doc.openHole(at))}
          >
            <b>{formatNumber(at + 1)}</b> <bdi translate={false}>{hole.name}</bdi>
          </HoleButton>
        ))}
        <button
          type="button"
          class="ed-hole ed-add"
          disabled={holes.length === LIMITS.holes}
          onClick={() => editor.showDialog('new-hole')}
        >
          <Plus size={32} />{' '}
          {holes.length === LIMITS.holes
            ? i18n._('{limit, number} is the most', { limit: LIMITS.holes })
            : i18n._('Add a hole')}
        </button>
      </div>
      <HoleFields editor={editor} />
      <div class="ed-row ed-ends">
        <Button onClick={() => editor.showDialog('library')}>
          <Library size={20} /> {i18n._('My courses')}
        </Button>
        <Button primary onClick={() => editor.showDialog(undefined)}>
          {i18n._({ id: 'editor.build', message: 'Build', comment: 'A verb: go back to editing the hole.' })}
        </Button>
      </div>
    </Dialog>
  );
}
