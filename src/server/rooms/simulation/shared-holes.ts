// A compiled hole takes megabytes, so all the rounds on one thread that play the same hole share it.
import { CollisionGrid } from '#sim/golf/ball/collision-grid.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { RecentCache } from '#sim/golf/recent.ts';
import { Round } from '#sim/golf/rules/round.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import type { RoundState } from '#sim/golf/rules/state.ts';
import { GOLF_RULE_VERSIONS, type GolfRules } from '#sim/golf/rules/versions.ts';
import type { Rapier } from '#sim/physics/rapier.ts';

const keys = new WeakMap<Hole, string>();
/** Holding a hole's grid keeps its colliders too. */
const grids = new RecentCache<string, CollisionGrid>(48, (grid) => grid.release());

function sharedHole(hole: Hole, rules: GolfRules): CompiledHole {
  if (!keys.has(hole)) keys.set(hole, JSON.stringify([hole, rules]));
  return grids.get(keys.get(hole)!, () => CollisionGrid.acquire(compileHole(hole, rules))).hole;
}

export class SharedHoleRound extends Round {
  constructor(rapier: Rapier, setup: GolfSetup, version: number, saved?: RoundState) {
    const rules = GOLF_RULE_VERSIONS[version]!;
    super(rapier, setup, rules, {}, saved, sharedHole(setup.holes[saved?.holeIndex ?? 0]!, rules));
  }

  override prepareNextHole(): CompiledHole | undefined {
    const next = this.setup.holes[this.state.holeIndex + 1];
    return next && sharedHole(next, this.hole.rules);
  }
}
