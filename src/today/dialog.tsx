// Today: both dailies of a day, the streak, and the calendar.

import { useSignalEffect } from '@preact/signals';
import { Flame } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { formatDate, formatDay } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { today } from '#platform/today.ts';
import { addDays, BOARD_GAMES } from '#protocol/boards.ts';
import { closeShownDialogs, Dialog, showDialog } from '#ui/dialog.tsx';
import { DailyCalendar, FIRST_DAILY } from './calendar.tsx';
import { DailyCard } from './daily-card.tsx';
import { adoptEarlierDailies } from './earlier.ts';
import { isOnTime } from './record.ts';
import { DAILIES, type Dailies, isStreakDay, streakOn, streakText } from './save.ts';
import './today.css';

function streakAdvice(dailies: Dailies, day: string, now: string): string {
  if (day === now && isStreakDay(dailies, day)) {
    const time = formatDate(new Date(addDays(now, 1)), { timeStyle: 'short' });
    return i18n._('Today counts for your streak. New dailies come at {time}, your time.', { time });
  }
  if (isStreakDay(dailies, day)) return i18n._('You played this day in time, so it counts for a streak.');
  return isOnTime(day)
    ? i18n._('Finish either daily to add this day to your streak.')
    : i18n._('A past day wins medals, but does not count for your streak.');
}

/** Results from the future may be those of a clock that has since been set right, so a live streak ends the doubt. */
function isClockBehind(dailies: Dailies, now: string): boolean {
  const playedLater = Object.keys(dailies).some((day) => day > now && isStreakDay(dailies, day));
  return now < FIRST_DAILY || (playedLater && streakOn(dailies, now) === 0);
}

function TodayDialog({ services, onClose }: { readonly services: Services; onClose(): void }): VNode {
  const { saves } = services;
  useSignalEffect(() => adoptEarlierDailies(saves));
  const dailies = saves.read(DAILIES).value;
  const now = today();
  // With no past day chosen, it follows the clock over midnight.
  const [past, setPast] = useState<string>();
  const day = past !== undefined && past < now ? past : now;
  const cards = useRef<HTMLDivElement>(null);
  const choose = (chosen: string): void => {
    setPast(chosen === now ? undefined : chosen);
    // On a phone the cards are out of sight, above the calendar.
    cards.current!.querySelector('button')!.focus({ preventScroll: true });
    cards.current!.closest('.sheet-body')!.scrollTo(0, 0);
  };
  const streak = streakOn(dailies, now);
  return (
    <Dialog
      sheet
      class="today"
      title={day === now ? i18n._('Today') : i18n._('Past days')}
      width={820}
      onClose={onClose}
    >
      <div ref={cards} class="today-dailies">
        <header>
          <h3>{formatDay(day, { dateStyle: 'long' })}</h3>
          <p class="pill" data-tone={isStreakDay(dailies, now) ? 'great' : undefined}>
            <Flame size={18} /> {streak > 0 ? streakText(streak) : i18n._('No streak yet')}
          </p>
        </header>
        {isClockBehind(dailies, now) && (
          <p class="pill" data-tone="bad">
            {i18n._('This device’s date may be wrong, or was before. All your results are kept.')}
          </p>
        )}
        <p class="note">{streakAdvice(dailies, day, now)}</p>
        {BOARD_GAMES.map((game) => (
          <DailyCard key={game} services={services} game={game} day={day} />
        ))}
      </div>
      <div class="today-past">
        <DailyCalendar key={now} dailies={dailies} today={now} chosen={day} onChoose={choose} />
        <p class="note">
          {i18n._(
            'Choose a past day to play it. Targets are the scores of simulated players. Days go by UTC.',
          )}
        </p>
      </div>
    </Dialog>
  );
}

export function showToday(services: Services): void {
  closeShownDialogs();
  showDialog((close) => <TodayDialog services={services} onClose={close} />);
}
