import { useSignalEffect } from '@preact/signals';
import { ClipboardCopy } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { today } from '#platform/today.ts';
import { HudButton } from '#ui/button.tsx';
import { adoptEarlierDailies } from './earlier.ts';
import { DAILY_MEDALS, MedalDisc, medalFor } from './medals.tsx';
import { type FinishedDaily, playOf } from './record.ts';
import { DAILIES, isStreakDay, streakOn, streakText } from './save.ts';
import { showShareText } from './share-text.tsx';
import { useTargets } from './use-targets.ts';
import { dailyName, dailyScoreText } from './words.ts';

export interface DailyVerdictProps {
  readonly saves: Saves;
  readonly daily: FinishedDaily;
}

export function DailyVerdict({ saves, daily }: DailyVerdictProps): VNode {
  useSignalEffect(() => adoptEarlierDailies(saves));
  const { game, day, score } = daily;
  const dailies = saves.read(DAILIES).value;
  const { targets, progress } = useTargets(saves, daily);
  const medal = medalFor(game, { score, targets });
  const next = medal ? DAILY_MEDALS.indexOf(medal) + 1 : 0;
  const streak = isStreakDay(dailies, day) ? streakOn(dailies, today()) : 0;
  const notes = [
    !targets && progress !== 'failed' && i18n._('Working out the targets…'),
    targets?.[next] !== undefined &&
      i18n._({
        id: '{medal} at {score}',
        comment: 'The next medal to win, such as "Gold at 21 strokes".',
        values: { medal: i18n._(DAILY_MEDALS[next]!.name), score: dailyScoreText(game, targets[next]) },
      }),
    streak > 0 && streakText(streak),
  ];
  return (
    <HudButton class="button daily-verdict" releaseFocus onClick={() => showShareText(saves, playOf(daily))}>
      <MedalDisc medal={medal} />
      <span>
        {medal ? i18n._(medal.name) : dailyName(game)} <small>{notes.filter(Boolean).join(' · ')}</small>
      </span>{' '}
      <small>
        <ClipboardCopy size={18} /> {i18n._('Share')}
      </small>
    </HudButton>
  );
}
