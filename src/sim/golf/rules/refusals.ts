// Why a round may refuse a command.
import type { RefusalReason, Timed } from '#sim/match/game.ts';
import { type GolfCommand, HOST, isHostCommand, isPlainPutt, shapeOfStrike } from './commands.ts';
import type { GolfSetup } from './setup.ts';
import type { RoundState } from './state.ts';
import { isDone, nextPlayer } from './turns.ts';
import type { GolfRules } from './versions.ts';

export function wrongSender(
  command: Timed<GolfCommand>,
  { order, player }: RoundState,
  rules: GolfRules,
): RefusalReason | undefined {
  if (isHostCommand(command) && rules.anyoneMayHost) return undefined;
  if (!order.includes(command.player)) return 'no-such-player';
  if (isHostCommand(command)) return command.player === HOST ? undefined : 'not-the-host';
  return command.player === player ? undefined : 'not-your-turn';
}

export function wrongMoment(
  command: GolfCommand,
  state: RoundState,
  { practice, chips }: GolfSetup,
  hasHistory: boolean,
): RefusalReason | undefined {
  const { type } = command;
  const { phase, hole, player } = state;
  if (type === 'tune') return undefined;
  if (phase === 'finished') return 'finished';
  if (type === 'undo' && !practice) return 'not-allowed';
  if (type === 'strike' && !chips && !isPlainPutt(shapeOfStrike(command))) return 'not-allowed';
  const isAiming = phase === 'aim' || phase === 'power';
  const fits: Record<typeof type, boolean> = {
    'begin-power': phase === 'aim',
    cancel: phase === 'power',
    strike: isAiming,
    place: phase === 'aim',
    skip: isAiming && nextPlayer(state) !== player,
    'pick-up': phase !== 'holed' && !isDone(hole.balls[player]!),
    'next-hole': phase === 'holed',
    'restart-hole': true,
    undo: hasHistory,
  };
  return fits[type] ? undefined : 'wrong-moment';
}
