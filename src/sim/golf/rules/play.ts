import type { Colliders } from '#sim/golf/ball/colliders.ts';
import type { Scene } from '#sim/golf/ball/scene.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfTuning } from '#sim/golf/tuning.ts';
import type { BallHappening, GolfEvent } from './events.ts';
import type { Ball, HoleState } from './state.ts';

/** From this age of a stroke the mechanisms let the ball be, and drag grows, so that no stroke is endless. */
const TIRED_TICKS = 20 * TICKS_PER_SECOND;
/** In m/s² a second: enough to stop the fastest ball within six seconds. */
const WEARYING = 1;

/** All that the rules of one hole work on. */
export interface Play {
  readonly scene: Scene;
  readonly colliders: Colliders;
  readonly tuning: GolfTuning;
  readonly state: HoleState;
  readonly events: GolfEvent[];
  /** Seconds. If set, Rapier makes every step and all are this long: the yardstick for speed and accuracy. */
  readonly fixedStep: number | undefined;
}

export function emit({ events, state }: Play, ball: Ball, happening: BallHappening): void {
  events.push({ ...happening, player: state.balls.indexOf(ball), position: { ...ball.position } });
}

export function isTired({ age }: Ball): boolean {
  return age > TIRED_TICKS;
}

/** Extra drag, in m/s². */
export function weariness({ age }: Ball): number {
  return (WEARYING * Math.max(0, age - TIRED_TICKS)) / TICKS_PER_SECOND;
}
