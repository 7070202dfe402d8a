// A stroke that does not count: an instant replay, a repeat under new tuning, or a hint. It is a playback of its
// own, forked from the state before the stroke, so the live match is left untouched.
import { GOLF } from '#sim/golf/rules/game.ts';
import type { Round } from '#sim/golf/rules/round.ts';
import type { GolfMatch } from '#sim/golf/rules/simulation.ts';
import { Match } from '#sim/match/match.ts';
import type { LocalRound } from './local-round.ts';
import { StrokeLog } from './stroke-log.ts';

export class Rerun {
  readonly match: GolfMatch<Round>;
  /** What the stroke does this time, under the round's present tuning. */
  readonly stroke: StrokeLog;

  /** The stroke is struck `wait` ticks after the state that it starts from. */
  constructor({ rapier, round }: LocalRound, { before, command, player }: StrokeLog, wait = 0) {
    const strike = { ...command, player, tick: before.tick + wait };
    const recorded = { setup: round.setup, commands: [strike], ticks: Infinity };
    this.match = Match.playback({ ...GOLF, start: () => round.fork(before) }, rapier, recorded);
    this.stroke = new StrokeLog(before, command);
    this.match.listen({
      ticked: () => {
        if (this.match.tick > strike.tick) this.stroke.ticked(this.match.sim);
      },
    });
  }
}
