// Plays one whole stroke outside a round, for the solver, the guide line and the public API.
import { type StrokeShape, strikeCommand } from './commands.ts';
import type { GolfEvent } from './events.ts';
import type { HoleSim } from './hole-sim.ts';
import { type Ball, copyState, type HoleState, isInPlay } from './state.ts';

export interface Stroke extends Partial<StrokeShape> {
  /** In m/s and in degrees clockwise from north; both are quantised as a player's are. */
  readonly speed: number;
  readonly heading: number;
  /** Ticks to let pass first. If the ball is not in play by then, the stroke waits until it is. */
  readonly wait?: number;
  readonly player?: number;
}

export interface StrokeResult {
  /** `cut` if the watcher stopped it. */
  readonly outcome: 'rest' | 'holed' | 'out' | 'cut';
  /** The hole's tick at the strike, and the ticks from there until the player could aim again. */
  readonly struckAt: number;
  readonly ticks: number;
  /** The greatest height of the ball's centre. */
  readonly peak: number;
  /** Fit to play the next stroke from. After `out` the ball has been put back. */
  readonly state: HoleState;
  readonly ball: Ball;
  readonly events: readonly GolfEvent[];
}

/** Whether the turn must go on waiting for this ball. */
export function isUnderWay({ status }: Ball): boolean {
  return status === 'moving' || status === 'carried' || status === 'lost';
}

/**
 * Plays one stroke on a copy of `from`, exactly as a round would. `watch` sees the ball and the events
 * so far after each tick, and ends the stroke early by returning true.
 */
export function playStroke(
  sim: HoleSim,
  from: HoleState,
  { speed, heading, loft, spin, wait = 0, player = 0 }: Stroke,
  watch?: (ball: Ball, events: readonly GolfEvent[]) => unknown,
): StrokeResult {
  const state = copyState(from);
  const ball = state.balls[player]!;
  sim.load(state);
  for (let tick = 0; tick < wait; tick++) sim.step();
  if (!isInPlay(ball)) while (isUnderWay(ball)) sim.step();
  sim.events.length = 0;
  const struckAt = state.tick;
  let peak = ball.position.y;
  let cut = false;
  if (isInPlay(ball)) sim.strike(player, strikeCommand(speed, heading, { loft, spin }));
  while (isUnderWay(ball) && !cut) {
    sim.step();
    peak = Math.max(peak, ball.position.y);
    cut = watch?.(ball, sim.events) === true;
  }
  const events = sim.events.splice(0);
  const fell = events.some((event) => event.type === 'out' && event.player === player);
  const outcome = isUnderWay(ball) ? 'cut' : ball.status === 'holed' ? 'holed' : fell ? 'out' : 'rest';
  return { outcome, struckAt, ticks: state.tick - struckAt, peak, state, ball, events };
}
