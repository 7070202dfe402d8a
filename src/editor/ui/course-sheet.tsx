import { ArrowLeft, ArrowRight, Copy, Library, Plus, Trash2, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { LIMITS } from '#sim/golf/course/course.ts';
import { DEFAULT_STIMP } from '#sim/golf/dimensions.ts';
import { fitName, withHoleMoved } from '#sim/golf/edit/drafts.ts';
import { Button } from '#ui/button.tsx';
import { Choice } from '#ui/fields.tsx';
import { HoleCard, Knob, type PanelProps, Stepper } from './parts.tsx';
import { Sheet } from './sheet.tsx';

const WORLD_NAMES = { meadow: 'Meadow', harbour: 'Harbour', aurora: 'Aurora' };

interface NameProps {
  readonly label: string;
  readonly value: string;
  onChange(name: string, group: unknown): void;
}

/** All that is typed in one go is one step to undo. */
function Name({ label, value, onChange }: NameProps): VNode {
  const group = useRef({});
  return (
    <input
      class="text-field"
      type="text"
      dir="auto"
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

function HoleFields({ editor: { desk, services } }: PanelProps): VNode {
  const { course, hole, index } = desk;
  const { holes } = course;
  const moveTo = (to: number): void => desk.setCourse(withHoleMoved(course, index, to), to);
  const remove = (): void => {
    desk.setCourse({ ...course, holes: holes.toSpliced(index, 1) });
    services.notify(`“${hole.name}” is deleted. Undo brings it back.`);
  };
  const duplicate = (): void => {
    const copy = { ...hole, name: fitName(`${hole.name} again`) };
    desk.setCourse({ ...course, holes: holes.toSpliced(index + 1, 0, copy) }, index + 1);
  };
  return (
    <div class="ed-hole-fields">
      <Name
        label="Hole name"
        value={hole.name}
        onChange={(name, group) => desk.setHole({ ...desk.hole, name }, [], group)}
      />
      <div class="ed-row">
        <Knob icon={ArrowLeft} label="Earlier" disabled={index === 0} onClick={() => moveTo(index - 1)} />
        <Knob
          icon={ArrowRight}
          label="Later"
          disabled={index === holes.length - 1}
          onClick={() => moveTo(index + 1)}
        />
        <Knob icon={Copy} label="Duplicate" disabled={holes.length === LIMITS.holes} onClick={duplicate} />
        <Knob icon={Trash2} label="Delete" disabled={holes.length === 1} onClick={remove} />
        <Knob icon={Undo2} label="Undo" disabled={!desk.canUndo} onClick={() => desk.undo()} />
      </div>
      <Stepper
        label="Par"
        value={hole.par}
        min={1}
        max={LIMITS.par}
        onChange={(par) => desk.setHole({ ...hole, par })}
      />
      <Stepper
        label="Green speed"
        value={hole.stimp ?? DEFAULT_STIMP}
        min={LIMITS.slowestStimp}
        max={LIMITS.fastestStimp}
        step={0.5}
        onChange={(stimp) => desk.setHole({ ...hole, stimp })}
      />
    </div>
  );
}

export function CourseSheet({ editor }: PanelProps): VNode {
  const { desk } = editor;
  const { course, index } = desk;
  const { holes, world = 'meadow' } = course;
  return (
    <Sheet title="Course" onClose={() => editor.show(undefined)}>
      <div class="ed-row ed-wraps">
        <Name
          label="Course name"
          value={course.name}
          onChange={(name, group) => desk.setCourse({ ...desk.course, name }, index, group)}
        />
        <Choice
          label="World"
          value={world}
          options={WORLD_NAMES}
          onChange={(to) => to !== world && desk.setCourse({ ...course, world: to })}
        />
      </div>
      <div class="ed-holes ed-scrolls">
        {holes.map((hole, at) => (
          <HoleCard
            key={at}
            hole={hole}
            world={world}
            current={at === index}
            onClick={() => (at === index ? editor.show(undefined) : desk.openHole(at))}
          >
            <b>{at + 1}</b> <bdi>{hole.name}</bdi>
          </HoleCard>
        ))}
        <button
          type="button"
          class="ed-hole ed-add"
          disabled={holes.length === LIMITS.holes}
          onClick={() => editor.show('new-hole')}
        >
          <Plus size={32} /> {holes.length === LIMITS.holes ? `${LIMITS.holes} is the most` : 'Add a hole'}
        </button>
      </div>
      <HoleFields editor={editor} />
      <div class="ed-row ed-ends">
        <Button onClick={() => editor.show('library')}>
          <Library size={20} /> My courses
        </Button>
        <Button primary onClick={() => editor.show(undefined)}>
          Build
        </Button>
      </div>
    </Sheet>
  );
}
