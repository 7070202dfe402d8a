// The pace of a round: how long a fly-over lasts, and playback speeds for a rolling ball as multiples of real time.
import type { GolfControlTuning } from '#golf/play/controls/tunables.ts';
import { clamp, lerp, smoothstep } from '#sim/core/scalar.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';

const NEAR_CUP = 1;
const EASING_METRES = 0.4;
const EASING_SECONDS = 0.5;
const SLOW_MOTION = { rate: 0.35, within: 0.5 };
const FLYOVER = { least: 1.2, most: 3, base: 0.6, perMetre: 0.1, withSurprise: 2.2 };

/** A small hole is taken in at a glance, but a party's surprise takes time to read. */
export function flyoverSeconds({ bounds }: CompiledHole, hasSurprise: boolean): number {
  const seconds = FLYOVER.base + FLYOVER.perMetre * distance(bounds.min, bounds.max);
  return clamp(seconds, hasSurprise ? FLYOVER.withSurprise : FLYOVER.least, FLYOVER.most);
}

export function nearestCup({ cups }: CompiledHole, from: Readonly<Vec3>): Vec3 {
  let nearest = cups[0]!.position;
  for (const { position } of cups) if (distance(position, from) < distance(nearest, from)) nearest = position;
  return nearest;
}

/** A ball that has rolled for a long time speeds up, except near the cup. */
export function longRollSpeed(
  hole: CompiledHole,
  ball: Readonly<Vec3>,
  ticks: number,
  tuning: GolfControlTuning,
): number {
  const long = smoothstep((ticks / TICKS_PER_SECOND - tuning.longRoll) / EASING_SECONDS);
  const far = smoothstep((distance(nearestCup(hole, ball), ball) - NEAR_CUP) / EASING_METRES);
  return lerp(1, tuning.longRollRate, long * far);
}

/** An instant replay slows down as a fast ball nears the cup. A slow ball needs no slow motion. */
export function slowMotionSpeed(hole: CompiledHole, ball: Readonly<Vec3>, speed: number): number {
  const far = smoothstep(distance(nearestCup(hole, ball), ball) / SLOW_MOTION.within);
  return lerp(lerp(1, SLOW_MOTION.rate, smoothstep(speed)), 1, far);
}
