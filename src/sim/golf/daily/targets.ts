// The daily nine's medal targets: what simulated golfers of three skills score on that day's holes.
import { seededRandom } from '#sim/core/random.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { strokeLimit } from '#sim/golf/rules/setup.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { GOLFER_SKILLS, SimulatedPlayer } from '#sim/golf/solver/player.ts';
import { LieSearch } from '#sim/golf/solver/search.ts';
import { ShotSimulator } from '#sim/golf/solver/shot-simulator.ts';
import { physicsOn } from '#sim/golf/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';

const MEDAL_SKILLS = ['weak', 'usual', 'steady'] as const;
/** It is odd, so that the median is a round that was played. */
const ROUNDS = 5;
/** These budgets are small, because a player is waiting. */
const SCOUTING_STROKES = 60;
const TEE_FINALISTS = 3;

/** For each skill, the hole's score in each round. */
function playHole(rapier: Rapier, hole: Hole): number[][] {
  const sim = new HoleSim(rapier, compileHole(hole), { tuning: physicsOn(hole) });
  try {
    const simulator = new ShotSimulator(sim, { places: true });
    const tee = startOfHole(sim.hole);
    const search = new LieSearch(simulator, tee);
    search.finish(SCOUTING_STROKES, SCOUTING_STROKES);
    const player = new SimulatedPlayer(simulator);
    player.study(search.start, TEE_FINALISTS);
    const limit = strokeLimit({}, hole);
    return MEDAL_SKILLS.map((skill) =>
      Array.from({ length: ROUNDS }, (_, round) =>
        player.playRound(tee, limit, GOLFER_SKILLS[skill], seededRandom(skill, round, hole.name)),
      ),
    );
  } finally {
    sim.dispose();
  }
}

/** The most strokes for bronze, silver and gold. The same holes give the same answer on any machine. */
export function golfTargets(
  rapier: Rapier,
  holes: readonly Hole[],
  onProgress?: (share: number) => void,
): [number, number, number] {
  const cards = holes.map((hole, index) => {
    onProgress?.(index / holes.length);
    return playHole(rapier, hole);
  });
  const [weak, usual, gold] = MEDAL_SKILLS.map((_, skill) => {
    const totals = Array.from({ length: ROUNDS }, (_, round) =>
      cards.reduce((total, scores) => total + scores[skill]![round]!, 0),
    );
    return totals.sort((a, b) => a - b)[(ROUNDS - 1) / 2]!;
  });
  // Luck may bring two skills level. The lesser medal is then made easier, so each stays attainable.
  const silver = Math.max(usual!, gold! + 1);
  return [Math.max(weak!, silver + 1), silver, gold!];
}
