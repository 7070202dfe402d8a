import { compileHole } from '#sim/golf/course/compile.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { speedAt } from './meter.ts';
import { ShotSimulator } from './shot-simulator.ts';

const POWER_SAMPLES = 11;

/** Whether the default aim holes in one at most of the powers along the meter, so that the ace takes no skill. */
export function isAcedByAccident(rapier: Rapier, hole: Hole): boolean {
  const sim = new HoleSim(rapier, compileHole(hole));
  const simulator = new ShotSimulator(sim);
  const tee = startOfHole(sim.hole);
  const { heading } = simulator.route.path(sim.hole.tee, tee);
  let [aces, misses] = [0, 0];
  while (Math.max(aces, misses) < POWER_SAMPLES / 2) {
    const speed = speedAt((aces + misses) / (POWER_SAMPLES - 1));
    if (simulator.play(tee, { speed, heading, wait: 0 }).holed) aces++;
    else misses++;
  }
  sim.dispose();
  return aces > misses;
}
