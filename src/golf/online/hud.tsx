// The parts of golf's HUD that only a room has.
import type { ReadonlySignal } from '@preact/signals';
import { Check, ChevronLeft, ChevronRight, Play } from 'lucide-preact';
import type { VNode } from 'preact';
import { HoleStandings } from '#golf/play/hud/cards.tsx';
import type { GolfHudProps } from '#golf/play/hud/model.ts';
import { SCORECARD_WIDTH, Scorecard } from '#golf/play/hud/scorecard.tsx';
import type { RoomExtras } from '#golf/play/room.ts';
import { sum, toPar } from '#golf/play/scores.ts';
import type { RoundScores } from '#golf/play/standings.ts';
import { PARTY_FORMAT_TEXT } from '#golf/text/party.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { type NameTag, NameTags } from '#online/hud/name-tags.tsx';
import { PlayerLabel } from '#online/hud/player-label.tsx';
import { RoomClock } from '#online/hud/room-clock.tsx';
import { RoomResults } from '#online/hud/room-results.tsx';
import { Standings } from '#online/hud/standings.tsx';
import type { RoomProps } from '#online/room-game.ts';
import type { RoomSession } from '#online/room-session.ts';
import type { Screen } from '#platform/screen.ts';
import type { RoomPlayer } from '#protocol/room.ts';
import { GOLF_GAMES } from '#sim/golf/rules/game.ts';
import { IconButton } from '#ui/button.tsx';
import { Sentence } from '#ui/sentence.tsx';
import './hud.css';
import { roomScores } from './scores.ts';

interface RoomHudProps extends RoomProps {
  readonly tags: ReadonlySignal<readonly NameTag[]>;
  /** The seat of the other player whom the camera follows. */
  readonly watched: ReadonlySignal<number | undefined>;
  /** Only where there is a choice of whom to watch. */
  watchNext?(step: 1 | -1): void;
}

/** What ranks a player: their strokes over par, or their format's total. */
function standingText({ format, pars, holesOver }: RoundScores, { total }: RoomPlayer): string {
  return format === 'strokes' ? toPar(total - sum(pars.slice(0, holesOver))) : formatNumber(total);
}

function LiveStandings({ session, hud }: RoomProps & GolfHudProps): VNode {
  const scores = hud.model.scores.value;
  const turn = session.state.value.round?.turn;
  const figure = (player: RoomPlayer): VNode => (
    <>
      {player.id === turn && (
        <Play
          size={12}
          fill="currentColor"
          role="img"
          aria-label={i18n._({ id: 'To play', comment: 'Marks the player whose turn it is.' })}
        />
      )}
      <span class="hole-tally" data-done={player.done} title={i18n._('Strokes on this hole')}>
        {player.done && (
          <Check
            size={11}
            strokeWidth={4}
            role="img"
            aria-label={i18n._({ id: 'state.done', message: 'Done' })}
          />
        )}
        {formatNumber(player.strokes)}
      </span>
      <span class="round-tally">{standingText(scores, player)}</span>
    </>
  );
  return <Standings session={session} figure={figure} />;
}

/** Says why the player cannot strike just now. */
function WaitingNote({ session, watched, watchNext, hud }: RoomHudProps & GolfHudProps): VNode | null {
  const { players, round } = session.state.value;
  const player = players.find(({ id }) => id === watched.value);
  const seconds = session.secondsToStart.value;
  const loading = round?.startsAt === null && !round.holeOver;
  if (hud.model.scene.value.type === 'play' && (loading || seconds)) {
    return (
      <p class="room-note pill" role="status">
        {seconds ? i18n._('Starting in {seconds, number}', { seconds }) : i18n._('Waiting for the others')}
      </p>
    );
  }
  if (!player) return null;
  const parts = { player: <PlayerLabel session={session} player={player} /> };
  const choice = watchNext && players.filter(({ playing, done }) => playing && !done).length > 1;
  return (
    <div class="room-note">
      {choice && (
        <IconButton label={i18n._('Watch the previous player')} releaseFocus onClick={() => watchNext(-1)}>
          <ChevronLeft size={22} />
        </IconButton>
      )}
      <p class="pill" role="status">
        <span>
          <Sentence
            text={watchNext ? i18n._('Watching <player/>') : i18n._('<player/> to play')}
            parts={parts}
          />
        </span>
        {!session.me.value?.playing && (
          <small>
            {hud.local.onLastHole ? i18n._('You join the next round') : i18n._('You join at the next hole')}
          </small>
        )}
      </p>
      {choice && (
        <IconButton label={i18n._('Watch the next player')} releaseFocus onClick={() => watchNext(1)}>
          <ChevronRight size={22} />
        </IconButton>
      )}
    </div>
  );
}

function FinalResults({ session }: RoomProps): VNode {
  const scores = roomScores(session.state.value);
  const { format } = scores;
  const columns = [
    { label: i18n._('Strokes'), value: ({ score }: RoomPlayer) => formatNumber(score) },
    {
      label: format === 'strokes' ? i18n._('To par') : i18n._(PARTY_FORMAT_TEXT[format].name),
      value: (player: RoomPlayer) => standingText(scores, player),
    },
  ];
  return (
    <RoomResults session={session} columns={columns} games={GOLF_GAMES} width={SCORECARD_WIDTH}>
      <Scorecard scores={scores} ranked={false} />
    </RoomResults>
  );
}

export function roomHud(props: RoomHudProps): RoomExtras['hud'] {
  const { session, tags } = props;
  return {
    Layer: ({ hud }) => (
      <>
        <NameTags session={session} tags={tags} />
        <WaitingNote {...props} hud={hud} />
      </>
    ),
    Tag: () => <RoomClock session={session} />,
    Corner: ({ hud }) => <LiveStandings session={session} hud={hud} />,
    HoleCard: ({ hud }) => (
      <HoleStandings hud={hud}>
        <p class="room-waiting">
          {hud.local.onLastHole ? i18n._('The results follow.') : i18n._('The next hole starts in a moment.')}
        </p>
      </HoleStandings>
    ),
    Results: () => <FinalResults session={session} />,
  };
}

/** For someone who arrives after the round, and so has no hole to stand on. */
export function resultsOnlyScreen(session: RoomSession): Screen {
  return {
    name: 'golf',
    pausable: false,
    tunableSets: [],
    frame() {},
    overlay: () => (
      <div class="golf layer">{session.phase.value === 'results' && <FinalResults session={session} />}</div>
    ),
    status: () => ({}),
    dispose() {},
  };
}
