import { CopyCheck, SlidersHorizontal } from 'lucide-preact';
import type { VNode } from 'preact';
import { GOLF_RULES } from '#golf/play/tunables.ts';
import { describePhysics, presetMatching, presetPhysics } from '#golf/text/physics.ts';
import { i18n } from '#i18n/i18n.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import { sameTuning, withTuning } from '#sim/golf/course/hole-tuning.ts';
import { Choice } from '#ui/fields.tsx';
import { type PanelProps, ToolButton } from './parts.tsx';

/** The physics that the open hole is meant for: a preset's, or those that it has just been tried under. */
export function PhysicsField({ editor: { doc, services } }: PanelProps): VNode {
  const { course, hole } = doc;
  const { tuning = {} } = hole;
  const presets = presetPhysics();
  const choose = (values: TuningChanges): void => {
    if (!sameTuning(values, tuning)) doc.setHole(withTuning(hole, values));
  };
  const takeDials = (): void => {
    const { changes } = services.tunables.of(GOLF_RULES);
    if (Object.keys(changes).length > 0) choose({ ...tuning, ...changes });
    else services.notify(() => i18n._('Change the golf physics in the tuning panel first.'));
  };
  const giveToAll = (): void =>
    doc.setCourse({ ...course, holes: course.holes.map((each) => withTuning(each, tuning)) });
  return (
    <div class="ed-physics">
      <Choice
        label={i18n._('Physics')}
        value={presetMatching(tuning)?.id ?? ''}
        options={Object.fromEntries(presets.map(({ id, name }) => [id, name]))}
        onChange={(chosen) => choose(presets.find(({ id }) => id === chosen)!.tuning)}
      />
      <div class="ed-row">
        <ToolButton icon={SlidersHorizontal} label={i18n._('From the panel')} onClick={takeDials} />
        <ToolButton
          icon={CopyCheck}
          label={i18n._({ id: 'To all holes', comment: 'Apply this physics to all holes.' })}
          disabled={course.holes.every((each) => sameTuning(each.tuning, tuning))}
          onClick={giveToAll}
        />
      </div>
      <p aria-live="polite">
        {describePhysics(tuning).map((change) => (
          <small key={change}>{change}</small>
        ))}
      </p>
    </div>
  );
}
