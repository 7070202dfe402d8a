import { ClipboardCopy, Flag, Plane, Play } from 'lucide-preact';
import type { VNode } from 'preact';
import { savedRoundAddress } from '#golf/play/round/address.ts';
import { isUnfinished, SAVED_ROUNDS } from '#golf/play/round/saved-rounds.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import type { BoardGame, BoardId } from '#protocol/boards.ts';
import { Button } from '#ui/button.tsx';
import { ProgressBar } from '#ui/progress-bar.tsx';
import { DAILY_MEDALS, type DailyMedal, MedalDisc, medalFor } from './medals.tsx';
import { DAILY_PLAYS } from './record.ts';
import { DAILIES } from './save.ts';
import { showShareText } from './share-text.tsx';
import { type TargetsState, useTargets } from './use-targets.ts';
import { dailyAddress, dailyName, dailyScoreText } from './words.ts';

interface TargetListProps extends TargetsState {
  readonly game: BoardGame;
  readonly won: DailyMedal | undefined;
}

function targetsLabel(game: BoardGame): string {
  return game === 'golf' ? i18n._('Targets in strokes') : i18n._('Targets in points');
}

function TargetList({ game, targets, progress, won }: TargetListProps): VNode {
  if (!targets)
    return (
      <p class="daily-targets note">
        {progress === 'failed' ? (
          i18n._('The targets could not be worked out. Check the connection and try again.')
        ) : (
          <>
            {i18n._('Working out the targets…')} <ProgressBar share={progress} />
          </>
        )}
      </p>
    );
  return (
    <ul class="daily-targets" aria-label={targetsLabel(game)}>
      {DAILY_MEDALS.map((medal, index) => (
        <li key={medal.id} data-won={won !== undefined && won.place <= medal.place}>
          <MedalDisc medal={medal} />
          <span>
            <small>{i18n._(medal.name)}</small> <b>{formatNumber(targets[index]!)}</b>
          </span>
        </li>
      ))}
    </ul>
  );
}

/** One daily of one day: its targets, the player's best, and the way in. */
export function DailyCard({ services, game, day }: BoardId & { readonly services: Services }): VNode {
  const { saves, go } = services;
  const record = saves.read(DAILIES).value[day]?.[game];
  const score = record?.score;
  const medal = medalFor(game, record);
  const begun =
    game === 'golf' &&
    saves.read(SAVED_ROUNDS).value.find((round) => round.plan.date === day && isUnfinished(round));
  const share = (score: number): void => {
    const plays = saves.read(DAILY_PLAYS).peek();
    const kept = plays.find((play) => play.game === game && play.day === day && play.score === score);
    showShareText(saves, kept ?? { game, day, score });
  };
  const Icon = game === 'golf' ? Flag : Plane;
  return (
    <section class="daily-card" data-game={game} aria-label={dailyName(game)}>
      <header>
        <Icon size={24} fill="currentColor" />
        <div>
          <h3>{dailyName(game)}</h3>
          <small>
            {score === undefined
              ? targetsLabel(game)
              : [medal && i18n._(medal.name), dailyScoreText(game, score)].filter(Boolean).join(' · ')}
          </small>
        </div>
        {score !== undefined && <MedalDisc medal={medal} />}
      </header>
      <TargetList game={game} won={medal} {...useTargets(saves, { game, day })} />
      <div class="button-row">
        <Button primary onClick={() => go(begun ? savedRoundAddress(begun) : dailyAddress({ game, day }))}>
          <Play size={20} fill="currentColor" /> {begun ? i18n._('Continue') : i18n._('Play')}
        </Button>
        {score !== undefined && (
          <Button onClick={() => share(score)}>
            <ClipboardCopy size={18} /> {i18n._('Share result')}
          </Button>
        )}
      </div>
    </section>
  );
}
