import { lane } from '#sim/golf/course/lay.ts';
import { HOST, isHostCommand, strikeCommand } from '#sim/golf/rules/commands.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { Match } from '#sim/match/match.ts';
import { CommandQueue } from '#sim/match/sources.ts';
import { rapier } from '../green.ts';

export const hole = (...steps) => ({
  name: 'Test',
  par: 2,
  tiles: lane([0, 0, 0], 'north', 'tee', ...steps),
});
export const SHORT = hole('floor', 'cup');
export const BUSY = hole('hump', 'spinner', 'floor', 'cup');
/** The speed that holes `SHORT` in one. */
export const ACE = 2;

/** A live match, with shorthands that send a command and step. */
export function start(setup, { game = GOLF, rules } = {}) {
  const queue = new CommandQueue([0, 1, 2, 3, 4, 5, 6, 7]);
  const match = new Match(game, rapier, { setup, rules }, [queue]);
  const round = match.sim;
  const log = [];
  match.listen({ ticked: () => log.push(...round.events.map(({ type }) => type)) });
  /** Gives the reason, if it is refused. */
  const ask = (order, player) => {
    const command = typeof order === 'string' ? { type: order } : order;
    queue.push(command, player ?? (isHostCommand(command) ? HOST : round.state.player));
    return match.step()[0]?.reason;
  };
  const send = (order, player) => {
    ask(order, player);
    return round.state.phase;
  };
  const putt = (speed, heading = 0) => {
    send(strikeCommand(speed, heading));
    while (round.state.phase === 'rolling') match.step();
  };
  return { match, round, state: round.state, log, ask, send, putt };
}
