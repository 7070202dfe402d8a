import { RoundShowing } from '#golf/replay/showing.ts';
import type { Venue } from '#sharing/showing.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { summariseRound } from './summary.ts';
import { playRound } from './visit.ts';

export const GOLF_VENUE: Venue = {
  games: [GOLF],
  summarise: summariseRound,
  show: RoundShowing.open,
  play: playRound,
};
