// What golfers call a score, and the stars that it earns.
import type { MessageDescriptor } from '@lingui/core';
import { formatSigned } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';

/** By strokes over par. */
const SCORE_NAMES: Readonly<Record<string, MessageDescriptor>> = {
  '-3': /*i18n*/ { id: 'score.albatross', message: 'Albatross' },
  '-2': /*i18n*/ { id: 'score.eagle', message: 'Eagle' },
  '-1': /*i18n*/ { id: 'score.birdie', message: 'Birdie' },
  '0': /*i18n*/ { id: 'score.par', message: 'Par' },
  '1': /*i18n*/ { id: 'score.bogey', message: 'Bogey' },
  '2': /*i18n*/ { id: 'score.double-bogey', message: 'Double bogey' },
  '3': /*i18n*/ { id: 'score.triple-bogey', message: 'Triple bogey' },
};

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** "−2", "E" or "+3". */
export function toPar(difference: number): string {
  if (difference === 0)
    return i18n._({ id: 'score.even', message: 'E', comment: 'Even with par, on a scorecard.' });
  // A true minus sign is as wide as a plus, so columns line up.
  return formatSigned(difference).replace('-', '−');
}

export function scoreName(strokes: number, par: number): string {
  if (strokes === 1) return i18n._('Hole in one');
  const name = SCORE_NAMES[strokes - par];
  if (name) return i18n._(name);
  return strokes < par
    ? i18n._('{strokes, number} under par', { strokes: par - strokes })
    : i18n._('{strokes, number} over par', { strokes: strokes - par });
}

export type ScoreKind = 'ace' | 'eagle' | 'birdie' | 'par' | 'bogey' | 'worse';

export function scoreKind(strokes: number, par: number): ScoreKind {
  if (strokes === 1) return 'ace';
  if (strokes <= par - 2) return 'eagle';
  return (['birdie', 'par', 'bogey'] as const)[strokes - par + 1] ?? 'worse';
}

/** One for holing out, two for par, three for better. */
export function starsFor(strokes: number, par: number): number {
  if (strokes < par || strokes === 1) return 3;
  return strokes === par ? 2 : 1;
}
