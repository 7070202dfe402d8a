import type { VNode } from 'preact';
import { type BoardGame, sortKey } from '#protocol/boards.ts';
import type { DailyRecord } from './save.ts';
import './medals.css';

export type Targets = NonNullable<DailyRecord['targets']>;

/** In the order of the targets. */
export const DAILY_MEDALS = [
  { id: 'bronze', name: /*i18n*/ { id: 'medal.bronze', message: 'Bronze' }, place: 3, emoji: '🥉' },
  { id: 'silver', name: /*i18n*/ { id: 'medal.silver', message: 'Silver' }, place: 2, emoji: '🥈' },
  { id: 'gold', name: /*i18n*/ { id: 'medal.gold', message: 'Gold' }, place: 1, emoji: '🥇' },
] as const;

export type DailyMedal = (typeof DAILY_MEDALS)[number];

/** The best medal whose target the score meets. */
export function medalFor(game: BoardGame, { score, targets }: DailyRecord = {}): DailyMedal | undefined {
  if (score === undefined || !targets) return undefined;
  return DAILY_MEDALS.findLast((_, index) => sortKey(game, score) <= sortKey(game, targets[index]!));
}

/** A disc that bears its place, so that colour is not the only sign. Without a medal it bears a tick. */
export function MedalDisc({ medal }: { readonly medal: DailyMedal | undefined }): VNode {
  return <span class="medal-disc" data-medal={medal?.id} data-place={medal?.place} aria-hidden="true" />;
}
