// A daily in words, and its result as a few lines to paste.

import { formatDistance } from '#flyer/text/figures.ts';
import { type ScoreKind, scoreKind, sum, toPar } from '#golf/play/scores.ts';
import { formatDay } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import type { BoardGame, BoardId } from '#protocol/boards.ts';
import { medalFor } from './medals.tsx';
import type { DailyPlay } from './record.ts';
import { type Dailies, streakOn, streakText } from './save.ts';

const HOLE_MARKS: Readonly<Record<ScoreKind, string>> = {
  ace: '⭐',
  eagle: '🔵',
  birdie: '🟢',
  par: '⚪',
  bogey: '🟧',
  worse: '🟥',
};

export function dailyName(game: BoardGame): string {
  return game === 'golf' ? i18n._('Daily nine') : i18n._('Daily flight');
}

export function dailyScoreText(game: BoardGame, score: number): string {
  return game === 'golf'
    ? i18n._('{strokes, plural, one {# stroke} other {# strokes}}', { strokes: score })
    : i18n._('{points, plural, one {# point} other {# points}}', { points: score });
}

export function dailyAddress({ game, day }: BoardId): string {
  return game === 'golf' ? `#/golf/daily/1?mode=round&date=${day}` : `#/flyer?mode=daily&date=${day}`;
}

/** The play's challenge. If its replay was not kept, it is the daily itself. */
export function playAddress(play: DailyPlay): string {
  return play.replay ? `#/challenge/${play.replay}` : dailyAddress(play);
}

/** The lines that go above the link. They give the streak as it stood on that day. */
export function resultLines({ game, day, score, holes, distance }: DailyPlay, dailies: Dailies): string[] {
  const { targets, onTime } = dailies[day]?.[game] ?? {};
  const medal = medalFor(game, { score, targets });
  const figures = [
    medal && `${medal.emoji} ${i18n._(medal.name)}`,
    dailyScoreText(game, score),
    holes && toPar(score - sum(holes.map(([, par]) => par))),
    distance && formatDistance(distance),
  ];
  const heading = i18n._('Birdie · {daily} · {date}', {
    daily: dailyName(game),
    date: formatDay(day, { dateStyle: 'medium' }),
  });
  const streak = onTime ? streakOn(dailies, day) : 0;
  return [
    `${game === 'golf' ? '⛳' : '✈️'} ${heading}`,
    figures.filter(Boolean).join(' · '),
    holes?.map(([strokes, par]) => HOLE_MARKS[scoreKind(strokes, par)]).join(''),
    streak > 1 && `🔥 ${streakText(streak)}`,
  ].filter((line) => typeof line === 'string');
}
