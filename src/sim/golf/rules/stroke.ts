import { copy, set, type Vec3 } from '../../core/vec3.ts';
import { Probe } from '../ball/probe.ts';
import { BALL_RADIUS, LEVEL_HEIGHT } from '../dimensions.ts';
import { strikeCommand } from './commands.ts';
import type { GolfEvent } from './events.ts';
import type { HoleSim } from './hole-sim.ts';
import { lay } from './lies.ts';
import { type Ball, copyState, type HoleState, isInPlay, startOfHole } from './state.ts';

export interface Stroke {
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
  { speed, heading, wait = 0, player = 0 }: Stroke,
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
  if (isInPlay(ball)) sim.strike(player, strikeCommand(speed, heading));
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

function floorGap({ ground }: Probe): number {
  return (ground.solid && !ground.solid.surface) || ground.normal.y < 0.5 ? Infinity : ground.gap;
}

function isOverRail({ walls, wallCount }: Probe): boolean {
  return walls.slice(0, wallCount).some(({ solid, square, normal }) => !solid && square && normal.y > 0.9);
}

/** Lowers the ball through all else onto the floor. False if there is none, or the ball ends up inside a rail. */
function lower(sim: HoleSim, state: HoleState, probe: Probe): boolean {
  const ball = state.balls[0]!;
  let railTop = Infinity;
  for (probe.look(ball, state.movers); Math.abs(floorGap(probe)) > 1e-7; probe.look(ball, state.movers)) {
    if (isOverRail(probe)) railTop = ball.position.y;
    ball.position.y -= Math.min(floorGap(probe), BALL_RADIUS);
    if (ball.position.y < sim.hole.bounds.min.y - LEVEL_HEIGHT) return false;
  }
  return railTop - ball.position.y > LEVEL_HEIGHT;
}

/**
 * The start of the hole, with the ball set down on the highest floor at a spot that is no higher than
 * `spot.y`. Undefined if there is no dry, clear floor there.
 */
export function startFrom(sim: HoleSim, spot: Readonly<Vec3>): HoleState | undefined {
  const state = startOfHole(sim.hole);
  const ball = state.balls[0]!;
  const probe = new Probe(sim.scene);
  probe.reach = 2 * BALL_RADIUS;
  set(ball.position, spot.x, Math.min(spot.y, sim.hole.bounds.max.y + 1) + BALL_RADIUS, spot.z);
  if (!lower(sim, state, probe)) return undefined;
  const { ground, leastGap, linerGap } = probe;
  const isOnBrink = linerGap < 1e-6 || (!ground.square && ground.normal.y < 0.9);
  if (leastGap < -1e-3 || ground.surface === 'water' || isOnBrink) return undefined;
  sim.load(state);
  ball.surface = ground.surface;
  ball.deck = ground.mover;
  lay(sim, ball);
  if (ball.deck < 0) copy(ball.lie, ball.position);
  return state;
}
