// Measures whether a green breaks, by putting straight at its cup from all sides.
import { roundTo } from '#sim/core/scalar.ts';
import { cos, DEGREE, sin, turnBetween } from '#sim/core/trig.ts';
import { addScaled, dot, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { startFrom } from '#sim/golf/rules/set-down.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { ShotSampler } from './shot-sampler.ts';
import type { ShotSimulator } from './shot-simulator.ts';

const PUTT_METRES = 1;
const SIDES = 12;
/** The ball is set down on the highest floor that is no more than this above the cup. */
const MAX_RISE = 0.15;

/** How far a putt at this heading is off its line at the cup. It is 0 where no such putt can be played. */
function breakOfPutt(simulator: ShotSimulator, cup: Readonly<Vec3>, heading: number): number {
  const ahead = vec3(sin(heading * DEGREE), 0, -cos(heading * DEGREE));
  const right = vec3(-ahead.z, 0, ahead.x);
  const spot = addScaled(vec3(), vec3(cup.x, cup.y + MAX_RISE, cup.z), ahead, -PUTT_METRES);
  const state = startFrom(simulator.sim, spot);
  const shot = state && new ShotSampler(simulator, state).next();
  if (!shot || Math.abs(turnBetween(shot.heading, heading)) > 1) return 0;
  const fromCup = vec3();
  let isSloped = false;
  const { events } = playStroke(simulator.sim, state, shot, ({ position, velocity }) => {
    const along = dot(subtract(fromCup, position, cup), ahead);
    isSloped ||= Math.abs(velocity.y) > 1e-3 && along < -0.1;
    return along >= 0;
  });
  // A rail, a bumper or a fan may also turn a ball.
  const isFair =
    isSloped && !events.some(({ type }) => type === 'hit' || type === 'bumper' || type === 'out');
  return isFair ? Math.abs(dot(fromCup, right)) : 0;
}

/** The most metres by which the slope takes a straight putt of one metre off its line. */
export function measureBreak(simulator: ShotSimulator): number {
  const misses = simulator.sim.hole.cups.flatMap(({ position }) =>
    Array.from({ length: SIDES }, (_, side) => breakOfPutt(simulator, position, (360 * side) / SIDES)),
  );
  return roundTo(Math.max(0, ...misses), 1000);
}
