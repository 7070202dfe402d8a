// What the host of a room chooses for golf: the course, the holes and the rules.
import { ChevronDown } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { COURSE_SUMMARIES } from '#content/catalogue.ts';
import { CourseLibrary } from '#editor/library.ts';
import { FormatChoice } from '#golf/menus/party-rules.tsx';
import { UserText } from '#golf/play/hud/hole-card.tsx';
import { describeHoles } from '#golf/share/summary.ts';
import { builtInCourseName } from '#golf/text/names.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { refusalText } from '#online/refusals.ts';
import type { RoomProps } from '#online/room-game.ts';
import { RoomRefusal } from '#protocol/limits.ts';
import { OWN_COURSE } from '#protocol/room.ts';
import { formatClock } from '#sharing/notes.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';
import { Slider, Switch } from '#ui/fields.tsx';
import './hud.css';

function CourseDialog({ session, onClose }: RoomProps & { onClose(): void }): VNode {
  const { client, services, settings } = session;
  const own = new CourseLibrary(services.saves).list().filter(({ binned }) => !binned);
  const [sending, setSending] = useState<string>();
  const choose = (course: string): void => {
    if (sending) return;
    session.choose({ course, firstHole: 0 });
    onClose();
  };
  const upload = async (id: string, course: Course): Promise<void> => {
    if (sending) return;
    setSending(id);
    try {
      await client.uploadCourse(course);
      onClose();
    } catch (error) {
      if (!(error instanceof RoomRefusal)) throw error;
      services.notify(() => refusalText(error.code));
      setSending(undefined);
    }
  };
  return (
    <Dialog title={i18n._('Course')} width={480} onClose={onClose}>
      <div class="course-list dialog-scroll">
        {COURSE_SUMMARIES.map(({ id, holes }) => (
          <Button key={id} primary={id === settings.value.course} onClick={() => choose(id)}>
            {builtInCourseName(id)} <small>{describeHoles(holes)}</small>
          </Button>
        ))}
        {own.length > 0 && <h3>{i18n._('Your courses')}</h3>}
        {own.map(({ id, course }) => (
          <Button key={id} onClick={() => upload(id, course)}>
            <UserText text={course.name} />{' '}
            <small aria-live="polite">
              {id === sending ? i18n._('Sending…') : describeHoles(course.holes)}
            </small>
          </Button>
        ))}
      </div>
      <Button onClick={onClose}>{i18n._('Back')}</Button>
    </Dialog>
  );
}

interface SettingSliderProps extends RoomProps {
  readonly setting: 'firstHole' | 'holes' | 'holeSeconds' | 'turnSeconds';
  readonly label: string;
  readonly range: readonly [min: number, max: number, step: number];
  text(value: number): string;
}

/** It shows the host's own value until the server has it too, so that it does not jump back under the thumb. */
function SettingSlider({
  session,
  setting,
  label,
  range: [min, max, step],
  text,
}: SettingSliderProps): VNode | null {
  const held = session.settings.value[setting];
  const [wanted, setWanted] = useState<number>();
  const settled = wanted === held || session.connection.value !== 'connected' || !session.isHost.value;
  useEffect(() => {
    if (settled) setWanted(undefined);
  }, [settled, wanted]);
  if (max <= min) return null;
  const value = wanted ?? held;
  const change = (next: number): void => {
    setWanted(next);
    session.choose({ [setting]: next });
  };
  return (
    <Slider
      label={label}
      value={value}
      min={min}
      max={max}
      step={step}
      text={text(value)}
      onChange={change}
    />
  );
}

export function GolfChoices({ session }: RoomProps): VNode {
  const [choosing, setChoosing] = useState(false);
  const { settings, course } = session.state.value;
  const inTurns = settings.play === 'turns';
  const holes = course.pars.length;
  // The physics download while the players gather. If that fails, the round's start says so.
  useEffect(() => void loadRapier().catch(() => {}), []);
  const rule = (name: 'knocks' | 'chips' | 'surprises', label: string): VNode => (
    <Switch label={label} value={settings[name]} onChange={(on) => session.choose({ [name]: on })} />
  );
  return (
    <div>
      <div class="field course-field">
        <span>{i18n._('Course')}</span>
        <Button onClick={() => setChoosing(true)}>
          {settings.course === OWN_COURSE ? (
            <UserText text={course.name} />
          ) : (
            builtInCourseName(settings.course)
          )}
          {session.isHost.value && <ChevronDown size={18} />}
        </Button>
      </div>
      <SettingSlider
        session={session}
        setting="firstHole"
        label={i18n._('First hole')}
        range={[0, holes - 1, 1]}
        text={(index) => formatNumber(index + 1)}
      />
      <SettingSlider
        session={session}
        setting="holes"
        label={i18n._('Holes')}
        range={[1, holes - settings.firstHole, 1]}
        text={formatNumber}
      />
      <SettingSlider
        key={settings.play}
        session={session}
        setting={inTurns ? 'turnSeconds' : 'holeSeconds'}
        label={inTurns ? i18n._('Time for a turn') : i18n._('Time for a hole')}
        range={inTurns ? [10, 120, 10] : [30, 300, 15]}
        text={formatClock}
      />
      <FormatChoice value={settings.format} onChange={(format) => session.choose({ format })} />
      {inTurns && rule('knocks', i18n._('Balls knock each other'))}
      {rule('chips', i18n._('Chips and spin'))}
      {rule('surprises', i18n._('Surprise physics on each hole'))}
      {choosing && session.isHost.value && (
        <CourseDialog session={session} onClose={() => setChoosing(false)} />
      )}
    </div>
  );
}
