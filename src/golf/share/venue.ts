import { openRoundReplay } from '#golf/replay/view.ts';
import type { Venue } from '#sharing/showing.ts';
import { GOLF_GAMES } from '#sim/golf/rules/game.ts';
import { summariseRound } from './summary.ts';
import { playGolfChallenge } from './visit.ts';

export const GOLF_VENUE: Venue = {
  games: GOLF_GAMES,
  summarise: summariseRound,
  show: openRoundReplay,
  play: playGolfChallenge,
};
