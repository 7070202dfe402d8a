import { describeSuggestion } from './english.ts';

/** Levenshtein distance. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}

/** The one of `words` that `word` is a near miss of, if any. */
export function nearestWord(word: unknown, words: readonly string[]): string | undefined {
  if (typeof word !== 'string' || word.length > 40) return undefined;
  let best: string | undefined;
  let least = Math.min(3, word.length / 2 + 1);
  for (const candidate of words) {
    const distance = editDistance(word.trim().toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** For the command line: `; did you mean "ramp"?` for a near miss, and otherwise nothing. */
export function didYouMean(word: unknown, words: readonly string[]): string {
  return describeSuggestion(nearestWord(word, words));
}
