import { ChevronLeft, ChevronRight } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatDay } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { addDays, BOARD_GAMES } from '#protocol/boards.ts';
import { IconButton } from '#ui/button.tsx';
import { MedalDisc, medalFor } from './medals.tsx';
import { type Dailies, isStreakDay } from './save.ts';
import { dailyName, dailyScoreText } from './words.ts';

/** The first day that had dailies. */
export const FIRST_DAILY = '2026-12-25';
const A_MONDAY = '2027-01-04';

interface CalendarProps {
  readonly dailies: Dailies;
  readonly today: string;
  readonly chosen: string;
  onChoose(day: string): void;
}

function firstOfMonth(day: string): string {
  return `${day.slice(0, 8)}01`;
}

function DayButton({
  dailies,
  today,
  chosen,
  onChoose,
  day,
}: CalendarProps & { readonly day: string }): VNode {
  const results = BOARD_GAMES.flatMap((game) => {
    const record = dailies[day]?.[game];
    return record?.score === undefined ? [] : { game, score: record.score, medal: medalFor(game, record) };
  });
  const label = [
    formatDay(day, { dateStyle: 'long' }),
    ...results.flatMap(({ game, score, medal }) => [
      dailyName(game),
      dailyScoreText(game, score),
      medal && i18n._(medal.name),
    ]),
  ];
  return (
    <button
      type="button"
      aria-label={label.filter(Boolean).join(' · ')}
      aria-pressed={day === chosen}
      aria-current={day === today && 'date'}
      data-streak={isStreakDay(dailies, day)}
      disabled={day > today || (day < FIRST_DAILY && day !== today && results.length === 0)}
      onClick={() => onChoose(day)}
    >
      {Number(day.slice(8))}
      <span>
        {results.map(({ game, medal }) => (
          <MedalDisc key={game} medal={medal} />
        ))}
      </span>
    </button>
  );
}

/** A month of days to play, in weeks from Monday, with what was won on each. */
export function DailyCalendar(props: CalendarProps): VNode {
  const { dailies, today, chosen } = props;
  const [month, setMonth] = useState(firstOfMonth(chosen));
  const next = firstOfMonth(addDays(month, 31));
  const days = Array.from({ length: 31 }, (_, index) => addDays(month, index)).filter((day) => day < next);
  const hasEarlier = [FIRST_DAILY, ...Object.keys(dailies)].some((day) => day < month);
  return (
    <section class="daily-calendar" aria-label={i18n._('Past days')}>
      <header>
        <IconButton
          label={i18n._('Previous month')}
          disabled={!hasEarlier}
          onClick={() => setMonth(firstOfMonth(addDays(month, -1)))}
        >
          <ChevronLeft size={22} />
        </IconButton>
        <h3 aria-live="polite">{formatDay(month, { month: 'long', year: 'numeric' })}</h3>
        <IconButton label={i18n._('Next month')} disabled={next > today} onClick={() => setMonth(next)}>
          <ChevronRight size={22} />
        </IconButton>
      </header>
      <div style={{ '--first-column': ((new Date(month).getUTCDay() + 6) % 7) + 1 }}>
        {Array.from({ length: 7 }, (_, index) => (
          <small key={index} aria-hidden="true">
            {formatDay(addDays(A_MONDAY, index), { weekday: 'narrow' })}
          </small>
        ))}
        {days.map((day) => (
          <DayButton key={day} day={day} {...props} />
        ))}
      </div>
    </section>
  );
}
