// Reads and writes a round's address, such as `#/golf/meadow/3?mode=front&players=2`.

import type { Party } from '#golf/play/progress/party.ts';
import { courseName } from '#golf/text/names.ts';
import { formatList } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { type Route, RouteError } from '#platform/screen.ts';
import { quote } from '#sim/files/english.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { PARTY_FORMATS, type PartyFormat } from '#sim/golf/party.ts';
import { MAX_GOLFERS } from '#sim/golf/rules/setup.ts';
import { GOLF_MODES, isSolo, type RoundPlan, spanOf } from './plan.ts';
import type { SavedRound } from './saved-rounds.ts';

export const PICKER_ADDRESS = '#/golf';
export const DAILY = 'daily';

/** `round` names a saved round. Where there is none of that name, as on a friend's machine, the hole opens afresh. */
export function roundAddress(plan: RoundPlan & Partial<Pick<Party, 'surprises'>>, round?: string): string {
  const { courseId, first, mode, players, date, format = 'strokes' } = plan;
  const surprises = plan.surprises || plan.surpriseSeed !== undefined;
  const query = new URLSearchParams({ mode });
  if (players > 1) query.set('players', String(players));
  if (players > 1 && format !== 'strokes') query.set('format', format);
  if (surprises && !isSolo(mode)) query.set('surprises', '1');
  if (plan.chips) query.set('chips', '1');
  if (date) query.set('date', date);
  if (round) query.set('round', round);
  return `${PICKER_ADDRESS}/${courseId}/${first + 1}?${query}`;
}

export function savedRoundAddress({ id, plan, hole }: SavedRound): string {
  return roundAddress({ ...plan, first: hole - 1 }, id);
}

function countIn(text: string, max: number): number | undefined {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= max ? Number(text) : undefined;
}

function formatIn(query: URLSearchParams): PartyFormat {
  const format = PARTY_FORMATS.find((name) => name === (query.get('format') ?? 'strokes'));
  if (format) return format;
  throw new RouteError(() =>
    i18n._('There is no format {name}. The formats are {formats}.', {
      name: quote(query.get('format')),
      formats: formatList(PARTY_FORMATS),
    }),
  );
}

function flagIn(query: URLSearchParams, name: string): boolean {
  const text = query.get(name) ?? '0';
  if (text === '0' || text === '1') return text === '1';
  throw new RouteError(() =>
    i18n._('{name} must be 0 or 1, not {text}.', { name: quote(name), text: quote(text) }),
  );
}

/** Throws a RouteError that names the part of the address at fault. */
export function planIn(
  { parts, query }: Route,
  course: Course,
  { collisions, limit }: Party,
): Omit<RoundPlan, 'courseId' | 'date'> {
  const mode = GOLF_MODES.find((name) => name === (query.get('mode') ?? 'round'));
  if (!mode)
    throw new RouteError(() =>
      i18n._('There is no mode {name}. The modes are {modes}.', {
        name: quote(query.get('mode')),
        modes: formatList(GOLF_MODES),
      }),
    );
  const { start, end } = spanOf(mode, course);
  const text = parts.slice(1).join('/') || String(start + 1);
  const hole = countIn(text, end);
  if (!hole || hole <= start)
    throw new RouteError(() =>
      i18n._('{course} has no hole {text}: choose from {first, number} to {last, number}.', {
        course: courseName(course),
        text: quote(text),
        first: start + 1,
        last: end,
      }),
    );
  const players = countIn(query.get('players') ?? '1', MAX_GOLFERS);
  if (!players)
    throw new RouteError(() => i18n._('A round has 1 to {max, number} players.', { max: MAX_GOLFERS }));
  const plan = {
    mode,
    first: hole - 1,
    players: 1,
    collisions,
    limit,
    ...(flagIn(query, 'chips') && { chips: true }),
  };
  const [format, surprises] = [formatIn(query), flagIn(query, 'surprises')];
  if (isSolo(mode)) return plan;
  return {
    ...plan,
    players,
    ...(players > 1 && format !== 'strokes' && { format }),
    // Each round is dealt its own surprises, so the address holds no seed.
    ...(surprises && { surpriseSeed: Math.floor(Math.random() * 2 ** 31) }),
  };
}
