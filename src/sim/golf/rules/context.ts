import type { CollisionGrid } from '#sim/golf/ball/collision-grid.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfTuning } from '#sim/golf/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { BallEventData, GolfEvent } from './events.ts';
import type { Ball, HoleState } from './state.ts';

/** After this long, mechanisms stop acting on a ball and its drag grows, so that no stroke is endless. */
const OVERLONG_TICKS = 20 * TICKS_PER_SECOND;
/** In m/s² per second, which is enough to stop the fastest ball within six seconds. */
const DRAG_GROWTH = 1;

/** All that the rules of one hole work on. */
export interface HoleContext {
  readonly scene: CollisionGrid;
  readonly rapier: Rapier;
  readonly tuning: GolfTuning;
  readonly state: HoleState;
  readonly events: GolfEvent[];
  /** If set, Rapier makes every step, each of this many seconds. It is the reference for speed and accuracy tests. */
  readonly fixedStep: number | undefined;
}

export function emitBallEvent({ events, state }: HoleContext, ball: Ball, data: BallEventData): void {
  events.push({ ...data, player: state.balls.indexOf(ball), position: { ...ball.position } });
}

export function isOverlong({ age }: Ball): boolean {
  return age > OVERLONG_TICKS;
}

export function makeOverlong(ball: Ball): void {
  ball.age = Math.max(ball.age, OVERLONG_TICKS + 1);
}

/** Extra drag, in m/s². */
export function overlongDrag({ age }: Ball): number {
  return (DRAG_GROWTH * Math.max(0, age - OVERLONG_TICKS)) / TICKS_PER_SECOND;
}
