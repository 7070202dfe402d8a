import { openRoundReplay } from '#golf/replay/view.ts';
import type { ReplayHandler } from '#sharing/replay-handler.ts';
import { GOLF_GAMES } from '#sim/golf/rules/game.ts';
import { playGolfChallenge } from './shared-round.ts';
import { summariseRound } from './summary.ts';

export const GOLF_REPLAY_HANDLER: ReplayHandler = {
  games: GOLF_GAMES,
  summarise: summariseRound,
  watch: openRoundReplay,
  play: playGolfChallenge,
};
