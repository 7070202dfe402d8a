import { GOLF } from '../../../sim/golf/rules/game.ts';
import type { Venue } from '../../share/showing.ts';
import { RoundShowing } from '../replay/showing.ts';
import { summariseRound } from './summary.ts';
import { playRound } from './visit.ts';

export const GOLF_VENUE: Venue = {
  games: [GOLF],
  summarise: summariseRound,
  show: RoundShowing.open,
  play: playRound,
};
