const UNDER_PAR = ['Par', 'Birdie', 'Eagle', 'Albatross'];
const OVER_PAR = ['Par', 'Bogey', 'Double bogey', 'Triple bogey'];

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** "−2", "E" or "+3". */
export function toPar(difference: number): string {
  if (difference === 0) return 'E';
  return difference < 0 ? `−${-difference}` : `+${difference}`;
}

export function scoreName(strokes: number, par: number): string {
  if (strokes === 1) return 'Hole in one';
  if (strokes < par) return UNDER_PAR[par - strokes] ?? `${par - strokes} under par`;
  return OVER_PAR[strokes - par] ?? `${strokes - par} over par`;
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
