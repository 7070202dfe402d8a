import { ArrowLeft, Play, Trophy } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { BallChip } from '#golf/play/hud/ball-chip.tsx';
import { GOLF_ACHIEVEMENTS } from '#golf/play/progress/achievements.ts';
import { golfersOf, PARTY } from '#golf/play/progress/party.ts';
import { GOLF_RECORDS } from '#golf/play/records.ts';
import { roundAddress, savedRoundAddress } from '#golf/play/round/address.ts';
import { type GolfMode, isSolo, NINE, spanOf } from '#golf/play/round/plan.ts';
import { isUnfinished, pinGolfers, SAVED_ROUNDS, type SavedRound } from '#golf/play/round/saved-rounds.ts';
import { GOLF_MODE_NAMES } from '#golf/text/modes.ts';
import { i18n } from '#i18n/i18n.ts';
import { BoardButton } from '#online/boards/button.tsx';
import type { Services } from '#platform/screen.ts';
import { today } from '#platform/today.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { Tabs } from '#ui/fields.tsx';
import { focusFirst, walkFocus } from '#ui/focus.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { CourseCard, type CourseChoice } from './course-card.tsx';
import './dialogs.css';
import { HoleDialog } from './hole-dialog.tsx';
import { TeePins } from './map-pins.tsx';
import { PartyDialog } from './party-dialog.tsx';
import { ContinueButton, RoundsDialog } from './rounds-dialog.tsx';
import type { PickerScene } from './scene.ts';
import './picker.css';
import { GolfAchievementsDialog } from './achievements-dialog.tsx';

function modesOf({ course, date }: CourseChoice): GolfMode[] {
  const modes: GolfMode[] = ['round'];
  if (course.holes.length === 2 * NINE) modes.push('front', 'back');
  if (!date) modes.push('practice', 'dash');
  return modes;
}

/** The menu of courses and modes. One of each is already chosen, so Play alone starts a round. */
export function CoursePicker({
  services,
  scene,
  choices,
  first,
}: {
  readonly services: Services;
  readonly scene: PickerScene;
  readonly choices: readonly CourseChoice[];
  /** The id of the course that is chosen at first. */
  readonly first: string;
}): VNode {
  const { saves, go } = services;
  const [chosen, setChosen] = useState(first);
  const [wanted, setMode] = useState<GolfMode>('round');
  const [dialog, setDialog] = useState<'party' | 'achievements' | 'holes' | 'rounds'>();
  const menu = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!dialog) focusFirst(menu.current!);
  }, [dialog]);
  const opening = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => {
      const whole = menu.current!.getBoundingClientRect();
      const { top, bottom } = opening.current!.getBoundingClientRect();
      if (whole.height > 0)
        scene.band = [(top - whole.top) / whole.height, (bottom - whole.top) / whole.height];
    });
    observer.observe(opening.current!);
    return () => observer.disconnect();
  }, [scene]);

  const party = saves.read(PARTY).value;
  const records = saves.read(GOLF_RECORDS).value;
  const choice = choices.find(({ id }) => id === chosen)!;
  const rounds = saves.read(SAVED_ROUNDS).value;
  // An import, here or in another tab, may bring old rounds.
  useLayoutEffect(() => pinGolfers(saves), [rounds]);
  const unfinished = rounds.filter(
    (round) => isUnfinished(round) && choices.some(({ id }) => id === round.plan.courseId),
  );
  const modeOn = (other: CourseChoice): GolfMode => (modesOf(other).includes(wanted) ? wanted : 'round');
  const mode = modeOn(choice);
  const players = isSolo(mode) ? 1 : party.playing;
  const pins = scene.pins.value;
  const start = (hole: number, how = mode): void =>
    go(
      roundAddress({
        ...party,
        courseId: choice.id,
        date: choice.date && today(),
        mode: how,
        first: hole,
        players: isSolo(how) ? 1 : party.playing,
      }),
    );
  const play = (): void =>
    mode === 'practice' ? setDialog('holes') : start(spanOf(mode, choice.course).start);
  const resume = (round: SavedRound): void => go(savedRoundAddress(round));
  const close = (): void => setDialog(undefined);
  const onKeyDown = (event: KeyboardEvent): void => (event.code === 'Escape' ? go('#/') : walkFocus(event));
  return (
    <div class="layer">
      <nav ref={menu} class="picker" aria-label={i18n._('Minigolf')} onKeyDown={onKeyDown}>
        <header>
          <IconButton label={i18n._('Back to the title')} onClick={() => go('#/')}>
            <ArrowLeft size={22} />
          </IconButton>
          <h1 class="outlined">{i18n._('Minigolf')}</h1>
          <Button onClick={() => setDialog('achievements')}>
            <Trophy size={20} aria-label={i18n._('Achievements')} />{' '}
            {i18n._('{won, number}/{total, number}', {
              won: records.achievements.length,
              total: GOLF_ACHIEVEMENTS.length,
            })}
          </Button>
        </header>
        <div ref={opening} class="picker-opening">
          {scene.loading.value && GOLF_WORLDS[choice.course.world ?? 'meadow'].place && !choice.date && (
            <p class="card">{i18n._('Drawing the map…')}</p>
          )}
          {pins?.courseId === chosen && (
            <TeePins pins={pins} records={records} onChoose={(hole) => start(hole, 'practice')} />
          )}
        </div>
        <div class="course-cards">
          {choices.map((other) => (
            <CourseCard
              key={other.id}
              choice={other}
              mode={modeOn(other)}
              records={records}
              chosen={other === choice}
              onClick={() => {
                setChosen(other.id);
                scene.choose(other);
              }}
            />
          ))}
        </div>
        <footer class="card">
          <Tabs<GolfMode>
            label={i18n._('Mode')}
            value={mode}
            tabs={modesOf(choice).map((value) => ({ value, label: i18n._(GOLF_MODE_NAMES[value]) }))}
            onChange={setMode}
          />
          {choice.date && <BoardButton services={services} game="golf" day={choice.date} />}
          <Button onClick={() => setDialog('party')}>
            <span class="ball-stack">
              {golfersOf(party, players)
                .slice(0, 4)
                .map((golfer, player) => (
                  <BallChip key={player} look={golfer} />
                ))}
            </span>
            {i18n._('{players, plural, one {# player} other {# players}}', { players })}
          </Button>
          {unfinished.length > 0 && (
            <ContinueButton rounds={unfinished} onResume={resume} onList={() => setDialog('rounds')} />
          )}
          <Button primary onClick={play}>
            <Play size={24} fill="currentColor" /> {i18n._('Play')}
          </Button>
        </footer>
      </nav>
      {dialog === 'party' && <PartyDialog saves={saves} onClose={close} />}
      {dialog === 'achievements' && <GolfAchievementsDialog saves={saves} onClose={close} />}
      {dialog === 'rounds' && (
        <RoundsDialog saves={saves} rounds={unfinished} onResume={resume} onClose={close} />
      )}
      {dialog === 'holes' && <HoleDialog saves={saves} choice={choice} onChoose={start} onClose={close} />}
    </div>
  );
}
