// The palette's search, which works on the words that the player sees.
import type { MessageDescriptor } from '@lingui/core';
import { groupName, tileDescription, tileName } from '#golf/text/tiles.ts';
import { i18n } from '#i18n/i18n.ts';
import { PIECE_NAMES, TILE_KINDS, type TileName } from '#sim/golf/course/tiles/table.ts';

/** Other words that a player may search for. They are never shown. */
const KEYWORDS: Readonly<Partial<Record<TileName, MessageDescriptor>>> = {
  cup: /*i18n*/ {
    id: 'search.cup',
    message: 'hole flag',
    comment: 'Other words to search for this piece by.',
  },
  tee: /*i18n*/ { id: 'search.tee', message: 'start' },
  plate: /*i18n*/ { id: 'search.plate', message: 'switch button' },
  lever: /*i18n*/ { id: 'search.lever', message: 'switch' },
  gate: /*i18n*/ { id: 'search.gate', message: 'door' },
  portal: /*i18n*/ { id: 'search.portal', message: 'teleport' },
  block: /*i18n*/ { id: 'search.block', message: 'wall' },
  mound: /*i18n*/ { id: 'search.mound', message: 'hill' },
  booster: /*i18n*/ { id: 'search.booster', message: 'speed' },
};

/** The words of a text without case or accents. */
function wordsIn(text: string): string[] {
  return (
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Lower is better: an exact name, then part of a name, a keyword, and last the description. -1 is no match. */
function rankOf(kind: TileName, wanted: readonly string[]): number {
  // The name in a course file counts too, in every language.
  const names = [kind, tileName(kind)];
  if (names.some((name) => wordsIn(name).join() === wanted.join())) return 0;
  const keywords = KEYWORDS[kind] ? i18n._(KEYWORDS[kind]) : '';
  const texts = [names.join(' '), keywords, `${groupName(TILE_KINDS[kind].group)} ${tileDescription(kind)}`];
  return [0, 1, 2, 3].findIndex(
    (depth) => depth > 0 && matchesQuery(texts.slice(0, depth).join(' '), wanted.join(' ')),
  );
}

/** Chinese and Japanese put no spaces between words, so there one may start anywhere. */
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;

/** Whether every word of the query starts a word of the text. */
export function matchesQuery(text: string, query: string): boolean {
  const words = wordsIn(text);
  return wordsIn(query).every((start) =>
    words.some((word) => (UNSPACED.test(word) ? word.includes(start) : word.startsWith(start))),
  );
}

/** The kinds for which every word of the query starts a word, the best match first. */
export function searchKinds(query: string): TileName[] {
  const wanted = wordsIn(query);
  return PIECE_NAMES.map((kind) => ({ kind, rank: rankOf(kind, wanted) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ kind }) => kind);
}
