import { ArrowLeft, History, Play, Trophy } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { BallChip } from '#golf/play/hud/ball-chip.tsx';
import type { Services } from '#platform/screen.ts';
import { Button, IconButton } from '#ui/button.tsx';
import { Choice } from '#ui/fields.tsx';
import { focusFirst, walkFocus } from '#ui/focus.ts';
import '#golf/play/hud/scorecard.css';
import { ACHIEVEMENTS } from '#golf/play/progress/achievements.ts';
import { golfersOf, PARTY } from '#golf/play/progress/party.ts';
import { RECORDS } from '#golf/play/records.ts';
import { addressOf } from '#golf/play/round/address.ts';
import { isSolo, type Mode, NINE, spanOf } from '#golf/play/round/plan.ts';
import { SAVED_ROUNDS } from '#golf/play/round/saved-rounds.ts';
import { CourseCard, type Offer } from './course-card.tsx';
import './dialogs.css';
import { HoleDialog } from './hole-dialog.tsx';
import { PartyDialog } from './party-dialog.tsx';
import './picker.css';
import { TrophyDialog } from './trophy-dialog.tsx';

function modesOf({ course, date }: Offer): Partial<Record<Mode, string>> {
  const halves = course.holes.length === 2 * NINE && { front: 'Front 9', back: 'Back 9' };
  return { round: 'Round', ...halves, ...(!date && { practice: 'Practice', dash: 'Coin dash' }) };
}

/** It opens on a course and a mode, so Play alone starts a round. */
export function Picker({
  services: { saves, go },
  offers,
  first,
}: {
  readonly services: Services;
  readonly offers: readonly Offer[];
  readonly first: Offer;
}): VNode {
  const [offer, setOffer] = useState(first);
  const [wanted, setMode] = useState<Mode>('round');
  const [dialog, setDialog] = useState<'party' | 'trophies' | 'holes'>();
  const menu = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!dialog) focusFirst(menu.current!);
  }, [dialog]);

  const party = saves.read(PARTY).value;
  const records = saves.read(RECORDS).value;
  const unfinished = saves
    .read(SAVED_ROUNDS)
    .value.find(
      ({ over, plan }) => !over && plan.mode !== 'practice' && offers.some(({ id }) => id === plan.courseId),
    );
  const modeOn = (other: Offer): Mode => (wanted in modesOf(other) ? wanted : 'round');
  const mode = modeOn(offer);
  const players = isSolo(mode) ? 1 : party.playing;
  const start = (hole: number): void =>
    go(addressOf({ ...party, courseId: offer.id, date: offer.date, mode, first: hole, players }));
  const play = (): void =>
    mode === 'practice' ? setDialog('holes') : start(spanOf(mode, offer.course).start);
  const close = (): void => setDialog(undefined);
  const onKeyDown = (event: KeyboardEvent): void => (event.code === 'Escape' ? go('#/') : walkFocus(event));
  return (
    <div class="golf layer">
      <nav ref={menu} class="picker" aria-label="Minigolf" inert={dialog !== undefined} onKeyDown={onKeyDown}>
        <header>
          <IconButton label="Back to the title" onClick={() => go('#/')}>
            <ArrowLeft size={22} />
          </IconButton>
          <h1>Minigolf</h1>
          <Button onClick={() => setDialog('trophies')}>
            <Trophy size={20} aria-label="Achievements" /> {records.achievements.length}/{ACHIEVEMENTS.length}
          </Button>
        </header>
        <div class="course-cards">
          {offers.map((other) => (
            <CourseCard
              key={other.id}
              offer={other}
              mode={modeOn(other)}
              records={records}
              chosen={other === offer}
              onClick={() => setOffer(other)}
            />
          ))}
        </div>
        <footer class="card">
          <Choice<Mode>
            label="Mode"
            value={mode}
            options={modesOf(offer) as Record<Mode, string>}
            onChange={setMode}
          />
          <Button onClick={() => setDialog('party')}>
            <span class="huddle">
              {golfersOf(party, players)
                .slice(0, 4)
                .map((golfer, player) => (
                  <BallChip key={player} look={golfer} />
                ))}
            </span>
            {players} {players === 1 ? 'player' : 'players'}
          </Button>
          {unfinished && (
            <Button
              onClick={() => go(addressOf({ ...unfinished.plan, first: unfinished.hole - 1 }, unfinished.id))}
            >
              <History size={20} /> Continue hole {unfinished.hole}
            </Button>
          )}
          <Button primary onClick={play}>
            <Play size={24} fill="currentColor" /> Play
          </Button>
        </footer>
      </nav>
      {dialog === 'party' && <PartyDialog saves={saves} onClose={close} />}
      {dialog === 'trophies' && <TrophyDialog saves={saves} onClose={close} />}
      {dialog === 'holes' && <HoleDialog saves={saves} offer={offer} onChoose={start} onClose={close} />}
    </div>
  );
}
